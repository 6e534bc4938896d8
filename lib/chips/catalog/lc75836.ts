import { defineChip } from '../define-chip.js';
import { blank, fourPorts, rawBit, sleep } from './fields.js';

export const lc75836 = defineChip({
  name: 'LC75836',
  address: 0x46,
  options: {
    blank,
    sleep,
    ports: fourPorts,
    FC0: rawBit('FC0'),
    FC1: rawBit('FC1'),
    FC2: rawBit('FC2'),
    OC: rawBit('OC'),
  },
  // One public driver gives the length, the last 12 bits of block 1, and the code for two ports.
  // How the 140 segments are split between the blocks is inferred from LC75834.
  layouts: [
    {
      duty: 4,
      evidence: 'inferred',
      blocks: [
        'D1-36 0*1 FC0 FC1 FC2 P0 P1 P2 OC SC BU DD=00',
        'D37-72 0*10 DD=01',
        'D73-108 0*10 DD=10',
        'D109-140 0*14 DD=11',
      ],
    },
  ],
});
