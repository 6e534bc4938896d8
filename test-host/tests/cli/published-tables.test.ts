// Small tables of our own, each in a shape in which people publish them.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findChip } from '../../../toolkit/config/chips.js';
import { parseLetters } from '../../../toolkit/pin-table/entry-names.js';
import { importPinTable } from '../../../toolkit/pin-table/import.js';
import { inFolderWith, runCli } from '../run-cli.js';
import { SEEDED } from './fixtures/saved-forms.js';

const WIRING = '--chip lc75813 --first-pin 1';
const sample = (name) => readFileSync(new URL(`fixtures/tables/${name}`, import.meta.url), 'utf8');

function read(text, facts = {}) {
  const { glass, warnings } = importPinTable(text, 't', {
    firstPin: 1,
    chip: findChip('lc75813'),
    ...facts,
  });
  return { ...glass.file.rows, icons: glass.file.icons, warnings: warnings.join('\n') };
}

describe('the samples', () => {
  const STARBURST = {
    e: 1,
    d: 2,
    vl: 3,
    lr: 4,
    g2: 5,
    c: 6,
    colon: 7,
    point: 8,
    b: 25,
    a: 26,
    ur: 27,
    vu: 28,
    g1: 29,
    f: 30,
    ll: 31,
    ul: 32,
  };

  it.each([
    [
      'boxed-in-a-comment.txt',
      6,
      4,
      { f: 45, g: 46, e: 47, d: 48, a: 49, b: 50, c: 51, point: 52 },
    ],
    ['comment-with-tall-header.txt', 2, 0, STARBURST],
    ['markdown-bold.txt', 4, 3, { a: 4, b: 8, c: 12, d: 16, e: 20, f: 24, g: 28 }],
    ['com-with-pin-number.txt', 2, 0, { c: 10, b: 11, a: 12, d: 13, e: 14, g: 15, f: 16 }],
    [
      'point-and-colon-signs.csv',
      4,
      1,
      { f: 9, g: 10, e: 11, colon: 12, a: 13, b: 14, c: 15, d: 16, point: 20 },
    ],
    [
      'prefixed-names.csv',
      2,
      0,
      {
        g2: 1,
        g1: 2,
        f: 3,
        e: 4,
        d: 5,
        c: 6,
        b: 7,
        a: 8,
        point: 9,
        lr: 10,
        ll: 12,
        vl: 13,
        ur: 14,
        vu: 15,
        ul: 16,
      },
    ],
    [
      'sixteen-segment.csv',
      2,
      1,
      {
        a1: 17,
        f: 18,
        e: 19,
        d1: 20,
        ul: 21,
        g1: 22,
        ll: 23,
        vl: 24,
        vu: 25,
        ur: 26,
        g2: 27,
        lr: 28,
        a2: 29,
        b: 30,
        c: 31,
        d2: 32,
      },
    ],
  ])('%s has %i cells', (name, count, index, cell) => {
    const { main } = read(sample(name));
    expect(main).toHaveLength(count);
    expect(main[index]).toEqual(cell);
  });

  it("takes a maker's own letters for the halves of bars", () => {
    const table = sample('sixteen-segment.csv');
    const strokes = 'a1 a2 b c d2 d1 e f ul vu ur g2 lr vl ll g1'.split(' ');
    const letterOf = (stroke) => 'ABCDEFGHKMNPRSTU'[strokes.indexOf(stroke.toLowerCase())];
    const letters = parseLetters(strokes.map((stroke) => `${letterOf(stroke)}=${stroke}`).join());
    const lettered = table.replace(/(?<=,\d)\w+/g, letterOf);
    expect(read(lettered, { letters })).toEqual(read(table));
    expect(read(table.replace('2D2', '-')).warnings).toBe('Digit 2 has no stroke d2.');
  });

  it('says which lettering it assumed, and takes another from --letters', () => {
    const table = sample('comment-with-tall-header.txt');
    expect(read(table).warnings).toContain('⟦letters G=g1,H=ul,J=vu,K=ur,M=g2,N=lr,P=vl,Q=ll');
    const letters = parseLetters('G=g1,H=ul,J=vu,K=ur,M=g2,N=ll,P=vl,Q=lr');
    const { main, warnings } = read(table, { letters });
    expect([main[0], warnings]).toEqual([{ ...STARBURST, ll: 4, lr: 31 }, '']);
  });
});

