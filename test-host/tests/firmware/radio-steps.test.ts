import { describe, expect, it } from 'vitest';
import { resolveProject } from '../../../toolkit/config/project.js';
import { warningsFor } from '../../../toolkit/config/warnings.js';
import { checkGlass } from '../../../toolkit/panel/panels.js';
import { surround } from '../../../toolkit/sim/surroundings.js';
import { bootUnminified, bundleOf } from '../bundle-rig.js';

const digits = (count, order = 'a b c d e f g point') =>
  checkGlass('digits', { version: 1, chip: 'lc75813', rows: { main: { count, first: 1, order } } });
const TWENTY = { name: '20m', from: 14e6, to: 14.35e6, step: [10, 100, 1000] };
const configOf = (radio, glass = digits(8)) => ({ app: 'radio', board: 'pico', glass, radio });
const start = (radio, glass?) => bootUnminified(configOf(radio, glass));
const resolve = (radio) => resolveProject({ app: 'radio', chip: 'lc75813', radio });
const SLOWLY = { clicksASecond: 10 };

describe('a list of steps', () => {
  const STEPPED = {
    bands: [TWENTY, { name: 'MW', step: [9000, 1000] }],
    button: { press: 'step' },
  };

  it('goes round, marks the digit that moves, and leaves the lower digits', async () => {
    const rig = await start(STEPPED);
    const seen = [1, 2, 3, 4].flatMap((clicks) => {
      rig.turn(clicks);
      const tuned = rig.text();
      rig.push(100);
      return [tuned, rig.text()];
    });
    expect(seen.join(' ')).toBe(
      '14.000.01 14.000._1 14.000.21 14.00_.21 14.003.21 14.003.2_ 14.003.25 14.003._5',
    );
    rig.run(1000);
    rig.turn(-33);
    expect(rig.text()).toBe('14.349.95');
  });

  it('names a step that is no single digit, and that one goes to its channels', async () => {
    const rig = await start(STEPPED);
    rig.enter('radio.band("MW")');
    rig.push(100);
    rig.turn(2);
    rig.push(100);
    expect(rig.text()).toBe('5T9');
    rig.turn(1);
    expect(rig.text()).toBe('540');
  });

  it('is saved for each band, and outlasts a config without it', async () => {
    const rig = await start(STEPPED);
    rig.push(100);
    rig.run(1000);
    const plain = await start({});
    for (const [name, text] of rig.board.storage.files) plain.board.storage.files.set(name, text);
    plain.powerOn();
    plain.enter('radio.store(1)');
    plain.run(100);
    for (const [name, text] of plain.board.storage.files) rig.board.storage.files.set(name, text);
    rig.powerOn();
    rig.turn(1);
    expect(rig.text()).toBe('14.000.10');
  });

  it('is read from a record of version 1', async () => {
    const rig = await start(STEPPED);
    rig.board.storage.files.set(
      'radio.b',
      'ccb-lcd 1 4 9797 {"band":"20M","stations":[["20M",14060300]],"presets":[0,0,0,0,0,0],"steps":[["20M",1000]],"volume":8,"muted":false,"backlight":1}',
    );
    rig.powerOn();
    rig.turn(1);
    expect(rig.text()).toBe('14.061.30');
  });

  it('is warned of when no control changes it', () => {
    const warned = (radio) =>
      warningsFor(resolve(radio)).some((text) => text.includes('several steps'));
    expect([warned({ bands: [TWENTY] }), warned(STEPPED)]).toEqual([true, false]);
  });
});

describe('acceleration', () => {
  const FAST = { bands: [{ ...TWENTY, step: 10 }], acceleration: true };
  const stepsOf = (rig) => (Number(rig.enter('radio.frequency()')) - 14e6) / 10;

  it.each([
    [FAST, 18, 40, 40],
    [FAST, 40, 100, 160],
    [FAST, 120, 600, 800],
    [{ ...FAST, acceleration: false }, 120, 40, 40],
  ])('%#: 40 clicks go as far as their speed says', async (radio, clicksASecond, least, most) => {
    const rig = await start(radio);
    rig.turn(40, { clicksASecond, bounces: 2 });
    expect(stepsOf(rig)).toBeGreaterThanOrEqual(least);
    expect(stepsOf(rig)).toBeLessThanOrEqual(most);
  });

  it('does not take slow clicks that waited for a save for a spin', async () => {
    const rig = await start(FAST);
    rig.board.storage.writeMs = 400;
    rig.enter('setInterval(() => radio.store(1), 700)');
    rig.turn(60, { clicksASecond: 15 });
    rig.run(500);
    expect([stepsOf(rig), rig.board.storage.writeCount > 3]).toEqual([60, true]);
  });

  it('ends with the spin', async () => {
    const rig = await start(FAST);
    rig.turn(40, { clicksASecond: 100 });
    const after = stepsOf(rig);
    rig.turn(-3, SLOWLY);
    expect(stepsOf(rig)).toBe(after - 3);
  });
});

