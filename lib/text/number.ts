import type { Row } from '../panel/panel.js';
import type { Line } from './line.js';

/** Makes 1.005, which is held as 1.00499..., round up as it is written. */
const NUDGE = 1 + 1e-15;
/** Beyond this, runtimes print an exponent or lose digits. */
const LARGEST = 1e11;

/** Whether a character above `harmless` falls on a cell that cannot draw it, such as a half digit. */
export const losesDigit = (row: Row, letters: string, harmless: string): boolean | undefined =>
  row.partial &&
  row.partial.some(
    (i) => letters[i] > harmless && !row.shapes[i].font[letters[i].charCodeAt(0) - 32],
  );

/** At least one digit before the point, and the sign before that. */
const withLeadingZeros = (scaled: number, places: number): string =>
  (scaled < 0 ? '-' : '') + ('' + Math.abs(scaled)).padStart(places + 1, '0');

/**
 * Lays out an integer with the point `places` digits from its end, on a point that the glass has.
 * Undefined if it cannot be shown truly.
 */
export function placeDigits(
  row: Row,
  scaled: number,
  places: number,
  unitIcons?: number,
): Line | undefined {
  const end = row.numberEnds[places];
  let letters = '' + scaled;
  if (scaled < 0 || letters.length <= places) letters = withLeadingZeros(scaled, places);
  // `end` may be undefined, and must not be added to then: an RP2040 turns NaN + 1 into Infinity.
  if (letters.length - 1 <= end && scaled < LARGEST) {
    letters = letters.padStart(end + 1);
    // `losesDigit` checks `partial` too, but only here can the build see it, and leave that code out.
    if (!row.partial || !losesDigit(row, letters, ' ')) {
      return { letters, points: places && 1 << (end - places), colons: 0, unitIcons };
    }
  }
  return undefined;
}

/** What a row shows in place of a number that it cannot hold. */
export function dashes(row: Row, unitIcons?: number): Line {
  return { letters: '-'.repeat(row.cells.length), points: 0, colons: 0, unitIcons };
}

/** With no `places`, a whole number gets none, and any other as many as fit. */
export function placeNumber(row: Row, value: number, places: number | undefined): Line {
  const fewest = places || 0;
  const most = places === undefined && value % 1 ? row.cells.length : fewest;
  for (let tried = most; tried >= fewest; tried--) {
    if (!(row.numberEnds[tried] >= 0)) continue;
    const size = Math.round(Math.abs(value) * Math.pow(10, tried) * NUDGE);
    const line = size < LARGEST && placeDigits(row, value < 0 ? -size : size, tried);
    if (line) return line;
  }
  return dashes(row);
}
