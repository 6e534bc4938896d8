import { isEmpty, type Cell } from './cells.js';
import { isCom, isPin } from './labels.js';

/** A line of headings, and those of its cells that have entries under them. */
export interface Header {
  line: Cell[];
  headings: Cell[];
  isSpaced: boolean;
}

/** A line of entries, with the pin or COM that they share. */
export interface Row {
  line: Cell[];
  label: Cell;
  /** The cells that may be entries. */
  body: Cell[];
}

/** The entry under each heading. */
export type Entries = (Cell | undefined)[];

/** Columns may be set flush left, flush right or centred. */
function distance(a: Cell, b: Cell): number {
  const [left, right] = [a.column - b.column, a.end - b.end];
  return Math.min(Math.abs(left), Math.abs(right), Math.abs(left + right) / 2);
}

/** The header's cell that is over `cell`, if one is clearly the nearest. */
export function cellOver({ line, isSpaced }: Header, cell: Cell): Cell | undefined {
  if (!isSpaced) return line.find(({ column }) => column === cell.column);
  const [nearest, next] = line.toSorted((a, b) => distance(a, cell) - distance(b, cell));
  const isNear = cell.column <= nearest.end && nearest.column <= cell.end;
  return isNear && (!next || distance(nearest, cell) < distance(next, cell)) ? nearest : undefined;
}

function byPlace(header: Header, { label, body }: Row): Entries | undefined {
  const { headings } = header;
  const [first, last] = [headings[0], headings[headings.length - 1]];
  const entries: Entries = headings.map(() => undefined);
  if (
    header.isSpaced &&
    !body.includes(label) &&
    headings.includes(cellOver(header, label) as Cell)
  )
    return undefined;
  for (const cell of body) {
    const over = cellOver(header, cell);
    const index = headings.indexOf(over as Cell);
    const isAdrift = !over && cell.column < last.end && cell.end > first.column && !isEmpty(cell);
    if (entries[index] || (isAdrift && header.isSpaced)) return undefined;
    if (index >= 0) entries[index] = cell;
  }
  return entries;
}

const withoutRemark = (body: Cell[]) => body.filter((cell, i) => !i || !/^\(.*\)$/.test(cell.text));

/** For a row that has a word for each heading, and no others. */
function byCount({ headings }: Header, { body }: Row): Entries | undefined {
  return [body, withoutRemark(body)].find((cells) => cells.length === headings.length);
}

/** For a row that has a word for each word of the header, headings or not. */
function byOrder(header: Header, { line, label, body }: Row): Entries | undefined {
  if (line.length !== header.line.length) return undefined;
  const entries = header.headings.map((heading) => line[header.line.indexOf(heading)]);
  const between = line.slice(line.indexOf(label), line.indexOf(entries[0]));
  const fits = between.every((cell) => isPin(cell) || isCom(cell));
  return fits && entries.every((cell) => body.includes(cell)) ? entries : undefined;
}

/** Text from a PDF has one space between words, whose places then mean nothing. */
const isPadded = (line: Cell[]) => line.some((cell, i) => i && cell.column > line[i - 1].end + 1);

/** A full row that seems to leave a gap has slipped sideways, unless other columns took its words. */
const hasDrifted = (header: Header, placed: Entries, counted: Entries | undefined) =>
  counted?.some((cell) => cell && !placed.includes(cell) && !cellOver(header, cell));

/**
 * Each row's entries, or undefined for a row that cannot be matched with the headings. Spaces
 * cannot show an empty cell, so a short row is trusted only if the whole table is set in columns.
 */
export function align(header: Header, rows: Row[]): (Entries | undefined)[] {
  const placed = rows.map((row) => byPlace(header, row));
  if (!header.isSpaced) return placed;
  const counted = rows.map((row) => byCount(header, row));
  if (counted.every(Boolean)) return counted;
  const isInColumns =
    rows.some(({ line }) => isPadded(line)) &&
    placed.every((entries, i) => entries && !hasDrifted(header, entries, counted[i]));
  if (isInColumns) return placed;
  const ordered = rows.map((row) => byOrder(header, row));
  return ordered.filter(Boolean).length > counted.filter(Boolean).length ? ordered : counted;
}
