// No datasheet was available for either chip. The LC75853 layout is from a bus capture and public
// drivers, the LC75883 layout from drivers alone. Timing, pin order, the reset that lasts until every
// block has arrived and the key read are assumed to be as on the LC75854.
import { keyChipPorts } from './fields.js';
import { block, type Block, type Model } from './model.js';

const CONTROL = 'S0 S1 K0 K1 P0 P1 SC DR';

function keyChip(bits: number, blocks: Block[]): Model {
  return {
    address: 0x42,
    readAddress: 0x43,
    minimumNs: 160,
    formats: [{ duty: 3, bits, ddBits: 2, required: blocks.length, blocks }],
    // Only the codes whose meaning is known.
    decode: ({ S0, S1, K0, K1, P0, P1 }) => ({
      ...(S0 === S1 && { sleep: S0 === 1 }),
      ...(!K0 && !K1 && { keys: 30 }),
      ...(!P0 && !P1 && { ports: 0 }),
    }),
  };
}

const plain = keyChip(56, [block(1, 42, 4, CONTROL), block(43, 84, 12), block(85, 126, 12)]);

/**
 * Ken Sarkies's driver says that S41 and S42 scan keys unless K0 K1 = 11. That each scans a row of
 * five is assumed from the LC75854.
 */
export const lc75853: Model = {
  ...plain,
  decode: (control, format) => ({
    ...plain.decode(control, format),
    ...(control.K0 === 1 && control.K1 === 1 && { keys: 20 }),
  }),
  trailingPinsLost: ({ keys }) => (keys === 20 ? 0 : 2),
};

const wide = keyChip(72, [block(1, 57, 5, CONTROL), block(58, 114, 13), block(115, 171, 13)]);

/**
 * A Kenwood's driver sets P0 P1 = 11 and has LEDs on ports 3 and 4; the other codes are inferred from
 * the LC75854. No source says which pins double as key-scan outputs, so none is lost to the keys.
 */
export const lc75883: Model = {
  ...wide,
  decode: (control, format) => ({ ...wide.decode(control, format), ports: keyChipPorts(control) }),
};
