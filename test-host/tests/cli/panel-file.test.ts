import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { panelsIn } from '../../../cli/files/project-files.js';
import { codeOf } from '../../../lib/panel/characters.js';
import { strokesOf } from '../../../toolkit/glass/strokes.js';
import { formatPanel } from '../../../toolkit/panel/format.js';
import {
  checkGlass,
  findGlass,
  parsePanel,
  SHIPPED_PANELS,
} from '../../../toolkit/panel/panels.js';
import { decodeText } from '../../../toolkit/text/decode-text.js';
import { anyCase, anySaver, rootCause, SEEDED } from './fixtures/saved-forms.js';

const stored = findGlass(
  {
    panel: fileURLToPath(new URL('fixtures/version-1.panel.json', import.meta.url)),
  },
  panelsIn(),
);
const read = (text) => checkGlass('f', parsePanel(text, 'f'));

describe('a stored panel of version 1', () => {
  const { chip, panel } = stored;
  const spell = (row) =>
    row.cells.map((cell, i) =>
      [
        ...Array.from(cell, (d, n) => `${strokesOf(row.shapes[i].electrodes[n]).join('+')}=${d}`),
        ...(row.points[i] ? [`point=${row.points[i]}`] : []),
        ...(row.colons[i] ? [`colon=${row.colons[i]}`] : []),
      ].join(' '),
    );

  it('keeps its chip and options', () => {
    expect(chip.name).toBe('LC75839');
    expect(panel.options).toEqual({ duty: 4, frameHz: 130, ports: 2 });
  });

  it('keeps every stroke on its D-number, and its main row first', () => {
    expect(panel.rowNames).toEqual(['dial', 'small', 'backwards']);
    expect(panel.rows.map(spell)).toEqual([
      [
        'b+c=50 point=51',
        'a=52 b=53 c=54 d=55 e=56 f=57 g=58 colon=59',
        'a=60 b=61 c=62 d=63 e=64 f=65 g1=66 g2=67 ul=68 ur=69 ll=70 lr=71 vu=72 vl=73',
      ],
      ['a+d=17 b=18 c=19 e=21 f=22 g=23 point=24', 'a+d=25 b=26 c=27 e=29 f=30 g=31 point=32'],
      ['a=43 b=44 c=45 d=46 e=47 f=48 g=49', 'a=33 b=34 c=35 d=36 e=37 f=38 g=39'],
    ]);
  });

  it('keeps its icons, units, bars, ports and glyphs', () => {
    expect(panel.iconNames).toEqual(['kHz', 'MHz', '°C']);
    // S51 is COM4 in 1/4 duty, so S52 is the 51st pin.
    expect([...panel.icons]).toEqual([80, 81, 202]);
    expect(panel.units).toEqual([80, 81]);
    expect([panel.barNames, [...panel.bars[0]]]).toEqual([['signal'], [92, 91, 90]]);
    expect([panel.portNames, panel.ports]).toEqual([['backlight'], [2]]);
    const { electrodes, font } = panel.rows[0].shapes.at(-1);
    const formOf = (character) => {
      const glyph = font[codeOf(character, panel.extraCharacters) - 32];
      return strokesOf(
        electrodes.reduce((all, tied, n) => ((glyph >> n) & 1 ? all | tied : all), 0),
      );
    };
    expect(formOf('µ')).toEqual(['b', 'e', 'f', 'g']);
    expect(formOf('7')).toEqual(['a', 'b', 'c', 'f']);
  });
});

it('a stored panel of version 1 may have split bars', () => {
  const { panel } = findGlass(
    {
      panel: fileURLToPath(new URL('fixtures/sixteen-segment.panel.json', import.meta.url)),
    },
    panelsIn(),
  );
  const { cells, shapes } = panel.rows[0];
  expect(cells.map((cell) => cell[0])).toEqual([1, 17, 33, 49]);
  expect([...shapes[3].electrodes].flatMap(strokesOf).join(' ')).toBe(
    'a1 a2 b c d1 d2 e f g1 g2 ul vu ur ll vl lr',
  );
});

describe('panel files', () => {
  it.each(Object.keys(SHIPPED_PANELS))('writes %s so that it reads back the same', (name) => {
    const { file, panel } = findGlass({ panel: name });
    expect(read(formatPanel(file)).panel).toEqual(panel);
  });

  it("reads the same in any encoding, line end and letter case of the format's words", () => {
    const usersOwn = /("(?:small|backwards|dial|kHz|MHz|°C|signal|backlight|µ)":)/;
    const pieces = formatPanel(stored.file).split(usersOwn);
    const property = fc.property(anySaver, anyCase, (save, recase) => {
      const text = pieces.map((piece, i) => (i % 2 ? piece : recase(piece))).join('');
      expect(read(decodeText(save(text), 'f')).panel).toEqual(stored.panel);
    });
    fc.assert(property, SEEDED);
  });

  it.each([
    [{ version: undefined }, 'add "version": 1'],
    [{ version: undefined, Version: 2, layers: [] }, 'format version 2; update ccb-lcd'],
    [{ name: 5 }, 'name must be text'],
    [{ rows: { main: [null] } }, 'rows.main[0]'],
    [{ rows: { main: [{ a: 1, A: 2 }] } }, 'rows.main[0] has "a" twice'],
    [{ options: { constructor: 1 } }, 'options: "constructor"'],
    [{ icon: {} }, 'Did you mean icons?'],
  ])('names the fault in %j', (changes, message) => {
    const text = JSON.stringify({ version: 1, chip: 'lc75813', ...changes });
    expect(() => read(text)).toThrow(message);
  });

  it('takes names that JavaScript objects have too', () => {
    const file = { version: 1, chip: 'lc75813', icons: { constructor: 9, toString: 10 } };
    expect(read(JSON.stringify(file)).panel.iconNames).toEqual(['constructor', 'toString']);
  });

  it('refuses any wrong value in any place by name, and never crashes', () => {
    const pathsIn = (value) =>
      Object.entries(typeof value === 'object' ? value : {}).flatMap(([key, part]) => [
        [key],
        ...pathsIn(part).map((path) => [key, ...path]),
      ]);
    const oddName = fc.constantFrom('constructor', 'toString', 'valueOf', 'length', '', '0');
    const wrong = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      oddName,
      fc.dictionary(oddName, fc.nat(9)),
    );
    const property = fc.property(fc.constantFrom(...pathsIn(stored.file)), wrong, (path, value) => {
      const file = structuredClone(stored.file);
      path.slice(0, -1).reduce((part, key) => part[key], file)[path.at(-1)] = value;
      const cause = rootCause(() => read(JSON.stringify(file)));
      if (!cause) return;
      expect(cause.name).toBe('Error');
      expect(cause.message).toMatch(new RegExp(`${path[0]}|${path.at(-1)}|mainRow|line \\d|glyph`));
    });
    fc.assert(property, { ...SEEDED, numRuns: 300 });
  });
});