describe('hideMHz', () => {
  it.each([
    [digits(4), 14_060_300, '060.3'],
    [digits(4), 14_000_000, '000.0'],
    [digits(4), 13_999_960, '000.0'],
    [digits(4), 1_602_000, '1602'],
    [digits(4), 101_700_000, '101.7'],
    [digits(4, 'a b c d e f g'), 14_060_300, '060'],
    [digits(8), 7_005_000, '005.0'],
  ])('%#: %2$i shows as it should', async (glass, hz, shown) => {
    const rig = await start({ hideMHz: true }, glass);
    rig.enter(`radio.tune(${hz})`);
    rig.run(50);
    expect(rig.text()).toBe(shown);
  });

  it('holds for a source that only reads', async () => {
    const rig = await start({ source: 'program', hideMHz: true }, digits(4));
    rig.enter('radio.report(144300100)');
    rig.run(50);
    expect(rig.text()).toBe('300.1');
  });

  it('is refused on two digits', () => {
    expect(() => bundleOf(configOf({ hideMHz: true }, digits(2)))).toThrow('need three digits');
  });
});

describe("a transverter's offset", () => {
  const BANDS = [
    { name: '20m', from: 14e6, to: 14.35e6, step: 100 },
    { name: '2m', from: 144e6, to: 146e6, step: 100 },
    { name: '70cm', from: 432e6, to: 434e6, step: 100 },
  ];
  async function withOffset(offsetHz, bands = BANDS) {
    const radio = { source: 'serial', bands, serial: { offsetHz } };
    const rig = await start(radio);
    const { tuneSet } = surround(rig, resolve(radio).radio);
    return { ...rig, shownAt: (hz) => (tuneSet(hz), rig.run(1000), rig.text()) };
  }

  it('is added to every reading, if it is one number', async () => {
    const rig = await withOffset(10_224e6);
    expect(rig.shownAt(144_100_000)).toBe('10368.1');
    expect(rig.enter('radio.frequency()')).toBe('10368100000');
  });

  it('is that of the band which the sum lies in, and of two the one in use', async () => {
    const rig = await withOffset({ '2m': 116e6, '70cm': 404e6 });
    expect([14_074_000, 7_100_000, 28_200_000].map(rig.shownAt)).toEqual([
      '14.074',
      '7.100',
      '144.2',
    ]);
    rig.push(100);
    rig.push(100);
    expect(rig.text()).toBe('432.2');
  });

  it("may be given for the set's own band", async () => {
    const rig = await withOffset({ '2m': 1152e6 });
    expect([144_200_000, 14_074_000].map(rig.shownAt)).toEqual(['1296.2', '14.074']);
  });

  it('gives dashes, and no number, below zero', async () => {
    expect((await withOffset(-125e6)).shownAt(14e6)).toBe('--------');
  });
});

it('the source "program" takes hertz or nothing', async () => {
  const rig = await start({ source: 'program', program: { resolutionHz: 10 } });
  const after = (line) => [rig.type(line), (rig.run(20), rig.text())];
  expect(after('radio.report(7074000.4)')).toEqual(['undefined', '7.074.00']);
  for (const bad of ['7.074', 'NaN', '"7074000"', '-1'])
    expect(after(`radio.report(${bad})`)).toEqual([
      expect.stringContaining('in hertz'),
      '7.074.00',
    ]);
  expect(after('radio.report()')).toEqual(['undefined', '--------']);
});

it.each([
  [{ bands: [{ ...TWENTY, step: [] }] }, 'a list of different ones'],
  [{ bands: [{ ...TWENTY, step: [10, 10] }] }, 'a list of different ones'],
  [{ bands: [{ ...TWENTY, step: [10, 1e6] }] }, 'from 10 to 350000, not 1000000'],
  [{ bands: [{ ...TWENTY, step: [10, '100'] }] }, 'not "100"'],
  [{ button: { press: 'step' } }, 'this radio cannot do step'],
  [{ source: 'serial', bands: [TWENTY] }, 'give 20M one step'],
  [{ source: 'serial', acceleration: true }, 'not tuned with the knob'],
  [{ source: 'rda5807m', bands: [{ name: 'FM', step: [1e5, 1e4] }] }, 'tunes by 25 kHz'],
  [{ acceleration: 'yes' }, 'acceleration must be'],
  [{ hideMHz: 1 }, 'hideMHz must be'],
  [{ source: 'serial', serial: { offsetHz: { '2m': 116e6 } } }, 'a band in offsetHz'],
  [{ bands: [{ ...TWENTY, name: 'a"b' }] }, "a band's name must be"],
])('%j is refused', (radio, reason) => expect(() => resolve(radio)).toThrow(reason));

it('what is not used is not in the build', async () => {
  const [plain, full] = await Promise.all(
    [{}, { bands: [TWENTY], acceleration: true, hideMHz: true }].map((radio) =>
      bundleOf(configOf(radio)),
    ),
  );
  for (const trace of ['"St"', '"_"', '76e6', 'Math.min(20,'])
    expect([plain.includes(trace), full.includes(trace)], trace).toEqual([false, true]);
});
