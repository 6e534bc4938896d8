// From the datasheet, frame figures included.
import { highFirst, keyChipPorts } from './fields.js';
import { block, type Model } from './model.js';

const WAKE_ROWS = [undefined, 1, 2, 6] as const;
const KEYS = [30, 25, 20, 20] as const;

const blocks = [
  block(1, 44, 2, 'S0 S1 K0 K1 P0 P1 SC DR'),
  block(45, 84, 14),
  block(85, 124, 14),
  block(125, 164, 14),
];

export const lc75854: Model = {
  address: 0x42,
  readAddress: 0x43,
  minimumNs: 160,
  formats: [{ duty: 4, bits: 56, ddBits: 2, required: 4, blocks }],
  decode(control) {
    const wakeRows = WAKE_ROWS[highFirst(control, 'S', 2)];
    return {
      bias: control.DR ? 2 : 3,
      sleep: wakeRows !== undefined,
      frameHz: 50_000 / 512,
      ports: keyChipPorts(control),
      keys: KEYS[highFirst(control, 'K', 2)],
      ...(wakeRows && { wakeRows }),
    };
  },
  // S41 scans the second row of keys, and S40 the first.
  trailingPinsLost: ({ keys = 30 }) => (keys - 20) / 5,
};
