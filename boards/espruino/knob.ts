import type { OpenKnob } from '../parts.js';
import { board } from './board.js';

declare interface Edge {
  state: boolean;
  data: boolean;
}

declare function setWatch(listener: (edge: Edge) => void, pin: unknown, options: object): void;

/** For boards with no PIO. Espruino queues each edge of A, with the level that B had, while a script runs. */
export const openKnob: OpenKnob = (a, b) => {
  board.input(a, 1);
  board.input(b, 1);
  let level = !!board.readPin(a);
  let position = level ? 0 : 1;
  // As short as it can be, since a bouncing knob calls it a thousand times a second.
  const count = (edge: Edge) => {
    if (edge.state !== level) position += (level = edge.state) === edge.data ? -1 : 1;
  };
  setWatch(count, a, { repeat: true, edge: 'both', debounce: 0, data: board.findPin(b) });
  return () => (position &= 0xffff);
};
