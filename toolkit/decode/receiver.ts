import { Stopwatch, type Intervals } from './stopwatch.js';

export const ADDRESS_BITS = 8;
/** Twice the longest block that a chip may have. Clocks past it are only counted. */
const KEPT_BITS = 512;
export const READ_CLOCKS = 32;

/** The channel that carries each line. */
export interface BusChannels {
  cl: number;
  di: number;
  ce: number;
}

/** A pulse of CE, with no assumption about the length of an address. */
export interface Word {
  /** Clocks with CE low since the last pulse, and DI at the last eight, the latest in bit 7. */
  leadClocks: number;
  lead: number;
  /** DI at each clock with CE high, in wire order. */
  bits: number[];
}

/** One pulse of CE, and the address before it. */
export interface Transaction extends Word {
  startNs: number;
  endNs: number;
  /** Absent if fewer than eight clocks came before CE rose. */
  address?: number;
  /** The capture ended with CE still high. */
  cutOff?: boolean;
  /** Clocks with CE high. */
  length: number;
  idleHigh: boolean;
  /** At a read address: every channel at the last address clock, then at each clock of the read. */
  probes?: Uint8Array[];
  shortest: Intervals;
}

/** Turns samples into transactions. */
export class Receiver {
  private cl = -1;
  private di = 0;
  private ce = 0;
  private address = 0;
  private addressClocks = 0;
  private readonly addressNs = new Float64Array(ADDRESS_BITS);
  private readonly atAddress: number[] = [];
  private open?: Transaction;
  private readonly stopwatch = new Stopwatch(ADDRESS_BITS);
  /** CL's idle level is the one at which it has rested longest. */
  private rest = { level: 0, sinceNs: 0, longestNs: 0 };

  constructor(
    private readonly channels: BusChannels,
    private readonly readAddresses: ReadonlySet<number>,
    private readonly deliver: (transaction: Transaction) => void,
  ) {}

  /**
   * Edges that share a sample are put in the order that the bus rules ask for: DI before CL, and
   * the fall of CE last. CE rises with CL at its idle level.
   */
  readonly sample = (ns: number, levels: Uint8Array): void => {
    const cl = levels[this.channels.cl];
    const di = levels[this.channels.di];
    const ce = levels[this.channels.ce];
    if (this.cl < 0) {
      [this.cl, this.di] = [cl, di];
      this.rest = { level: cl, sinceNs: ns, longestNs: 0 };
    }
    if (di !== this.di) this.stopwatch.dataChanged(ns);
    this.di = di;
    if (ce > this.ce && this.cl === this.rest.level) this.select(ns);
    if (cl !== this.cl) this.clock(ns, levels);
    if (ce > this.ce) this.select(ns);
    if (ce < this.ce) this.deselect(ns);
  };

  end(): void {
    if (this.open?.length) this.deliver({ ...this.open, cutOff: true });
  }

  private clock(ns: number, levels: Uint8Array): void {
    const { rest, open } = this;
    if (!open && ns - rest.sinceNs > rest.longestNs) {
      rest.level = this.cl;
      rest.longestNs = ns - rest.sinceNs;
    }
    rest.sinceNs = ns;
    this.cl ^= 1;
    if (!this.cl) return this.stopwatch.clockFell(ns);

    this.stopwatch.clockRose(ns);
    if (open) {
      open.endNs = ns;
      if (open.length++ < KEPT_BITS) open.bits.push(this.di);
      if (open.length <= READ_CLOCKS) open.probes?.push(levels.slice());
    } else {
      this.address = (this.address >> 1) | (this.di << (ADDRESS_BITS - 1));
      this.addressNs[this.addressClocks++ % ADDRESS_BITS] = ns;
      if (!this.readAddresses.has(this.address)) return;
      levels.forEach((level, channel) => (this.atAddress[channel] = level));
    }
  }

  private select(ns: number): void {
    const addressed = this.addressClocks >= ADDRESS_BITS;
    const isRead = addressed && this.readAddresses.has(this.address);
    this.ce = 1;
    this.open = {
      startNs: addressed ? this.addressNs[this.addressClocks % ADDRESS_BITS] : ns,
      endNs: ns,
      address: addressed ? this.address : undefined,
      leadClocks: this.addressClocks,
      lead: this.address,
      length: 0,
      bits: [],
      idleHigh: this.cl === 1,
      probes: isRead ? [Uint8Array.from(this.atAddress)] : undefined,
      shortest: this.stopwatch.selected(ns),
    };
  }

  private deselect(ns: number): void {
    const transaction = this.open as Transaction;
    this.stopwatch.deselected(ns);
    this.ce = this.addressClocks = 0;
    this.open = undefined;
    transaction.endNs = ns;
    if (transaction.length || transaction.address !== undefined) this.deliver(transaction);
  }
}
