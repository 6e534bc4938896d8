// Tables that pack each pin's entries into one word, such as `5 (1D/1E/1G/1F)`.
import type { Cell } from './cells.js';
import { isStroke } from './entry-names.js';
import { best, isCom, isPin, rankAsPin } from './labels.js';
import type { Reading } from './readings.js';
import { withComsInOrder, type Guess } from './unnamed-coms.js';

const PACK = /(?<![^\s(:,;])[^\s/():,;]+(?: ?\/ ?[^\s/(),;]+){2,}/;

function unpack(line: Cell[]): Cell[][] {
  const text = line.map((cell) => cell.text).join(' ');
  const pack = PACK.exec(text);
  // The COMs' own pins take none of the chip's segment pins.
  if (!pack) return line.filter(isCom).length === 1 && line.some(isPin) ? [] : [line];
  const cellOf = (word: string, i = 0) => ({ ...line[0], text: word, column: i + 1, end: i + 2 });
  const entries = pack[0].split(/ ?\/ ?/);
  const before = text
    .slice(0, pack.index)
    .split(/[ (,;]+/)
    .map((word) => cellOf(word.replace(/^D(?=\d+:$)/, '')));
  // Beside other strokes, a pack is one entry of tied strokes.
  const after = text.slice(pack.index + pack[0].length).split(' ');
  if ([...before, ...after.map(cellOf)].some(isStroke)) return [line];
  const isHeader = entries.map(cellOf).every(isCom);
  const label = isHeader ? 'PIN' : best(before.filter(isPin), (pin) => rankAsPin(pin, ''))?.text;
  return [[label ?? '?', ...entries].map(cellOf)];
}

/** The entries are in the order of the COMs, unless a header packed likewise gives another. */
export function withPackedRows(reading: Reading): Guess[] {
  if (!reading.isSpaced || !reading.lines.flat().some(({ text }) => text.includes('/'))) return [];
  const unpacked = { ...reading, lines: reading.lines.flatMap(unpack) };
  return [unpacked, ...withComsInOrder(unpacked)];
}
