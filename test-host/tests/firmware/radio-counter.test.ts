import { describe, expect, it } from 'vitest';
import { REGIONS } from '../../../firmware/radio/regions.js';
import { wiringOfApp } from '../../../cli/commands/wiring.js';
import * as counter from '../../../firmware/radio/sources/counter.js';
import { resolveProject } from '../../../toolkit/config/project.js';
import { assemble, range } from '../bundle-rig.js';

const FM = 0;
const MW = 2;
const SW = 3;

function openCounter(bandIndex, given = {}) {
  const reports = [];
  const context = {
    pins: {},
    ppm: undefined,
    bandIndex: () => bandIndex,
    bandInUse: () => REGIONS.europe.bands[bandIndex],
    isAsleep: () => false,
    correction: () => context.ppm,
    report: (reading) => reports.push(reading.hz),
  };
  let gate;
  const source = counter.open(
    context,
    resolveProject({
      app: 'radio',
      chip: 'lc75813',
      radio: { source: 'counter', counter: { prescaler: { FM: 8 }, ...given } },
    }).radio.sourceSettings,
    () => () => gate,
  );
  const readGate = (beforeHz, wholeHz, afterHz) => {
    gate = { beforeHz, wholeHz, afterHz };
    source.poll(0);
    return reports.at(-1);
  };
  return { context, source, readGate, read: (hz) => readGate(hz, hz, hz) };
}

describe('the counter', () => {
  it.each([
    [
      'an oscillator above, through a prescaler',
      FM,
      { prescaler: { fm: 8 } },
      112_400_000 / 8,
      101_700_000,
    ],
    ['the usual 455 kHz of medium wave', MW, { prescaler: { FM: 8 } }, 1_454_000, 999_000],
    ['an oscillator below', SW, { offsetHz: { SW: 455_000 } }, 5_620_000, 6_075_000],
    [
      'an IF of 12 MHz minus an oscillator at 4.8 MHz',
      SW,
      { offsetHz: -12_000_000 },
      4_800_000,
      7_200_000,
    ],
    ['a crystal 100 ppm fast', SW, { offsetHz: 0, calibrationPpm: 100 }, 19_998_000, 20_000_000],
  ])('allows for %s', (_, band, settings, counted, shown) => {
    expect(openCounter(band, settings).read(counted)).toBe(shown);
  });

  it('resolves 10 Hz', () => {
    expect(openCounter(SW, { offsetHz: 0, resolutionHz: 10 }).read(14_074_032)).toBe(14_074_030);
  });

  it('holds its last digit on a boundary, and still follows the dial', () => {
    const { read } = openCounter(MW);
    const onTheEdge = [1_454_495, 1_454_505, 1_454_500, 1_454_510, 1_454_490].map(read);
    expect(new Set(onTheEdge)).toEqual(new Set([999_000]));
    expect(read(1_454_800)).toBe(1_000_000);
  });

  it('shows no signal, not the bare IF, when the oscillator stops or only hum comes in', () => {
    const { read } = openCounter(MW);
    expect([1_454_000, 0, 50].map(read)).toEqual([999_000, undefined, undefined]);
  });

  it('calibrates on a known station, and refuses what no crystal could explain', () => {
    const { context, source, read } = openCounter(SW, { offsetHz: -12_000_000 });
    expect(() => source.calibrate(7_200_000)).toThrow(/no signal/);
    expect(read(4_802_400)).toBe(7_198_000);
    context.ppm = source.calibrate(7_200_000);
    expect(context.ppm).toBeCloseTo(-499.8, 1);
    expect(read(4_802_400)).toBe(7_200_000);
    expect(() => source.calibrate(7_300_000)).toThrow(/check the band, offsetHz and prescaler/);
  });

  it.each([
    ['FM by 64, with the set on MW 693', FM, 1_148_000],
    ['FM, with 9 kHz of pick-up', FM, 9000],
    ['MW, where that pick-up reads as the IF', MW, 9000],
    ['SW, the same', SW, 9000],
    ['MW, just over a quarter of its width above', MW, 1_871_000 + 455_000],
  ])('shows no signal on %s', (_, band, counted) => {
    expect(openCounter(band, { prescaler: { FM: 64 } }).read(counted)).toBe(undefined);
  });

  it("follows a dial that reaches past its band's edges", () => {
    expect([1_869_000, 264_000].map((hz) => openCounter(MW).read(hz + 455_000))).toEqual([
      1_869_000, 264_000,
    ]);
  });

  it('follows a fast sweep from its second gate on', () => {
    const { read, readGate } = openCounter(MW);
    read(1e6);
    const shown = [1e6, 1.1e6, 1.2e6].map((hz) => readGate(hz, hz + 50e3, hz + 100e3));
    expect(shown).toEqual([545_000, 745_000, 845_000]);
  });

  it('stays lit for an oscillator that hum pulls about', () => {
    const { readGate } = openCounter(SW, { resolutionHz: 10 });
    const shown = [3000, -2000, 2500, 4000].map((hum) => readGate(7e6 + hum, 7e6, 7e6 + hum / 2));
    expect(shown.slice(1)).toEqual([6_545_000, 6_545_000, 6_545_000]);
  });
});

