import type { Labelled } from '../../firmware/console/mapper/answers.js';
import type { Label } from '../../firmware/console/mapper/label.js';
import { CELL_PARTS, MARKS } from '../../firmware/console/mapper/part-name.js';
import type { Panel } from '../../lib/panel/panel.js';
import { electrodesOf } from '../glass/svg-segments.js';

export { LONGEST_LIST } from '../../lib/panel/panel.js';
export type { Label };

/** By D-number. Null lights nothing; a segment that is absent has not been asked about. */
export type Labels = ReadonlyMap<number, Label | null>;

/** A row of cells or a bar of steps, in the drawing that the user clicks. */
export interface List {
  kind: 'cell' | 'bar';
  name: string;
  length: number;
}

export const inCellOrder = (parts: string[]): string[] =>
  CELL_PARTS.filter((part) => parts.includes(part));

export const isStroke = ({ kind, parts }: Label): boolean =>
  kind === 'cell' && !MARKS.includes(parts[0]);

/** In the order of their D-numbers. */
export const namedIn = (labels: Labels): Labelled[] =>
  [...labels]
    .flatMap(([segment, label]) => (label ? { segment, label } : []))
    .sort((a, b) => a.segment - b.segment);

/** The answers that would have made this panel. */
export function labelsOf(panel: Panel): Map<number, Label> {
  const labels = new Map<number, Label>();
  panel.rows.forEach((row, r) => {
    const name = panel.rowNames[r];
    for (const cell of row.cells.keys()) {
      for (const { segment, shapes } of electrodesOf(row, cell))
        labels.set(segment, { kind: 'cell', name, index: cell + 1, parts: inCellOrder(shapes) });
    }
  });
  panel.icons.forEach((segment, i) =>
    labels.set(segment, { kind: 'icon', name: panel.iconNames[i], index: 0, parts: [] }),
  );
  panel.bars.forEach((bar, b) =>
    bar.forEach((segment, step) =>
      labels.set(segment, { kind: 'bar', name: panel.barNames[b], index: step + 1, parts: [] }),
    ),
  );
  return labels;
}

/** For each name, the places that a panel can hold. A cell with a point or a colon alone is none. */
function placesIn(named: Labelled[]): Map<string, number[]> {
  const places = new Map<string, number[]>();
  for (const { label } of named) {
    const known = places.get(label.name) ?? [];
    if (!MARKS.includes(label.parts[0]) && !known.includes(label.index)) known.push(label.index);
    places.set(label.name, known);
  }
  for (const indexes of places.values()) indexes.sort((a, b) => a - b);
  return places;
}

/** What a panel can hold of the answers: the empty places of rows and bars are closed up. */
export function withoutGaps(labels: Labels): Labelled[] {
  const named = namedIn(labels);
  const places = placesIn(named);
  return named.flatMap(({ segment, label }) => {
    const at = places.get(label.name)?.indexOf(label.index) ?? -1;
    if (at < 0) return [];
    return { segment, label: { ...label, index: label.kind === 'icon' ? 0 : at + 1 } };
  });
}

/** The places that a panel leaves out, though they have a mark, or neighbours on both sides. */
export function gapsIn(labels: Labels): string[] {
  const named = namedIn(labels);
  const places = placesIn(named);
  const gaps = named.flatMap(({ label: { kind, name, index } }) => {
    const indexes = places.get(name) ?? [];
    const lacking = [index, ...(index < Math.max(...indexes) ? [index + 1] : [])];
    return lacking
      .filter((each) => !indexes.includes(each))
      .map((each) => `${name} ${kind === 'bar' ? 'step' : 'cell'} ${each}`);
  });
  return [...new Set(gaps)];
}
