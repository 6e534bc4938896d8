import { fitFont } from '../../lib/panel/fit-font.js';
import { DEGREE } from '../../lib/panel/fonts.js';
import { parseStrokes } from '../../lib/panel/strokes.js';
import { strokesOf } from './strokes.js';
import { faint, lcdDocument, slanted } from './svg-lit.js';
import { element, scaled, stack, text, wrapped, type Box } from './svg-markup.js';
import { drawShapes } from './svg-segments.js';

const CELLS = [
  'a b c d e f g',
  'a b c d e f g1 g2 ul ur ll lr vu vl',
  'a1 a2 b c d1 d2 e f g1 g2 ul ur ll lr vu vl',
];
const TILE = { width: 80, height: 136 };
const GAP = 20;
const PER_LINE = 16;

function drawFont(names: string[]): Box {
  const { electrodes, font } = fitFont(names.map((name) => parseStrokes('font', name)));
  const shapesWhere = (isLit: (strokes: number, bit: number) => number) =>
    [...electrodes].filter(isLit).flatMap(strokesOf);
  const glyphs = Array.from(font, (glyph, i) => ({
    character: String.fromCharCode(32 + i),
    shapes: shapesWhere((_, bit) => (glyph >> bit) & 1),
  }));
  glyphs.push({ character: '°', shapes: shapesWhere((strokes) => strokes & DEGREE) });

  const id = `cell${names.length}`;
  const unlitCell = element('defs', {}, element('g', { id }, faint(drawShapes(names))));
  const tiles = glyphs.map(({ character, shapes }) => ({
    ...TILE,
    markup: slanted(drawShapes([id, ...shapes])) + text(character, { x: 30, y: 132 }),
  }));
  const grid = wrapped(tiles, PER_LINE * (TILE.width + GAP), GAP);
  const type = { 'font-size': 28, 'font-family': 'monospace', 'text-anchor': 'middle' };
  const heading = text(`${names.length} segments`, {
    y: 32,
    'font-size': 36,
    'font-weight': 'bold',
  });
  return stack(
    [
      { width: 0, height: 40, markup: unlitCell + heading },
      { ...grid, markup: element('g', type, grid.markup) },
    ],
    GAP,
  );
}

/** Every printable character and the degree sign, as a whole cell of each kind draws it. */
export function drawFontSheet(): string {
  const fonts = CELLS.map((names) => drawFont(names.split(' ')));
  return lcdDocument('The fonts for 7, 14 and 16 segments', scaled(stack(fonts, 50), 0.5));
}
