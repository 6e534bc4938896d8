import type { Panel, Row, Shape } from '../../lib/panel/panel.js';
import { litGlyph, readGlass } from './read.js';
import { strokesOf } from './strokes.js';

const CELL_WIDTH = 7;

/** A cell, five lines by five columns: each place names the strokes that light it, and its sign. */
const CELL_PLACES = [
  ['', 'a1━', 'a1+a2━', 'a2━', ''],
  ['f┃', 'ul╲', 'vu┃', 'ur╱', 'b┃'],
  ['', 'g1━', 'g1+g2━', 'g2━', ''],
  ['e┃', 'll╱', 'vl┃', 'lr╲', 'c┃'],
  ['', 'd1━', 'd1+d2━', 'd2━', ''],
].map((line) =>
  line.map((place) => ({ sign: place.slice(-1), needs: place.slice(0, -1).split('+') })),
);

/** The strokes of some electrodes, with each whole bar as its two halves. */
const halvesOf = (electrodes: Shape['electrodes']): string[] =>
  [...electrodes]
    .flatMap(strokesOf)
    .flatMap((name) => (/^[adg]$/.test(name) ? [`${name}1`, `${name}2`] : name));

const printable = (name: string) => name.replace(/\p{Cc}/gu, '?');

function drawCell({ electrodes }: Shape, glyph: number, outlines: boolean): string[] {
  const outlined = outlines ? halvesOf(electrodes) : [];
  const shown = halvesOf(electrodes.filter((_, bit) => (glyph >> bit) & 1));
  const signOf = ({ sign, needs }: { sign: string; needs: string[] }) => {
    if (needs.every((name) => shown.includes(name))) return sign;
    return needs.some((name) => outlined.includes(name)) ? '·' : ' ';
  };
  return CELL_PLACES.map((places) => places.map(signOf).join(''));
}

/** A long capture has thousands of pictures, made of a few dozen glyphs. */
const cellsByShape = new WeakMap<Shape, Map<number, string[]>>();

function drawnCell(shape: Shape, glyph: number, outlines: boolean): string[] {
  if (outlines) return drawCell(shape, glyph, true);
  const cells = cellsByShape.get(shape) ?? new Map<number, string[]>();
  if (!cells.has(glyph)) cellsByShape.set(shape, cells.set(glyph, drawCell(shape, glyph, false)));
  return cells.get(glyph) as string[];
}

function drawRow(row: Row, lit: ReadonlySet<number>, outlines: boolean): string[] {
  const cells = row.cells.map((cell, i) => drawnCell(row.shapes[i], litGlyph(cell, lit), outlines));
  return CELL_PLACES.map((_, line) =>
    cells
      .map((lines, i) => {
        const marked =
          line === 4 ? lit.has(row.points[i]) : line % 2 === 1 && lit.has(row.colons[i]);
        return (lines[line] + (marked ? '▪' : '')).padEnd(CELL_WIDTH);
      })
      .join(''),
  );
}

function cellNumbers(name: string, row: Row): string[] {
  const numbers = row.cells.map((_, i) => `  ${i + 1}`.padEnd(CELL_WIDTH)).join('');
  return [numbers, name.slice(0, numbers.length).padEnd(numbers.length)];
}

/** Puts rows side by side while they fit `width`. */
function arrange(rows: string[][], width: number): string[] {
  const bands: string[][] = [];
  for (const row of rows) {
    const band = bands.at(-1);
    if (!band || band[0].length + 2 + row[0].length > width) bands.push([...row]);
    else row.forEach((line, i) => (band[i] += `  ${line}`));
  }
  return bands.flat();
}

function wrap(words: string[], width: number): string[] {
  const lines = [''];
  for (const word of words) {
    if (lines[lines.length - 1].length + word.length > width) lines.push('');
    lines[lines.length - 1] += `${word}  `;
  }
  return lines.map((line) => line.trimEnd());
}

/**
 * The lit segments of a glass, as a framed picture that fits 80 columns where its rows do. With
 * `outlines`, unlit strokes show faintly and cells are numbered, as a help in mapping.
 */
export function drawGlass(
  panel: Panel,
  litSegments: Iterable<number>,
  { outlines = false } = {},
): string {
  const lit = new Set(litSegments);
  const drawn = panel.rows.map((row, i) => [
    ...drawRow(row, lit, outlines),
    ...(outlines ? cellNumbers(printable(panel.rowNames[i]), row) : []),
  ]);
  const rows = arrange(drawn, 76);
  const width = Math.max(40, ...rows.map((line) => line.length));
  const bars = panel.bars
    .map(
      (bar, i) =>
        `${panel.barNames[i]} ${Array.from(bar, (step) => (lit.has(step) ? '▮' : '·')).join('')}`,
    )
    .filter((bar) => bar.includes('▮'));
  const labels = [...readGlass(panel, lit).icons, ...bars].map(printable);
  const lines = [...rows, ...wrap(labels, width)].map((line) => `│ ${line.padEnd(width)} │`);
  const rule = '─'.repeat(width + 2);
  return [`╭${rule}╮`, ...lines, `╰${rule}╯`].join('\n');
}
