import type { Project } from '../config/project.js';
import { allOrders } from '../find/finding.js';
import { PROBES } from '../find/probes.js';
import { Entry } from './entry.js';

export function finderEntry({ board, pins }: Project): string {
  const entry = new Entry(board.runtime);
  const given = [
    entry.useBoardAndShell(),
    entry.data('orders', allOrders(pins)),
    entry.data('probes', PROBES),
  ];
  return entry.source([
    `${entry.use('startFinder', 'firmware/finder/main')}(${given.join(', ')});`,
  ]);
}
