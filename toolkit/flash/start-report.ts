import type { SourceMap } from '../build/places.js';
import { TraceReader } from '../build/traces.js';
import { UserError } from '../user-error.js';
import type { Start } from './start.js';

/** The program is saved and checked, but does not run. */
export class StartError extends UserError {}

/** Of a program that did not fail. */
export interface StartReport {
  /** Why it was not seen to start, in sentences for the user. */
  doubt?: string;
  /** Whole lines, with the user's own in place of a stack trace. */
  printed: string;
}

const DOUBTS = {
  started: undefined,
  busy:
    'Whether it started is not known: it showed no error, but has not given the prompt back. ' +
    'Unless it is meant to loop for ever, it hangs or has run out of memory.',
  consoleMoved:
    'Whether it started is not known: it showed no error, and then moved the console off this port.',
};

const FAILURES = {
  failed: {
    cause: 'the program is saved, but did not start.',
    fix: 'Mend what the board names, and flash again.',
  },
  disconnected: {
    cause: 'the program is saved, but the board was disconnected as it started.',
    fix: 'Check the cable, and that the program neither resets the board nor shorts its supply.',
  },
};

/** Throws for a start that failed. `remark` is a sentence that goes before the fix. */
export function reportStart(start: Start, map?: SourceMap, remark?: string): StartReport {
  const { outcome } = start;
  const printed = new TraceReader(map).explain(start.printed);
  if (outcome !== 'failed' && outcome !== 'disconnected')
    return { doubt: DOUBTS[outcome], printed };
  const { cause, fix } = FAILURES[outcome];
  const said = printed.trimEnd().replace(/^(?=.)/gm, '  ');
  const lines = [said ? `${cause} The board said:` : cause, said, remark, fix];
  throw new StartError(lines.filter(Boolean).join('\n'));
}
