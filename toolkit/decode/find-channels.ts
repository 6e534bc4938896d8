import { CANDIDATES, DISPLAY_ADDRESSES, KEY_ADDRESSES, layoutFor } from './candidates.js';
import { ADDRESS_BITS, READ_CLOCKS, type BusChannels } from './receiver.js';
import { givesStation, TUNING_LENGTHS } from './tuners.js';
import { UNDRIVEN_CHIPS } from './undriven-chips.js';

/** This many transactions for known chips settle the question. */
const ENOUGH = 16;
/** Noise hits on a known address and length far more rarely than once in this many tries. */
const MOST_RAGGED_PER_KNOWN = 50;
/** Enough for a tuner's longest word and an address. */
const CLOCKS_KEPT = 64;
/** No supported chip has a shorter block. */
const SHORTEST_BLOCK = 48;

/** How the pulses of CE look under one assignment of channels. */
interface Votes {
  channels: BusChannels;
  /** A known chip's address and length, or a tuner's word for a station. */
  known: number;
  wholeBytes: number;
  ragged: number;
}

/** A channel that has risen, seen as CE, and another seen as CL. */
interface Pulse {
  cl: number;
  /** Its clocks since the capture began, and since CE last fell. */
  clocksBefore: number;
  leadClocks: number;
  /** The address that each channel would have given as DI, if there were clocks enough for one. */
  addresses?: number[];
}

const isKnown = (address: number, length: number) =>
  KEY_ADDRESSES.has(address)
    ? Math.abs(length - READ_CLOCKS) <= 1
    : CANDIDATES.some((each) => each.chip.address === address && layoutFor(each, length)) ||
      UNDRIVEN_CHIPS.some(
        (chip) => chip.address === address && chip.blocks.some(([bits]) => bits === length),
      );

const isCredible = ({ known, wholeBytes, ragged }: Votes) =>
  known * MOST_RAGGED_PER_KNOWN + wholeBytes > ragged;

/** Tries every assignment of CL, DI and CE at once, and sees which makes CCB traffic. */
export class ChannelFinder {
  /** True once more samples would not change the answer. */
  settled = false;
  private previous?: Uint8Array;
  private readonly channels: number[];
  private readonly rises: Float64Array;
  /** For each channel as CL, a ring of the levels of every channel at its last clocks. */
  private readonly clocked: Uint8Array[];
  /** For each channel as CE, `rises` as it was at its last rise, and at its last fall. */
  private readonly risesAtRise: Float64Array[];
  private readonly risesAtFall: Float64Array[];
  /** For each channel that is high as CE, the `addresses` of a Pulse by its CL. */
  private readonly addresses: Map<number, number[]>[];
  private readonly fallen = new Set<number>();
  private readonly votes = new Map<number, Votes>();

  constructor(
    private readonly count: number,
    private readonly given: Partial<BusChannels & { do: number }>,
  ) {
    this.channels = [...Array(count).keys()];
    this.rises = new Float64Array(count);
    this.clocked = Array.from({ length: count }, () => new Uint8Array(CLOCKS_KEPT * count));
    this.risesAtFall = Array.from({ length: count }, () => new Float64Array(count));
    this.risesAtRise = Array.from({ length: count }, () => new Float64Array(count));
    this.addresses = Array.from({ length: count }, () => new Map());
  }

  readonly sample = (_ns: number, levels: Uint8Array): void => {
    const previous = (this.previous ??= levels.slice());
    // A clock in the sample in which CE rises is data if the address is already whole.
    for (let i = 0; i < this.count; i++) if (levels[i] > previous[i]) this.open(i);
    for (let i = 0; i < this.count; i++) if (levels[i] > previous[i]) this.clock(i, levels);
    for (let i = 0; i < this.count; i++) {
      if (levels[i] > previous[i] && !this.addresses[i].size) this.open(i);
      else if (levels[i] < previous[i]) this.close(i);
    }
    previous.set(levels);
  };

