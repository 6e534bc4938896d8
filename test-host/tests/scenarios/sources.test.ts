import { describe, expect, it } from 'vitest';
import { plugIn } from '../../../simulator/serial-cable.js';
import { VirtualTea5767 } from '../../../simulator/virtual/tea5767.js';
import { VirtualFt817 } from '../../../simulator/virtual/transceivers/ft817.js';
import { VirtualIcom } from '../../../simulator/virtual/transceivers/icom.js';
import { VirtualKenwood } from '../../../simulator/virtual/transceivers/kenwood.js';
import { VirtualYaesu } from '../../../simulator/virtual/transceivers/yaesu.js';
import { assemble, BOTH_RUNTIMES } from '../bundle-rig.js';
import { bootPll } from '../pll-rig.js';

describe.each(BOTH_RUNTIMES)('the radio on %s', (board) => {
  const assembleWith = (radio) => assemble({ app: 'radio', board, chip: 'lc75813', radio });

  it.each([
    ['lc72131', { clockHz: 667e3, idle: 1 }],
    ['lc72122', { clockHz: 5e3 }],
    ['lm7001', { clockHz: 667e3, uneven: true }],
    ['lc7218', { clockHz: 200e3 }],
  ])(
    'listens to the %s beside the PIO bus, starting in the middle of a word',
    async (chip, wires) => {
      // Words with no gap, from before the board is on until after it has started.
      const busyBoot = (set) => {
        while (set.tune(88.1e6) < 1.6e9) set.pause(wires.clockHz > 5e3 ? 3 : 0);
      };
      const rig = await bootPll({ chip }, { board, bus: 'pio', wires, before: busyBoot });
      rig.after(rig.set.displayBlock());
      expect(rig.stations()).toEqual([88.1e6]);
      rig.set.seek(88.3e6, 93.9e6, 200e3);
      rig.after(rig.set.eeprom());
      expect([rig.stations().at(-1), rig.driven, rig.chip.faults]).toEqual([93.9e6, [], []]);
    },
  );

  it.each([
    ['kenwood', VirtualKenwood],
    ['yaesu', VirtualYaesu],
    ['ft817', VirtualFt817],
    ['icom', VirtualIcom],
  ])('follows a transceiver that speaks %s', async (protocol, Transceiver) => {
    const rig = await assembleWith({ source: 'serial', serial: { protocol } });
    const set = plugIn(rig.board, rig.port, (send) => new Transceiver(send));
    rig.powerOn();
    // A Yaesu's first status must come twice, and the radio asks every 250 ms.
    rig.run(protocol === 'yaesu' ? 650 : 400);
    expect(rig.text()).toBe('14.074');
    set.selectVfo('B');
    set.tune(145_525_000);
    set.setMode('FM');
    rig.run(1100);
    expect([rig.text(), rig.glass().icons, set.faults]).toEqual(['145.525', ['MHz', 'FM'], []]);
  });

  it('starts with no TEA5767, and then seeks with one', async () => {
    const rig = await assembleWith({ source: 'tea5767' });
    rig.powerOn();
    expect(rig.text()).toBe('ERR');
    const stations = [{ hz: 88.3e6, level: 15, stereo: true }];
    rig.board.i2c = new VirtualTea5767(() => rig.board.nanos / 1e6, stations);
    rig.run(1300);
    rig.enter('radio.seek(true)');
    rig.run(700);
    expect(rig.glass()).toMatchObject({ rows: { main: '   88.3' }, icons: ['MHz', 'FM', 'ST'] });
  });
});
