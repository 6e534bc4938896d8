import { FEWEST_CHANNELS, type Capture, type SampleListener } from '../capture/capture.js';
import { mention } from '../settings/mention.js';
import { UserError } from '../user-error.js';
import { KEY_ADDRESSES } from './candidates.js';
import { LINES, namedChannels, type Line } from './channel-names.js';
import { checkWish, chooseFits, type Wish } from './choose.js';
import { describeTraffic } from './describe-traffic.js';
import { describeTuner } from './describe-tuner.js';
import { ChannelFinder } from './find-channels.js';
import { Receiver, type BusChannels, type Transaction } from './receiver.js';
import { Report, type ReportSetup } from './report.js';
import { Survey } from './survey.js';
import { SampleGrid } from './timing.js';
import { isCcb, SAMPLING_ADVICE, whyNotCcb } from './verdict.js';
import { counted } from './words.js';

const THE_LINES = `${mention('cl')}, ${mention('di')} and ${mention('ce')}`;
/** Fewer transactions than this are reported from memory. Most captures have far fewer. */
const MOST_KEPT = 5000;

export interface DecodeOptions extends Pick<ReportSetup, 'glass' | 'transactions' | 'onPicture'> {
  channels: Partial<Record<Line, string>>;
  wish: Wish;
}

export interface Output {
  /** Resolves when more may be written. */
  write(text: string): Promise<void>;
  progress(step: string, fraction: number): void;
}

async function findBus(capture: Capture, named: Partial<Record<Line, number>>, output: Output) {
  const { cl, di, ce } = named;
  if (cl !== undefined && di !== undefined && ce !== undefined) return { cl, di, ce };
  const { channels } = capture;
  if (channels.length < FEWEST_CHANNELS) {
    throw new UserError(
      `this does not look like CCB traffic: it has only ${counted(channels.length, 'channel')}. ` +
        'If it is, export CL, DI and CE in one file',
    );
  }
  const finder = new ChannelFinder(channels.length, named);
  for await (const fraction of capture.play(finder.sample)) {
    if (finder.settled) break;
    output.progress('Finding the channels', fraction);
  }
  finder.end();
  const bus = finder.best();
  if (bus) return bus;
  const high = finder.stuckHigh().map((channel) => channels[channel]);
  const stuck = high.length ? `. If CE is ${high.join(' or ')}, it never fell` : '';
  throw new UserError(
    `this does not look like CCB traffic: none of the channels ${channels.join(', ')} ` +
      `act as CL, DI and CE. ${SAMPLING_ADVICE}, or name them with ${THE_LINES}${stuck}`,
  );
}

async function surveyBus(capture: Capture, bus: BusChannels, output: Output) {
  const survey = new Survey(bus);
  const kept: Transaction[] = [];
  const receiver = new Receiver(bus, KEY_ADDRESSES, (transaction) => {
    survey.add(transaction);
    if (kept.length < MOST_KEPT) kept.push(transaction);
  });
  const grid = new SampleGrid();
  const listener: SampleListener = (ns, levels) => {
    if (!capture.sampleHz) grid.add(ns);
    receiver.sample(ns, levels);
  };
  for await (const fraction of capture.play(listener))
    output.progress('Naming the chips', fraction);
  receiver.end();
  const sampleNs = capture.sampleHz ? 1e9 / capture.sampleHz : grid.periodNs();
  return { survey, sampleNs, everyTransaction: kept.length < MOST_KEPT ? kept : undefined };
}

const describeLines = (lines: Partial<Record<Line, number>>, tell: (channel: number) => string) =>
  LINES.flatMap((line) =>
    lines[line] === undefined ? [] : `${line.toUpperCase()} ${tell(lines[line])}`,
  ).join(', ');

const describeRoles = ({ channels }: Capture, lines: Partial<Record<Line, number>>) =>
  describeLines(lines, (channel) => `is "${channels[channel]}"`);

function describeCapture(capture: Capture, lines: Partial<Record<Line, number>>, sampleNs: number) {
  const { format, thresholds } = capture;
  const period = `${Number(sampleNs.toPrecision(3))} ns`;
  const sampling = capture.sampleHz ? `a sample every ${period}` : `edges on a grid of ${period}`;
  return [
    `${format}, ${sampling}`,
    describeRoles(capture, lines),
    ...(thresholds ? [`Thresholds: ${describeLines(lines, (i) => `at ${thresholds[i]} V`)}`] : []),
  ];
}

/**
 * Plays the capture up to three times, so that memory does not grow with it: until the channels are
 * clear, then to rank the chips, then to report if there is much traffic.
 */
export async function decode(capture: Capture, options: DecodeOptions, output: Output) {
  checkWish(options.wish);
  const named = namedChannels(capture.channels, options.channels);
  const bus = await findBus(capture, named, output);
  const { survey, sampleNs, everyTransaction } = await surveyBus(capture, bus, output);
  const traffic = survey.traffic();
  const census = survey.census();
  const doubt = !isCcb(census, traffic) && whyNotCcb(describeRoles(capture, bus), census, traffic);
  // Whoever names all three lines gets the transactions listed, whatever they are.
  if (doubt && [named.cl, named.di, named.ce].includes(undefined)) {
    throw new UserError(`${doubt}; to list it anyway, give ${THE_LINES}`);
  }
  const chosen = doubt ? [] : chooseFits(traffic, options.wish);
  const tunerFits = doubt ? [] : survey.tuners();
  const dataOut = named.do ?? survey.dataOut();

  const pending = [
    ...describeCapture(capture, { ...bus, do: dataOut }, sampleNs),
    ...describeTraffic(traffic, chosen),
    ...describeTuner(tunerFits),
    '',
  ];
  const flush = () => output.write(`${pending.splice(0).join('\n')}\n`);
  const displays = chosen.map((fit) => fit.candidate);
  const tuners = tunerFits.map((fit) => fit.tuner);
  const report = new Report({ ...options, displays, tuners, sampleNs, dataOut }, (...lines) =>
    pending.push(...lines),
  );
  if (everyTransaction) {
    everyTransaction.forEach(report.add);
  } else {
    const receiver = new Receiver(bus, KEY_ADDRESSES, report.add);
    for await (const fraction of capture.play(receiver.sample)) {
      if (pending.length) await flush();
      output.progress('Decoding', fraction);
    }
    receiver.end();
  }
  report.end();
  await flush();
  if (doubt) throw new UserError(doubt);
}