describe('on an analogue set', () => {
  const CONFIG = {
    app: 'radio',
    chip: 'lc75813',
    radio: {
      source: 'counter',
      bands: ['MW', { name: 'FM', pin: 19 }, 'LW'],
      counter: { prescaler: { FM: 64 } },
    },
  };
  const DASHES = '------';

  async function bootWithSet(pinHz = 0) {
    const rig = await assemble(CONFIG);
    const set = { pinHz };
    const seen = [];
    rig.board.oscillate(rig.gpios.counter, () => set.pinHz);
    rig.powerOn();
    const run = (ms) =>
      rig.board.run(ms, () => void (seen.at(-1) !== rig.text() && seen.push(rig.text())));
    return { ...rig, set, seen, run };
  }

  it('shows dashes, the station and dashes, wherever in a gate it is switched on and off', async () => {
    const { set, seen, run } = await bootWithSet();
    const moments = range(0, 29).map((n) => 700 + 7.1 * n);
    for (const ms of moments) {
      run(ms);
      set.pinHz = 1_454_000;
      run(ms);
      set.pinHz = 0;
    }
    run(500);
    expect(seen).toEqual([...moments.flatMap(() => [DASHES, '999']), DASHES]);
  });

  it('shows nothing between two stations that it jumps between, nor for a gap', async () => {
    const { set, seen, run } = await bootWithSet(1_454_000);
    for (const n of range(0, 29)) {
      set.pinHz = [1_454_000, 1_463_000, 1_148_000][n % 3];
      run(600 + 7.1 * n);
      const before = set.pinHz;
      set.pinHz = 0;
      run(1 + n);
      set.pinHz = before;
      run(600);
    }
    expect([...new Set(seen)].filter((text) => text !== DASHES).sort()).toEqual([
      '1008',
      '693',
      '999',
    ]);
  });

  it("takes its band from the set's switch, over the button", async () => {
    const { board, set, seen, run, push, glass } = await bootWithSet(1_454_000);
    board.drive(19, 0);
    set.pinHz = (101.7e6 + 10.7e6) / 64;
    run(1000);
    push(100);
    run(1000);
    expect([seen.at(-1), glass().icons]).toEqual(['101.7', ['MHz', 'FM']]);
    board.drive(19, 1);
    set.pinHz = 1_454_000;
    run(1000);
    expect(new Set(seen)).toEqual(new Set(['999', DASHES, '101.7']));
    expect([seen.at(-1), glass().icons]).toEqual(['999', ['kHz', 'MW']]);
  });

  it('is woken by that switch, and shows nothing from before its sleep', async () => {
    const { board, set, seen, run, enter } = await bootWithSet(1_454_000);
    enter('radio.sleep(true)');
    run(1000);
    board.drive(19, 0);
    set.pinHz = (90e6 + 10.7e6) / 64;
    run(1000);
    expect(seen).toEqual(['', DASHES, '90.0']);
  });

  it("has the switch's pin in its wiring", () => {
    expect(wiringOfApp(resolveProject(CONFIG)).lines.join('\n')).toMatch(
      /GP19 .*band switch.* on FM/,
    );
  });
});
