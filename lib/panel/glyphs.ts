import { FIRST_IN_FONT } from './characters.js';
import type { Masks, Shape } from './panel.js';

export const emptyFont = (electrodes: ArrayLike<number>, length: number): Masks =>
  new (electrodes.length > 16 ? Uint32Array : Uint16Array)(length);

/** A copy, since other displays may share the shape. It lights each electrode with any of the strokes. */
function withGlyph({ electrodes, font }: Shape, index: number, strokes: number): Shape {
  const extended = emptyFont(electrodes, Math.max(font.length, index + 1));
  extended.set(font);
  let glyph = 0;
  for (let i = electrodes.length; i--;) glyph = (glyph << 1) | (electrodes[i] & strokes && 1);
  extended[index] = glyph;
  return { electrodes, font: extended };
}

/** Gives the cells of some rows fonts in which a code has these strokes. */
export function defineGlyph(rows: { shapes: Shape[] }[], code: number, strokes: number): void {
  const old: Shape[] = [];
  const fresh: Shape[] = [];
  rows.forEach((row) => {
    row.shapes = row.shapes.map((shape) => {
      const known = old.indexOf(shape);
      if (known >= 0) return fresh[known];
      return (fresh[old.push(shape) - 1] = withGlyph(shape, code - FIRST_IN_FONT, strokes));
    });
  });
}
