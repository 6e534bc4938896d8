import type { Row } from '../panel/panel.js';
import type { Line } from './line.js';
import { dashes, placeDigits } from './number.js';

/** Units as bits, in the order of a panel's unit icons. */
export const KHZ = 1;
export const MHZ = 2;

/** Rounds once, to the last digit shown. Undefined if the row cannot show it in this form. */
export function inUnit(row: Row, hz: number, unit: number, places: number): Line | undefined {
  let step = unit === KHZ ? 1e3 : 1e6;
  for (let i = places; i--;) step /= 10;
  const scaled = Math.round(hz / step);
  // A glass with no point at all shows the digits alone, as tuners with a printed point do.
  return placeDigits(row, scaled, row.numberEnds[1] < 0 ? 0 : places, unit);
}

/** The places that a frequency is read to in megahertz: in FM's bands two at most, elsewhere four. */
function usualPlaces(hz: number): number {
  if (hz < 30e6) return 3;
  let places = hz >= 64e6 && hz <= 108e6 ? 2 : 4;
  let digits = Math.round(hz / (places === 2 ? 1e4 : 100));
  for (; places > 1 && digits % 10 === 0; digits /= 10) places--;
  return places;
}

/** In the unit given, KHZ or MHZ, and to the places given. What is not given goes by the band. */
export function placeAsAsked(row: Row, hz: number, unit: number, places?: number): Line {
  const shown = unit || (hz < 1.8e6 ? KHZ : MHZ);
  let line: Line | undefined;
  if (places !== undefined || shown === KHZ) line = inUnit(row, hz, shown, places || 0);
  if (places !== undefined || unit === KHZ) return line || dashes(row, 0);

  for (let tried = usualPlaces(hz); !line && tried >= 0; tried--) {
    const toTheKhz = hz < 30e6 && tried === 3;
    // With no point to show, only the forms that tuners use can be read.
    if (row.numberEnds[tried] >= 0 || (toTheKhz ? unit : tried === 1 && hz >= 30e6)) {
      line = inUnit(row, hz, MHZ, tried);
    }
    if (!line && toTheKhz && !unit) line = inUnit(row, hz, KHZ, 0);
  }
  return line || dashes(row, 0);
}

/** Writes a frequency as a tuner does. Whole 100 kHz as in FM, and short wave, take short cuts. */
export function placeFrequency(row: Row, hz: number): Line {
  const end = row.numberEnds[1];
  const isInTenths = hz >= 30e6 && hz % 1e5 === 0;
  // The commonest call of all. Where four digits are sure to show, `placeDigits` has nothing to check.
  if (isInTenths && hz < 1e9 && end > 2 && !row.partial) {
    const letters = ('' + hz / 1e5).padStart(end + 1);
    return { letters, points: 1 << (end - 1), colons: 0, unitIcons: MHZ };
  }
  const line = isInTenths
    ? placeDigits(row, hz / 1e5, 1, MHZ)
    : hz >= 1.8e6 && hz < 30e6 && end >= 0 && placeDigits(row, Math.round(hz / 1e3), 3, MHZ);
  return line || placeAsAsked(row, hz, 0);
}
