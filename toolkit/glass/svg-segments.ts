import type { Row } from '../../lib/panel/panel.js';
import { strokesOf } from './strokes.js';
import { element, type Box } from './svg-markup.js';

export const CELL = { width: 60, height: 100, pitch: 82 };

const across = (x: number, y: number, length: number) =>
  `M${x} ${y}l5-5h${length - 10}l5 5-5 5h${10 - length}z`;
const down = (x: number, y: number) => `M${x} ${y}l5 5v32l-5 5-5-5v-32z`;
const dot = (y: number) => `M66 ${y}a5 5 0 1 0 10 0a5 5 0 1 0-10 0`;

/** Each shape's outline, and where its label goes. Neighbours' labels are staggered. */
export const SHAPES: Record<string, { path: string; label: [x: number, y: number] }> = {
  a: { path: across(6.5, 5, 47), label: [30, 5] },
  a1: { path: across(6.5, 5, 22.5), label: [18, 5] },
  a2: { path: across(31, 5, 22.5), label: [42, 5] },
  b: { path: down(55, 6.5), label: [55, 34] },
  c: { path: down(55, 51.5), label: [55, 66] },
  d: { path: across(6.5, 95, 47), label: [30, 95] },
  d1: { path: across(6.5, 95, 22.5), label: [18, 95] },
  d2: { path: across(31, 95, 22.5), label: [42, 95] },
  e: { path: down(5, 51.5), label: [5, 66] },
  f: { path: down(5, 6.5), label: [5, 34] },
  g: { path: across(6.5, 50, 47), label: [30, 50] },
  g1: { path: across(6.5, 50, 22.5), label: [18, 50] },
  g2: { path: across(31, 50, 22.5), label: [42, 50] },
  ul: { path: 'M12 12h4l8 21v10h-4l-8-21z', label: [17, 23] },
  ur: { path: 'M48 12h-4l-8 21v10h4l8-21z', label: [43, 23] },
  ll: { path: 'M12 88h4l8-21v-10h-4l-8 21z', label: [17, 77] },
  lr: { path: 'M48 88h-4l-8-21v-10h4l8 21z', label: [43, 77] },
  vu: { path: 'M26 12h8v31h-8z', label: [30, 34] },
  vl: { path: 'M26 57h8v31h-8z', label: [30, 66] },
  point: { path: dot(95), label: [71, 85] },
  colon: { path: dot(32) + dot(68), label: [71, 50] },
};

/** The outlines of the shapes that some markup uses. */
export const shapeDefinitions = (markup: string): string =>
  element(
    'defs',
    {},
    Object.entries(SHAPES)
      .filter(([id]) => markup.includes(`href="#${id}"`))
      .map(([id, { path }]) => element('path', { id, d: path }))
      .join(''),
  );

/** The shapes that one bit lights. There are several where strokes are tied. */
export interface Electrode {
  segment: number;
  shapes: string[];
}

export const drawShapes = (shapes: string[]): string =>
  shapes.map((shape) => element('use', { href: `#${shape}` })).join('');

export function electrodesOf(row: Row, cell: number): Electrode[] {
  return [
    ...Array.from(row.cells[cell], (segment, i) => ({
      segment,
      shapes: strokesOf(row.shapes[cell].electrodes[i]),
    })),
    { segment: row.points[cell], shapes: ['point'] },
    { segment: row.colons[cell], shapes: ['colon'] },
  ].filter(({ segment }) => segment);
}

export const drawCells = (
  row: Row,
  draw: (electrodes: Electrode[], cell: number) => string,
): Box[] =>
  row.cells.map((_, cell) => ({
    width: CELL.pitch,
    height: CELL.height,
    markup: draw(electrodesOf(row, cell), cell),
  }));
