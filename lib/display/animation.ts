import type { Board } from '../board.js';
import { addGroup, flush, hide } from '../chips/picture.js';
import type { Group } from '../chips/runs.js';
import type { Line } from '../text/line.js';
import { scrollStep, windowOn } from '../text/text.js';
import { drawLine, type Drawing } from './drawing.js';

/** Something that changes the picture on a timer of its own. */
export interface Motion {
  timer?: unknown;
  /** What a blink hides. */
  hides?: Group[];
}

interface Scroll extends Motion {
  letters: string;
  ms: number;
  /** The index of the first letter on the glass. */
  from: number;
}

/** A drawing, and what moves on it. */
export interface Animation extends Drawing {
  board: Board;
  moving: Motion[];
  /** By row; and by part, counting through the rows, the bars, the icons and then the colons. */
  scrolls: (Scroll | undefined)[];
  blinks: Motion[];
}

export const createAnimation = (drawing: Drawing, board: Board): Animation =>
  Object.assign(drawing, { board, moving: [], scrolls: [], blinks: [] });

/** Calls `tick` every `ms`, in place of what the motion did before. With 0 ms, only stops it. */
export function animate(animation: Animation, motion: Motion, ms: number, tick?: () => void): void {
  const board = animation.board;
  if (motion.timer !== undefined) board.clearInterval(motion.timer);
  if (motion.hides && animation.picture.hidden) hide(animation.picture, motion.hides, false);
  motion.timer = ms ? board.setInterval(tick as () => void, ms) : undefined;
  animation.moving = animation.moving
    .filter((other) => other !== motion)
    .concat(ms ? [motion] : []);
}

export function stopAll(animation: Animation): void {
  while (animation.moving[0]) animate(animation, animation.moving[0], 0);
}

/** Replaces what a row shows, scrolling or not. */
export function showStill(animation: Animation, row: number, line: Line): void {
  if (animation.scrolls[row]) {
    animate(animation, animation.scrolls[row], 0);
    animation.scrolls[row] = undefined;
  }
  drawLine(animation, row, line);
}

/** Text that is scrolling already goes on from where it is. With 0 ms it is cut off. */
export function showScrolling(
  animation: Animation,
  row: number,
  letters: string,
  ms: number,
): void {
  const layout = animation.panel.rows[row];
  const old = animation.scrolls[row];
  if (old && old.timer !== undefined && old.letters === letters && old.ms === ms) {
    return drawLine(animation, row, windowOn(layout, letters, old.from));
  }
  const scroll: Scroll = { letters, ms, from: 0 };
  let line = windowOn(layout, letters, 0);
  showStill(animation, row, line);
  animate(animation, (animation.scrolls[row] = scroll), ms, () => {
    scroll.from = line.letters.length > layout.cells.length ? scrollStep(letters, scroll.from) : 0;
    drawLine(animation, row, (line = windowOn(layout, letters, scroll.from)));
    flush(animation.picture);
  });
}

/** A row's cells have their group already, and finding it again would take Espruino 0.2 s. */
function groupsOf({ picture, panel, rows }: Animation, part: number): Group[] {
  const row = panel.rows[part];
  if (row) return [rows[part], addGroup(picture, [row.points, row.colons])];
  const bar = part - panel.rows.length;
  // In the order of the wire, a bar has far fewer runs.
  if (panel.bars[bar]) return [addGroup(picture, [new Uint16Array(panel.bars[bar]).sort()])];
  const icon = panel.icons[bar - panel.bars.length];
  return [addGroup(picture, icon ? [[icon]] : panel.rows.map((each) => each.colons))];
}

export function blinkPart(animation: Animation, part: number, ms: number): void {
  const { picture, blinks } = animation;
  const blink = (blinks[part] = blinks[part] || { hides: groupsOf(animation, part) });
  let hidden = false;
  animate(animation, blink, ms, () => {
    hide(picture, blink.hides as Group[], (hidden = !hidden));
    flush(picture);
  });
}
