// Each chip's bits are from one public driver. The timing, the pin order and that block 1 may be
// sent alone are inferred from the LC75824.
import { portCount, undefinedPortCode } from './fields.js';
import { block, type Block, type Model } from './model.js';

const fourBlocks = (first: Block, last: Block) => ({
  address: 0x46,
  minimumNs: 160,
  formats: [
    {
      duty: 4 as const,
      bits: 48,
      ddBits: 2 as const,
      required: 1,
      blocks: [first, block(37, 72, 10), block(73, 108, 10), last],
    },
  ],
});

/** What the codes mean is inferred from the LC75824. */
export const lc75834: Model = {
  ...fourBlocks(block(1, 36, 3, 'P0 P1 P2 P3 DR SC BU'), block(109, 136, 18)),
  decode: (control) => ({
    bias: control.DR ? 2 : 3,
    sleep: control.BU === 1,
    ports: portCount(control, 4, 12),
  }),
  objection: undefinedPortCode(4, 12),
};

/**
 * The driver shows only that P1 alone gives two ports. The split into blocks is inferred from the
 * LC75834, and OC, BU and the other codes of P from the LC75839. No source gives the codes of FC.
 */
export const lc75836: Model = {
  ...fourBlocks(block(1, 36, 1, 'FC0 FC1 FC2 P0 P1 P2 OC SC BU'), block(109, 140, 14)),
  decode: (control) => ({
    sleep: control.BU === 1,
    clock: control.OC ? 'external' : 'internal',
    ports: portCount(control, 3, 4),
  }),
  objection: undefinedPortCode(3, 4),
};
