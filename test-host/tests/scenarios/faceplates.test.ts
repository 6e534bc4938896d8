import { describe, expect, it } from 'vitest';
import { resolveProject } from '../../../toolkit/config/project.js';
import { warningsFor } from '../../../toolkit/config/warnings.js';
import { checkGlass } from '../../../toolkit/panel/panels.js';
import { boot, BOTH_RUNTIMES, range } from '../bundle-rig.js';
import { LADDER } from '../ladder-levels.js';

const glassOf = (file) => checkGlass('it', { version: 1, ...file });
const inPieces = (count) =>
  glassOf({
    chip: 'lc75847',
    rows: {
      main: [{ a: range(1, count - 8), b: [33, 34], c: [35, 36], d: 40, e: 41, f: 42, g: 43 }],
    },
  });

describe.each(BOTH_RUNTIMES)('a faceplate on %s', (board) => {
  it('lights every piece of a stroke', async () => {
    const rig = await boot({ app: 'console', board, glass: inPieces(24) });
    expect(rig.type('keys()')).toContain('for a ladder, give pins.ladder1');
    rig.enter('lcd.print("1")');
    expect(rig.chip.lit()).toEqual(range(33, 36));
    rig.enter('lcd.glyph("x", "a g"); lcd.print("x")');
    expect(rig.chip.lit()).toEqual([...range(1, 16), 43]);
    rig.enter('lcd.print("8")');
    expect([rig.text(), rig.chip.lit().length]).toEqual(['8', 24]);
  });

  it("drives an LC75883's ports, also where its panel sets their bits raw", async () => {
    const options = { K1: 1, P0: 1, P1: 1 };
    const glass = glassOf({ chip: 'lc75883', options, ports: { green: 3, backlight: 4 } });
    const rig = await boot({ app: 'console', board, glass });
    rig.enter('lcd.port("green", true)');
    expect(rig.chip.ports().map(({ high }) => high)).toEqual([false, false, true, false]);
    expect(rig.chip.transfers.at(-1).bytes.slice(0, 2)).toEqual([1 << 6, 0]);
    expect(rig.chip.faults).toEqual([]);
  });

  it("has its ladders' keys learnt at the REPL", async () => {
    const rig = await boot({ app: 'console', board, chip: 'lc75823', pins: { ladder2: 28 } });
    const hold = (gpio, level) => (rig.board.setAnalog(gpio, level / 1000), rig.run(400));
    [26, 28].forEach((gpio) => rig.board.setAnalog(gpio, 0.591));
    rig.enter('keys()');
    rig.run(400);
    for (const [gpio, level] of [
      [28, 300],
      [28, 591],
      [26, 0],
      [26, 591],
      [28, 305],
    ])
      hold(gpio, level);
    const told = [...rig.board.printed.matchAll(/key (\d)\. .*"ladders": (.*)/g)];
    expect(told.map(([, key]) => key)).toEqual(['1', '2', '1']);
    expect(JSON.parse(told[2][2])).toEqual([
      { rest: 591, keys: { 2: 0 } },
      { rest: 591, keys: { 1: 300 } },
    ]);
  });

  it('tunes, repeats and stores with keys on two ladders', async () => {
    const ladders = [LADDER, { rest: 591, keys: { 20: 0 } }];
    const radio = { keys: { 5: 'up', 6: 'down', 20: 'preset1' } };
    const rig = await boot({ app: 'radio', board, panel: 'car-cd-8x13', ladders, radio });
    function press(key, ms = 150) {
      for (const isDown of [true, false]) {
        rig.setKey(key, isDown);
        rig.run(isDown ? ms : 300);
      }
      return rig.text();
    }
    expect([press(5), press(5), press(4), press(6)]).toEqual(['87.6', '87.7', '87.7', '87.6']);
    press(20, 1000);
    expect(Number(press(5, 1700))).toBeGreaterThan(88);
    expect(press(20)).toBe('87.6');
  });
});

it('refuses a cell of more segments than can be drawn, and an empty list', () => {
  expect(() => inPieces(25)).toThrow('the number of segments in rows.main[0] must be');
  expect(() => glassOf({ chip: 'lc75847', rows: { main: [{ a: [] }] } })).toThrow('main[0].a');
});

it.each([
  ['car-radio-8x13', [expect.stringContaining('no point for FM, so 87.5 shows as 875')]],
  ['car-cd-8x13', []],
])('the radio on %s warns of a missing point: %j', (panel, expected) => {
  const warnings = warningsFor(resolveProject({ app: 'radio', panel }));
  expect(warnings.filter((warning) => warning.includes('point'))).toEqual(expected);
});
