import { UserError } from '../../user-error.js';
import { checkChannelCount, FEWEST_CHANNELS, printable, type CaptureHeader } from '../capture.js';
import { isOff } from './cells.js';
import { INDEX_LABEL, TIME_LABEL, VOLTS_UNIT, type Heading } from './heading.js';
import { findTiming, isNamed, type Timing } from './time-columns.js';
import { isTime } from './times.js';
import { loneWordOf, wordOf, type Word } from './words.js';

/** A column that holds one channel, or several as the bits of a word. */
export interface Signal {
  column: number;
  word?: Word;
  /** The volts in its unit, if it is marked as a voltage. */
  unitVolts?: number;
}

/** What each column of a table of samples holds. */
export interface Columns extends CaptureHeader, Timing {
  signals: Signal[];
  /** How many cells a row may fill. */
  width: number;
}

const CHANNEL_LABEL = /\d$|^logic$/i;
/** sigrok's and Saleae's trigger, and the settings that Rigol puts among its columns. */
const NOT_DATA = /^(trigger( \[s\])?$|(t0|tinc) ?=)/i;

/** Columns with no value to start them hold notes, unless they are named like data. */
function holdsData(heading: Heading, column: number, cell = ''): boolean {
  const label = heading.labels[column] ?? '';
  if (NOT_DATA.test(label)) return false;
  if (isTime(cell) || isOff(cell) || isNamed(heading, column, VOLTS_UNIT)) return true;
  if (!label) return cell.trim() !== '';
  return CHANNEL_LABEL.test(label) || TIME_LABEL.test(label) || wordOf(label) !== undefined;
}

function signalOf({ labels, units }: Heading, column: number): Signal {
  const label = labels[column] ?? '';
  const inLabel = /[[(](?:unit: )?(m?v)[\])]$/i.exec(label)?.[1] ?? label;
  const unit = [units[column] ?? '', inLabel].find((each) => VOLTS_UNIT.test(each));
  if (unit) return { column, unitVolts: /mv/i.test(unit) ? 1e-3 : 1 };
  return { column, word: wordOf(label) };
}

/** sigrok labels a column with its kind, and lists the names above. */
function channelsOf({ labels, listed }: Heading, { column, word }: Signal, place: number) {
  const label = labels[column] ?? '';
  const isKind = /^(logic)?$/i.test(label) || VOLTS_UNIT.test(label);
  return word?.channels ?? printable((isKind ? listed?.[place]?.trim() : label) || `${place}`);
}

function widthOf({ labels }: Heading, firstRow: string[]): number {
  const values = firstRow.findLastIndex((cell) => cell.trim()) + 1;
  if (!labels.length || labels.length >= values) return Math.max(values, labels.length);
  throw new UserError(
    `${values} values stand under ${labels.length} column names; ` +
      'if the times have decimal commas, save the file with semicolons between the columns',
  );
}

export function findColumns(heading: Heading, firstRow: string[]): Columns {
  const { labels, isSigrok, sampleHz } = heading;
  const width = widthOf(heading, firstRow);
  const used = [...Array(width).keys()].filter((i) => holdsData(heading, i, firstRow[i]));
  const timing = findTiming(heading, firstRow, used);

  const inputs = used.filter(
    (column) => !timing.timeColumns.includes(column) && !isNamed(heading, column, INDEX_LABEL),
  );
  // sigrok's analog columns are read only where its logic ones could not hold a bus.
  const logic = inputs.filter((column) => !VOLTS_UNIT.test(labels[column] ?? ''));
  const signals = (logic.length < FEWEST_CHANNELS ? inputs : logic).map((column) =>
    signalOf(heading, column),
  );
  if (signals.length === 1) signals[0].word ??= loneWordOf(labels[signals[0].column]);
  const channels = signals.flatMap((signal, place) => channelsOf(heading, signal, place));
  checkChannelCount(channels.length);

  const isSaleae = labels.some((label) => /^time ?\[s\]$/i.test(label));
  const format = isSigrok ? 'sigrok CSV' : isSaleae ? 'Saleae CSV' : 'CSV';
  return { format, channels, sampleHz, signals, width, ...timing };
}
