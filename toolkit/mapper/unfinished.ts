// A panel file's `unfinished`: what a map in progress has, and the file's other sections cannot hold.
import { dequal } from 'dequal';
import { addToCell } from '../../firmware/console/mapper/panel-file.js';
import { CELL_PARTS } from '../../firmware/console/mapper/part-name.js';
import { checkInteger, choose, refuse } from '../../lib/check.js';
import { segmentCount } from '../../lib/chips/pin-map.js';
import { LONGEST_LIST, type CellFile, type Panel } from '../../lib/panel/panel.js';
import type { Glass } from '../panel/panels.js';
import { isObject, withKnownKeys } from '../text/json.js';
import { blaming } from '../user-error.js';
import {
  inCellOrder,
  labelsOf,
  namedIn,
  withoutGaps,
  type Label,
  type Labels,
  type List,
} from './labels.js';

/** The answers, and the rows and bars that they are drawn in. */
export interface Progress {
  labels: Labels;
  lists: List[];
}

/** Each row and bar is whole here, with null for a place that has no answer. */
interface Unfinished {
  rows: Record<string, (CellFile | null)[]>;
  bars: Record<string, (number | null)[]>;
  unlit: number[];
}

export function unfinishedOf({ labels, lists }: Progress): Unfinished {
  const named = namedIn(labels);
  const section = <Place>(kind: List['kind'], place: (found: typeof named) => Place) =>
    Object.fromEntries(
      lists
        .filter((list) => list.kind === kind)
        .map(({ name, length }) => [
          name,
          Array.from({ length }, (_, i) => {
            const found = named.filter(({ label }) => label.name === name && label.index === i + 1);
            return found.length ? place(found) : null;
          }),
        ]),
    );
  return {
    rows: section('cell', (found) => {
      const cell: CellFile = {};
      for (const { segment, label } of found) addToCell(cell, label.parts, segment);
      return cell;
    }),
    bars: section('bar', ([{ segment }]) => segment),
    unlit: [...labels.keys()].filter((segment) => !labels.get(segment)).sort((a, b) => a - b),
  };
}

const listIn = (name: string, given: unknown): unknown[] =>
  Array.isArray(given) ? given : refuse(name, given, 'a list');

const entriesIn = (name: string, given: unknown = {}): [string, unknown][] =>
  isObject(given) ? Object.entries(given) : refuse(name, given, 'an object of names');

function readUnfinished(given: unknown, count: number): Progress {
  const { rows, bars, unlit = [] } = withKnownKeys('it', given, ['rows', 'bars', 'unlit']);
  const segmentIn = (name: string, segment: unknown) => checkInteger(name, segment, 1, count);
  const labels = new Map<number, Label | null>();
  const lists: List[] = [];
  for (const segment of listIn('unlit', unlit)) labels.set(segmentIn('unlit', segment), null);

  function readLists(kind: List['kind'], section: string, entries: unknown): void {
    for (const [name, list] of entriesIn(section, entries)) {
      const places = listIn(name, list);
      lists.push({ kind, name, length: checkInteger(name, places.length, 1, LONGEST_LIST) });
      places.forEach((place, i) => {
        const label = { kind, name, index: i + 1, parts: [] };
        if (place === null) return;
        if (kind === 'bar') return void labels.set(segmentIn(name, place), label);
        for (const [part, value] of entriesIn(name, place)) {
          choose(`a part in ${name}`, part, CELL_PARTS);
          for (const segment of [value].flat().map((each) => segmentIn(name, each))) {
            const parts = inCellOrder([...(labels.get(segment)?.parts ?? []), part]);
            labels.set(segment, { ...label, parts });
          }
        }
      });
    }
  }
  readLists('cell', 'rows', rows);
  readLists('bar', 'bars', bars);
  return { labels, lists };
}

const listsOf = ({ rowNames, rows, barNames, bars }: Panel): List[] => [
  ...rowNames.map((name, i): List => ({ kind: 'cell', name, length: rows[i].cells.length })),
  ...barNames.map((name, i): List => ({ kind: 'bar', name, length: bars[i].length })),
];

/** In a finished panel, a segment with no name lights nothing. */
export function progressOf({ chip, file, panel }: Glass, duty: number): Progress {
  const named = labelsOf(panel);
  const count = segmentCount(chip, duty);
  if (file.unfinished === undefined) {
    const segments = Array.from({ length: count }, (_, i) => i + 1);
    return {
      labels: new Map(segments.map((at) => [at, named.get(at) ?? null])),
      lists: listsOf(panel),
    };
  }
  const { labels, lists } = blaming('unfinished', () => readUnfinished(file.unfinished, count));
  const whole = new Map([...labels, ...[...named].filter(([, { kind }]) => kind === 'icon')]);
  if (dequal(withoutGaps(whole), namedIn(named))) return { labels: whole, lists };
  // The panel's own sections have been edited since, and they win.
  return {
    labels: new Map([...[...labels].filter(([, label]) => !label), ...named]),
    lists: listsOf(panel),
  };
}
