import { describe, expect, it } from 'vitest';
import { VirtualTuner } from '../../../simulator/virtual/tuner.js';
import { assemble, boot, BOTH_RUNTIMES, EMULATED } from '../bundle-rig.js';

describe.each(BOTH_RUNTIMES)('the radio on %s', (board) => {
  it('loses no click of a bouncing knob at 120 a second, and has its station after a power cut', async () => {
    const rig = await boot({ app: 'radio', board, chip: 'lc75813' });
    expect(rig.glass()).toMatchObject({ rows: { main: '   87.5' }, icons: ['MHz', 'FM'] });
    // Over a second, so that a refresh falls within it.
    rig.turn(150, { clicksASecond: 120, bounces: 2 });
    expect(rig.text()).toBe('102.5');
    rig.turn(-7, { clicksASecond: 120, bounces: 2 });
    expect(rig.text()).toBe('101.8');
    rig.enter('radio.store(3)');
    rig.push(150);
    expect(rig.glass()).toMatchObject({ rows: { main: '   153' }, icons: ['kHz', 'LW'] });

    rig.run(3500);
    rig.powerOn();
    expect(rig.text()).toBe('153');
    rig.enter('radio.preset(3)');
    rig.run(200);
    expect(rig.glass().rows).toEqual({ main: '  101.8', preset: '3' });
    expect(rig.enter('radio.help()')).toContain('radio.tune(hz)');
    expect(rig.chip.faults).toEqual([]);
  });

  it('seeks with a tuner, shows its failure, and recovers', async () => {
    const rig = await assemble({
      app: 'radio',
      board,
      chip: 'lc75813',
      radio: { source: 'rda5807m' },
    });
    const station = { hz: 88_300_000, rssi: 60, stereo: true };
    const tuner = (rig.board.i2c = new VirtualTuner(() => rig.board.nanos / 1e6, [station]));
    rig.powerOn();
    rig.enter('radio.seek(true)');
    rig.run(1200);
    expect(rig.glass()).toMatchObject({
      rows: { main: '   88.3' },
      icons: ['MHz', 'FM', 'ST'],
      bars: { signal: 5 },
    });
    tuner.fault = 'absent';
    rig.run(400);
    expect(rig.text()).toBe('ERR');
    tuner.powerCycle();
    tuner.fault = undefined;
    rig.run(1800);
    expect([rig.text(), tuner.hz]).toEqual(['88.3', station.hz]);
  });

  it('reads plain hertz and Kenwood replies from a serial line', async () => {
    const rig = await boot({ app: 'radio', board, chip: 'lc75813', radio: { source: 'serial' } });
    rig.port.send('\xff\x00noise\n101700000\r\n');
    rig.run(300);
    expect(rig.text()).toBe('101.7');
    rig.port.send('FA00014074000;');
    rig.run(300);
    expect(rig.glass()).toMatchObject({ rows: { main: ' 14.074' }, icons: ['MHz', 'SW'] });
    expect(rig.port.received).toContain('FA;');
  });

  it('is worked from the keys of a faceplate', async () => {
    const keys = { 7: 'up', 25: 'sleep' };
    const rig = await boot({ app: 'radio', board, panel: 'toyota-86120-08010', radio: { keys } });
    const tap = (key) => {
      rig.chip.press(key);
      rig.run(120);
      rig.chip.release(key);
      rig.run(300);
    };
    tap(7);
    expect(rig.text()).toBe('87.6');
    tap(25);
    expect(rig.chip.settings().sleep).toBe(true);
    tap(7);
    expect(rig.text()).toBe('87.6');
    expect(rig.chip.faults).toEqual([]);
  });
});

it.each(BOTH_RUNTIMES)('the counter on %s reads 25 MHz to within one count', async (board) => {
  const counter = { gateMs: 1, offsetHz: 0, resolutionHz: 1000 };
  const rig = await assemble({
    app: 'radio',
    board,
    chip: 'lc75813',
    radio: { source: 'counter', bands: ['SW'], counter },
  });
  let hz = 25_000_000;
  rig.board.sense(rig.gpios.counter, (ns) => (((ns * hz) / 1e9 + 0.13) % 1 < 0.5 ? 1 : 0));
  rig.board.powerOn();
  rig.board.run(2000, () => rig.chip.transfers.length > 0);
  for (hz of [25_000_000, 24_987_654, 10_700_321, 455_500]) {
    // Two polls: one ends the gate that spans the change.
    rig.run(EMULATED ? 100 : 42);
    // A count is 1 kHz with this gate, and the reading is rounded to the same.
    expect(Math.abs(Number(rig.enter('radio.frequency()')) - hz)).toBeLessThanOrEqual(1000);
  }
});
