import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findChip } from '../../../toolkit/config/chips.js';
import { parseLetters } from '../../../toolkit/pin-table/entry-names.js';
import { importPinTable } from '../../../toolkit/pin-table/import.js';
import { decodeText } from '../../../toolkit/text/decode-text.js';
import { anyCase, anySaver, rootCause, SEEDED } from './fixtures/saved-forms.js';

const CLOCK = readFileSync(new URL('fixtures/pin-table.csv', import.meta.url), 'utf8');

function read(text, { chip = 'lc75813', ...facts } = {}) {
  const { glass, notes, warnings } = importPinTable(text, 't', {
    firstPin: 1,
    chip: findChip(chip),
    ...facts,
  });
  const { rows, icons, options } = glass.file;
  return {
    cells: rows?.main,
    icons,
    duty: options.duty,
    notes: [...notes, ...warnings].join('\n'),
  };
}

/** A table of three COMs, on which the nth entry is Dn if it starts at S1. */
function tableOf(entries) {
  const list = entries.split(' ');
  const pins = Array.from({ length: Math.ceil(list.length / 3) }, (_, i) =>
    [i + 1, ...list.slice(3 * i, 3 * i + 3)].join('\t'),
  );
  return ['PIN\tCOM1\tCOM2\tCOM3', ...pins].join('\n');
}

describe('wiring', () => {
  it('gives each entry the D-number of its pin and COM, past the COM pins', () => {
    const { cells, icons, duty } = read(CLOCK, { firstPin: 5 });
    expect(duty).toBe(4);
    expect(cells).toEqual([
      { f: 17, g: 18, e: 19, d: 20, a: 21, b: 22, c: 23, point: 24 },
      { f: 25, g: 26, e: 27, d: 28, a: 29, b: 30, c: 31, point: 32, colon: 48 },
      { f: 33, g: 34, e: 35, d: 36, a: 37, b: 38, c: 39, point: 40 },
      { f: 41, g: 42, e: 43, d: 44, a: 45, b: 46, c: 47 },
    ]);
    expect(icons).toEqual({ FM: 49, AM: 50, '°C': 51 });
  });

  it('steps over the pin that is COM4', () => {
    const { icons, notes } = read(CLOCK, { chip: 'lc75839', firstPin: 44 });
    expect(icons.FM).toBe(205);
    expect(notes).toContain('5-11 to S44-S50, 12-13 to S52-S53');
  });

  it.each([
    ['the reversed COMs of LC75850', { chip: 'lc75850' }, { W: 3, X: 2, Y: 1, Z: 6 }],
    ['pins in reverse', { firstPin: 2, reversePins: true }, { W: 4, X: 5, Y: 6, Z: 1 }],
    ['three COMs in 1/4 duty', { duty: 4 }, { W: 1, X: 2, Y: 3, Z: 5 }],
  ])('follows %s', (_, facts, icons) => {
    expect(read(tableOf('W X Y Z'), facts).icons).toEqual(icons);
  });

  it('says how it treats unlisted pins, idle pins, COM0 and remarks', () => {
    const { icons, notes } = read('PIN,1,2,5\nCOM0,W,-,X\nCOM1,,NC\nCOM2,,—,Y\nRev. B');
    expect(icons).toEqual({ W: 1, X: 7, Y: 9 });
    expect(notes).toMatch(/lines 1-4.*COM0 goes to.*3-4 is not listed.*2 lights nothing/s);
  });
});

