import { describe, expect, it } from 'vitest';
import { lc75844 } from '../../../lib/chips/catalog/index.js';
import { loadPanel } from '../../../lib/index.js';
import { boot, BOTH_RUNTIMES } from '../bundle-rig.js';
import { answerMapper, appearances, printedPanel } from '../scripted-user.js';

const hidden = loadPanel(
  {
    version: 1,
    rows: { main: { count: 3, first: 2, order: 'f e d a g c b point' } },
    icons: { ST: 1 },
  },
  lc75844,
);

describe.each(BOTH_RUNTIMES)('exploring on %s', (board) => {
  const config = { app: 'console', board, chip: 'lc75844' };

  it('maps a hidden glass across a reset, and lcd then uses the map', async () => {
    const rig = await boot(config, { panel: hidden });
    answerMapper(rig, rig.enter('map()'), 5);
    rig.powerOn();
    const resumed = rig.enter('map()');
    expect(resumed).toContain('What is D6 (S2/COM2)?');
    answerMapper(rig, resumed, 13);
    const file = printedPanel(rig.enter('done()'));
    expect(appearances(loadPanel(file, lc75844))).toEqual(appearances(hidden));
    rig.enter('lcd.print("4.27"); lcd.icon("ST", true)');
    expect(rig.glass()).toMatchObject({ rows: { main: '4.27' }, icons: ['ST'] });
    expect(rig.chip.faults).toEqual([]);
  });

  it('lights only the segments that it is asked for, across blocks too', async () => {
    const rig = await boot({ ...config, chip: 'lc75813' });
    for (const [from, to] of [
      [1, 344],
      [3, 6],
      [8, 9],
      [80, 270],
      [88, 89],
      [344, 344],
    ]) {
      rig.enter(`only(${from}, ${to})`);
      expect(rig.chip.lit()).toEqual(Array.from({ length: to - from + 1 }, (_, i) => from + i));
    }
    expect(rig.type('only(7, 345)')).toContain('from 7 to 344');
    expect(rig.chip.lit()).toEqual([344]);
    rig.enter('only(1, 344); only(5)');
    expect([rig.chip.lit(), rig.chip.faults]).toEqual([[5], []]);
  });

  it('maps a cell with split bars, and draws on it', async () => {
    const order = 'a1 a2 d1 d2 vu+vl b+c';
    const panel = loadPanel({ version: 1, rows: { main: { count: 1, first: 1, order } } }, lc75844);
    const rig = await boot(config, { panel });
    answerMapper(rig, rig.enter('map()'), 6);
    rig.enter('done()');
    const litBy = (line) => (rig.enter(line), rig.chip.lit());
    expect(litBy('lcd.print("[")')).toEqual([2, 4, 5]);
    expect(litBy('lcd.print("7")')).toEqual([1, 2, 6]);
    expect(litBy('lcd.glyph("x", "a2 d"); lcd.print("x")')).toEqual([2, 3, 4]);
  });

  it("reads a pin table's spellings of names", async () => {
    const rig = await boot(config);
    rig.enter('map()');
    const names = ['a1', '1 B', '1c/1d', '1EF', 'DP1', '1:', 'TOP_1_G', 'CD1', 'ST', '2'];
    names.forEach((name) => rig.enter(`is("${name}")`));
    expect(printedPanel(rig.enter('done()'))).toMatchObject({
      rows: { main: [{ a: 1, b: 2, c: 3, d: 3, e: 4, f: 4, point: 5, colon: 6 }], TOP: [{ g: 7 }] },
      icons: { CD1: 8, ST: 9, 2: 10 },
    });
  });

  it('walks, lists its checks and its help, and finds the variant', async () => {
    const rig = await boot(config, { variant: 'a' });
    expect(rig.enter('help()')).toContain('checklist()');
    expect(rig.enter('walk(400, 87)')).toContain('D87 (S22/COM3)');
    expect(rig.chip.lit()).toEqual([87]);
    rig.run(500);
    expect(rig.chip.lit()).toEqual([88]);
    const checks = rig.enter('checklist()');
    expect(checks).toMatch(/CL is GP2 \(pin 4\).*\n.*LC75844 is 44H/);
    expect(checks).toMatch(/2.7 to 6.0 V[^]*43 kOhm and 680 pF[^]*VLCD1 and VLCD2 joined/);
    expect(rig.chip.lit()).toHaveLength(88);
    expect(rig.enter('variant()')).toContain('Is the glass blank?');
    expect(rig.chip.lit()).toEqual([]);
    expect(rig.enter('yes()')).toContain('"variant": "a"');
  });
});
