import { UserError } from '../../user-error.js';
import { printable } from '../capture.js';
import { isOff } from './cells.js';

/** A column that holds many channels: the first of them in the lowest bit. */
export interface Word {
  channels: string[];
  /** Puts the bits of a cell into `levels`, from `first` on. */
  spread(cell: string, levels: Float64Array, first: number): void;
}

/** Saleae's `Data[Hex]`, which does not say how many channels it has. */
const ALL_CHANNELS = /^(?:data|value|bus|channels?)\s*[[(](hex|dec|bin)[a-z]*[\])]$/i;
const MOST_SALEAE_CHANNELS = 16;
/** An oscilloscope's logic pod, such as `D0-D7` or `D15-D8`, in decimal. */
const POD = /^D(\d\d?) ?- ?D(\d\d?)$/i;
const WIDEST_POD = 32;
const PREFIXES: Record<string, string> = { hex: '0x', bin: '0b', dec: '' };

function readWord(cell: string, count: number, prefix: string): number {
  const digits = cell.replace(/\s/g, '');
  const value = Number(digits.toLowerCase().startsWith(prefix) ? digits : prefix + digits);
  if (digits && Number.isInteger(value) && value >= 0 && value < 2 ** count) return value;
  throw new UserError(`"${printable(cell)}" is not a word of ${count} channels; mend this row`);
}

const word = (lowest: number, count: number, prefix: string): Word => ({
  channels: Array.from({ length: count }, (_, i) => `D${lowest + i}`),
  spread(cell, levels, first) {
    if (isOff(cell)) return void levels.fill(NaN, first, first + count);
    const value = readWord(cell, count, prefix);
    for (let bit = 0; bit < count; bit++) levels[first + bit] = (value >> bit) & 1;
  },
});

/** WaveForms' `Data`, in decimal. Beside other channels, that is the name of one. */
export const loneWordOf = (label = ''): Word | undefined =>
  /^(data|bus)$/i.test(label) ? word(0, WIDEST_POD, '') : undefined;

export function wordOf(label: string): Word | undefined {
  const radix = ALL_CHANNELS.exec(label)?.[1].toLowerCase();
  if (radix) return word(0, MOST_SALEAE_CHANNELS, PREFIXES[radix]);
  const ends = POD.exec(label)?.slice(1).map(Number);
  const count = ends ? Math.abs(ends[0] - ends[1]) + 1 : 0;
  return ends && count <= WIDEST_POD ? word(Math.min(...ends), count, '') : undefined;
}
