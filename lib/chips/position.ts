/** A block and a bit within it, both from 0. One number, as Espruino then spends no variable on it. */
export type Position = number;

export const BLOCK_SHIFT = 8;
export const MAX_BLOCK_BITS = 1 << BLOCK_SHIFT;

export const positionOf = (block: number, bit: number): Position => block * MAX_BLOCK_BITS + bit;
export const blockOf = (position: Position): number => position >> BLOCK_SHIFT;
export const bitOf = (position: Position): number => position % MAX_BLOCK_BITS;