/** Two digits and an icon, on pins 1 to 4. Pin 2 has nothing on COM4. */
const TWO_DIGITS = {
  main: [
    { f: 1, g: 2, e: 3, d: 4, a: 5, b: 6, c: 7 },
    { f: 9, g: 10, e: 11, d: 12, a: 13, b: 14, c: 15 },
  ],
  icons: { FM: 16 },
};
const DOWN = [
  ['PIN', 'COM1', 'COM2', 'COM3', 'COM4'],
  ['1', '1F', '1G', '1E', '1D'],
  ['2', '1A', '1B', '1C', ''],
  ['3', '2F', '2G', '2E', '2D'],
  ['4', '2A', '2B', '2C', 'FM'],
];
const ACROSS = DOWN[0].map((_, i) => DOWN.map((row) => row[i]));

describe('what surrounds a table', () => {
  const PROSE = 'The 2 digits use 4 pins, from COM1 on, and "1A" is on pin 2; see "below.';
  const CODE = '#include "lcd.h"\nconst int coms[] = { COM1, COM2, COM3, COM4 };\nint x = 0x1A;';
  const OTHER_TABLE =
    '| step | COM1 | COM2 | COM3 | COM4 |\n| 1 | H | Z | Z | Z |\n| 2 | Z | H | Z | Z |';
  const anyForm = fc.record({
    rows: fc.constantFrom(DOWN, ACROSS),
    comment: fc.constantFrom(
      ...['', '// ', '//', '/// ', '# ', '; ', '-- ', '% ', "' ", '> ', 'REM ', '\t'].map(
        (sign) => ['', sign, '', ''],
      ),
      ['/*\n', ' * ', '', '\n */'],
      ['', '/* ', ' */', ''],
      ['"""\n', '', '', '\n"""'],
      ['<!--\n', '', '', '\n-->'],
      ['```text\n', '', '', '\n```'],
    ),
    side: fc.constantFrom('|', '│', ',', ' ', '\t'),
    ruler: fc.constantFrom('', '+------+------+', '|:---|---:|', '====== ======', '├───┼───┤'),
    mark: fc.constantFrom('', '**', '`', '_', "'"),
    pad: fc.constantFrom('padEnd', 'padStart'),
    pin: fc.constantFrom(
      '$&',
      'SEG$&',
      'S$&/P$&',
      'Pin$&:',
      '$&(SEG9)',
      'LCD_SEG$&',
      'SEG[$&]',
      'P$&',
    ),
    com: fc.constantFrom('$&', '$&:', '$&(17)', '9-$&', 'LCD_$&'),
    before: fc.constantFrom('', PROSE, CODE, OTHER_TABLE),
    after: fc.constantFrom('', PROSE, CODE, OTHER_TABLE),
  });

  it('makes no difference', () => {
    const property = fc.property(anyForm, ({ rows, comment, side, ruler, mark, ...form }) => {
      const [open, leader, trailer, close] = comment;
      const write = (cell) => {
        const text = cell.replace(/^\d$/, form.pin).replace(/^COM\d/, form.com);
        return (text && mark + text + mark)[form.pad](14);
      };
      const lines = rows
        .map((row) => row.map(write).join(side))
        .flatMap((line) => (ruler ? [ruler, line] : line))
        .map((line) => leader + line + trailer);
      const text = [form.before, open + lines.join('\n') + close, form.after].join('\n\n');
      expect(read(text)).toEqual({ ...TWO_DIGITS, warnings: '' });
    });
    fc.assert(property, { ...SEEDED, numRuns: 150 });
  });
});

