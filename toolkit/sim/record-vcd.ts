import { formatVcd } from '../capture/write-vcd.js';
import type { Session } from './session.js';

const BUS_LINES = ['cl', 'di', 'ce', 'inh'];

/** Returns a function that gives the edges seen so far. A second chip's own lines end in 2. */
export function recordVcd({ board, rigs }: Session): () => string {
  const names = new Map<number, string>();
  rigs.forEach(({ gpios }, i) => {
    for (const line of BUS_LINES.filter((line) => line in gpios && !names.has(gpios[line])))
      names.set(gpios[line], line.toUpperCase() + (i ? i + 1 : ''));
  });
  const channels = [...names.keys()];
  const edges: [number, number, 0 | 1][] = [];
  board.onEdge((ns, gpio, level) => {
    if (names.has(gpio)) edges.push([ns, channels.indexOf(gpio), level]);
  });
  return () => formatVcd([...names.values()], edges);
}
