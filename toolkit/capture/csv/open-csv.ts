import { mention } from '../../settings/mention.js';
import { UserError } from '../../user-error.js';
import type { Capture, CaptureOptions, SampleListener } from '../capture.js';
import type { FileBytes } from '../file-bytes.js';
import { feedLines, readHeader } from '../text-capture.js';
import type { Columns } from './columns.js';
import { CsvParser, type RowListener } from './rows.js';
import { findThresholds, Histogram, type Threshold } from './voltages.js';

const ROWS_SNIFFED = 1000;
/** Fewer rows than this with other values than 0 and 1 are damage, not voltages. */
const FEWEST_VOLTAGE_ROWS = 10;

const isVoltage = (value: number) => value !== 0 && value !== 1 && !Number.isNaN(value);

/** A channel with no value keeps its level, here and in `fromVoltages`. */
function fromLevels(count: number, listener: SampleListener): RowListener {
  const levels = new Uint8Array(count);
  return (ns, values, { channels }) => {
    for (let i = 0; i < count; i++) {
      if (isVoltage(values[i])) {
        throw new UserError(
          `channel "${channels[i]}" is "${values[i]}", not 0 or 1; ` +
            `mend this row, or give ${mention('threshold')} if these are voltages`,
        );
      }
      if (!Number.isNaN(values[i])) levels[i] = values[i];
    }
    listener(ns, levels);
  };
}

function fromVoltages(thresholds: Threshold[], listener: SampleListener): RowListener {
  const levels = new Uint8Array(thresholds.length);
  return (ns, values) => {
    thresholds.forEach(({ volts, margin }, i) => {
      if (Math.abs(values[i] - volts) > margin) levels[i] = Number(values[i] > volts);
    });
    listener(ns, levels);
  };
}

/** Reads the whole file once, for its levels and its rate: times are often too rounded to tell. */
async function openVoltages(file: FileBytes, columns: Columns, options: CaptureOptions) {
  const { channels } = columns;
  const histograms = channels.map(() => new Histogram());
  const span = { rows: 0, firstNs: 0, lastNs: 0 };
  const survey = new CsvParser((ns, values) => {
    if (!span.rows++) span.firstNs = ns;
    span.lastNs = ns;
    histograms.forEach((histogram, i) => histogram.add(values[i]));
  }, options.sampleHz);
  for await (const fraction of feedLines(file, survey)) options.progress?.(fraction);

  const thresholds = findThresholds(histograms, options.threshold);
  const meanHz = ((span.rows - 1) * 1e9) / (span.lastNs - span.firstNs);
  return {
    format: 'CSV of voltages',
    channels,
    sampleHz: columns.sampleHz ?? (Number.isFinite(meanHz) ? meanHz : undefined),
    thresholds: thresholds.map(({ volts }) => volts),
    play: (listener: SampleListener) =>
      feedLines(file, new CsvParser(fromVoltages(thresholds, listener), options.sampleHz)),
  };
}

export async function openCsv(file: FileBytes, options: CaptureOptions): Promise<Capture> {
  let [rows, voltageRows] = [0, 0];
  const sniffer = new CsvParser((_, values) => {
    rows++;
    if (values.some(isVoltage)) voltageRows++;
  }, options.sampleHz);
  const columns = await readHeader(file, sniffer, () => rows >= ROWS_SNIFFED);
  const { format, channels, sampleHz, signals } = columns;
  if (!channels.length) throw new UserError(`${file.path} has times, but no channels`);
  const hasVoltages =
    signals.some(({ unitVolts }) => unitVolts) || voltageRows >= FEWEST_VOLTAGE_ROWS;
  if (hasVoltages || options.threshold !== undefined) return openVoltages(file, columns, options);

  const play = (listener: SampleListener) =>
    feedLines(file, new CsvParser(fromLevels(channels.length, listener), options.sampleHz));
  return { format, channels, sampleHz, play };
}
