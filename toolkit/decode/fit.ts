import { readBlock, type Block } from './block.js';
import type { Candidate } from './candidates.js';
import type { Transaction } from './receiver.js';

/** How well one candidate explains the writes to its address. */
export class Fit {
  /** Writes that its chip would take, and would not. */
  taken = 0;
  refused = 0;
  /** Taken writes that speak against it, and how the first did. */
  objections = 0;
  firstObjection?: string;
  /** Taken writes that are shorter than a block. */
  short = 0;
  /** Nearly anything passes for a short transfer. But a last bit that flips may be another chip's DD. */
  private flips = 0;
  private lastBitOfShort?: number;
  private readonly blocksSeen = new Set<number>();
  private required = 0;

  constructor(readonly candidate: Candidate) {}

  /** Returns whether its chip would take the write. */
  add(write: Transaction): boolean {
    const block = readBlock(this.candidate, write);
    if (typeof block === 'string') this.refused++;
    else this.take(write, block);
    return typeof block !== 'string';
  }

  /** The blocks, from 1, that the chip cannot do without and never got. */
  get missing(): number[] {
    return [...Array(this.required).keys()].flatMap((i) => (this.blocksSeen.has(i) ? [] : i + 1));
  }

  /** Faults aside, a chip takes most of the writes, or at least one whole picture. */
  get isPlausible(): boolean {
    const explained = this.taken - (2 * this.flips > this.short ? this.short : 0);
    const hasWholePicture =
      this.short < this.taken && this.blocksSeen.size === this.candidate.layouts[0].ends.length;
    return hasWholePicture || 2 * explained >= this.taken + this.refused;
  }

  /** Negative if this fits better than the other, and 0 if the capture cannot tell them apart. */
  compare(other: Fit): number {
    return (
      this.unexplained - other.unexplained ||
      this.missing.length - other.missing.length ||
      this.short - other.short
    );
  }

  private take(write: Transaction, block: Block): void {
    this.taken++;
    this.blocksSeen.add(block.index);
    this.required = Math.max(this.required, block.layout.required);
    if (block.objections.length) this.objections++;
    this.firstObjection ??= block.objections[0];
    if (write.length === block.layout.blockBits) return;
    this.short++;
    const lastBit = write.bits[write.length - 1];
    if (lastBit !== (this.lastBitOfShort ?? lastBit)) this.flips++;
    this.lastBitOfShort = lastBit;
  }

  private get unexplained(): number {
    return this.refused + this.objections + (this.flips ? this.short : 0);
  }
}