describe('entries', () => {
  it.each([
    [
      '1A 1b 1DP 2A 2P 2COL',
      {},
      [
        { a: 1, b: 2, point: 3 },
        { a: 4, point: 5, colon: 6 },
      ],
    ],
    [
      'A1 B1 P1 2A DP2',
      {},
      [
        { a: 1, b: 2, point: 3 },
        { a: 4, point: 5 },
      ],
    ],
    [
      '1BC 2B/2C 3B,C 4ADEG',
      {},
      [
        { b: 1, c: 1 },
        { b: 2, c: 2 },
        { b: 3, c: 3 },
        { a: 4, d: 4, e: 4, g: 4 },
      ],
    ],
    ['1G1 1G2 1UL', {}, [{ g1: 1, g2: 2, ul: 3 }]],
    ['10A 9A', {}, [{ a: 2 }, { a: 1 }]],
    ['1A 2A DP2', { digitsFromRight: true }, [{ a: 2, point: 3 }, { a: 1 }]],
    ['1A 2A DP2', { pointsBefore: true }, [{ a: 1, point: 3 }, { a: 2 }]],
    [
      '1A 2A COL2 COL1',
      { colonAfter: [2, 1] },
      [
        { a: 1, colon: 3 },
        { a: 2, colon: 4 },
      ],
    ],
    ['1G 1K 1P', { letters: parseLetters('g=G1, K=g2 P=vl') }, [{ g1: 1, g2: 2, vl: 3 }]],
  ])('reads %s with %j', (entries, facts, cells) => {
    const result = read(tableOf(entries), facts);
    expect(result.cells).toEqual(cells);
    expect(result.icons).toBeUndefined();
  });

  it('takes other names for icons', () => {
    const names = 'T1 S2 CD1 24H 1V constructor';
    expect(Object.keys(read(tableOf(`1A ${names}`)).icons)).toEqual(names.split(' '));
  });

  it.each([
    ['1A 1B B1 B2', ['B1', 'B2'], 'B1, B2: read as icons'],
    ['1A 2A COL', ['COL'], '⟦colonAfter⟧'],
    ['1A DP DP7', ['DP', 'DP7'], 'DP, DP7: read as an icon'],
  ])('says so when %s leaves it in doubt', (entries, names, note) => {
    const { icons, notes } = read(tableOf(entries));
    expect(Object.keys(icons)).toEqual(names);
    expect(notes).toContain(note);
  });

  it('states what only the drawing can tell', () => {
    expect(read(CLOCK).notes).toMatch(/as on a clock.*⟦digitsFromRight⟧.*⟦pointsBefore⟧/s);
    expect(read(tableOf('1B 1C 1G')).notes).toContain('Digit 1 has no stroke a, d, e, f.');
  });
});

