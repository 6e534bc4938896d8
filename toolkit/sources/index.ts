import { formsByRange } from '../../firmware/radio/forms.js';
import type { ProgramSettings } from '../../firmware/radio/sources/program.js';
import { counter } from './counter.js';
import { rda5807m, tea5767 } from './fm-modules.js';
import { pll } from './pll.js';
import { serial } from './serial.js';
import { LAST_DIGIT, type SourceSpec } from './spec.js';

const dial: SourceSpec = {
  title: 'A knob alone, with no receiver',
  pins: ['knobA', 'knobB'],
  abilities: ['tune'],
  variables: 2256,
  settings: {},
  resolve: () => null,
};

const program: SourceSpec<{ resolutionHz: typeof LAST_DIGIT }, ProgramSettings> = {
  title: 'Your own code, with radio.report(hz)',
  pins: [],
  abilities: [],
  variables: 2256,
  settings: { resolutionHz: LAST_DIGIT },
  resolve: ({ resolutionHz }, _, row) => ({
    forms: resolutionHz === undefined ? undefined : formsByRange(row, resolutionHz),
  }),
};

/** Each name is also that of the source's file in the firmware, and of its section in the config. */
export const SOURCES: Record<string, SourceSpec> = {
  dial,
  pll,
  counter,
  serial,
  rda5807m,
  tea5767,
  program,
};
