/** Samples at each extreme that may be a spike. Even one bit on the bus lasts longer. */
const MOST_SPIKES = 3;
/** A level changes only this part of the swing beyond the threshold, so noise makes no edges. */
const HYSTERESIS = 0.1;
/** A channel with less than this part of the widest swing carries only noise. */
const LEAST_SWING = 1 / 20;

export interface Threshold {
  volts: number;
  margin: number;
}

type Counts = [volts: number, samples: number][];

/** The voltage of the nth sample, from 0, in order of voltage. */
function nth(counts: Counts, n: number): number {
  let seen = 0;
  return counts.find(([, samples]) => (seen += samples) > n)?.[0] ?? 0;
}

const total = (counts: Counts) => counts.reduce((sum, [, samples]) => sum + samples, 0);
const median = (counts: Counts) => nth(counts, total(counts) / 2);

/** How often one channel is at each voltage. */
export class Histogram {
  private readonly counts = new Map<number, number>();

  add(volts: number): void {
    if (!Number.isFinite(volts)) return;
    // Eight significant bits keep the map small, whatever the unit.
    const step = 2 ** (Math.floor(Math.log2(Math.abs(volts) || 1)) - 7);
    const rounded = Math.round(volts / step) * step;
    this.counts.set(rounded, (this.counts.get(rounded) ?? 0) + 1);
  }

  /** The usual low and high, however little of the time the channel spends at one of them. */
  levels(): [low: number, high: number] {
    const counts = [...this.counts].sort((a, b) => a[0] - b[0]);
    const samples = total(counts);
    const spikes = Math.min(MOST_SPIKES, Math.floor(samples / 100));
    const middle = (nth(counts, spikes) + nth(counts, samples - 1 - spikes)) / 2;
    return [
      median(counts.filter(([volts]) => volts <= middle)),
      median(counts.filter(([volts]) => volts >= middle)),
    ];
  }
}

/** Midway between each channel's levels. A channel that never moves takes that of the widest. */
export function findThresholds(histograms: Histogram[], given?: number): Threshold[] {
  const own = histograms.map((histogram) => {
    const [low, high] = histogram.levels();
    return { volts: Number(((low + high) / 2).toPrecision(3)), margin: (high - low) * HYSTERESIS };
  });
  const widest = own.reduce((a, b) => (b.margin > a.margin ? b : a));
  return own
    .map((each) => (each.margin > widest.margin * LEAST_SWING ? each : widest))
    .map((each) => (given === undefined ? each : { volts: given, margin: each.margin / 2 }));
}
