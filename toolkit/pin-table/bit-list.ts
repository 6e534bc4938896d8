// A map that has a line for each of the chip's display bits, such as `D10 - 1A`.
import { formatRanges } from '../text/ranges.js';
import { isEmpty, placeOf, refuseCell, type Cell } from './cells.js';
import { isStroke, partNameOf, WHOLE_DIGIT, withoutRemark } from './entry-names.js';
import { best, isCom } from './labels.js';
import type { Reading } from './readings.js';
import type { Remarks } from './remarks.js';

const LABEL = String.raw`(?<label>(?:D|bit ?)?\d{1,3})`;
/** A dash just before a number makes a range, such as `D5-D8`, unless that is a stroke's. */
const BETWEEN = String.raw`(?!-D?\d+(?:\s|$))(?: ?(?:[-=]>|[\p{Pd}=:→]) ?|\.?\s)`;
const ORDERS = [`${LABEL}${BETWEEN}(?<rest>.*)`, `(?<rest>.+?)${BETWEEN}${LABEL}`].map(
  (order) => new RegExp(String.raw`^(?:[-•] (?=\w))?${order}$`, 'iu'),
);
/** Where a second column of the list starts. */
const NEXT_ITEM =
  /(?<=\S)(?<!(?:^|\s)D\d+(?: ?(?:[-=]>|[\p{Pd}=:→]))?)\s+(?=D\d+(?:\t| ?[\p{Pd}=:→]))/iu;

/** A name, and the bit that lights it. */
export interface ListedBit extends Cell {
  bit: number;
}

export interface BitList {
  bits: ListedBit[];
  /** Whether the numbers are written as the chip's are, with a D. */
  hasDNumbers: boolean;
}

function itemsIn({ lines, isSpaced }: Reading, order: RegExp) {
  return lines.flatMap((line) => {
    // An empty field keeps its place.
    const gapBefore = (i: number) =>
      isSpaced ? ' ' : '\t'.repeat(line[i].column - line[i - 1].column);
    const text = line.map((cell, i) => (i ? gapBefore(i) : '') + cell.text).join('');
    return text.split(NEXT_ITEM).flatMap((item) => {
      const { label, rest } = order.exec(item)?.groups ?? {};
      const names = rest?.split('\t').map((name) => ({ ...line[0], text: name }));
      return names ? { label, names } : [];
    });
  });
}

/** A row of a table has several strokes. */
const hasOneStroke = (names: Cell[]) =>
  names
    .flatMap((name) => withoutRemark(name.text).split(/[\s,/]+/))
    .filter((text) => isStroke({ text })).length < 2;

/** The lists that a reading may hold: one for each column that has strokes. */
function listsIn(reading: Reading, order: RegExp): BitList[] {
  const all = itemsIn(reading, order);
  const withD = all.filter(({ label }) => /^D/i.test(label));
  const hasDNumbers = withD.length >= WHOLE_DIGIT;
  // Bare numbers beside a COM are the pins of a glass.
  if (!hasDNumbers && reading.lines.some((line) => line.some(isCom))) return [];
  const items = hasDNumbers ? withD : all;
  if (2 * items.filter(({ names }) => hasOneStroke(names)).length <= items.length) return [];
  const columns = new Set(items.map(({ names }) => names.findIndex(isStroke)));
  return [...columns].map((column) => ({
    hasDNumbers,
    bits: items.map(({ label, names }) => ({
      ...(names[column] ?? { ...names[0], text: '' }),
      bit: Number(label.replace(/\D/g, '')),
    })),
  }));
}

export function findBitList(readings: Reading[]): BitList | undefined {
  const strokeCount = ({ bits }: BitList) => bits.filter(isStroke).length;
  // Bytes in hex look like the strokes A to F.
  const isTelling = ({ bits, hasDNumbers }: BitList) =>
    hasDNumbers || bits.some((entry) => partNameOf(entry)?.parts[0].startsWith('g'));
  const lists = readings.flatMap((reading) => ORDERS.flatMap((order) => listsIn(reading, order)));
  return best(
    lists.filter((list) => strokeCount(list) >= WHOLE_DIGIT && isTelling(list)),
    strokeCount,
  );
}

/** The entries that light something, each with its D-number. */
export function readBitList({ bits, hasDNumbers }: BitList, remarks: Remarks): ListedBit[] {
  const earlier = new Map<number, Cell>();
  for (const entry of bits) {
    const twin = earlier.get(entry.bit);
    if (twin) refuseCell(entry, `bit ${entry.bit} is also at ${placeOf(twin)}; correct one`);
    earlier.set(entry.bit, entry);
  }
  const lines = formatRanges([...new Set(bits.map(({ line }) => line))]);
  remarks.notes.push(`The list of bits is on lines ${lines}; any other text is ignored.`);
  const shift = earlier.has(0) ? 1 : 0;
  if (shift) remarks.warnings.push("The list counts from 0, so its 0 is taken as the chip's D1.");
  else if (!hasDNumbers)
    remarks.warnings.push(
      "The list's numbers are taken as the chip's D-numbers, which start at 1.",
    );
  return bits
    .filter((entry) => !isEmpty(entry) && !/^\?+$/.test(entry.text))
    .map((entry) => ({ ...entry, bit: entry.bit + shift }));
}