describe('refusals', () => {
  it.each([
    [tableOf('1A 1H 1P'), {}, /line 2, column 3: "1H" is ambiguous.*⟦letters H=\?,P=\?/],
    [tableOf('A1 K1'), {}, /"K1" is ambiguous/],
    [tableOf('1A 1B 1C 1a'), {}, /line 3, column 2: "1a" repeats "1A" of line 2, column 2/],
    [tableOf('1A/1DP'), {}, /ties a mark/],
    [tableOf('\\_\\_proto\\_\\_'), {}, /cannot be named/],
    [tableOf('#NAME?'), {}, /spreadsheet's error/],
    [tableOf('- - -'), {}, /no segments/],
    [tableOf('1A COL'), { colonAfter: [3] }, /digits are 1/],
    [tableOf('1A'), { colonAfter: [1] }, /table has none/],
    [CLOCK.replace(',6,', ',5,'), {}, /pin 5 is also at line 1, column 6/],
    [CLOCK.replace(',7,', ',7?,'), {}, /line 2, column 8: "2F" has no pin number/],
    [CLOCK.replaceAll('COM4', 'C0M4'), {}, /line 5.*"1D" has no pin number or no COM/],
    [CLOCK.replaceAll('COM3', 'COM2'), {}, /expected COM1 to COM4, once each/],
    [CLOCK.replace(',,COM2', ',,C0M2'), {}, /only 1, 3-4 are marked/],
    [CLOCK.replace('COM2,,', 'COM2,ST,'), {}, /pin 1 is a COM pin but lights segments/],
    [CLOCK.replace('PIN,1', 'PIN,one'), {}, /only 2-4 are marked/],
    [CLOCK.replace('AM', '"AM'), {}, /line 3, column 14: a double quote is not closed/],
    ['PIN 1 2\nCOM1 1A 1B\nCOM2 1C\nCOM3 1D 1E', {}, /line 3.*write - for an empty cell/],
    ['PIN,1\nCOM1,1A\nCOM2,1B', {}, /has 2 COMs.*give ⟦duty 3 or 4/],
    [CLOCK, { chip: 'lc75850' }, /has 4 COMs.*use another chip/],
    [CLOCK, { chip: 'lc75839', firstPin: 51 }, /has S1-S50, S52-S53/],
    [CLOCK, { firstPin: 8, reversePins: true }, /9 segment pins.*only 8 from S8 down/],
    ['', {}, /no pin table was found/],
    ['D2 - RDM\nD3 - 2G\nD10 - 1A', {}, /needs at least one whole digit/],

    [',\n'.repeat(10_000), {}, /over 10000 lines/],
  ])('case %#', (text, facts, message) => {
    expect(() => read(text, facts)).toThrow(message);
  });

  it.each([
    ['H', 'takes pairs'],
    ['H=ul,h=ur', 'H twice'],
    ['H=pont', 'Did you mean point?'],
  ])('refuses --letters %s', (text, message) => {
    expect(() => parseLetters(text)).toThrow(message);
  });
});

describe('tables as people save them', () => {
  const across = CLOCK.trim()
    .split(/\r?\n/)
    .map((line) => line.split(',').map((cell) => cell || '-'));
  const turned = (rows) => rows[0].map((_, i) => rows.map((row) => row[i] ?? ''));
  const anyForm = fc.record({
    split: fc.option(fc.integer({ min: 2, max: 13 })),
    isTurned: fc.boolean(),
    isBackwards: fc.boolean(),
    delimiter: fc.constantFrom(',', ';', '\t', ' | ', '  '),
    isQuoted: fc.boolean(),
    pinSuffix: fc.constantFrom('', '.0', ',0'),
    comName: fc.constantFrom('COM', 'COM ', 'Com-'),
    title: fc.constantFrom('', 'GDC 1234, rev. 2; pin table\n', 'sep=;\n'),
    gap: fc.constantFrom('\n', '\n \n'),
    recase: anyCase,
    save: anySaver,
  });

  function write({ split, isTurned, isBackwards, delimiter, isQuoted, ...form }) {
    const rows = across.map(([label, ...cells], i) => {
      const written = cells.map((cell) => (i ? cell : cell + form.pinSuffix));
      return [label, ...(isBackwards ? written.reverse() : written)];
    });
    const bands = split
      ? [
          ...rows.map((row) => row.slice(0, split)),
          ...rows.map((row) => [row[0], ...row.slice(split)]),
        ]
      : rows;
    const width = Math.max(...bands.map((row) => row.length));
    const padded = bands.map((row) => [...row, ...Array(width - row.length).fill('')]);
    const quote = (cell) =>
      delimiter.length === 1 && (isQuoted || cell.includes(delimiter)) ? `"${cell}"` : cell;
    const lines = (isTurned ? turned(padded) : padded).map((row) =>
      row.map((cell) => quote(form.recase(cell.replace('COM', form.comName)))).join(delimiter),
    );
    return form.save(form.title + lines.join(form.gap));
  }

  it('gives the same panel in any orientation, banding, delimiter, case and encoding', () => {
    const clean = read(CLOCK);
    const property = fc.property(anyForm, (form) => {
      // Spaces cannot show that the left of two bands has ended.
      fc.pre(!(form.delimiter === '  ' && form.isTurned && form.split));
      const { cells, icons } = read(decodeText(write(form), 't'));
      expect(cells).toEqual(clean.cells);
      expect(Object.entries(icons)).toEqual(
        Object.entries(clean.icons).map(([name, segment]) => [form.recase(name), segment]),
      );
    });
    fc.assert(property, SEEDED);
  });

  it('answers any damage with a panel or a refusal, never a crash', () => {
    const noise = fc.string({ unit: fc.constantFrom(...',"\n\t 01AGHP/-', 'COM', 'COL', 'DP') });
    const property = fc.property(fc.nat(CLOCK.length), fc.nat(20), noise, (at, cut, text) => {
      const cause = rootCause(() => read(CLOCK.slice(0, at) + text + CLOCK.slice(at + cut)));
      expect(cause?.name ?? 'Error').toBe('Error');
    });
    fc.assert(property, { ...SEEDED, numRuns: 200 });
  });
});

it('advises a duty for a list of bits only if the chip has a choice', () => {
  const list = [...'ABCDEFG'].map((stroke, i) => `D${i + 1} - 1${stroke}`).join('\n');
  expect(read(list).notes).toContain('gives no duty');
  expect(read(list, { chip: 'lc75823' }).notes).not.toContain('gives no duty');
});
