import type { Panel, Row } from '../../lib/panel/panel.js';
import { readGlass } from './read.js';
import {
  beside,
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
import { CELL, drawCells, drawShapes, shapeDefinitions } from './svg-segments.js';

type Lit = ReadonlySet<number>;

const INK = '#18231b';
const FAINT = { opacity: '.08' };
const SLANT = 'translate(10)skewX(-6)';
const MINOR_ROW_SCALE = 0.6;
const LEGEND_SIZE = 16;

/** A name such as FM or kHz is printed on the glass. One such as "triangle up" only describes it. */
const IS_LEGEND = /^([^a-z()]{1,7}|.Hz)$/;

const lcdBackground = ({ width, height }: { width: number; height: number }): string =>
  element(
    'linearGradient',
    { id: 'glass', x2: 0, y2: 1 },
    element('stop', { 'stop-color': '#c9d8b0' }) +
      element('stop', { offset: 1, 'stop-color': '#a9bd94' }),
  ) +
  element('rect', { width, height, rx: 18, fill: '#23272b' }) +
  element('rect', {
    x: 10,
    y: 10,
    width: width - 20,
    height: height - 20,
    rx: 9,
    fill: 'url(#glass)',
  });

/** Puts a drawing in ink on the glass of an LCD, in its bezel. */
export function lcdDocument(title: string, drawing: Box): string {
  const inked = { ...drawing, markup: element('g', { fill: INK }, drawing.markup) };
  return svgDocument(
    title,
    framed(inked, 32, (size) => shapeDefinitions(drawing.markup) + lcdBackground(size)),
  );
}

export const slanted = (markup: string): string => element('g', { transform: SLANT }, markup);

export const faint = (markup: string): string => markup && element('g', FAINT, markup);

function drawRow(row: Row, lit: Lit): Box {
  const cells = drawCells(row, (electrodes) => {
    const shown = (on: boolean) =>
      drawShapes(
        electrodes.flatMap(({ segment, shapes }) => (lit.has(segment) === on ? shapes : [])),
      );
    return faint(shown(false)) + shown(true);
  });
  const line = beside(cells, 0);
  return {
    ...line,
    width: line.width - (CELL.pitch - CELL.width) / 2,
    markup: slanted(line.markup),
  };
}

function drawIcon(name: string, on: boolean): Box {
  const width = textWidth(name, LEGEND_SIZE);
  const type = { 'font-size': LEGEND_SIZE, 'font-weight': 'bold', 'text-anchor': 'middle' };
  const markup = text(name, { x: width / 2, y: LEGEND_SIZE, ...type, ...(on ? {} : FAINT) });
  return { width, height: LEGEND_SIZE, markup };
}

function drawBar(bar: Uint16Array, lit: Lit): Box {
  const steps = Array.from(bar, (segment, step) => {
    const size = { width: 6, height: (LEGEND_SIZE * (step + 2)) / (bar.length + 1) };
    return { ...size, markup: element('rect', { ...size, ...(lit.has(segment) ? {} : FAINT) }) };
  });
  return beside(steps, 3);
}

/** A panel has no positions, so minor rows go left of the main one. */
function drawPanel(panel: Panel, litSegments: Iterable<number>): Box {
  const lit = new Set(litSegments);
  const [main, ...minor] = panel.rows.map((row) => drawRow(row, lit));
  const rows = beside(main ? [...minor.map((row) => scaled(row, MINOR_ROW_SCALE)), main] : [], 22);
  const icons = panel.iconNames.flatMap((name, i) => {
    const on = lit.has(panel.icons[i]);
    return on || IS_LEGEND.test(name) ? [drawIcon(name, on)] : [];
  });
  const legends = [...icons, ...panel.bars.map((bar) => drawBar(bar, lit))];
  return stack([wrapped(legends, Math.max(rows.width, 400), 12), rows], 18);
}

type Glasses = { panel: Panel; lit: Iterable<number> }[];

export function describeGlasses(glasses: Glasses): string {
  const shown = glasses
    .map(({ panel, lit }) => readGlass(panel, lit))
    .flatMap(({ rows, icons }) => [...Object.values(rows), ...icons])
    .map((words) => words.trim())
    .filter((words) => words);
  return `An LCD that shows: ${shown.join(', ') || 'nothing'}`;
}

/** Each glass as it looks, one below the other. */
export function drawGlassesSvg(glasses: Glasses): string {
  const drawings = glasses.map(({ panel, lit }) => drawPanel(panel, lit));
  return lcdDocument(describeGlasses(glasses), stack(drawings, 48));
}

export const drawLitSvg = (panel: Panel, lit: Iterable<number>): string =>
  drawGlassesSvg([{ panel, lit }]);
