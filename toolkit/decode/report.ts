import type { Chip } from '../../lib/chips/chip.js';
import type { Panel } from '../../lib/panel/panel.js';
import { readBlock } from './block.js';
import type { Candidate } from './candidates.js';
import { describePicture } from './describe-picture.js';
import {
  describeBits,
  describeKeys,
  describeTransaction,
  describeWord,
} from './describe-transaction.js';
import { describeTunerWord } from './describe-tuner.js';
import { readKeys } from './keys.js';
import type { Picture } from './picture.js';
import { PictureTracker, type PictureListener } from './picture-tracker.js';
import type { Transaction } from './receiver.js';
import { timingFaults, type Fault } from './timing.js';
import { listenTo, type Heard, type Tuner } from './tuners.js';
import { counted, nameOf, seconds } from './words.js';

export interface ReportSetup {
  displays: Candidate[];
  /** They share their words, and may differ in what those mean. */
  tuners: Tuner[];
  sampleNs: number;
  dataOut?: number;
  glass?: { chip: Chip; panel: Panel };
  /** False leaves out all but the key reads and tuning words that differ from the last. */
  transactions: boolean;
  /** Gets each picture as data, besides the text. */
  onPicture?: PictureListener['picture'];
}

/** Tells what happens on the bus, in order. */
export class Report implements PictureListener {
  private readonly trackers: PictureTracker[];
  private readonly listeners;
  private transactions = 0;
  private pictures = 0;
  private lastKeys = '';
  private lastTuning = '';
  private readonly faultCounts = new Map<string, number>();
  /** A radio repeats a fault with every refresh, so each kind is told once between pictures. */
  private readonly faultsTold = new Set<string>();

  constructor(
    private readonly setup: ReportSetup,
    private readonly print: (...lines: string[]) => void,
  ) {
    this.trackers = setup.displays.map((each) => new PictureTracker(each, setup.sampleNs, this));
    this.listeners = setup.tuners.map(listenTo);
  }

  readonly add = (transaction: Transaction): void => {
    const { address, cutOff, probes, startNs } = transaction;
    const tracker = this.trackers.find(({ candidate }) => candidate.chip.address === address);
    this.transactions++;
    for (const each of this.trackers) each.expect(startNs);
    if (cutOff) this.list(transaction, 'cut off by the end of the capture');
    else if (this.tune(transaction)) return;
    else if (address === undefined) this.list(transaction, 'no whole address came before it');
    else if (probes) this.read(transaction);
    else if (tracker) this.write(transaction, tracker);
    else this.list(transaction, '');
  };

  end(): void {
    for (const tracker of this.trackers) tracker.close();
    const totals = `${counted(this.transactions, 'transaction')}, ${counted(this.pictures, 'picture')}`;
    const checked = this.faultCounts.size ? 'with faults:' : 'no faults found.';
    const unchecked = this.listeners.length
      ? 'and no display chip.'
      : 'not checked, as no supported display chip fits them.';
    this.print('', `${totals}, ${this.trackers.length ? checked : unchecked}`);
    for (const [kind, count] of this.faultCounts)
      this.print(`  ${kind}: ${counted(count, 'time')}`);
  }

  picture(candidate: Candidate, ns: number, picture: Picture): void {
    const { chip } = candidate;
    const panel = this.setup.glass?.chip === chip ? this.setup.glass.panel : undefined;
    this.print(
      `Picture ${++this.pictures} at ${seconds(ns)}, ${nameOf(candidate)}`,
      ...describePicture(chip, picture, panel),
    );
    this.faultsTold.clear();
    this.setup.onPicture?.(candidate, ns, picture);
  }

  fault({ chip }: Candidate, { kind, message }: Fault, ns: number): void {
    const key = `${chip.name}, ${kind}`;
    this.faultCounts.set(key, (this.faultCounts.get(key) ?? 0) + 1);
    if (!this.faultsTold.has(key)) this.print(`Fault at ${seconds(ns)}, ${chip.name}: ${message}`);
    this.faultsTold.add(key);
  }

  private list(transaction: Transaction, note: string): void {
    if (!this.setup.transactions) return;
    this.print(describeTransaction(transaction, describeBits(transaction), note));
  }

  /** Returns whether the transaction is the tuner's. */
  private tune(transaction: Transaction): boolean {
    const { tuners, transactions } = this.setup;
    const readings = this.listeners
      .map((hear, i) => [tuners[i], hear(transaction)])
      .filter((reading): reading is [Tuner, Heard] => reading[1] !== undefined);
    if (!readings.length) return false;
    const [[{ chip }, { tunes }]] = readings;
    const { addressBits } = chip.framing;
    const text = describeTunerWord(readings);
    if (transactions || (tunes && text !== this.lastTuning)) {
      this.print(describeWord(transaction, addressBits, describeBits(transaction), text));
    }
    if (tunes) this.lastTuning = text;
    return true;
  }

  private read(transaction: Transaction): void {
    const { dataOut, displays, transactions } = this.setup;
    const keys = describeKeys(dataOut === undefined ? undefined : readKeys(transaction, dataOut));
    if (transactions || keys !== this.lastKeys) this.print(describeTransaction(transaction, keys));
    this.lastKeys = keys;
    const display = displays.find(({ chip }) => chip.keyAddress === transaction.address);
    if (display) this.check(transaction, display, []);
  }

  private write(transaction: Transaction, tracker: PictureTracker): void {
    const { candidate } = tracker;
    const block = readBlock(candidate, transaction);
    if (typeof block === 'string') {
      const message = `a write of ${counted(transaction.length, 'bit')} is passed over, as ${block}`;
      this.list(transaction, '');
      return this.check(transaction, candidate, [{ kind: 'write that is no block', message }]);
    }
    tracker.expect(transaction.startNs, block);
    this.list(transaction, `D${block.first}-${block.last}`);
    const kind = `bits against the layout in block ${block.index + 1}`;
    const message = block.objections.join('; ');
    this.check(transaction, candidate, message ? [{ kind, message }] : []);
    tracker.add(transaction, block);
  }

  private check({ shortest, startNs }: Transaction, display: Candidate, found: Fault[]): void {
    const timing = timingFaults(display.chip, shortest, this.setup.sampleNs);
    for (const fault of [...found, ...timing]) this.fault(display, fault, startNs);
  }
}
