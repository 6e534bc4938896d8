import { mention } from '../../settings/mention.js';
import { UserError } from '../../user-error.js';
import { INDEX_LABEL, TIME_LABEL, VOLTS_UNIT, type Heading } from './heading.js';
import { timeReader, unitNsOf, type TimeReader } from './times.js';

/** Where a row's time is. */
export interface Timing {
  /** Empty where each row is one sample. Some oscilloscopes repeat the time for each channel. */
  timeColumns: number[];
  readTime: TimeReader;
}

function sampleNsOf({ sampleHz }: Heading): number {
  if (sampleHz) return 1e9 / sampleHz;
  throw new UserError(
    `the file has neither times nor a sample rate; give ${mention('sampleRate')}`,
  );
}

/**
 * sigrok counts in the largest unit that fits a sample, and rounds the sample down to whole units:
 * at 24 MHz its rows are 41 ns apart. Its first row is at one such step.
 */
function sigrokUnitNs(sampleNs: number, firstTime: number, labelled?: number): number {
  const unitNs = labelled ?? [1e9, 1e6, 1e3, 1, 1e-3].find((ns) => ns <= sampleNs) ?? 1;
  return firstTime && firstTime === Math.floor(sampleNs / unitNs) ? sampleNs / firstTime : unitNs;
}

export const isNamed = ({ labels, units }: Heading, column: number, pattern: RegExp): boolean =>
  pattern.test(labels[column] ?? '') || pattern.test(units[column] ?? '');

/** With no names, or names in another language, the time is first, and is not like a level. */
function startsWithTime(heading: Heading, firstRow: string[], used: number[]): boolean {
  const { labels, listed, sampleHz } = heading;
  if (listed) return !labels.length && listed.length === used.length - 1;
  const isLevel = /^\s*[01x]\s*$/i.test(firstRow[used[0]]) || isNamed(heading, used[0], VOLTS_UNIT);
  return !sampleHz && !isLevel;
}

function findTimeColumns(heading: Heading, firstRow: string[], used: number[]): number[] {
  const indexes = used.filter((column) => isNamed(heading, column, INDEX_LABEL));
  const times = used.filter((i) => isNamed(heading, i, TIME_LABEL) && !indexes.includes(i));
  if (times.length) return times;
  if (indexes.length) return [indexes[0]];
  return startsWithTime(heading, firstRow, used) ? [used[0]] : [];
}

/** `used` has the columns that hold data. */
export function findTiming(heading: Heading, firstRow: string[], used: number[]): Timing {
  const { labels, units, isSigrok, sampleHz } = heading;
  const timeColumns = findTimeColumns(heading, firstRow, used);
  const [column] = timeColumns;

  function unitNs(): number {
    if (column === undefined || isNamed(heading, column, INDEX_LABEL)) return sampleNsOf(heading);
    const labelled = unitNsOf(`${labels[column] ?? ''} ${units[column] ?? ''}`);
    if (!isSigrok || (labelled && !sampleHz)) return labelled ?? 1e9;
    return sigrokUnitNs(sampleNsOf(heading), Number(firstRow[column]), labelled);
  }
  return { timeColumns, readTime: timeReader(firstRow[column] ?? '0', unitNs) };
}
