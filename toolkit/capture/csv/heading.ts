import { UserError } from '../../user-error.js';
import { FEWEST_CHANNELS, parseSampleRate } from '../capture.js';
import { isComment, isOff, splitLabels, splitRow, toNumber } from './cells.js';
import { isTime } from './times.js';

export const TIME_LABEL =
  /^(time|date ?time|t\s*([[(_]|$)|x(-axis)?$|(milli|micro|nano|pico)?seconds?$)/i;
/** Counts the rows. It stands in for the time where no column has that. */
export const INDEX_LABEL = /^(sample ?(s|number|index|#)?|sequence|index|nr|no\.?|#)$/i;
export const VOLTS_UNIT = /^[[(]?(m?v|volts?)( [ad]c)?[\])]?$/i;
const OTHER_UNIT = /^[[(]?([munpµμ\ufffd]?s|seconds?|sequence|value|)[\])]?$/i;
/** The columns of a protocol analyser's results: Saleae's, Kingst's, USBee's and sigrok's. */
const TABLE_LABEL =
  /packet id|analy[sz]er name|decoded protocol|start_time|parity error|bus name|\bspi(-\d)?: /i;

/** What the lines above the samples say. */
export interface Heading {
  labels: string[];
  /** The row below the labels, where that gives units. */
  units: string[];
  /** The channels' names, where sigrok lists them. */
  listed?: string[];
  isSigrok: boolean;
  sampleHz?: number;
}

export function refuseTable(): never {
  throw new UserError(
    "this is a protocol analyser's table of bytes, which has lost the edges of CE. Export the raw " +
      'channels instead: in Saleae Logic, File > Export Data (Export Raw Data), as CSV; in ' +
      'PulseView or DSView, save the session',
  );
}

export function checkNotTable(line: string): void {
  if (!isComment(line) && TABLE_LABEL.test(line)) refuseTable();
}

const isNumber = (cell: string) => Number.isFinite(toNumber(cell));
const filled = (cells: string[]) => cells.filter((cell) => cell.trim());
const isUnit = (cell: string) => VOLTS_UNIT.test(cell) || OTHER_UNIT.test(cell);

/** Channels may be named 0, 1, 2, 3. Three or more levels cannot all differ. */
function mayBeNames(cells: string[]): boolean {
  const numbers = cells.filter(isTime).map(toNumber);
  return numbers.every(Number.isInteger) && new Set(numbers).size === numbers.length;
}

/** Rigol puts the start and the step of the time after its units. */
const isUnitsRow = (cells: string[]) =>
  filled(cells).filter(isUnit).length > 1 && cells.every((cell) => isUnit(cell) || isNumber(cell));

const namesTime = (cells: string[]) =>
  filled(cells).length > 1 &&
  mayBeNames(cells) &&
  cells.some((cell) => TIME_LABEL.test(cell.trim()) || INDEX_LABEL.test(cell.trim()));

/**
 * Under a heading, one bad cell does not make a row a title: it is then refused for that cell.
 * With none, a row that starts with words is one of an oscilloscope's settings.
 */
export function isSampleRow(line: string, above: string[], delimiter: string): boolean {
  const cells = splitRow(line, delimiter);
  if (isComment(line) || isUnitsRow(cells.map((cell) => cell.trim()))) return false;
  const values = cells.filter((cell) => isTime(cell) || isOff(cell)).length;
  const startsWithValue = isTime(filled(cells)[0]);
  const justAbove = above.filter((each) => !isComment(each)).slice(-2);
  return justAbove.some((each) => namesTime(splitRow(each, delimiter)))
    ? startsWithValue || (values >= FEWEST_CHANNELS && !namesTime(cells))
    : startsWithValue && values >= FEWEST_CHANNELS && !mayBeNames(cells);
}

function findLabels(above: string[], delimiter: string): Pick<Heading, 'labels' | 'units'> {
  const rows = above.filter((line) => !isComment(line)).slice(-2);
  const [last = [], before = []] = rows.reverse().map((line) => splitLabels(line, delimiter));
  // A title has fewer cells.
  const isLabels = (cells: string[]) => namesTime(cells) || filled(cells).length >= FEWEST_CHANNELS;
  if (isUnitsRow(last) && isLabels(before)) return { labels: before, units: last };
  return {
    labels: [last, before].find(namesTime) ?? [last, before].find(isLabels) ?? [],
    units: [],
  };
}

function findAbove(lines: string[], pattern: RegExp): string | undefined {
  const found = lines.map((line) => pattern.exec(line)).find(Boolean);
  return found?.[1].replace(/[\s",;|]+$/, '');
}

/** `givenHz` wins over what the file says. */
export function findHeading(above: string[], delimiter: string, givenHz?: number): Heading {
  const { labels, units } = findLabels(above, delimiter);
  const listed = findAbove(above, /channels \(\d+\/\d+\):(.*)/i)?.split(/"?[,;\t|]"?/);
  const isSigrok = listed !== undefined || above.some((line) => /samplerate:/i.test(line));
  const rate = findAbove(above, /sample ?rate:(.*?hz|.*)/i) ?? '';
  // Rigol gives the seconds between samples, in one of two ways.
  const step = toNumber(
    units[labels.findIndex((label) => /^increment$/i.test(label))] ??
      findAbove(above, /tinc ?= ?([-+.\de]+)/i),
  );
  const sampleHz = givenHz ?? parseSampleRate(rate) ?? (step > 0 ? 1 / step : undefined);
  return { labels, units, listed, isSigrok, sampleHz };
}
