import { counter } from './counter.js';
import { rda5807m, tea5767 } from './fm-modules.js';
import { pll } from './pll.js';
import { serial } from './serial.js';
import type { SourceSpec } from './spec.js';

const dial: SourceSpec = {
  title: 'A knob alone, with no receiver',
  pins: ['knobA', 'knobB'],
  abilities: ['tune'],
  variables: 2256,
  settings: {},
  resolve: () => null,
};

/** Each name is also that of the source's file in the firmware, and of its section in the config. */
export const SOURCES: Record<string, SourceSpec> = {
  dial,
  pll,
  counter,
  serial,
  rda5807m,
  tea5767,
};
