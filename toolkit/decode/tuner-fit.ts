import type { Transaction } from './receiver.js';
import { listenTo, type Tuner } from './tuners.js';

/** How well one tuner's synthesiser explains a capture. */
export class TunerFit {
  /** Its words of any kind, by the address that they would have as CCB. */
  readonly wordsAt = new Map<number | undefined, number>();
  /** Those that give a frequency, and those of them that give a station's. */
  private tunings = 0;
  stations = 0;
  private readonly hear;

  constructor(readonly tuner: Tuner) {
    this.hear = listenTo(tuner);
  }

  add(transaction: Transaction): void {
    const heard = this.hear(transaction);
    if (!heard) return;
    this.wordsAt.set(transaction.address, (this.wordsAt.get(transaction.address) ?? 0) + 1);
    if (heard.oscillatorHz) this.tunings++;
    if (heard.stationHz) this.stations++;
  }

  get words(): number {
    return [...this.wordsAt.values()].reduce((sum, count) => sum + count, 0);
  }

  /** Any word of the right length gives a frequency, but few of another chip's give a station. */
  get isCredible(): boolean {
    return this.stations > 0 && this.stations >= this.tunings / 2;
  }
}

/**
 * The credible fits that give the most stations. A chip with a shorter address takes the words of
 * one with a longer too, so it comes second. So does an oscillator below the station, which is rarer.
 */
export function bestTunerFits(fits: TunerFit[]): TunerFit[] {
  const compare = (a: TunerFit, b: TunerFit) =>
    b.stations - a.stations ||
    b.tuner.chip.framing.addressBits - a.tuner.chip.framing.addressBits ||
    b.tuner.fmIfHz - a.tuner.fmIfHz;
  const ranked = fits.filter((fit) => fit.isCredible).sort(compare);
  return ranked.filter((fit) => compare(fit, ranked[0]) === 0);
}
