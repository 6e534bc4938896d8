import type { OpenKnob } from '../parts.js';
import { openKnob as openPlainKnob } from './knob.js';
import { sparingNewest } from './own-timers.js';

declare const global: { clearWatch(id: unknown): void };

/** In a user's program, which may well have watches of its own to clear. */
export const openKnob: OpenKnob = (a, b) => {
  const position = openPlainKnob(a, b);
  global.clearWatch = sparingNewest('watches', global.clearWatch);
  return position;
};
