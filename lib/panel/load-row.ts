import { checkInteger, checkKeys, choose, fail, refuse } from '../check.js';
import { HEADROOM } from '../chips/runs.js';
import { drawsEveryNumeral, fitFont } from './fit-font.js';
import {
  LONGEST_LIST,
  type CellFile,
  type RegularRow,
  type Row,
  type SegmentRef,
  type Shape,
} from './panel.js';
import type { SegmentOwners } from './segment-owners.js';
import { parseStrokes, STROKES } from './strokes.js';

const STROKE_NAMES = STROKES.split(' ');
const BARS = ['a', 'd', 'g'];
/** A glyph is drawn from one integer, with room to slide. */
const MOST_ELECTRODES = 31 - HEADROOM;
const CELL_KEYS = STROKE_NAMES.concat(['point', 'colon']);

function expandRegular(place: string, row: RegularRow, owners: SegmentOwners): CellFile[] {
  checkKeys(`${place} key`, row, ['count', 'first', 'order', 'step']);
  if (typeof row.order !== 'string') refuse(`${place}.order`, row.order, 'stroke names');
  const order = row.order.split(' ').filter((names) => names);
  const count = checkInteger(`${place}.count`, row.count, 1, LONGEST_LIST);
  const step =
    row.step === undefined ? order.length : checkInteger(`${place}.step`, row.step, -99, 99);
  const first = owners.resolve(`${place}.first`, row.first);
  const cells: CellFile[] = [];
  while (cells.length < count) {
    const cell: CellFile = {};
    order.forEach((names, bit) => {
      if (names === '-') return;
      names.split('+').forEach((name) => {
        choose(`${place}.order`, name, CELL_KEYS);
        if (cell[name]) fail(`${place}.order names ${name} twice`);
        cell[name] = first + cells.length * step + bit;
      });
    });
    cells.push(cell);
  }
  return cells;
}

/** A cell's electrodes: the D-number of each, and the strokes tied to it. */
function loadElectrodes(place: string, cell: CellFile, owners: SegmentOwners) {
  BARS.forEach((bar) => {
    if (cell[bar] !== undefined && (cell[`${bar}1`] !== undefined || cell[`${bar}2`] !== undefined))
      fail(`${place} has both ${bar} and a half of it; keep ${bar}, or ${bar}1 and ${bar}2`);
  });
  const segments: number[] = [];
  const strokes: number[] = [];
  STROKE_NAMES.forEach((name) => {
    if (cell[name] === undefined) return;
    const strokePlace = `${place}.${name}`;
    const refs = ([] as SegmentRef[]).concat(cell[name]);
    if (!refs.length) refuse(strokePlace, cell[name], 'a segment, or a list of them');
    refs.forEach((ref) => {
      let index = segments.indexOf(owners.resolve(strokePlace, ref));
      if (index < 0) {
        index = segments.push(owners.claim(strokePlace, ref)) - 1;
        strokes.push(0);
      }
      strokes[index] |= parseStrokes(place, name);
    });
  });
  if (!segments.length) fail(`${place} has no strokes`);
  checkInteger(`the number of segments in ${place}`, segments.length, 1, MOST_ELECTRODES);
  // In the order of the wire, so that neighbours are drawn in one step.
  const sorted = segments.slice().sort((a, b) => a - b);
  return { segments: sorted, strokes: sorted.map((segment) => strokes[segments.indexOf(segment)]) };
}

function findNumberEnds(points: Uint16Array): number[] {
  const ends = [points.length - 1];
  for (let places = 1; places < points.length; places++) {
    let point = points.length - 1 - places;
    while (point >= 0 && !points[point]) point--;
    ends.push(point < 0 ? -1 : point + places);
  }
  return ends;
}

/** `shapes` holds the fonts fitted so far, so that like cells share one. */
export function loadRow(
  place: string,
  file: CellFile[] | RegularRow,
  owners: SegmentOwners,
  shapes: Record<string, Shape>,
): Row {
  const cells = Array.isArray(file) ? file : expandRegular(place, file, owners);
  checkInteger(`the number of cells in ${place}`, cells.length, 1, LONGEST_LIST);
  const row: Row = {
    cells: [],
    shapes: [],
    points: new Uint16Array(cells.length),
    colons: new Uint16Array(cells.length),
    numberEnds: [],
    firstWhole: 0,
  };
  cells.forEach((cell, index) => {
    const cellPlace = `${place}[${index}]`;
    checkKeys(`${cellPlace} stroke`, cell, CELL_KEYS);
    const electrodes = loadElectrodes(cellPlace, cell, owners);
    const key = `strokes ${electrodes.strokes.join()}`;
    const shape = (shapes[key] = shapes[key] || fitFont(electrodes.strokes));
    row.cells.push(new Uint16Array(electrodes.segments));
    row.shapes.push(shape);
    if (!drawsEveryNumeral(shape)) row.partial = (row.partial || []).concat(index);
    if (cell.point !== undefined)
      row.points[index] = owners.claim(`${cellPlace}.point`, cell.point);
    if (cell.colon !== undefined)
      row.colons[index] = owners.claim(`${cellPlace}.colon`, cell.colon);
  });
  row.numberEnds = findNumberEnds(row.points);
  while (row.partial && row.partial.includes(row.firstWhole)) row.firstWhole++;
  row.firstWhole %= cells.length;
  return row;
}
