// Bands that have their pins across the top, and a COM on each line.
import { align, cellOver, type Header, type Row } from './align.js';
import { after, leftOver, looseIn, MAX_GAP, strokesOfRow, type Band } from './band.js';
import { isEmpty, type Cell } from './cells.js';
import { best, comNumber, isCom, isPin, rankAsPin } from './labels.js';
import type { Reading } from './readings.js';

const comsIn = (line: Cell[] = []) => [...new Set(line.filter(isCom).map(comNumber))];

/** Where a run of lines that each name one COM ends. A remark under it may name one again. */
function endOfRows(lines: Cell[][], top: number): number {
  const seen = new Set<number | undefined>();
  for (let i = top; ; i++) {
    const coms = comsIn(lines[i]);
    if (coms.length !== 1 || (seen.has(coms[0]) && !strokesOfRow(lines[i]).length)) return i;
    seen.add(coms[0]);
  }
}

/** A row's COM may stand at its start, at its end, or only under that COM's own pin. */
function comRows(lines: Cell[][]): { rows: Row[]; left: number } {
  const rows = lines.map((line) => {
    const label = line.find(isCom) as Cell;
    return { line, label, body: after(line, label) };
  });
  const left = Math.min(...rows.map(({ label }) => label.column));
  const isStartOfRow =
    rows.filter(({ label }) => label.column - left < label.end - label.column).length > 1 &&
    rows.some(({ body }) => !body.every(isEmpty));
  return isStartOfRow
    ? { rows, left }
    : { rows: rows.map((row) => ({ ...row, body: row.line })), left: 0 };
}

function titleOf({ line, headings }: Header): string {
  const title = line.slice(0, line.indexOf(headings[0]));
  return title.map(({ text }) => text).join(' ');
}

/** A sentence has more words than numbers. */
const isMostlyPins = ({ line, headings }: Header) =>
  headings.length &&
  2 * headings.length > after(line, headings[0]).filter((cell) => !isCom(cell)).length;

/** Of the lines above a band, the one with the glass's pins. A title has fewer numbers. */
function pinHeader(above: Cell[][], left: number, isSpaced: boolean): Header | undefined {
  const headers = above
    .toReversed()
    .map((line) => ({
      line,
      headings: line.filter((cell) => isPin(cell) && cell.column >= left),
      isSpaced,
    }))
    .filter(isMostlyPins);
  const widest = Math.max(...headers.map(({ headings }) => headings.length));
  return best(
    headers.filter(({ headings }) => 2 * headings.length > widest),
    (header) => rankAsPin(header.headings[0], titleOf(header)),
  );
}

function bandAt(
  { lines, isSpaced }: Reading,
  above: Cell[][],
  top: number,
  bottom: number,
): Band | undefined {
  const { rows, left } = comRows(lines.slice(top, bottom));
  const header = pinHeader(above, left, isSpaced);
  if (!header) return undefined;
  const entries = align(header, rows);
  const calledCom = above
    .flat()
    .filter(isCom)
    .map((cell) => cellOver(header, cell));
  const isNextHeader = endOfRows(lines, bottom + 1) > bottom + 2;
  return {
    coms: rows.map(({ label }) => label),
    pins: header.headings.map((label, i) => ({
      label,
      entries: rows.map(({ body }, row) => (entries[row] ?? body)[i]),
      isCalledCom: calledCom.includes(label),
    })),
    loose: [
      ...rows.flatMap((row, i) => looseIn(header, row, entries[i])),
      ...(lines[top - 1] === header.line ? [] : strokesOfRow(lines[top - 1])),
      ...leftOver(isNextHeader ? [] : lines[bottom], rows),
    ],
    misfit: rows[entries.indexOf(undefined)]?.label,
  };
}

export function bandsWithPinsAcross(reading: Reading): Band[] {
  const { lines } = reading;
  const bands: Band[] = [];
  for (let top = 0, taken = 0; top < lines.length; top++) {
    const bottom = endOfRows(lines, top);
    if (bottom - top < 2) continue;
    const band = bandAt(reading, lines.slice(Math.max(taken, top - MAX_GAP), top), top, bottom);
    if (band) bands.push(band);
    top = taken = bottom;
  }
  return bands;
}
