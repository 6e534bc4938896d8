import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runRadio } from '../../../firmware/radio/main.js';
import { FakeBoard, VirtualChip } from '../../../simulator/index.js';
import { findBoard } from '../../../toolkit/config/boards.js';
import { resolveProject } from '../../../toolkit/config/project.js';
import { resolveRadio } from '../../../toolkit/config/radio.js';
import { warningsFor } from '../../../toolkit/config/warnings.js';
import { checkGlass } from '../../../toolkit/panel/panels.js';
import { cells, DIGIT, readCell } from '../lib/glass.js';
import { PINS } from '../lib/setup.js';

const UNITS = { kHz: 200, MHz: 201 };

/** Digits with a point after those cells that `points` lists, from 0. */
const rowOf = (count, points = [...Array(count).keys()]) =>
  cells(count, `${DIGIT} point`).map(({ point, ...digit }, i) =>
    points.includes(i) ? { ...digit, point } : digit,
  );

/** The dial radio's own code on Node. Returns what the glass reads at a frequency. */
function dialOn(main, bands) {
  const glass = checkGlass('test', { version: 1, chip: 'lc75813', rows: { main }, icons: UNITS });
  const { config } = resolveRadio({ bands }, findBoard('pico'), glass);
  const [board, chip, globals] = [new FakeBoard(), new VirtualChip('lc75813'), {}];
  const shell = { expose: (name, value) => (globals[name] = value), readFile() {}, writeFile() {} };
  shell.log = (text) => expect.fail(text);
  board.attach(chip, PINS);
  const setup = { chip: glass.chip, panel: glass.panel, pins: PINS };
  runRadio(
    board.board,
    shell,
    [],
    setup,
    { ...config, pins: {} },
    { openSource: () => ({ tune() {} }) },
  );
  return (hz) => {
    globals.radio.tune(hz);
    board.run(20);
    const lit = chip.lit();
    const text = main.map((cell) => readCell(cell, lit)).join('');
    return { text, unit: Object.keys(UNITS).find((name) => lit.includes(UNITS[name])) };
  };
}

const band = (from, to, step) => [{ name: 'B', from, to, step }];

describe('a band has one form', () => {
  it.each([
    [band(118e6, 136.975e6, 25e3), [118e6, 118.025e6], ['118.000', '118.025']],
    [band(50e6, 52e6, 1e3), [50e6, 50.001e6, 50.002e6], ['50.000', '50.001', '50.002']],
    [band(430e6, 440e6, 12.5e3), [438.5e6, 438_512_500], ['438.5000', '438.5125']],
    [band(7e6, 7.2e6, 100), [7e6, 7_000_100], ['7.000.0', '7.000.1']],
    [band(14e6, 14.35e6, 10), [14.074e6, 14_074_010], ['14.074.00', '14.074.01']],
    [band(135_700, 137_800, 10), [136_010], ['136.01']],
    [band(87.55e6, 107.95e6, 100e3), [87.55e6], ['87.55']],
  ])('%j shows %j as %j', (bands, stations, texts) => {
    const read = dialOn(rowOf(8), bands);
    expect(stations.map((hz) => read(hz).text.trim())).toEqual(texts);
  });

  it('on a glass with one early point', () => {
    const read = dialOn(rowOf(8, [0]), ['SW']);
    expect([9_995_000, 10_000_000].map(read)).toEqual([
      { text: '    9995', unit: 'kHz' },
      { text: '   10000', unit: 'kHz' },
    ]);
  });

  it('and the build warns if that cannot show each step', () => {
    const config = { app: 'radio', panel: 'honda-accord-cd', radio: { bands: ['FM', 'SW'] } };
    expect(warningsFor(resolveProject(config)).filter((text) => /steps/.test(text))).toEqual([
      'the glass has room to show SW only to 100 kHz, so some steps will not show.',
    ]);
  });
});

it('the glass reads as the frequency rounded to its last digit, or as dashes', () => {
  const rows = fc
    .record({ count: fc.integer({ min: 2, max: 9 }), halfDigit: fc.boolean() })
    .chain(({ count, halfDigit }) =>
      fc.subarray([...Array(count - 1).keys()], { minLength: 1 }).map((points) => {
        const row = rowOf(count, points);
        const { b, c, point } = row[0];
        return halfDigit ? row.with(0, { b, c, ...(point && { point }) }) : row;
      }),
    );
  const steps = fc.constantFrom(
    10,
    50,
    100,
    500,
    1e3,
    5e3,
    6250,
    8330,
    9e3,
    12.5e3,
    25e3,
    5e4,
    1e5,
    1e6,
  );
  const starts = fc.tuple(fc.integer({ min: 10, max: 999 }), fc.constantFrom(1e3, 1e4, 1e5, 1e6));
  const channels = fc.integer({ min: 2, max: 900 });

  const property = (row, step, [mantissa, scale], count, picks) => {
    const from = mantissa * scale;
    const read = dialOn(row, band(from, from + count * step, step));
    const shapes = new Set();
    for (const hz of [0, count, ...picks].map((channel) => from + (channel % (count + 1)) * step)) {
      const { text, unit } = read(hz);
      if (/^[- ]+$/.test(text)) continue;
      const [whole, ...fraction] = text.trim().split('.');
      const digitHz = (unit === 'MHz' ? 1e6 : 1e3) / 10 ** fraction.join('').length;
      expect(Number(whole + fraction.join(''))).toBe(Math.round(hz / digitHz));
      shapes.add(`${unit} ${text.replace(/[^.]/g, '#')} ${text.trimEnd().length}`);
    }
    const topFits = !/^[- ]+$/.test(read(from + count * step).text);
    if (topFits && row[0].a) expect(shapes.size).toBe(1);
  };
  fc.assert(
    fc.property(rows, steps, starts, channels, fc.array(fc.nat(), { maxLength: 5 }), property),
    {
      seed: 14_074,
      numRuns: 400,
    },
  );
});
