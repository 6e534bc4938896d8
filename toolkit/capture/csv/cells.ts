import { parse } from 'csv-parse/browser/esm/sync';
import { blaming } from '../../user-error.js';

/** The comma comes last, as it may be a decimal comma. */
const DELIMITERS = ['\t', ';', '|', ','];

export const delimiterOf = (line: string): string =>
  DELIMITERS.find((delimiter) => line.trim().includes(delimiter)) ?? ',';

export const isBlank = (line: string): boolean => /^[\s",;|]*$/.test(line);

/** sigrok's notes, which a spreadsheet may have quoted or moved, and a forum's code fence. */
export const isComment = (line: string): boolean => /^[\s",;]*([;#] +[a-z]|META |```)/i.test(line);

export const toNumber = (cell = ''): number => (cell.trim() ? Number(cell.replace(',', '.')) : NaN);

/** Saleae's mark for a channel that is off, or has a gap. */
export const isOff = (cell: string): boolean => /^\s*x\s*$/i.test(cell);

export const splitLabels = (line: string, delimiter: string): string[] =>
  blaming(
    'the row of column names',
    () => parse(line, { delimiter, relax_quotes: true })[0]?.map((cell) => cell.trim()) ?? [],
  );

/** Only the numbers of a row are read, and a full CSV parser takes ten times as long over them. */
export const splitRow = (line: string, delimiter: string): string[] =>
  (line.includes('"')
    ? line.replace(/"([^"]*)"/g, (_, cell: string) => cell.replace(/[,;|\t]/g, '.'))
    : line
  ).split(delimiter);
