import type { Panel, Row } from '../../lib/panel/panel.js';
import {
  element,
  framed,
  scaled,
  stack,
  svgDocument,
  text,
  textWidth,
  wrapped,
  type Box,
} from './svg-markup.js';
import { drawCells, drawShapes, shapeDefinitions, SHAPES, type Electrode } from './svg-segments.js';

const PLAIN = '#cfe0f1';
const TIED = '#f9d9a0';
const PAGE_WIDTH = 1320;
const CELL_SCALE = 2;

function line(words: string, size: number, weight?: 'bold'): Box {
  const markup = text(words, { y: size, 'font-size': size, 'font-weight': weight });
  return { width: textWidth(words, size) * 0.85, height: size * 1.25, markup };
}

/** Long text is broken at spaces. */
function paragraph(words: string): Box {
  const lines = words.match(/\S.{0,139}(?=\s|$)|\S+/gs) ?? [];
  return stack(
    lines.map((part) => line(part, 14)),
    0,
  );
}

function drawCell(electrodes: Electrode[]): string {
  const strokes = electrodes.map(({ shapes }) =>
    element('g', { fill: shapes.length > 1 ? TIED : PLAIN }, drawShapes(shapes)),
  );
  const labels = electrodes.flatMap(({ segment, shapes }) =>
    shapes.map((shape) => {
      const [x, y] = SHAPES[shape].label;
      return text(`D${segment}`, { x, y: y + 2.3 });
    }),
  );
  const type = { 'font-size': 6.5, 'text-anchor': 'middle' };
  return strokes.join('') + element('g', type, labels.join(''));
}

const drawRow = (row: Row): Box[] =>
  drawCells(row, drawCell).map((cell) => scaled(cell, CELL_SCALE));

/** An icon with its name, or a bar's step with its number, above its D-number. */
function drawTile(name: string, segment: number): Box {
  const width = Math.max(44, textWidth(name, 13) + 12);
  const centred = { x: width / 2, 'font-size': 13, 'text-anchor': 'middle' };
  const markup =
    element('rect', { width, height: 24, rx: 4, fill: PLAIN }) +
    text(name, { ...centred, y: 17 }) +
    text(`D${segment}`, { ...centred, y: 40 });
  return { width, height: 44, markup };
}

const section = (heading: string, boxes: Box[], gap: number): Box =>
  stack([line(heading, 16, 'bold'), wrapped(boxes, PAGE_WIDTH, gap)], 10);

/** The glass with a D-number on every segment. `notes` stand under the title. */
export function drawLabelledSvg(panel: Panel, title: string, notes: string[]): string {
  const rows = panel.rows.map((row, i) => section(`Row ${panel.rowNames[i]}`, drawRow(row), 0));
  const icons = panel.iconNames.map((name, i) => drawTile(name, panel.icons[i]));
  const bars = panel.bars.map((bar, i) => {
    const steps = Array.from(bar, (segment, step) => drawTile(`${step + 1}`, segment));
    return section(`Bar ${panel.barNames[i]}`, steps, 6);
  });
  const hasTies = rows.some(({ markup }) => markup.includes(TIED));
  const legend = hasTies ? ['Amber strokes are tied: they light together with others.'] : [];
  const page = stack(
    [
      stack([line(title, 20, 'bold'), ...[...notes, ...legend].map(paragraph)], 4),
      wrapped(rows, PAGE_WIDTH, 28),
      ...(icons.length ? [section('Icons', icons, 10)] : []),
      wrapped(bars, PAGE_WIDTH, 28),
    ],
    28,
  );
  const paper = (size: object) =>
    shapeDefinitions(page.markup) + element('rect', { ...size, fill: '#fff' });
  return svgDocument(title, framed(page, 24, paper));
}
