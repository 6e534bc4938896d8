import { defineChip } from '../define-chip.js';
import { blank, rawBit } from './fields.js';

export const lc75883 = defineChip({
  name: 'LC75883',
  address: 0x42,
  // That the key bits are in LC75854's order is inferred.
  keyAddress: 0x43,
  options: {
    blank,
    // A Kenwood KDC-5060R shows the code for four. The others are inferred from LC75854.
    ports: { bits: 'P0 P1', values: [0, 2, 3, 4] },
    S0: rawBit('S0'),
    S1: rawBit('S1'),
    K0: rawBit('K0'),
    K1: rawBit('K1'),
    P0: rawBit('P0'),
    P1: rawBit('P1'),
    DR: rawBit('DR'),
  },
  // Three public drivers agree, and two name the control bits. None says what their codes mean.
  layouts: [
    {
      duty: 3,
      evidence: 'driver',
      blocks: [
        'D1-57 0*5 S0 S1 K0 K1 P0 P1 SC DR DD=00',
        'D58-114 0*13 DD=01',
        'D115-171 0*13 DD=10',
      ],
    },
  ],
});
