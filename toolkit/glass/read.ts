import type { Panel, Row, Shape } from '../../lib/panel/panel.js';

/** Where characters share a glyph, the likeliest on a radio comes first. */
const LIKELIEST = [...' 0123456789-ABCDEFHLPUGJYMNRTWXZKQVIabcdefghijklmnopqrstuvwxyz_='];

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

function readRow(row: Row, lit: ReadonlySet<number>): string {
  const readCell = (cell: Uint16Array, i: number) =>
    readCharacter(row.shapes[i], litGlyph(cell, lit)) +
    (lit.has(row.points[i]) ? '.' : '') +
    (lit.has(row.colons[i]) ? ':' : '');
  return row.cells.map(readCell).join('');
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