  /** A pulse that never ends counts if a display's address, and nothing more, came before it. */
  end(): void {
    this.addresses.forEach((addressesByCl, ce) => {
      for (const [cl, addresses] of addressesByCl) {
        const clocksBefore = this.risesAtRise[ce][cl];
        if (clocksBefore - this.risesAtFall[ce][cl] !== ADDRESS_BITS) continue;
        if (this.rises[cl] - clocksBefore < SHORTEST_BLOCK) continue;
        const di = addresses.findIndex((address) => DISPLAY_ADDRESSES.has(address));
        if (di >= 0) this.vote({ cl, di, ce }, 'known');
      }
    });
  }

  /** The channels that end high, and were never seen to fall. */
  stuckHigh(): number[] {
    return this.channels.filter((channel) => this.previous?.[channel] && !this.fallen.has(channel));
  }

  best(): BusChannels | undefined {
    return [...this.votes.values()]
      .filter(isCredible)
      .sort((a, b) => b.known - a.known || b.wholeBytes - a.wholeBytes)[0]?.channels;
  }

  private clock(cl: number, levels: Uint8Array): void {
    this.clocked[cl].set(levels, (this.rises[cl]++ % CLOCKS_KEPT) * this.count);
  }

  /** What `di` gave at `length` clocks of `cl`, from the clock with the number `first` on. */
  private bitsAt(cl: number, di: number, first: number, length: number): number[] {
    const bits: number[] = [];
    for (let clock = first; clock < first + length; clock++) {
      bits.push(clock < 0 ? 0 : this.clocked[cl][(clock % CLOCKS_KEPT) * this.count + di]);
    }
    return bits;
  }

  private leadAt(cl: number, di: number, clocksBefore: number): number {
    const bits = this.bitsAt(cl, di, clocksBefore - ADDRESS_BITS, ADDRESS_BITS);
    return bits.reduceRight((lead, bit) => lead * 2 + bit, 0);
  }

  private open(ce: number): void {
    this.risesAtRise[ce].set(this.rises);
    for (let cl = 0; cl < this.count; cl++) {
      if (this.rises[cl] - this.risesAtFall[ce][cl] < ADDRESS_BITS) continue;
      const addresses = this.channels.map((di) => this.leadAt(cl, di, this.rises[cl]));
      this.addresses[ce].set(cl, addresses);
    }
  }

  private close(ce: number): void {
    for (let cl = 0; cl < this.count; cl++) {
      const clocksBefore = this.risesAtRise[ce][cl];
      const length = this.rises[cl] - clocksBefore;
      if (length < ADDRESS_BITS) continue;
      const leadClocks = clocksBefore - this.risesAtFall[ce][cl];
      const pulse = { cl, clocksBefore, leadClocks, addresses: this.addresses[ce].get(cl) };
      for (const di of this.channels) {
        const kind = di !== ce && di !== cl && this.judge(pulse, di, length);
        if (kind) this.vote({ cl, di, ce }, kind);
      }
    }
    this.risesAtFall[ce].set(this.rises);
    this.fallen.add(ce);
    if (this.addresses[ce].size) this.addresses[ce].clear();
  }

  private judge({ cl, clocksBefore, leadClocks, addresses }: Pulse, di: number, length: number) {
    if (TUNING_LENGTHS.has(length)) {
      const lead = this.leadAt(cl, di, clocksBefore);
      const bits = this.bitsAt(cl, di, clocksBefore, length);
      if (givesStation({ leadClocks, lead, bits })) return 'known';
    }
    const address = addresses?.[di];
    // A line that stood still gave no address.
    if (!address || address === 0xff) return undefined;
    return isKnown(address, length) ? 'known' : length % 8 ? 'ragged' : 'wholeBytes';
  }

  private vote(channels: BusChannels, kind: Exclude<keyof Votes, 'channels'>): void {
    const { cl, di, ce } = channels;
    if (!this.isAllowed(channels)) return;
    const key = (cl * this.count + di) * this.count + ce;
    const votes = this.votes.get(key) ?? { channels, known: 0, wholeBytes: 0, ragged: 0 };
    this.votes.set(key, votes);
    votes[kind]++;
    if (votes.known >= ENOUGH && votes.known > votes.ragged) this.settled = true;
  }

  private isAllowed(channels: BusChannels): boolean {
    return (['cl', 'di', 'ce'] as const).every(
      (line) =>
        channels[line] === (this.given[line] ?? channels[line]) && channels[line] !== this.given.do,
    );
  }
}
