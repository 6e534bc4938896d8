// The entry point ccb-lcd/radio. A build puts the radio of the config in this function's place.
import { fail } from '../../lib/check.js';
import type { RadioInProgram as Radio } from './in-program.js';

export type { Radio };

/** Starts the radio that ccb-lcd.json describes, and gives the REPL `radio` and `lcd`. */
export function startRadio(): Radio {
  return fail('the radio needs a board; run this program with ccb-lcd sim or ccb-lcd flash');
}
