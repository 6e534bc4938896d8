import { PRESET_COUNT, type RadioConfig } from '../../firmware/radio/config.js';
import { checkInteger } from '../../lib/check.js';
import { KEY_COUNT } from '../../lib/display/keys.js';
import { isObject, withKnownKeys, type JsonObject } from '../text/json.js';
import { knownName } from '../text/suggest.js';
import { UserError } from '../user-error.js';

const PRESET_KEYS = Array.from({ length: PRESET_COUNT }, (_, i) => `preset${i + 1}`);

/** The actions that need each ability, of the source or of the wiring. */
const ACTIONS: Record<string, string[]> = {
  always: ['none', 'band', 'sleep'],
  tune: ['up', 'down', 'nextPreset', 'previousPreset', 'store', ...PRESET_KEYS],
  seek: ['seekUp', 'seekDown'],
  setAudio: ['mute'],
  hasVolume: ['volumeUp', 'volumeDown'],
  backlight: ['backlight'],
};

const PUSH_TURNS = {
  preset: ['previousPreset', 'nextPreset'],
  volume: ['volumeDown', 'volumeUp'],
  none: ['none', 'none'],
};

export const offeredActions = (abilities: string[]): string[] =>
  ['always', ...abilities].flatMap((ability) => ACTIONS[ability] ?? []);

/** Checks what the button and the faceplate's keys are bound to. */
export function resolveControls(
  config: JsonObject,
  abilities: string[],
): Pick<RadioConfig, 'button' | 'pushTurn' | 'keyActions'> {
  const can = (ability: string) => abilities.includes(ability);
  const offered = offeredActions(abilities);
  const action = (place: string, given: unknown) => {
    const name = knownName(`action in ${place}:`, given, Object.values(ACTIONS).flat());
    if (offered.includes(name)) return name;
    throw new UserError(`${place}: this radio cannot do ${name}. It offers ${offered.join(', ')}`);
  };

  const button = {
    press: can('seek') ? 'seekUp' : 'band',
    hold: can('tune') ? 'store' : 'none',
    longHold: 'sleep',
    turn: can('hasVolume') ? 'volume' : can('tune') ? 'preset' : 'none',
    ...withKnownKeys('button', config.button ?? {}, ['press', 'hold', 'longHold', 'turn']),
  };
  const turns = Object.keys(PUSH_TURNS) as (keyof typeof PUSH_TURNS)[];
  const [back, forward] = PUSH_TURNS[knownName('button.turn', button.turn, turns)];

  const keys = config.keys ?? {};
  if (!isObject(keys)) throw new UserError('keys must be an object, such as { "25": "sleep" }');
  const bindings = Object.entries(keys).map(([key, name]) => [
    checkInteger('a key number', /^\d+$/.test(key) ? Number(key) : key, 1, KEY_COUNT),
    action(`keys.${key}`, name),
  ]);

  return {
    button: {
      press: action('button.press', button.press),
      hold: action('button.hold', button.hold),
      longHold: action('button.longHold', button.longHold),
    },
    pushTurn: [action('button.turn', back), action('button.turn', forward)],
    keyActions: Object.fromEntries(bindings),
  };
}
