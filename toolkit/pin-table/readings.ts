import { CsvError, parse, type Info } from 'csv-parse/browser/esm/sync';
import { UserError } from '../user-error.js';
import type { Cell } from './cells.js';
import { plainCell, plainText } from './markup.js';

/** Spreadsheets may export empty rows by the thousand. */
const MAX_LINES = 10_000;
/** The largest chip has about a hundred segment pins, so a longer line is not a table's. */
export const MAX_CELLS = 500;
const DELIMITERS = ['\t', ';', ',', '|'];
/** These part cells only where they stand alone. */
const LONE_SIGNS = [/(?<!\S)&(?!\S)/, /(?<!\S)!(?!\S)/, /(?<!\S)\*(?!\S)/];
const TAB_WIDTHS = [4, 8, 2];

/** One way to cut a text into cells. Blank lines and rulers are left out. */
export interface Reading {
  lines: Cell[][];
  /** Only its place or its order then tells which heading a cell is under. */
  isSpaced: boolean;
  /** Where a line was left out for having too many cells. */
  longLine?: Cell[];
}

const TAKES_TWO_COLUMNS = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;

/** A word, a remark in brackets, or a label with spaces in it, such as `COM 1` or `SEG0 (pin 5)`. */
const wordPattern = (names: string) =>
  new RegExp(
    String.raw`\S*(?:(?:${names}) \d+\b(?! +\d+\b)|(?:COM|SEG|S)\d+)\S*(?: \([\w ]*\d\)\S*)?|\((?<=\w +\()[a-z]{2,}( [^\s()]+)+\)(?!\S)|\S+`,
    'gi',
  );
const WORD = wordPattern('COM|COMMON');
/** For a line such as `PIN 1  PIN 2`, as against `PIN 1 2`. */
const WORD_OR_PIN = wordPattern('COM|COMMON|SEG|PIN');

function toReading(lines: Cell[][], isSpaced: boolean): Reading {
  const hasWords = (cells: Cell[]) => cells.some(({ text }) => /[\p{L}\d]/u.test(text));
  const filled = lines.map((cells) => cells.filter(({ text }) => text));
  return {
    lines: filled.filter((cells) => cells.length <= MAX_CELLS && hasWords(cells)),
    isSpaced,
    longLine: filled.find((cells) => cells.length > MAX_CELLS),
  };
}

const fieldsToCells = (fields: string[], line: number): Cell[] =>
  fields.map((field, i) => ({ text: plainCell(field, !i), line, column: i + 1, end: i + 2 }));

/** Nothing if the text is not CSV, as the source around a comment seldom is. */
function asCsv(text: string, delimiter: string): Reading[] {
  const options = {
    delimiter,
    record_delimiter: '\n',
    info: true,
    relax_column_count: true,
    relax_quotes: true,
    ltrim: delimiter !== '\t',
  };
  try {
    const records = parse(text, options) as unknown as { record: string[]; info: Info }[];
    const lines = records.map(({ record, info }) => fieldsToCells(record, info.lines));
    return [toReading(lines, false)];
  } catch (error) {
    if (error instanceof CsvError) return [];
    throw error;
  }
}

const splitAt = (lines: string[], delimiter: string | RegExp): Reading =>
  toReading(
    lines.map((line, i) => fieldsToCells(line.split(delimiter), i + 1)),
    false,
  );

const widthOf = (text: string) => text.replace(TAKES_TWO_COLUMNS, '  ').length;

/** Bars, braces and a comma before a space part words as a space does. */
function wordsOf(text: string, line: number, tabWidth: number): Cell[] {
  const spaced = text
    .split('\t')
    .reduce((left, right) => left + ' '.repeat(tabWidth - (widthOf(left) % tabWidth)) + right)
    .replace(/[|{}]|\[(?!\d+\])|(?<!\[\d+)\]/g, ' ')
    .replace(/[,;](?=\s|$)/g, ' ');
  const word = (spaced.match(/(?<!\()\b(SEG|PIN) \d/gi)?.length ?? 0) > 1 ? WORD_OR_PIN : WORD;
  let [done, end] = [0, 1];
  return [...spaced.matchAll(word)].map(({ 0: found, index }, i) => {
    const column = end + index - done;
    [done, end] = [index + found.length, column + widthOf(found)];
    return { text: plainCell(found, !i), line, column, end };
  });
}

/** Each way in which a text might hold a table, the least ambiguous first. */
export function readingsOf(given: string): Reading[] {
  const text = plainText(given);
  const lines = text.split('\n');
  if (lines.length > MAX_LINES)
    throw new UserError(`it has over ${MAX_LINES} lines; copy out the table alone`);
  const delimited = DELIMITERS.filter((delimiter) => text.includes(delimiter)).flatMap(
    (delimiter) => [
      ...(text.includes('"') ? asCsv(text, delimiter) : []),
      splitAt(lines, delimiter),
    ],
  );
  const boxed = LONE_SIGNS.filter((sign) => sign.test(text)).map((sign) => splitAt(lines, sign));
  const spaced = TAB_WIDTHS.slice(0, text.includes('\t') ? undefined : 1).map((width) =>
    toReading(
      lines.map((line, i) => wordsOf(line, i + 1, width)),
      true,
    ),
  );
  return [...delimited, ...boxed, ...spaced];
}
