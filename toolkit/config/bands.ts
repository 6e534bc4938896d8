import type { Band } from '../../firmware/radio/bands.js';
import { FINEST_HZ } from '../../firmware/radio/forms.js';
import { checkInteger, refuse } from '../../lib/check.js';
import { withKnownKeys } from '../text/json.js';
import { knownName } from '../text/suggest.js';
import { UserError } from '../user-error.js';
import type { BoardSpec, PinName } from './boards.js';
import { findPin } from './pins.js';
import { BAND_SETTINGS } from './radio-settings.js';

export type WiredBand = Band & { switchPin?: PinName; stepList?: number[] };

export const gcd = (a: number, b: number): number => (b ? gcd(b, a % b) : a);

function resolveBand(entry: unknown, regional: Band[], board: BoardSpec): WiredBand {
  const names = regional.map(({ name }) => name);
  if (typeof entry === 'string') return regional[names.indexOf(knownName('band', entry, names))];
  const given = withKnownKeys('a band', entry, Object.keys(BAND_SETTINGS));
  const name = BAND_SETTINGS.name.takes.check("a band's name", given.name);
  const band = { ...regional[names.indexOf(name)], ...given };
  const [from, to] = (['from', 'to'] as const).map((key) =>
    BAND_SETTINGS[key].takes.check(`${name}.${key}, in hertz,`, band[key]),
  );
  if (to <= from) refuse(`${name}.to, in hertz,`, to, `above ${from}`);
  const steps = BAND_SETTINGS.step.takes.check(`${name}.step, in hertz,`, band.step);
  for (const step of steps) checkInteger(`${name}.step, in hertz,`, step, FINEST_HZ, to - from);
  return {
    name,
    from,
    to,
    step: steps.reduce(gcd),
    ...(steps.length > 1 && { stepList: steps }),
    ...(given.pin !== undefined && { switchPin: findPin(board, `${name}.pin`, given.pin) }),
  };
}

export function resolveBands(given: unknown, regional: Band[], board: BoardSpec): WiredBand[] {
  if (!Array.isArray(given) || !given.length)
    refuse('bands', given, 'a list, such as ["FM", "MW"]');
  const bands = given.map((entry) => resolveBand(entry, regional, board));
  bands.forEach((band, i) => {
    if (bands.findIndex(({ name }) => name === band.name) < i) {
      throw new UserError(`bands has ${band.name} twice; remove one`);
    }
  });
  return bands;
}
