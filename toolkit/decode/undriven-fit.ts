import type { Transaction } from './receiver.js';
import type { UndrivenChip } from './undriven-chips.js';

/** How many of the writes to its address have the shape of an undriven chip's blocks. */
export class UndrivenFit {
  private readonly counts: number[];

  constructor(readonly chip: UndrivenChip) {
    this.counts = chip.blocks.map(() => 0);
  }

  /** Returns whether the write is one of its blocks. */
  add({ length, bits }: Transaction): boolean {
    const index = this.chip.blocks.findIndex(
      ([size, dd]) => size === length && bits.slice(size - dd.length).join('') === dd,
    );
    if (index >= 0) this.counts[index]++;
    return index >= 0;
  }

  get taken(): number {
    return this.counts.reduce((sum, count) => sum + count);
  }

  get hasEveryBlock(): boolean {
    return !this.counts.includes(0);
  }

  /** A block that is far rarer than any other may be a damaged write to a chip with one fewer. */
  get hasRareBlock(): boolean {
    const [rarest, next = 0] = this.counts.toSorted((a, b) => a - b);
    return 2 * rarest <= next;
  }
}
