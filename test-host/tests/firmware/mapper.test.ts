import { describe, expect, it } from 'vitest';
import { lc75844 } from '../../../lib/chips/catalog/index.js';
import { loadPanel } from '../../../lib/index.js';
import { findGlass } from '../../../toolkit/panel/panels.js';
import { boot, bootUnminified } from '../bundle-rig.js';
import { answerMapper, appearances, printedPanel } from '../scripted-user.js';

const SMALL = { app: 'console', board: 'pico', chip: 'lc75844' };
const rowOf = (main) => loadPanel({ version: 1, rows: { main } }, lc75844);

async function recover(config, chip, panel) {
  const rig = await bootUnminified(config, { panel });
  const { reply, answers } = answerMapper(rig, rig.enter('map()'), 1000);
  expect(appearances(loadPanel(printedPanel(reply), chip))).toEqual(appearances(panel));
  expect(rig.chip.faults).toEqual([]);
  return answers;
}

describe('a user who sees only the lit glass', () => {
  // docs/mapping.md gives these counts.
  it.each([
    ['toyota-86120-08010', 126],
    ['honda-accord-cd', 171],
    ['car-radio-8x13', 85],
  ])('recovers %s in %i answers', async (name, expected) => {
    const { chip, panel } = findGlass({ panel: name });
    expect(await recover({ app: 'console', chip: chip.name }, chip, panel)).toBe(expected);
  });

  it.each([
    ['left to right', { first: 1 }],
    ['right to left', { first: 81, step: -8 }],
  ])(
    'names two cells of a regular glass wired %s, and confirms the other nine',
    async (_, wiring) => {
      const panel = rowOf({ count: 11, order: 'point c b a d e g f', ...wiring });
      expect(await recover(SMALL, lc75844, panel)).toBe(2 * 8 + 9);
    },
  );

  it('names two cells of sixteen segments, and confirms the other three', async () => {
    const order = 'a1 a2 b c d1 d2 e f g1 g2 ul vu ur ll vl lr';
    expect(await recover(SMALL, lc75844, rowOf({ count: 5, first: 1, order }))).toBe(
      2 * 16 + 3 + 8,
    );
  });

  it('is not misled by a cell that has the same bits in another order', async () => {
    const cell = (first, order) =>
      Object.fromEntries([...order].map((stroke, i) => [stroke, first + i]));
    await recover(
      SMALL,
      lc75844,
      rowOf([cell(1, 'abcdefg'), cell(8, 'abcdefg'), cell(15, 'abcdegf')]),
    );
  });
});

