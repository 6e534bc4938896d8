import { describe, expect, it, vi } from 'vitest';
import { VirtualTea5767 } from '../../../simulator/virtual/tea5767.js';
import { VirtualTuner } from '../../../simulator/virtual/tuner.js';
import { assemble, boot, bootUnminified } from '../bundle-rig.js';

const DIAL = { app: 'radio', board: 'pico', chip: 'lc75813' };
const STATIONS = [{ hz: 87.5e6, rssi: 50, level: 12, stereo: true, name: 'LONG FM1' }];

function transfersIn({ chip, run }, ms) {
  const before = chip.transfers.length;
  run(ms);
  return chip.transfers.length - before;
}

describe('the refresh', () => {
  it.each([
    [undefined, 40],
    [5000, 8],
    [0, 0],
  ])(
    'with refreshMs %s sends %i blocks in 10 s, and a click still shows',
    async (refreshMs, blocks) => {
      const rig = await bootUnminified({ ...DIAL, radio: { refreshMs } });
      expect(Math.abs(transfersIn(rig, 10_000) - blocks)).toBeLessThanOrEqual(blocks / 20);
      rig.turn(1);
      expect(rig.text()).toBe('87.6');
    },
  );
});

describe('asleep', () => {
  it.each([
    ['INH', DIAL, true],
    ['a reset circuit', { app: 'radio', panel: 'toyota-86120-08010' }, true],
    ['INH tied high', { ...DIAL, pins: { inh: null } }, false],
    ['ports that INH would pull low', { ...DIAL, options: { ports: 2 } }, false],
  ])('a chip with %s is dark after losing power, and wakes whole', async (_, config, isSilent) => {
    const rig = await bootUnminified(config);
    const picture = rig.chip.lit();
    rig.push(3200);
    expect(transfersIn(rig, 5000) === 0).toBe(isSilent);
    rig.chip.powerCycle();
    rig.run(isSilent ? 1 : 1100);
    expect(rig.chip.lit()).toEqual([]);
    rig.turn(1);
    expect([rig.chip.lit(), rig.chip.faults]).toEqual([picture, []]);
  });

  it('a transceiver is not asked', async () => {
    const rig = await boot({ ...DIAL, radio: { source: 'serial' } });
    rig.enter('radio.sleep(true)');
    rig.run(100);
    rig.port.received = '';
    rig.run(5000);
    expect([rig.port.received, rig.board.printed.includes('silent')]).toEqual(['', false]);
    rig.push(100);
    expect(rig.port.received).toContain('IF;');
  });
});

describe.each([
  ['rda5807m', VirtualTuner],
  ['tea5767', VirtualTea5767],
])('the %s', (source, Tuner) => {
  async function bootTuner(settings = undefined) {
    const radio = { source, ...(settings && { [source]: settings }) };
    const rig = await assemble({ ...DIAL, radio });
    const tuner = (rig.board.i2c = new Tuner(() => rig.board.nanos / 1e6, STATIONS));
    const calls = [vi.spyOn(tuner, 'read'), vi.spyOn(tuner, 'write')];
    const callsIn = (ms) => {
      calls.forEach((spy) => spy.mockClear());
      rig.run(ms);
      return calls.flatMap((spy) => spy.mock.calls).length;
    };
    rig.powerOn();
    return { ...rig, tuner, callsIn };
  }

  it('is left alone asleep, as is the bus, though a name was scrolling', async () => {
    const rig = await bootTuner();
    rig.run(5000);
    rig.enter('radio.sleep(true)');
    expect([rig.callsIn(10_000), transfersIn(rig, 10_000), rig.tuner.muted]).toEqual([0, 0, true]);
  });

  it('stays dark and muted through a brown-out asleep, until it is touched', async () => {
    const rig = await bootTuner();
    rig.push(3050);
    const wasLit = vi.fn();
    rig.chip.onLatch = () => rig.chip.lit().length && wasLit();
    rig.board.powerOff();
    rig.tuner.powerCycle();
    rig.powerOn();
    rig.run(3000);
    expect([wasLit.mock.calls, rig.tuner.muted]).toEqual([[], true]);
    rig.turn(1);
    rig.run(1000);
    expect([rig.text(), rig.tuner.muted]).toEqual(['87.5', false]);
    rig.powerOn();
    expect(rig.text()).toBe('87.5');
  });

  it('rests after restAfterMs, until it is tuned again', async () => {
    const rig = await bootTuner({ restAfterMs: 2000 });
    rig.run(3000);
    expect([rig.callsIn(10_000), rig.glass().icons]).toEqual([0, expect.arrayContaining(['ST'])]);
    rig.turn(1);
    expect(rig.callsIn(1000)).toBeGreaterThanOrEqual(source === 'tea5767' ? 5 : 20);
    expect(rig.glass().icons).not.toContain('ST');
  });

  it('has a steady icon and bar on a signal that hovers, which still go when it fades', async () => {
    const [station] = STATIONS;
    const rig = await bootTuner();
    const seen = new Set();
    rig.run(1000);
    for (let look = 0; look < 100; look++) {
      const isUp = look % 3 === 0;
      Object.assign(station, { stereo: isUp, rssi: isUp ? 44 : 40, level: isUp ? 11 : 10 });
      rig.run(170);
      if (look) seen.add(`${rig.glass().icons.includes('ST')} ${rig.glass().bars.signal}`);
    }
    Object.assign(station, { stereo: false, rssi: 10, level: 3 });
    rig.run(3500);
    const faded = rig.glass();
    Object.assign(station, { stereo: true, rssi: 50, level: 12 });
    expect([...seen]).toEqual([expect.stringMatching(/^true [34]$/)]);
    expect([faded.icons.includes('ST'), faded.bars.signal]).toEqual([false, 1]);
  });
});