describe('layouts', () => {
  it.each([
    [
      'a drawing beside it, and the pins of a processor',
      `
//  8 | | | 5 |   -A-   |           PC5  PC4  PC3  PC2
//  +-------+ | F|   |B |          SEG4 SEG3 SEG2 SEG1
//  | D1 D2 | |   -G-   | PD4 COM4   FM   2D        1D
//  +-------+ | E|   |C | PD5 COM3   2C   2E   1C   1E
//  1 | | | 4 |   -D-   | PD6 COM2   2B   2G   1B   1G
//            |         | PD0 COM1   2A   2F   1A   1F`,
    ],
    [
      'three numberings, mixed tabs, and COMs named only under their pins',
      `
MCU pin   17   16   15   14   13   12   11   10
LCD pin   1    2    3    4    5    6    7    8
name      SEG3 SEG2 SEG1 SEG0 COM4 COM3 COM2 COM1
          1D   --   2D   FM   COM4
\t\t  1E   1C   2E   2C        COM3
\t\t  1G   1B   2G   2B             COM2
\t\t  1F   1A   2F   2A                  COM1`,
    ],
    [
      'a column of addresses on each side',
      `
Address | Pin | COM1 | COM2 | COM3 | COM4 | RAM
9       | 1   | 1F   | 1G   | 1E   | 1D   | 0A
8       | 2   | 1A   | 1B   | 1C   |      | 0B
7       | 3   | 2F   | 2G   | 2E   | 2D   | 0C
6       | 4   | 2A   | 2B   | 2C   | FM   | 0D`,
    ],
    [
      'a COM pin that only its second label marks, and a remark',
      `
===== === ==== ==== ==== ====
Name  Pin COM1 COM2 COM3 COM4
===== === ==== ==== ==== ====
SEG3  1   1F   1G   1E   1D
SEG2  2   1A   1B   1C

COM1  3
COM2  4        COM2
COM3  5             COM3
COM4  6                  COM4

SEG1  7   2F   2G   2E   2D
SEG0  8   2A   2B   2C   FM   (band)
===== === ==== ==== ==== ====
Note 1: bits 0 to 31 are driven by COM1`,
    ],
    [
      'a column that only parts groups',
      `
/* SEG   0   1   _  2   3  */
/* COM0  1F  1A  _  2F  2A */
/* COM1  1G  1B  _  2G  2B */
/* COM2  1E  1C  _  2E  2C */
/* COM3  1D  na  _  2D  FM */`,
    ],
    [
      'an array in C',
      `
//          COM0 COM1 COM2 COM3
/* SEG0 */ {1F, 1G, 1E, 1D},
/* SEG1 */ {1A, 1B, 1C, NULL},
/* SEG2 */ {2F, 2G, 2E, 2D},
/* SEG3 */ {2A, 2B, 2C, FM},`,
    ],
    [
      'remarks after its rows',
      `SEG COM1 COM2 COM3 COM4
0001 1F 1G 1E 1D // tens, 1A is below
0002 1A 1B 1C --
0003 2F 2G 2E 2D // ones
0004 2A 2B 2C FM`,
    ],
    [
      'its pins in comments after its rows',
      `// COM0 COM1 COM2 COM3
  {"1F", "1G", "1E", "1D"}, // SEG0
  {"1A", "1B", "1C", "--"}, // SEG1
  {"2F", "2G", "2E", "2D"}, // SEG2
  {"2A", "2B", "2C", "FM"}, // SEG3`,
    ],
    [
      'HTML',
      DOWN.map(
        (row) => `<tr>\n${row.map((cell) => `  <td><b>${cell}</b></td>\n`).join('')}</tr>`,
      ).join('\n'),
    ],
    ['LaTeX', DOWN.map((row) => `${row.join(' & ')} \\\\ \\hline`).join('\n')],
    ['a box of stars', DOWN.map((row) => `* ${row.join(' * ')} *`).join('\n')],
    [
      'links, and labels that are partly bold',
      ACROSS.map((row) => row.join('|'))
        .join('\n')
        .replace(/COM\d/g, '**$&** (pin 9)')
        .replace('FM', '[FM](#bands)'),
    ],
    [
      'labels of several words',
      ACROSS.map((row) => row.map((cell) => cell || '-').join(' '))
        .join('\n')
        .replace(/COM(\d)/g, 'Common $1 (pin 9)'),
    ],
    [
      "the COMs' own pins under them",
      DOWN.toSpliced(1, 0, ['pin', '8', '7', '6', '5'])
        .map((row) => row.map((cell) => cell.padEnd(6)).join(''))
        .join('\n'),
    ],
    ['its pins among its COMs', DOWN.map(([pin, ...row]) => row.toSpliced(2, 0, pin)).join('\n')],
    ['its pins on the right', DOWN.map(([pin, ...row]) => [...row, pin]).join('\n')],
    ['its COMs on the right', ACROSS.map(([com, ...row]) => [...row, com]).join('\n')],
    [
      'tabs that only line things up',
      DOWN.map((row) => row.map((cell) => cell || '-').join('\t'))
        .join('\n')
        .replace(/^(\d)\t/gm, '$1\t\t')
        .replace('PIN', 'Pin no.'),
    ],
  ])('reads one with %s', (_, text) => {
    expect(read(text)).toEqual({ ...TWO_DIGITS, warnings: '' });
  });

  it.each([
    [
      'as bits',
      DOWN.join('\n').replace(/COM(\d)/g, (_, com) => `D${com - 1}`),
      'D0, D1, D2, D3 are taken',
    ],
    [
      'as numbers down the side',
      ACROSS.join('\n').replace(/COM/g, '').replace('PIN,1,2,3,4', 'COM\\SEG,5,6,7,8'),
      '1, 2, 3, 4 are taken',
    ],
    [
      'not at all',
      DOWN.slice(1)
        .map(([pin, ...row]) => `// SEG${pin}: ${row.map((cell) => cell || '-').join(', ')}`)
        .join('\n'),
      '1F, 1G, 1E, 1D are taken to be on COM1',
    ],
  ])('reads one that names its COMs %s, and says so', (_, text, warning) => {
    expect(read(text)).toEqual({ ...TWO_DIGITS, warnings: expect.stringContaining(warning) });
  });

  it.each([
    [
      'a short line that is not set in columns',
      'PIN COM1 COM2 COM3\n1 1A 1B 1C\n2 1D 1E',
      /line 3.*one entry for each heading/,
    ],
    [
      'an entry between two columns',
      'PIN   1       2\nCOM1  1A      1B\nCOM2      1C\nCOM3  1D      1E',
      /line 3.*one entry for each heading/,
    ],
    ['a mistyped pin', DOWN.join('\n').replace('\n3', '\n3?'), /line 4.*"2F" has no pin number/],
    ['two tables for the same pins', `${DOWN.join('\n')}\n${DOWN.join('\n')}`, /keep one table/],
    [
      'eight COMs',
      'SEG,COM7,COM6,COM5,COM4,RAM,COM3,COM2,COM1,COM0\n0,1A,1B,1C,1D,1,1E,1F,1G,-',
      /has 8 COMs/,
    ],
  ])('refuses %s', (_, text, message) => {
    expect(() => read(text)).toThrow(message);
  });
});

