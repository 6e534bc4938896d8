import type { Chip } from '../../lib/chips/chip.js';
import { INTERVAL_NAMES, type Intervals } from './stopwatch.js';

/** Each chip has one minimum for all its intervals. */
const USUAL_MINIMUM_NS = 160;

/** Files give times to the nanosecond at worst, so a gap between two is off by up to this. */
const ROUNDING_NS = 1;
const GAPS_KEPT = 1000;
/** A longer gap is within rounding of a multiple of nearly any period. */
const LONGEST_GAP_NS = 1e6;

export interface Fault {
  kind: string;
  message: string;
}

/**
 * An edge lies anywhere in the sample before it is seen, so an interval counts as too short only if
 * it would still be so with one sample added.
 */
export function timingFaults(chip: Chip, shortest: Intervals, sampleNs: number): Fault[] {
  const minimumNs = chip.minimumNs ?? USUAL_MINIMUM_NS;
  const isShort = (tookNs: number) => Math.round(tookNs + sampleNs) <= minimumNs;
  if (!shortest.some(isShort)) return [];
  return INTERVAL_NAMES.flatMap((name, i) => {
    if (!isShort(shortest[i])) return [];
    const message = `${name} is ${Math.round(shortest[i])} ns; the minimum is ${minimumNs} ns`;
    return [{ kind: `${name} too short`, message }];
  });
}

/** For a file that states no sample rate: the coarsest grid that its edges could lie on. */
export class SampleGrid {
  private readonly gaps = new Set<number>();
  private shortestNs = LONGEST_GAP_NS;
  private lastNs = -Infinity;

  add(ns: number): void {
    const gap = Math.round(ns - this.lastNs);
    this.lastNs = ns;
    if (gap === 0 || gap > LONGEST_GAP_NS) return;
    if (gap < this.shortestNs) this.shortestNs = gap;
    if (this.gaps.size < GAPS_KEPT) this.gaps.add(gap);
  }

  periodNs(): number {
    const gaps = [...this.gaps];
    for (let samples = 1; ; samples++) {
      const period = this.shortestNs / samples;
      const isOnGrid = (gap: number) =>
        Math.abs(gap - Math.round(gap / period) * period) <=
        ROUNDING_NS * (1 + gap / this.shortestNs);
      if (gaps.every(isOnGrid)) return period;
    }
  }
}
