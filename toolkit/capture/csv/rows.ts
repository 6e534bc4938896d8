import { UserError } from '../../user-error.js';
import { printable, type LineParser } from '../capture.js';
import { delimiterOf, isBlank, isComment, isOff, splitRow, toNumber } from './cells.js';
import { findColumns, type Columns } from './columns.js';
import { checkNotTable, findHeading, isSampleRow, refuseTable } from './heading.js';

const MAX_LINES_ABOVE = 1000;
const NOT_A_CAPTURE =
  'found no rows of samples. Export the raw channels, with a column of times, as CSV or VCD';

/**
 * Gets a level or a voltage for each channel, or NaN where the row has none. The array is reused
 * from call to call.
 */
export type RowListener = (ns: number, values: Float64Array, columns: Columns) => void;

/** An oscilloscope leaves a cell empty where it has no sample, and writes ∞ beyond its range. */
function readValue(cell: string, channel: string, unitVolts?: number): number {
  if (cell === '0' || cell === ' 0') return 0;
  if (cell === '1' || cell === ' 1') return unitVolts ?? 1;
  if (/^\s*0x/i.test(cell)) refuseTable();
  const value = toNumber(cell.replace('∞', 'Infinity')) * (unitVolts ?? 1);
  if (!Number.isNaN(value) || isOff(cell) || (unitVolts && !cell.trim())) return value;
  throw new UserError(`channel "${channel}" is "${printable(cell)}", not a level; mend this row`);
}

/** A table with a row for each change, as Saleae's is, or for each sample, as most others are. */
export class CsvParser implements LineParser<Columns> {
  header?: Columns;
  private readonly above: string[] = [];
  private delimiter = ',';
  private values = new Float64Array(0);
  private rows = 0;
  private lastRow?: string;
  private lastNs = -Infinity;

  constructor(
    private readonly listener: RowListener,
    private readonly sampleHz?: number,
  ) {}

  line(piece: string, start: number, end: number): void {
    const text = piece.slice(start, end);
    if (text === this.lastRow) this.rows++;
    else if (isBlank(text)) return;
    else if (!this.header) this.seekFirstRow(text);
    else if (!isComment(text)) this.row(text, this.header);
  }

  end(): void {
    if (!this.header) throw new UserError(NOT_A_CAPTURE);
  }

  private seekFirstRow(text: string): void {
    checkNotTable(text);
    this.delimiter = delimiterOf(text);
    if (isSampleRow(text, this.above, this.delimiter)) {
      const heading = findHeading(this.above, this.delimiter, this.sampleHz);
      this.header = findColumns(heading, splitRow(text, this.delimiter));
      this.values = new Float64Array(this.header.channels.length);
      this.row(text, this.header);
    } else if (this.above.push(text) > MAX_LINES_ABOVE) {
      throw new UserError(
        `found no row of samples under ${MAX_LINES_ABOVE} lines of heading, which is the limit. ` +
          'Shorten the heading, or export the raw channels as CSV or VCD',
      );
    }
  }

  private row(text: string, columns: Columns): void {
    const { channels, signals, width } = columns;
    const cells = splitRow(text, this.delimiter);
    if (cells.length > width && !isBlank(cells.slice(width).join())) {
      throw new UserError(`this row has ${cells.length} cells, but the first has ${width}`);
    }
    const ns = this.timeOf(cells, columns);
    let channel = 0;
    for (const { column, word, unitVolts } of signals) {
      const cell = cells[column] ?? '';
      if (word) word.spread(cell, this.values, channel);
      else this.values[channel] = readValue(cell, channels[channel], unitVolts);
      channel += word?.channels.length ?? 1;
    }
    this.rows++;
    this.lastRow = text;
    this.listener(ns, this.values, columns);
  }

  private timeOf(cells: string[], { timeColumns, readTime }: Columns): number {
    const cell = timeColumns.length ? (cells[timeColumns[0]] ?? '') : String(this.rows);
    const ns = readTime(cell);
    if (!Number.isFinite(ns)) throw new UserError(`"${printable(cell)}" is not a time`);
    if (ns < this.lastNs) {
      throw new UserError(`time runs backwards, to ${printable(cell)}; sort the rows by time`);
    }
    if (timeColumns.length > 1 && timeColumns.some((i) => readTime(cells[i] ?? '') !== ns)) {
      throw new UserError(
        'the channels have different times; export them with one column of times',
      );
    }
    return (this.lastNs = ns);
  }
}