it.each([
  [`${DOWN.join('\n')}\n5?,AM,ST`, 'on line 6, such as "5?"'],
  [`${ACROSS.slice(0, 4).join('\n')}\nC0M4,AM,ST`, 'on line 5, such as "C0M4"'],
])('tells of a row of icons that it left out', (text, note) => {
  const { notes } = importPinTable(text, 't', { firstPin: 1, chip: findChip('lc75813') });
  expect(notes.join()).toContain(note);
});

describe("a pin's entries in one word", () => {
  const packs = (order = (entries) => entries) =>
    DOWN.map(([pin, ...row]) => [pin, order(row.map((cell) => cell || '-')).join('/')]);
  const COM_PINS = [0, 1, 2, 3].map((com) => ` * ${9 + com} P4${com} (COM${com})`);

  it.each([
    (pin, pack) => ` * ${pin}  P${20 - pin}  (${pack})`,
    (pin, pack) => `Pin ${pin}: ${pack.replaceAll('/', ' / ')}`,
    (pin, pack) => `| ${pin} | PTB7 | ${pack} | by the edge |`,
    (pin, pack) => `${pin},${pack}`,
    (pin, pack) => ` - D${pin - 1}: ${pack}`,
  ])('are on the COMs in turn, in %s', (write) => {
    const lines = packs().map(([pin, pack]) => write(pin, pack));
    expect(read([...lines.slice(1), ...COM_PINS].join('\n'))).toEqual({
      ...TWO_DIGITS,
      warnings: expect.stringContaining('1F, 1G, 1E, 1D are taken to be on COM1, COM2'),
    });
  });

  it('follow a header that is packed likewise', () => {
    const lines = packs((entries) => entries.toReversed()).map((row) => row.join(' '));
    expect(read(lines.join('\n'))).toEqual({ ...TWO_DIGITS, warnings: '' });
  });

  it('are refused if one is missing', () => {
    const text = packs().join('\n').replace('/-', '');
    expect(() => read(text)).toThrow(/line 3.*write - for an empty cell/);
  });
});