describe('the mapper', () => {
  async function mapping(...lines) {
    const rig = await boot(SMALL);
    ['map()', ...lines].forEach(rig.enter);
    return rig;
  }
  const finish = (rig) => printedPanel(rig.enter('done()'));

  it('goes back, also after a reset, and corrects an earlier segment', async () => {
    const rig = await mapping('is("1a")', 'is("ST")', 'skip()', 'is("wrong")');
    expect(rig.enter('back()')).toContain('What is D4 ');
    rig.powerOn();
    rig.enter('map()');
    expect(rig.enter('back()')).toContain('What is D3 ');
    expect(rig.chip.lit()).toEqual([3]);
    expect(rig.enter('is("1B+C", 1)')).toContain('What is D3 ');
    rig.enter('is("icon 3D")');
    expect(finish(rig)).toMatchObject({
      rows: { main: [{ b: 1, c: 1 }] },
      icons: { ST: 2, '3D': 3 },
    });
  });

  it.each([
    ['is("1g1")', /D1 is "1g" already/],
    ['is("main")', /D1 is "1g" already/],
    ['is("1x")', /names no stroke/],
    ['is("0a")', /the cell must be/],
    ['is(3)', /must be plain text/],
    ['is("2a", 89)', /1 to 88/],
  ])('refuses %s, and changes nothing', async (line, message) => {
    const rig = await mapping('is("1g")');
    const files = new Map(rig.board.storage.files);
    expect(rig.type(line)).toMatch(message);
    expect([rig.chip.lit(), rig.board.storage.files]).toEqual([[2], files]);
  });

  it.each([
    ['a1', '1a'],
    ['3 a', '3a'],
    ['3_A', '3a'],
    ['1bc', '1b+c'],
    ['1B/1C', '1b+c'],
    ['b1/c1', '1b+c'],
    ['1G1,G2', '1g1+g2'],
    ['DP2', '2point'],
    ['2P', '2point'],
    ['2:', '2colon'],
    ['A1E', 'A 1e'],
    ['preset a1', 'preset 1a'],
    ['preset 1 a', 'preset 1a'],
    ['CD1', 'icon CD1'],
    ['T2', 'icon T2'],
    ['MP3', 'icon MP3'],
    ['H2O', 'icon H2O'],
  ])('reads "%s" as the importer does, and says that it is "%s"', async (name, meaning) => {
    const rig = await mapping();
    expect(rig.enter(`is("${name}")`)).toContain(`D1 is "${meaning}".`);
  });

  it('tells names apart that begin alike, and knows those that were saved or taken back', async () => {
    const rig = await mapping('is("RPT")', 'is("RDM")', 'is("RDS 1a")', 'is("RMS#1")');
    rig.powerOn();
    ['map()', 'skip(2)', 'back()'].forEach(rig.enter);
    expect(rig.type('is("RDM")')).toMatch(/D2 is "icon RDM" already/);
    expect(rig.type('is("RDS#2")')).toMatch(/D3 is "RDS 1a" already/);
    expect(rig.type('is("RMS 7b")')).toMatch(/D4 is "RMS#1" already/);
    expect(rig.enter('is("RDS 1b")')).toContain('What is D6 ');
  });

  it('refuses half of a bar that is whole', async () => {
    const rig = await mapping('is("1a")', 'is("1d2")');
    expect(rig.type('is("1a1")')).toMatch(/D1 is "1a" already/);
    expect(rig.type('is("1d")')).toMatch(/D2 is "1d2" already/);
  });

  it('names a missing cell instead of printing a bad panel', async () => {
    const rig = await mapping('is("2a")');
    expect(rig.type('done()')).toMatch(/main has no cell 1/);
  });

  it('keeps the options that were set, and leaves port pins alone', async () => {
    const rig = await boot(SMALL);
    rig.enter('lcd.configure({ ports: 1, bias: 2 })');
    expect(rig.enter('map()')).toContain('What is D5 ');
    expect(finish(rig).options).toEqual({ duty: 4, bias: 2, ports: 1 });
  });

  it.each([
    'Traffic announcement indicator, the second one',
    'icon icon 1a',
    'icon a#1',
    'two words 1a',
    'icon -',
  ])('reads the name "%s" back after a reset', async (name) => {
    const rig = await mapping(`is("${name}")`);
    const before = finish(rig);
    rig.powerOn();
    expect(rig.enter('map()')).toContain('What is D2 ');
    expect(finish(rig)).toEqual(before);
  });

  it('keeps the meaning of saved names that would now be read another way', async () => {
    const rig = await boot(SMALL);
    rig.board.storage.files.set(
      'map-lc75844-4.a',
      'ccb-lcd 1 1 25661 {"answers":"|icon a1|icon 3 a|a 1b|3 1a|top. 1a|b/c 1g|a2#1"}',
    );
    rig.enter('map()');
    expect(finish(rig)).toMatchObject({
      rows: { a: [{ b: 3 }], 3: [{ a: 4 }], 'top.': [{ a: 5 }], 'b/c': [{ g: 6 }] },
      icons: { a1: 1, '3 a': 2 },
      bars: { a2: [7] },
    });
  });

  it('starts again when told to', async () => {
    const rig = await mapping('is("1a")');
    expect(rig.enter('map("new")')).toContain('What is D1 ');
    expect(finish(rig).rows).toEqual({});
  });

  it('goes on from progress that release 0.1 saved', async () => {
    const rig = await boot(SMALL);
    rig.board.storage.files.set(
      'map-lc75844-4.a',
      'ccb-lcd 1 3 27119 {"answers":"|1a|-|icon ST|top 1vu+vl|level#1|1point"}',
    );
    expect(rig.enter('map()')).toContain('What is D7 ');
    expect(finish(rig)).toMatchObject({
      rows: { main: [{ a: 1, point: 6 }], top: [{ vu: 4, vl: 4 }] },
      icons: { ST: 3 },
      bars: { level: [5] },
    });
  });
});

describe('the check of variants by eye', () => {
  it.each([
    ['lc75844', 4, 'a'],
    ['lc75844', 4, 'b'],
    ['lc75839', 3, 'a'],
    ['lc75839', 3, 'b'],
    ['lc75839', 3, 'even'],
  ])('finds that a %s in 1/%i duty follows variant %s', async (chip, duty, variant) => {
    const rig = await bootUnminified(
      { app: 'console', chip, duty },
      {
        variant,
      },
    );
    let reply = rig.enter('variant()');
    while (reply.includes('yes() or no()')) {
      const lit = rig.chip.lit().length;
      reply = rig.enter((reply.includes('blank') ? lit === 0 : lit === 159) ? 'yes()' : 'no()');
    }
    expect(reply).toContain(`Put this in your config: "variant": "${variant}"`);
    expect(reply).not.toContain('cannot tell');
  });

  it('says so where the glass cannot show the difference', async () => {
    const rig = await bootUnminified({ app: 'console', chip: 'lc75839' });
    expect(rig.enter('variant()')).toMatch(/differ only in PF0 PF1 PF2 PF3/);
  });
});
