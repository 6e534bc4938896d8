import { addGroup, light, type Picture } from '../chips/picture.js';
import { HEADROOM, type Group, type Run } from '../chips/runs.js';
import { FIRST_IN_FONT } from '../panel/characters.js';
import { LONGEST_LIST, type Panel, type Shape } from '../panel/panel.js';
import type { Line } from '../text/line.js';

const SPACE = 32;
/** In place of a set of bits. */
const UNKNOWN = -1;

/** A row's cells on the picture, and their fonts, which `glyph` replaces. */
interface Cells extends Group {
  shapes: Shape[];
}

/** What a panel's parts show, so that drawing touches only what differs. */
export interface Drawing {
  picture: Picture;
  panel: Panel;
  rows: Cells[];
  /** By row and by bar. Absent where the glass was filled, or changed past this module. */
  lines: Line[];
  barBits: number[];
  unitIcons: number;
  /** Stands in for an absent line: it matches no letter, and knows the marks only on a dark glass. */
  stale: Line;
}

/** For a change that went past this module, after which the glass is all dark, or else unknown. */
export function forget(drawing: Drawing, dark?: boolean): void {
  drawing.lines = [];
  drawing.barBits = [];
  drawing.stale.points = drawing.stale.colons = drawing.unitIcons = dark ? 0 : UNKNOWN;
}

export function createDrawing(picture: Picture, panel: Panel): Drawing {
  const rows = panel.rows.map((row) =>
    Object.assign(addGroup(picture, row.cells), { shapes: row.shapes }),
  );
  const drawing = {
    picture,
    panel,
    rows,
    stale: { letters: '\n'.repeat(LONGEST_LIST) },
  } as Drawing;
  forget(drawing, true);
  return drawing;
}

/** Sets each of `dNumbers` whose bit in `bits` is not as it was `before`. */
function drawBits(picture: Picture, dNumbers: ArrayLike<number>, bits: number, before: number) {
  let differing = before === UNKNOWN ? (1 << dNumbers.length) - 1 : bits ^ before;
  for (let i = 0; differing; i++, differing >>= 1) {
    if (differing & 1 && dNumbers[i]) light(picture, dNumbers[i], (bits >> i) & 1);
  }
}

export function drawLine(drawing: Drawing, row: number, line: Line): void {
  const before = drawing.lines[row] || drawing.stale;
  const { runs, shapes, reach } = drawing.rows[row];
  const wanted = line.letters;
  const shown = before.letters;
  // Tuned for interpreters, where this loop is most of a call: it calls no script function, and
  // looks up no method.
  const codeAt = wanted.charCodeAt.bind(wanted);
  for (let i = runs.length; i--;) {
    if (wanted[i] !== shown[i]) {
      const glyph = shapes[i].font[(codeAt(i) || SPACE) - FIRST_IN_FONT] << HEADROOM;
      let run = runs[i] as Run;
      do run.bytes[run.byte] ^= (run.bytes[run.byte] ^ (glyph >> run.slide)) & run.mask;
      while ((run = run.next as Run));
    }
  }
  drawing.picture.touched |= reach;
  drawing.lines[row] = line;
  if (line.points !== before.points) {
    drawBits(drawing.picture, drawing.panel.rows[row].points, line.points, before.points);
  }
  if (line.colons !== before.colons) {
    drawBits(drawing.picture, drawing.panel.rows[row].colons, line.colons, before.colons);
  }
  if (line.unitIcons !== undefined && line.unitIcons !== drawing.unitIcons) {
    drawBits(drawing.picture, drawing.panel.units, line.unitIcons, drawing.unitIcons);
    drawing.unitIcons = line.unitIcons;
  }
}

export function drawIcon(drawing: Drawing, dNumber: number, bit: number): void {
  light(drawing.picture, dNumber, bit);
  if (drawing.panel.units.includes(dNumber)) drawing.unitIcons = UNKNOWN;
}

export function drawBar(drawing: Drawing, bar: number, steps: number): void {
  const before = drawing.barBits[bar];
  const bits = (drawing.barBits[bar] = (1 << steps) - 1);
  drawBits(
    drawing.picture,
    drawing.panel.bars[bar],
    bits,
    before >= 0 ? before : drawing.stale.points,
  );
}