describe('a list of bits', () => {
  const NAMES = DOWN.slice(1).flatMap((row) => row.slice(1));
  const listOf = (write) => NAMES.map((name, i) => write(i + 1, name || '-')).join('\n');
  const PLAIN = listOf((bit, name) => `D${bit} - ${name}`);

  it.each([
    (bit, name) => `D${bit}  - ${name}`,
    (bit, name) => `// d${bit}=${name}`,
    (bit, name) => `- D${bit}: ${name.replace('-', '?')}`,
    (bit, name) => `D${bit}-${name}`,
    (bit, name) => `"D${bit}";"${name}";"a note"`,
    (bit, name) => `| D${bit} | S${Math.ceil(bit / 4)} | ${name} |`,
    (bit, name) => `${name} -> D${bit}`,
    (bit, name) => `D${bit} ${name.replace(/(\d)(\w)/, '$2$1 (a stroke)')}`,
  ])('is read from %s, with no first pin', (write) => {
    const text = `Segments of my radio\n${listOf(write)}\nD17-D20 unused`;
    expect(read(text, { firstPin: undefined })).toEqual({ ...TWO_DIGITS, warnings: '' });
  });

  it('may stand in two columns', () => {
    expect(read(PLAIN.replace(/\n(.*\n?)/g, '    $1'))).toEqual({ ...TWO_DIGITS, warnings: '' });
  });

  it.each([
    [(bit, name) => `${bit},${name}`, "taken as the chip's D-numbers"],
    [(bit, name) => `bit ${bit - 1}: ${name}`, 'counts from 0'],
  ])('says how it took the numbers of %s', (write, warning) => {
    expect(read(listOf(write))).toEqual({
      ...TWO_DIGITS,
      warnings: expect.stringContaining(warning),
    });
  });

  it.each([
    [PLAIN.replace('D2 ', 'D1 '), {}, /line 2.*bit 1 is also at line 1/],
    [PLAIN.replace('D16', 'D262'), { duty: 3 }, /line 16.*LC75813 has D1 to D261, and no D262/],
    [listOf((bit) => `${bit},${(0x1a + bit * 16).toString(16)}`), {}, /no pin table was found/],
  ])('is refused in case %#', (text, facts, message) => {
    expect(() => read(text, facts)).toThrow(message);
  });
});

describe('a remark after a name', () => {
  const withPoint = (name) => DOWN.map((row) => row.map((cell) => cell || name).join(' | '));

  it.each(['1p (point of digit 1)', 'DP1 [MHz]', '1DP - the point', '1.(point)', 'DP1*'])(
    'as in %s is passed over',
    (name) => {
      const { main, icons } = read(withPoint(name).join('\n'));
      expect([main[0].point, icons]).toEqual([8, { FM: 16 }]);
    },
  );

  it('is passed over in a table that spaces part', () => {
    const text = withPoint('DP1').join('\n').replace('1A', '1A (top bar)').replaceAll(' |', '');
    expect(read(text).main[0]).toEqual({ ...TWO_DIGITS.main[0], point: 8 });
  });

  it("stays in an icon's name, with a warning if that starts as a point's does", () => {
    expect(read(withPoint('T1 (alarm)').join('\n')).icons).toEqual({ 'T1 (alarm)': 8, FM: 16 });
    expect(read(withPoint('1p the point').join('\n')).warnings).toContain('read as an icon');
  });
});

