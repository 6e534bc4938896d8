// Tables written for a driver's memory often head their COMs D0 to D3, or not at all.
import { MAX_GAP } from './band.js';
import { quoted, type Cell } from './cells.js';
import { isStroke } from './entry-names.js';
import { isCom, isPin } from './labels.js';
import type { Reading } from './readings.js';

/** A reading in which COMs have been filled in, and what to tell the user of that. */
export interface Guess extends Reading {
  warning?: string;
}

const NUMBERED = /^(D|B|C|BIT ?|)(\d):?$/i;
const SERIES = /^(0123?|3?210|1234?|4?321)$/;

/** Whether cells count through three or four COMs, as D3 D2 D1 D0 do. */
function isSeries(cells: Cell[]): boolean {
  const found = cells.map(({ text }) => NUMBERED.exec(text));
  const isAlike = found.every((match) => match && match[1] === found[0]?.[1]);
  return isAlike && SERIES.test(found.map((match) => match?.[2]).join(''));
}

/** Each whole run of numbered cells that is such a series. */
function seriesIn(cells: Cell[]): Cell[] {
  const runs: Cell[][] = [[]];
  for (const cell of cells) {
    if (NUMBERED.test(cell.text)) runs[runs.length - 1].push(cell);
    else runs.push([]);
  }
  return runs.filter(isSeries).flat();
}

function renamed(reading: Reading, labels: Cell[]): Guess[] {
  if (!labels.length) return [];
  const rename = (cell: Cell) =>
    labels.includes(cell) ? { ...cell, text: cell.text.replace(NUMBERED, 'COM$2') } : cell;
  const names = [...new Set(labels.map(({ text }) => text))].join(', ');
  const warning = `The table names no COM, so ${names} are taken as its COMs, in the order of their numbers.`;
  return [{ ...reading, lines: reading.lines.map((line) => line.map(rename)), warning }];
}

/** Puts a header over the first line that is a pin and then three or four entries. */
export function withComsInOrder(reading: Reading): Guess[] {
  const entriesOf = (line: Cell[]) => line.slice(line.findIndex(isPin) + 1 || line.length);
  const top = reading.lines.findIndex((line) => {
    const entries = entriesOf(line);
    return [3, 4].includes(entries.length) && entries.some(isStroke);
  });
  const above = reading.lines.slice(Math.max(0, top - MAX_GAP), top);
  if (top < 0 || above.some((line) => line.filter(isCom).length > 2)) return [];
  const entries = entriesOf(reading.lines[top]);
  const header = entries.map((cell, i) => ({ ...cell, text: `COM${i + 1}` }));
  const warning = `The table names no COM, so ${quoted(entries)} are taken to be on ${quoted(header)}.`;
  return [{ ...reading, lines: reading.lines.toSpliced(top, 0, header), warning }];
}

/** Under COM labels that were not understood, `PIN 1 2 3 4` would turn the table on its side. */
const numbersPins = (line: Cell[]) =>
  /^pin( no\.?| number)?( \d)+$/i.test(line.map(({ text }) => text).join(' '));

/** Readings with COMs across the top, and with COMs down the side. */
export function withNumberedComs(reading: Reading): Guess[] {
  const firstWords = reading.lines.flatMap(
    (line) => line.find(({ text }) => /\w/.test(text)) ?? [],
  );
  const headers = reading.lines.filter(
    (line) => seriesIn(line).length && !isPin(line[0]) && !numbersPins(line),
  );
  return [
    ...renamed(reading, headers.flatMap(seriesIn)),
    ...renamed(reading, seriesIn(firstWords)),
  ];
}
