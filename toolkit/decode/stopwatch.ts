/** The intervals for which the datasheets give a minimum. */
export const INTERVAL_NAMES = [
  'CL low time',
  'data set-up time',
  'CL high time',
  'data hold time',
  'CE wait time',
  'CE set-up time',
  'CE hold time',
] as const;
const [CL_LOW, SET_UP, CL_HIGH, HOLD, CE_WAIT, CE_SET_UP, CE_HOLD] = INTERVAL_NAMES.keys();

/** Nanoseconds, in the order of INTERVAL_NAMES. */
export type Intervals = number[];

const unmeasured = (): Intervals => INTERVAL_NAMES.map(() => Infinity);

/**
 * Finds the shortest of each interval in a transaction. Only the last clocks before CE rises are
 * its address, so each clock with CE low keeps its own intervals until then.
 */
export class Stopwatch {
  private readonly recent: Intervals[];
  private clocks = 0;
  private current = unmeasured();
  private isSelected = false;
  private roseNs = -Infinity;
  private fellNs = -Infinity;
  private dataNs = -Infinity;
  private selectedNs = -Infinity;

  constructor(addressClocks: number) {
    this.recent = Array.from({ length: addressClocks }, unmeasured);
  }

  clockRose(ns: number): void {
    if (this.isSelected) this.note(CE_SET_UP, ns - this.selectedNs);
    else this.current = this.recent[this.clocks++ % this.recent.length].fill(Infinity);
    this.note(CL_LOW, ns - this.fellNs);
    this.note(SET_UP, ns - this.dataNs);
    this.roseNs = ns;
  }

  clockFell(ns: number): void {
    if (this.isSelected) this.note(CE_SET_UP, ns - this.selectedNs);
    this.note(CL_HIGH, ns - this.roseNs);
    this.fellNs = ns;
  }

  dataChanged(ns: number): void {
    this.note(HOLD, ns - this.roseNs);
    this.dataNs = ns;
  }

  /** Returns the transaction's intervals, which it goes on filling in until CE falls. */
  selected(ns: number): Intervals {
    this.current = unmeasured();
    for (const clock of this.recent) clock.forEach((tookNs, kind) => this.note(kind, tookNs));
    this.note(CE_WAIT, ns - Math.max(this.roseNs, this.fellNs));
    this.isSelected = true;
    this.selectedNs = ns;
    return this.current;
  }

  deselected(ns: number): void {
    this.note(CE_HOLD, ns - this.roseNs);
    this.isSelected = false;
    this.current = unmeasured();
  }

  private note(kind: number, tookNs: number): void {
    if (tookNs < this.current[kind]) this.current[kind] = tookNs;
  }
}
