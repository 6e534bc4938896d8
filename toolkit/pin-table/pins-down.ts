// Bands that have their COMs across the top, and a pin on each line.
import { align, cellOver, type Header, type Row } from './align.js';
import { after, leftOver, looseIn, MAX_GAP, strokesOfRow, type Band } from './band.js';
import type { Cell } from './cells.js';
import { isStroke } from './entry-names.js';
import { best, comNumber, isCom, isPin, rankAsPin } from './labels.js';
import type { Reading } from './readings.js';

const WORD_OF_PROSE = /^(?![Pp]in|[Ss]eg)\p{L}\p{Ll}+\W*$/u;

/** The COMs that head a line. They start again where bands stand side by side. */
function comRuns(line: Cell[]): Cell[][] {
  const runs: Cell[][] = [[]];
  for (const cell of line.filter(isCom)) {
    const run = runs[runs.length - 1];
    const startsAgain =
      run.some((com) => comNumber(com) === comNumber(cell)) &&
      !run.includes(line[line.indexOf(cell) - 1]);
    if (startsAgain) runs.push([cell]);
    else run.push(cell);
  }
  // A row through two bands may have a COM pin of each.
  const hasNeighbours = (run: Cell[]) => run.some((com) => run.includes(after(line, com)[0]));
  return runs.filter(
    (run) => new Set(run.map(comNumber)).size > 1 && (run.length > 2 || hasNeighbours(run)),
  );
}

/** A line as a row. Its pin comes first, unless a title or its own name says that it is one. */
function pinRow(header: Header, line: Cell[]): Row | undefined {
  const titleOf = (cell: Cell) => cellOver(header, cell)?.text ?? '';
  const isLeading = (cell: Cell, i: number) =>
    cell.end <= header.headings[0].column ||
    (header.isSpaced && i < 2 && !line.slice(0, i).some(isPin));
  const leading = line.filter(isLeading).filter(isPin);
  const first = best(leading, (cell) => rankAsPin(cell, titleOf(cell)));
  if (first) return { line, label: first, body: after(line, first) };
  const label = line.find((cell) => isPin(cell) && /pin|seg/i.test(titleOf(cell) + cell.text));
  return label && { line, label, body: line.filter((cell) => cell !== label) };
}

/** Prose and other tables have numbers too, but after a word or a break, and with few strokes. */
function isSurelyRow(
  { line, body, label }: Row,
  isSpaced: boolean,
  isFirst: boolean,
  followsRow: boolean,
): boolean {
  const isProse =
    isSpaced &&
    line
      .slice(0, line.indexOf(label))
      .some((cell) => !body.includes(cell) && WORD_OF_PROSE.test(cell.text));
  // A header's second line may give the COMs' own pins.
  if (isFirst && body.length > 1 && body.every(({ text }) => /^\d+$/.test(text))) return false;
  if (isProse) return strokesOfRow(line).length > 1;
  return isFirst || followsRow || line.some((cell) => isStroke(cell) || isCom(cell));
}

/** The rows under a header, and the first line of each break in them. */
function pinRows(header: Header, lines: Cell[][]): { rows: Row[]; breaks: Cell[][] } {
  const rows: Row[] = [];
  const breaks: Cell[][] = [];
  let gap = 0;
  for (const line of lines.filter((cells) => cells.length)) {
    const row = pinRow(header, line);
    if (row && isSurelyRow(row, header.isSpaced, !rows.length, !gap)) {
      rows.push(row);
      gap = 0;
      continue;
    }
    if (!gap) breaks.push(line);
    if (++gap > MAX_GAP) break;
  }
  return { rows, breaks };
}

function bandUnder(header: Header, lines: Cell[][]): Band | undefined {
  const { rows, breaks } = pinRows(header, lines);
  if (!rows.length) return undefined;
  const entries = align(header, rows);
  const pins = rows.map(({ line, label, body }, i) => ({
    label,
    entries: entries[i] ?? body,
    isCalledCom: line.some((cell) => isCom(cell) && cell.end <= header.headings[0].column),
  }));
  return {
    coms: header.headings,
    pins,
    loose: [
      ...rows.flatMap((row, i) => looseIn(header, row, entries[i])),
      ...breaks.flatMap((line) => leftOver(line, rows)),
    ],
    misfit: rows[entries.indexOf(undefined)]?.label,
  };
}

export function bandsWithPinsDown({ lines, isSpaced }: Reading): Band[] {
  const runs = lines.map(comRuns);
  const tops = [...runs.keys()].filter((i) => runs[i].length);
  return tops.flatMap((top, n) =>
    runs[top].flatMap((headings, i, all) => {
      const left = all[i - 1]?.at(-1)?.end ?? 0;
      const right = all[i + 1]
        ? after(lines[top], headings[headings.length - 1])[0].column
        : Infinity;
      const below = lines
        .slice(top + 1, tops[n + 1])
        .map((line) => line.filter(({ column, end }) => column >= left && end <= right));
      return bandUnder({ line: lines[top], headings, isSpaced }, below) ?? [];
    }),
  );
}
