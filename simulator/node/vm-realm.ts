import { format, inspect } from 'node:util';
import { createContext, runInContext, Script } from 'node:vm';
import type { OpenRealm } from '../fake/realm.js';

/** A context's promises go on each time that a script ends in it. */
const EMPTY_SCRIPT = new Script('');

const KINDS = {
  program: { filename: 'saved-program', displayErrors: false },
  // A line that never returns would take the whole simulator with it.
  typed: { timeout: 10_000 },
};
const PROGRAM_STEP = /^ +at .*\bsaved-program:(\d+:\d+)/gm;
/** A step of Node's stack, in an error that a program prints. It tells only of the simulator. */
const NODE_STEP =
  /\n +at (.*\()?((saved-program|evalmachine|node:|file:|\/|[A-Z]:\\).*:\d+:\d+|<anonymous>(?=\))|index \d+(?=\)))\)?/g;

/** So that a program fails here as it would on a board. */
const REMOVE_WHAT_ESPRUINO_LACKS = `
  for (const name of ['Map', 'Set', 'Symbol', 'RangeError', 'globalThis']) delete global[name];
  delete Object.freeze; delete Array.from; delete Number.isInteger; delete String.prototype.codePointAt;
  delete Math.trunc; delete Math.imul; delete Math.log10;`;

export const vmRealm: OpenRealm = (globals, runtime) => {
  const context = createContext(globals, { microtaskMode: 'afterEvaluate' });
  runInContext('globalThis.global = globalThis; Error.stackTraceLimit = 32', context);
  if (runtime === 'espruino') runInContext(REMOVE_WHAT_ESPRUINO_LACKS, context);
  return {
    run: (code, kind) => runInContext(code, context, kind && KINDS[kind]),
    settle: () => EMPTY_SCRIPT.runInContext(context),
    inspect: (value) => inspect(value).replace(NODE_STEP, ''),
    format: (values) => format(...values).replace(NODE_STEP, ''),
    stepsOf: (error) =>
      [...String((error as Error | undefined)?.stack).matchAll(PROGRAM_STEP)].map(([, at]) => at),
  };
};
