// Chips that are known only from public drivers, and too little to be driven.

/** A block's length, and its DD bits, which end it. */
type BlockShape = [bits: number, dd: string];

export interface UndrivenChip {
  name: string;
  address: number;
  blocks: BlockShape[];
}

const blocks = (bits: number, dds: string) => dds.split(' ').map((dd): BlockShape => [bits, dd]);

export const UNDRIVEN_CHIPS: UndrivenChip[] = [
  // From kbiva/stm32f103_projects and emsyscode/LC75808.
  { name: 'LC75808', address: 0x42, blocks: [...blocks(128, '000 001 010 011'), [24, '100']] },
  // From pdio's sketch, of which only the first block is known.
  { name: 'LC75829', address: 0x41, blocks: [[72, '']] },
  // From Anat0l/LC75832.
  { name: 'LC75832', address: 0xa2, blocks: blocks(72, '0 1') },
  // From emsyscode/LC75884.
  { name: 'LC75884', address: 0x42, blocks: blocks(72, '00 01 10 11') },
  // From emsyscode/LP6578.
  { name: 'LP6578', address: 0x4b, blocks: [...blocks(128, '000 001 010 011 100'), [16, '101']] },
];

export const UNDRIVEN_NAMES = UNDRIVEN_CHIPS.map(({ name }) => name);
