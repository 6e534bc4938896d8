import { defineChip } from '../define-chip.js';
import { bias, blank, eightPorts, sleep } from './fields.js';

export const lc75834 = defineChip({
  name: 'LC75834',
  address: 0x46,
  // One public driver names the control bits. What their codes mean is inferred from LC75824.
  options: { bias, blank, sleep, ports: eightPorts },
  layouts: [
    {
      duty: 4,
      evidence: 'driver',
      blocks: [
        'D1-36 0*3 P0 P1 P2 P3 DR SC BU DD=00',
        'D37-72 0*10 DD=01',
        'D73-108 0*10 DD=10',
        'D109-136 0*18 DD=11',
      ],
    },
  ],
});