it.each([
  ['masks', [...'ABCDEFG'].map((name, i) => `#define SEG_${name} (1 << ${i})`).join('\n')],
  ['a font', `const byte font[] = {\n${'  0x3f, // 0\n'.repeat(10)}};`],
])("a driver's source with %s is called that, with what to do", (_, text) => {
  expect(() => read(text)).toThrow(/masks and font arrays are not read.*mapping\.md.*D10 - 1A/);
});

it('a table of 501 columns is told the limit', () => {
  const pins = Array.from({ length: 500 }, (_, i) => i + 1);
  const text = [['PIN', ...pins], ...ACROSS.slice(1)].join('\n');
  expect(() => read(text)).toThrow('line 1, column 501: a table may have 500 columns at most');
});

describe('the names of digits', () => {
  const named = (rename) =>
    DOWN.join('\n').replace(/\b([12])([A-G])\b/g, (_, digit, letter) => rename(digit, letter));

  it.each([
    (digit, letter) => `DIG${digit}_${letter}`,
    (digit, letter) => `D${digit}${letter.toLowerCase()}`,
    (digit, letter) => `SEG_${letter}${digit}`,
    (digit, letter) => `Digit ${digit} ${letter}`,
    (digit, letter) => `${digit}.${letter}`,
    (digit, letter) => `${letter}-${digit}`,
    (digit, letter) => `${['TENS', 'ONES'][digit - 1]}_${letter}`,
    (digit, letter) => `${'AB'[digit - 1]}${letter.toLowerCase()}`,
  ])('may be made by %s', (rename) => {
    expect(read(named(rename))).toEqual({ ...TWO_DIGITS, warnings: '' });
  });

  it('gives each prefix a row', () => {
    const { L, R } = read(named((digit, letter) => `${'LR'[digit - 1]}1${letter}`));
    expect([...L, ...R]).toEqual(TWO_DIGITS.main);
  });

  it.each([
    [
      'no digit',
      named((digit, letter) => `X${digit}${letter.charCodeAt(0)}`),
      'No digit was found',
    ],
    [
      'letters for digits and numbers for strokes',
      named((digit, letter) => `${'AB'[digit - 1]}${letter.charCodeAt(0) - 64}`),
      /No digit was found.*A6, A7, .* read as icons/s,
    ],
    [
      'a stroke with a prefix of its own',
      DOWN.join('\n').replace('2G', 'Z2G'),
      /Digit 2 has no stroke g.*Z2G: read as icons/s,
    ],
    ['a letter that is no stroke', DOWN.join('\n').replace('2G', '2Y'), 'Digit 2 has no stroke g'],
  ])('warns of %s', (_, text, warning) => {
    expect(read(text).warnings).toMatch(warning);
  });

  it('numbers icons that share a name', () => {
    expect(read(DOWN.join('\n').replace('1C,', '1C,FM')).icons).toEqual({ FM: 8, 'FM (2)': 16 });
  });
});

describe('the command', () => {
  it('reads a table from a file of any name, even one that starts as JSON may', async () => {
    inFolderWith({ 'lcd.c': sample('boxed-in-a-comment.txt') });
    const { printed, status } = await runCli(`panel lcd.c ${WIRING}`);
    expect([printed, status]).toEqual([expect.stringContaining('Row main: 6 cells'), 0]);
  });

  it('warns of a table with no digits', async () => {
    inFolderWith({ 't.csv': 'PIN,1\nCOM1,FM\nCOM2,AM\nCOM3,ST' });
    expect((await runCli(`panel t.csv ${WIRING}`)).printed).toContain(
      'warning: No digit was found',
    );
  });

  it('reads Windows-1252, and says that it assumed it', async () => {
    inFolderWith({
      't.csv': Buffer.from('PIN;1;2\r\nCOM1;\xb0C;\x96\r\nCOM2;\xb5A\r\nCOM3;\x80', 'latin1'),
    });
    const { printed } = await runCli(`panel t.csv ${WIRING}`);
    expect(printed).toContain('Icons: °C, µA, €\n');
    expect(printed).toContain('t.csv is not UTF-8, so Windows-1252 was assumed');
  });
});
