import { mention } from '../settings/mention.js';
import { UserError } from '../user-error.js';
import { placeOf, quoted, refuseCell, type Entry } from './cells.js';
import { findFamilies } from './digits.js';
import { colonNumber, type Letters } from './entry-names.js';
import { nameIcons, remarkOnIcons } from './icons.js';
import { findCellParts, type CellPart } from './meanings.js';
import type { Remarks } from './remarks.js';

/** What a pin table leaves to the datasheet's drawing. */
export interface DrawingFacts {
  letters?: Letters;
  digitsFromRight?: boolean;
  /** Point n is on the left of digit n. */
  pointsBefore?: boolean;
  /** The digit on the left of each colon, in the order of the colons' numbers. */
  colonAfter?: number[];
}

type Named = Map<string, Entry>;
type Cells = Map<number, Named>;

const SEVEN_STROKES = [...'abcdefg'];
const isMark = (name: string) => name === 'point' || name === 'colon';

function assign(owner: Named, name: string, entry: Entry): void {
  const earlier = owner.get(name);
  if (earlier && earlier !== entry) {
    refuseCell(
      entry,
      `"${entry.text}" repeats "${earlier.text}" of ${placeOf(earlier)}; correct one, or give the digits of another row a prefix, as in B1A`,
    );
  }
  owner.set(name, entry);
}

/** Where colons stand between pairs of digits, as on a clock. Empty for any other glass. */
function clockPlaces(digits: number[], colons: number, fromRight = false): number[] {
  if (digits.length !== 2 * colons + 2) return [];
  const places = digits.filter((_, i) => i % 2 === 1).slice(0, -1);
  return fromRight ? places.reverse() : places;
}

function placeColons(
  cells: Cells,
  entries: Entry[],
  facts: DrawingFacts,
  { notes }: Remarks,
): void {
  const colons = entries
    .filter(({ text }) => colonNumber(text) !== undefined)
    .sort((a, b) => Number(colonNumber(a.text)) - Number(colonNumber(b.text)));
  const digits = [...cells.keys()];
  const places = facts.colonAfter ?? clockPlaces(digits, colons.length, facts.digitsFromRight);
  if (facts.colonAfter && places.length !== colons.length) {
    throw new UserError(
      `${mention('colonAfter')} needs one digit for each colon, and the table has ${quoted(colons) || 'none'}`,
    );
  }
  places.forEach((digit, i) => {
    const cell = cells.get(digit);
    if (!cell)
      throw new UserError(
        `${mention('colonAfter', digit)}: the table's digits are ${digits.join(', ')}`,
      );
    assign(cell, 'colon', colons[i]);
  });
  if (facts.colonAfter || !colons.length) return;
  const outcome = places.length
    ? `put after digit ${places.join(', ')}, as on a clock`
    : 'read as an icon';
  notes.push(
    `${quoted(colons)}: ${outcome}. The table gives no place; say where with ${mention('colonAfter')}.`,
  );
}

/** A stroke that a cell lacks, or the half of it. */
function lacking(cell: Named, stroke: string): string[] {
  const halves = [`${stroke}1`, `${stroke}2`].filter((half) => !cell.has(half));
  return cell.has(stroke) ? [] : halves.length > 1 ? [stroke] : halves;
}

function noteAssumptions(
  rows: Map<string, Cells>,
  facts: DrawingFacts,
  { notes, warnings }: Remarks,
): void {
  const long = [...rows.values()].find((cells) => cells.size > 1);
  if (long && !facts.digitsFromRight) {
    notes.push(
      `Digit ${[...long.keys()][0]} is taken as the leftmost. If it is not, use ${mention('digitsFromRight')}.`,
    );
  }
  const hasPoints = (cells: Cells) => [...cells.values()].some((cell) => cell.has('point'));
  if (!facts.pointsBefore && [...rows.values()].some(hasPoints)) {
    notes.push(
      `Each point is put on the right of its digit. If it is on the left, use ${mention('pointsBefore')}.`,
    );
  }
  for (const [row, cells] of rows) {
    for (const [digit, cell] of cells) {
      const lacks = SEVEN_STROKES.flatMap((name) => lacking(cell, name));
      const place = rows.size > 1 ? `${digit} of row ${row}` : digit;
      if (lacks.length) warnings.push(`Digit ${place} has no stroke ${lacks.join(', ')}.`);
    }
  }
}

/** The cells of one row, from the left, by the table's numbers for them. */
function toCells(parts: CellPart[], facts: DrawingFacts): Cells {
  const digits = [
    ...new Set(parts.filter(({ names }) => !names.every(isMark)).map(({ digit }) => digit)),
  ];
  digits.sort((a, b) => (facts.digitsFromRight ? b - a : a - b));
  const cells = new Map(digits.map((digit): [number, Named] => [digit, new Map()]));

  for (const { entry, digit, names } of parts) {
    if (names.length > 1 && names.some(isMark)) {
      refuseCell(
        entry,
        `"${entry.text}" ties a mark to another segment, which a panel cannot do; keep one`,
      );
    }
    const shift = facts.pointsBefore && names[0] === 'point' ? 1 : 0;
    const cell = cells.has(digit) ? cells.get(digits[digits.indexOf(digit) - shift]) : undefined;
    if (cell) names.forEach((name) => assign(cell, name, entry));
  }
  return cells;
}

/** Sorts a table's entries into icons and rows of cells, a row for each prefix of the digits. */
export function layOut(
  entries: Entry[],
  facts: DrawingFacts,
  remarks: Remarks,
): { rows: Map<string, Cells>; icons: Named } {
  const families = findFamilies(entries, remarks);
  const rows = new Map<string, Cells>();
  for (const family of families) {
    const { prefix } = family[0];
    const cells = toCells(findCellParts(family, facts.letters ?? new Map(), remarks), facts);
    // A name that is a number would jump to the front of its JSON object, and so be the main row.
    const name = families.length > 1 && prefix ? prefix.replace(/^(?=\d|_)/, 'line ') : 'main';
    if (cells.size) rows.set(rows.has(name) ? `${name} (${rows.size + 1})` : name, cells);
  }
  placeColons([...rows.values()][0] ?? new Map(), entries, facts, remarks);

  const cells = [...rows.values()].flatMap((row) => [...row.values()]);
  const placed = new Set(cells.flatMap((cell) => [...cell.values()]));
  const unplaced = entries.filter((entry) => !placed.has(entry));
  noteAssumptions(rows, facts, remarks);
  remarkOnIcons(unplaced, cells.length, remarks);
  return { rows, icons: nameIcons(unplaced, [...rows.keys()], remarks) };
}
