import { LONGEST_LIST } from '../../lib/panel/panel.js';
import { BOARDS } from '../../toolkit/config/boards.js';
import { CHIPS } from '../../toolkit/config/chips.js';
import { CELL, SHAPES } from '../../toolkit/glass/svg-segments.js';
import { SHIPPED_PANELS } from '../../toolkit/panel/panels.js';
import type { Catalog } from './protocol.js';

const capitalised = (word: string) => word[0].toUpperCase() + word.slice(1);

export const CATALOG: Catalog = {
  chips: CHIPS.map(({ name, aliases = [] }) => ({ name, title: [name, ...aliases].join(', ') })),
  boards: BOARDS.map(({ id, runtime }) => ({ id, title: `${id} (${capitalised(runtime)})` })),
  panels: Object.entries(SHIPPED_PANELS).map(([id, { name }]) => ({ id, title: name ?? id })),
  shapes: Object.fromEntries(Object.entries(SHAPES).map(([name, { path }]) => [name, path])),
  cell: CELL,
  longestList: LONGEST_LIST,
};
