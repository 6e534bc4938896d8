import { describe, expect, it, vi } from 'vitest';
import { assemble, boot, BOTH_RUNTIMES } from '../bundle-rig.js';

/** As release 0.1 wrote it. Every later release must read it. */
const VERSION_1 =
  'ccb-lcd 1 7 16830 {"band":"MW","stations":[["FM",101700000],["MW",999000]],' +
  '"presets":[0,101700000,0,0,0,999000],"volume":5,"muted":false,"backlight":0.5,"contrast":90,"ppm":12.5}';

const jsonOf = (text) => JSON.parse(text.slice(text.indexOf('{')));

/** With every field that has been added to it since. */
const VERSION_1_IN_FULL =
  'ccb-lcd 1 3 44316 {"band":"FM","stations":[["FM",101700000]],"presets":[0,0,0,0,0,0],' +
  '"bandPresets":[["MW",[999000,0,0,0,0,0]]],"volume":5,"muted":true,"backlight":1,"asleep":true}';

describe.each(BOTH_RUNTIMES)("the radio's memory on %s", (board) => {
  const config = { app: 'radio', board, chip: 'lc75813' };
  const bootWith = async (files) => {
    const rig = await assemble(config);
    Object.entries(files).forEach(([name, text]) => rig.board.storage.files.set(name, text));
    rig.powerOn();
    return rig;
  };

  it('saves once, within 5 s of the last of many clicks', async () => {
    const rig = await boot(config);
    rig.turn(40, { clicksASecond: 5 });
    expect(rig.board.storage.writeCount).toBe(0);
    rig.run(4700);
    expect(rig.board.storage.writeCount).toBe(1);
    rig.turn(1);
    rig.turn(-1);
    rig.run(10_000);
    expect(rig.board.storage.writeCount).toBe(1);
  });

  it('reports a save that fails, and tries again', async () => {
    const rig = await boot(config);
    vi.spyOn(rig.board.storage, 'write').mockImplementationOnce(() => {
      throw new Error('full');
    });
    rig.turn(1);
    rig.run(64_000);
    expect(rig.board.printed).toMatch(/saving failed.*full/);
    expect(rig.board.storage.files.get('radio.a')).toContain('87600000');
  });

  it('says Err, and not P1, for a preset that could not be saved', async () => {
    const rig = await boot(config);
    vi.spyOn(rig.board.storage, 'write').mockImplementationOnce(() => {
      throw new Error('full');
    });
    rig.push(1000);
    expect(rig.text()).toBe('ERR');
  });

  it('reads a record with every added field, and keeps all of it through a save', async () => {
    const rig = await bootWith({ 'radio.a': VERSION_1_IN_FULL });
    expect(rig.chip.lit()).toEqual([]);
    rig.enter('radio.tune(88e6)');
    rig.run(4000);
    expect(jsonOf(rig.board.storage.files.get('radio.b'))).toEqual({
      ...jsonOf(VERSION_1_IN_FULL),
      stations: [['FM', 88e6]],
    });
  });

  it('reads a version 1 record, and keeps all of it through a save', async () => {
    const rig = await bootWith({ 'radio.a': VERSION_1 });
    expect(rig.glass().rows).toEqual({ main: '   999', preset: '6' });
    rig.enter('radio.preset(2)');
    rig.run(4000);
    expect(jsonOf(rig.board.storage.files.get('radio.b'))).toEqual({
      ...jsonOf(VERSION_1),
      band: 'FM',
    });
  });

  it.each([
    ['a changed digit', VERSION_1.replace('999000', '990000')],
    ['half a record', VERSION_1.slice(0, 60)],
    ['erased flash', '\xff'.repeat(50)],
    ['an empty file', ''],
  ])('gives defaults and a message for %s', async (_, text) => {
    const rig = await bootWith({ 'radio.a': text });
    expect(rig.text()).toBe('87.5');
    expect(rig.board.printed).toMatch(/corrupt; using defaults/);
  });

  it('leaves a record from a newer version untouched', async () => {
    const files = { 'radio.a': VERSION_1, 'radio.b': 'ccb-lcd 2 anything at all' };
    const rig = await bootWith(files);
    rig.turn(3);
    rig.run(6000);
    expect(rig.text()).toBe('87.8');
    expect(rig.board.printed).toMatch(/newer ccb-lcd/);
    expect(Object.fromEntries(rig.board.storage.files)).toEqual(files);
  });
});

it('has the old or the new station after a power cut at every point of a save', async () => {
  const rig = await boot({ app: 'radio', board: 'espruino-rp2040', chip: 'lc75813' });
  const { storage } = rig.board;
  for (const hz of [90e6, 91e6]) {
    rig.enter(`radio.tune(${hz})`);
    rig.run(3100);
  }
  const before = new Map(storage.files);
  const outcomes = [];
  for (let steps = 0; outcomes.at(-1) !== '92.0' && steps < 500; steps++) {
    before.forEach((text, name) => storage.files.set(name, text));
    rig.powerOn();
    storage.stepsUntilPowerCut = steps;
    rig.enter('radio.tune(92e6)');
    rig.run(3100);
    rig.powerOn();
    outcomes.push(rig.text());
  }
  const recordLength = storage.files.get('radio.a').length;
  expect(outcomes).toEqual([...Array(recordLength + 1).fill('91.0'), '92.0']);
});

describe('presets for each band', () => {
  const bootWith = async (presets, files = {}) => {
    const rig = await assemble({ app: 'radio', chip: 'lc75813', radio: { presets } });
    Object.entries(files).forEach(([name, text]) => rig.board.storage.files.set(name, text));
    rig.powerOn();
    return rig;
  };
  const recalled = (rig, band, preset) =>
    rig.type(`radio.band("${band}"); radio.preset(${preset}); radio.frequency()`);

  it('are kept apart, and through a power cut', async () => {
    const rig = await bootWith('perBand');
    rig.enter('radio.tune(99e6); radio.store(1); radio.tune(999e3); radio.store(1)');
    rig.run(4000);
    rig.powerOn();
    expect(['FM', 'MW', 'SW'].map((band) => recalled(rig, band, 1))).toEqual([
      '99000000',
      '999000',
      expect.stringContaining('preset 1 is empty'),
    ]);
  });

  it('start as the shared ones of that band, and neither kind is lost to the other setting', async () => {
    const perBand = await bootWith('perBand', { 'radio.a': VERSION_1 });
    expect(perBand.glass().rows).toEqual({ main: '   999', preset: '6' });
    expect([recalled(perBand, 'MW', 2), recalled(perBand, 'FM', 2)]).toEqual([
      expect.stringContaining('empty'),
      '101700000',
    ]);
    perBand.enter('radio.tune(88e6); radio.store(6)');
    perBand.run(4000);

    const shared = await bootWith('shared', Object.fromEntries(perBand.board.storage.files));
    expect(recalled(shared, 'FM', 6)).toBe('999000');
    shared.run(4000);
    const again = await bootWith('perBand', Object.fromEntries(shared.board.storage.files));
    expect([2, 6].map((preset) => recalled(again, 'FM', preset))).toEqual([
      '101700000',
      '88000000',
    ]);
  });
});
