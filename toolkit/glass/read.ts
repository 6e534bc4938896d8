import type { Panel, Row, Shape } from '../../lib/panel/panel.js';
import { MIDDLE_BAR, parseStrokes } from '../../lib/panel/strokes.js';

/** Where characters share a glyph, the likeliest on a radio comes first. */
const LIKELIEST = [...' 0123456789-ABCDEFHLPUGJYMNRTWXZKQVIabcdefghijklmnopqrstuvwxyz_='];
/** Radios write mostly in these, so another character must be nearer by this many strokes. */
const [USUAL, UNUSUAL_COST] = [/[-0-9A-Z]/, 0.75];
/** A glyph that differs from every character by more strokes than this is none of them. */
const MOST_STROKES_APART = 2;
/** How other fonts of fourteen segments draw some characters. */
const OTHER_FORMS = [
  '7 a ur ll',
  '7 a ur vl',
  'E a d e f g1',
  'I vu vl',
  'K ur lr vu vl',
  'S a c d g2 ul',
  'Y ul ur vu vl',
].map((form) => ({ character: form[0], strokes: parseStrokes('form', form.slice(2)) }));

/** What a glass shows. */
export interface Reading {
  /** A character for each cell, with points and colons after theirs. `?` is no known glyph. */
  rows: Record<string, string>;
  icons: string[];
  /** How many steps of each bar are lit. */
  bars: Record<string, number>;
}

/** The electrodes of one cell that are lit, as a glyph. */
export const litGlyph = (cell: Uint16Array, lit: ReadonlySet<number>): number =>
  cell.reduce((glyph, segment, i) => (lit.has(segment) ? glyph | (1 << i) : glyph), 0);

function readCharacter({ font }: Shape, glyph: number): string {
  const likely = LIKELIEST.find((character) => font[character.charCodeAt(0) - 32] === glyph);
  const any = String.fromCharCode(32 + font.indexOf(glyph));
  return likely ?? (any >= ' ' && any <= '~' ? any : '?');
}

const strokesOf = ({ electrodes }: Shape, glyph: number) =>
  [...electrodes].reduce((all, strokes, i) => (glyph & (1 << i) ? all | strokes : all), 0);

/** Half of the middle bar counts as half a stroke. */
const countStrokes = (mask: number): number =>
  mask && (mask & -mask & MIDDLE_BAR ? 0.5 : 1) + countStrokes(mask & (mask - 1));

function nearestCharacter(shape: Shape, glyph: number): string {
  const exact = readCharacter(shape, glyph);
  if (shape.font.includes(glyph) && !/[a-z]/.test(exact)) return exact;
  const lit = strokesOf(shape, glyph);
  const ownForms = LIKELIEST.map((character) => ({
    character,
    strokes: strokesOf(shape, shape.font[character.charCodeAt(0) - 32]),
  }));
  // A stroke or two, as in an animation, is near to anything.
  const reach = Math.min(MOST_STROKES_APART, countStrokes(lit) / 3);
  const costOf = ({ character, strokes }: (typeof ownForms)[number]) =>
    countStrokes(lit ^ strokes) + (USUAL.test(character) ? 0 : UNUSUAL_COST);
  const [nearest] = [...ownForms, ...OTHER_FORMS]
    .filter(({ strokes }) => countStrokes(lit ^ strokes) <= reach)
    .sort((a, b) => costOf(a) - costOf(b));
  return nearest?.character ?? '?';
}

function readRow(row: Row, lit: ReadonlySet<number>, read = readCharacter): string {
  const readCell = (cell: Uint16Array, i: number) =>
    read(row.shapes[i], litGlyph(cell, lit)) +
    (lit.has(row.points[i]) ? '.' : '') +
    (lit.has(row.colons[i]) ? ':' : '');
  return row.cells.map(readCell).join('');
}

/** For a row that is drawn in another font than ours: its text, by the nearest characters. */
export function nearestText(row: Row, lit: ReadonlySet<number>): string | undefined {
  const isOurs = row.cells.every((cell, i) => row.shapes[i].font.includes(litGlyph(cell, lit)));
  return isOurs ? undefined : readRow(row, lit, nearestCharacter);
}

export function readGlass(panel: Panel, litSegments: Iterable<number>): Reading {
  const lit = new Set(litSegments);
  const litSteps = (bar: Uint16Array) => bar.filter((segment) => lit.has(segment)).length;
  return {
    rows: Object.fromEntries(panel.rowNames.map((name, i) => [name, readRow(panel.rows[i], lit)])),
    icons: panel.iconNames.filter((_, i) => lit.has(panel.icons[i])),
    bars: Object.fromEntries(panel.barNames.map((name, i) => [name, litSteps(panel.bars[i])])),
  };
}
