import type { Label } from '../../firmware/console/mapper/label.js';
import { CELL_PARTS } from '../../firmware/console/mapper/part-name.js';
import type { Panel } from '../../lib/panel/panel.js';
import { electrodesOf } from '../../toolkit/glass/svg-segments.js';

/** By D-number. Null lights nothing; a segment that is absent has not been asked about. */
export type Labels = Map<number, Label | null>;

/** What the mapper refuses in a name, or takes for its own grammar, and the escape itself. */
const NOT_FOR_BOARD = /[^ -~]|[|#]|_(?=_)|^ | $|^i(?=con( |$))|%(?=u)/g;
const ESCAPE = /%u([\da-f]{4})/g;

/** A board keeps ASCII only, and a panel's names are any text. */
export const toBoard = (label: Label): Label => ({
  ...label,
  name: label.name.replace(
    NOT_FOR_BOARD,
    (sign) => `%u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
  ),
});

export const unescaped = (name: string): string =>
  name.replace(ESCAPE, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

export const fromBoard = (label: Label): Label => ({ ...label, name: unescaped(label.name) });

export const inCellOrder = (parts: string[]): string[] =>
  CELL_PARTS.filter((part) => parts.includes(part));

/** The answers that would have made this panel. */
export function labelsOf(panel: Panel): Labels {
  const labels: Labels = new Map();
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

/** The named segments in order, with cells and steps that have none left out of the numbering. */
export function withoutGaps(labels: Labels): { segment: number; label: Label }[] {
  const named = [...labels].flatMap(([segment, label]) => (label ? { segment, label } : []));
  return named
    .sort((a, b) => a.segment - b.segment)
    .map(({ segment, label }) => {
      const upToIt = named.filter(
        ({ label: other }) => other.name === label.name && other.index <= label.index,
      );
      const index = new Set(upToIt.map((entry) => entry.label.index)).size;
      return { segment, label: { ...label, index } };
    });
}

/** The cells and steps that have no answer, though some on both sides of them do. */
export function gapsIn(labels: Labels): string[] {
  const named = [...labels.values()].filter((label) => label !== null);
  const gaps = named.flatMap(({ kind, name, index }) => {
    const indexes = named.filter((other) => other.name === name).map((other) => other.index);
    const isBeforeGap = index < Math.max(...indexes) && !indexes.includes(index + 1);
    return isBeforeGap ? `${name} ${kind === 'bar' ? 'step' : 'cell'} ${index + 1}` : [];
  });
  return [...new Set(gaps)];
}
