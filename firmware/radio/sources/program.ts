import { refuse } from '../../../lib/check.js';
import { HIGHEST_HZ } from '../config.js';
import type { Form } from '../forms.js';
import type { OpenSource } from '../source.js';

export interface ProgramSettings {
  /** Absent where each frequency gets the places that it needs. */
  forms?: Form[];
}

/** Anything lower was surely meant as megahertz. */
const LOWEST_HZ = 1000;

export const open: OpenSource<ProgramSettings, undefined> = (context, settings) => ({
  takeReport(hz) {
    if (hz === undefined || hz === null || hz === 0) return context.report({});
    if (typeof hz !== 'number' || !(hz >= LOWEST_HZ && hz < HIGHEST_HZ))
      refuse('a frequency', hz, 'in hertz, such as 7074000');
    context.report({ hz: Math.round(hz), forms: settings.forms });
  },
});
