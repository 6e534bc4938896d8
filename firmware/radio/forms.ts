import type { Row } from '../../lib/panel/panel.js';
import { KHZ, MHZ } from '../../lib/text/frequency.js';
import type { Line } from '../../lib/text/line.js';
import { placeDigits } from '../../lib/text/number.js';

/** One way to write frequencies on a row. While it is kept, the point does not move. */
export interface Form {
  /** Among several, it serves up to this frequency. */
  upTo?: number;
  unitIcon: number;
  /** What the last digit counts. */
  digitHz: number;
  /** After the point, or 0 on a glass that has none. */
  shownPlaces: number;
  /** The bit of a second point, after the kilohertz, as in 14.074.00. */
  groupPoint?: number;
  /** In a form that leaves the megahertz out: how many digits it has. */
  lowDigits?: number;
}

const LONG_WAVES_END = 1.8e6;

/** Medium wave and FM broadcast fit a small glass whole, and would mean nothing without them. */
export const mayHideMhz = (hz: number): boolean =>
  hz >= LONG_WAVES_END && (hz < 76e6 || hz > 108e6);

function placeLowDigits(row: Row, hz: number, form: Form): Line {
  const letters = ('' + Math.round(hz / form.digitHz)).slice(-(form.lowDigits as number));
  const end = row.numberEnds[form.shownPlaces];
  const points = form.shownPlaces && 1 << (end - form.shownPlaces);
  return { letters: letters.padStart(end + 1), points, colons: 0, unitIcons: form.unitIcon };
}

/** Undefined if the frequency does not fit that form. */
export function placeInForm(row: Row, hz: number, form: Form): Line | undefined {
  if (form.lowDigits) return placeLowDigits(row, hz, form);
  const line = placeDigits(row, Math.round(hz / form.digitHz), form.shownPlaces, form.unitIcon);
  if (line && form.groupPoint) line.points |= form.groupPoint;
  return line;
}

// The build works out the forms, so the rest of this file is in no bundle.

const SHORT_WAVES_END = 30e6;
export const FINEST_HZ = 10;

/** The forms whose last digit counts `digitHz`, the likelier first. */
function formsWithDigit(row: Row, topHz: number, digitHz: number, groups: boolean): Form[] {
  const places = Math.round(Math.log10(1e6 / digitHz));
  const inMhz: Form = { unitIcon: MHZ, digitHz, shownPlaces: places };
  const kilohertzCell = row.numberEnds[places] - (places - 3);
  if (groups && places > 3 && row.points[kilohertzCell]) inMhz.groupPoint = 1 << kilohertzCell;
  // A glass with no point at all shows FM's digits alone, as tuners with a printed point do.
  if (row.numberEnds[1] < 0 && places === 1 && topHz >= SHORT_WAVES_END) inMhz.shownPlaces = 0;
  if (places < 3) return [inMhz];
  const inKhz: Form = { unitIcon: KHZ, digitHz, shownPlaces: places - 3 };
  return topHz < LONG_WAVES_END ? [inKhz, inMhz] : [inMhz, inKhz];
}

/**
 * The form for frequencies up to `topHz` that are multiples of `gridHz`. It has the digits that show
 * each of those, or else as many as the row has room for.
 */
export function formFor(row: Row, topHz: number, gridHz: number): Form {
  let needed = topHz < SHORT_WAVES_END ? 1e3 : 1e5;
  while (gridHz % needed && needed > FINEST_HZ) needed /= 10;
  // With no point in the right place, kilohertz may still show every step.
  const digits = needed > 1e3 ? [needed, 1e3] : [needed];
  for (let digitHz = needed * 10; digitHz <= 1e6; digitHz *= 10) digits.push(digitHz);
  const forms = digits.flatMap((digitHz) => formsWithDigit(row, topHz, digitHz, gridHz < 1e3));
  return forms.find((form) => placeInForm(row, topHz, form)) ?? forms[0];
}

/** Forms for a source that is tied to no band. A half digit's room ends at 200 MHz. */
export const formsByRange = (row: Row, gridHz: number): Form[] =>
  [LONG_WAVES_END, SHORT_WAVES_END, 2e8, 1e9, 1e10].map((end) =>
    Object.assign(formFor(row, 0.99 * end, gridHz), { upTo: end - 1 }),
  );

/** The kilohertz alone, as in 060.3, as finely as `gridHz` needs and the row allows. */
export function kilohertzFormFor(row: Row, gridHz: number): Form | undefined {
  const places = [2, 1, 0].find(
    (places) =>
      (!places || gridHz % 10 ** (4 - places)) && placeDigits(row, 10 ** (3 + places) - 1, places),
  );
  if (places === undefined) return undefined;
  return { unitIcon: KHZ, digitHz: 10 ** (3 - places), shownPlaces: places, lowDigits: 3 + places };
}
