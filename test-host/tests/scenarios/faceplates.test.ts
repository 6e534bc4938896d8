import { describe, expect, it } from 'vitest';
import { resolveProject } from '../../../toolkit/config/project.js';
import { warningsFor } from '../../../toolkit/config/wiring.js';
import { checkGlass } from '../../../toolkit/panel/panels.js';
import { boot, BOTH_RUNTIMES, range } from '../bundle-rig.js';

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
