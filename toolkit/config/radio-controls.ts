import { PRESET_COUNT, type RadioConfig } from '../../firmware/radio/config.js';
import { checkInteger } from '../../lib/check.js';
import { KEY_COUNT } from '../../lib/display/keys.js';
import { oneOf, type Kind } from '../settings/kinds.js';
import { checkSection, type Section } from '../settings/setting.js';
import { isObject, withKnownKeys, type JsonObject } from '../text/json.js';
import { knownName } from '../text/suggest.js';
import { UserError } from '../user-error.js';

export const SCANNED_KEYS = Array.from({ length: KEY_COUNT }, (_, i) => i + 1);
const PRESETS = Array.from({ length: PRESET_COUNT }, (_, i) => i + 1);

/** The actions that need each ability, of the source or of the wiring, with their titles. */
const ACTIONS: Record<string, Record<string, string>> = {
  always: { none: 'Nothing', band: 'Next band', sleep: 'Sleep' },
  tune: {
    up: 'Tune up',
    down: 'Tune down',
    nextPreset: 'Next preset',
    previousPreset: 'Previous preset',
    store: 'Store a preset',
    ...Object.fromEntries(PRESETS.map((number) => [`preset${number}`, `Preset ${number}`])),
  },
  steps: { step: 'Next step size' },
  seek: { seekUp: 'Seek up', seekDown: 'Seek down' },
  setAudio: { mute: 'Mute' },
  hasVolume: { volumeUp: 'Louder', volumeDown: 'Quieter' },
  backlight: { backlight: 'Backlight' },
};

const PUSH_TURNS = {
  preset: { title: 'Presets', actions: ['previousPreset', 'nextPreset'] },
  volume: { title: 'Volume', actions: ['volumeDown', 'volumeUp'] },
  none: { title: 'Nothing', actions: ['none', 'none'] },
};
type PushTurn = keyof typeof PUSH_TURNS;

export const ABILITIES = Object.keys(ACTIONS);

const actionsWith = (abilities: string[]): Record<string, string> =>
  Object.assign({}, ...['always', ...abilities].map((ability) => ACTIONS[ability]));

/** What a button or a key can be bound to. */
export function actionKind(abilities: string[]): Kind<string> {
  const offered = actionsWith(abilities);
  return {
    ...oneOf(offered),
    inWords: 'An action',
    check(place, given) {
      const name = knownName(`action in ${place}:`, given, Object.keys(actionsWith(ABILITIES)));
      if (Object.hasOwn(offered, name)) return name;
      const all = Object.keys(offered).join(', ');
      throw new UserError(`${place}: this radio cannot do ${name}. It offers ${all}`);
    },
  };
}

function turnKind(abilities: string[]): Kind<PushTurn> {
  const offered = Object.entries(PUSH_TURNS)
    .filter(([, { actions }]) => Object.hasOwn(actionsWith(abilities), actions[0]))
    .map(([name, { title }]) => [name, title]);
  return {
    ...oneOf(Object.fromEntries(offered)),
    check(place, given) {
      const turn = knownName(place, given, Object.keys(PUSH_TURNS) as PushTurn[]);
      actionKind(abilities).check(place, PUSH_TURNS[turn].actions[0]);
      return turn;
    },
  };
}

export function buttonSettings(abilities: string[]) {
  const can = (ability: string) => abilities.includes(ability);
  const takes = actionKind(abilities);
  return {
    press: {
      title: 'Press',
      help: 'A short press.',
      takes,
      usual: can('seek') ? 'seekUp' : 'band',
      usualInWords: '`band`; with an FM module `seekUp`',
    },
    hold: {
      title: 'Hold',
      help: 'From 0.7 to 3 s. A preset is stored in the first empty place.',
      takes,
      usual: can('tune') ? 'store' : 'none',
      usualInWords: '`store`, if it can tune',
    },
    longHold: {
      title: 'Long hold',
      help: '3 s. Any control wakes a radio that sleeps.',
      takes,
      usual: 'sleep',
    },
    turn: {
      title: 'Push and turn',
      help: 'Turning while the button is down.',
      takes: turnKind(abilities),
      usual: can('hasVolume') ? 'volume' : can('tune') ? 'preset' : 'none',
      usualInWords: '`preset`; with an RDA5807M `volume`',
    },
  } satisfies Section;
}

export const keyNumber = (key: string): number =>
  checkInteger('a key number', /^\d+$/.test(key) ? Number(key) : key, 1, KEY_COUNT);

/** Checks what the button and the faceplate's keys are bound to. */
export function resolveControls(
  config: JsonObject,
  abilities: string[],
): Pick<RadioConfig, 'button' | 'pushTurn' | 'keyActions'> {
  const settings = buttonSettings(abilities);
  const given = withKnownKeys('button', config.button ?? {}, Object.keys(settings));
  const { turn, ...button } = checkSection(settings, given, 'button.');
  const [back, forward] = PUSH_TURNS[turn].actions;

  const keys = config.keys ?? {};
  if (!isObject(keys)) throw new UserError('keys must be an object, such as { "25": "sleep" }');
  const bindings = Object.entries(keys).map(([key, name]) => [
    keyNumber(key),
    actionKind(abilities).check(`keys.${key}`, name),
  ]);
  return { button, pushTurn: [back, forward], keyActions: Object.fromEntries(bindings) };
}
