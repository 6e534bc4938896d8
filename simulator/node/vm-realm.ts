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

/** Takes from the language what Espruino lacks, and adds what it has. */
const AS_ESPRUINO = `
  for (const name of ['Map', 'Set', 'Symbol', 'RangeError', 'globalThis']) delete global[name];
  delete Object.freeze; delete Array.from; delete Number.isInteger; delete String.prototype.codePointAt;
  delete Math.trunc; delete Math.imul; delete Math.log10;
  Math.clip = (value, low, high) => Math.min(Math.max(value, low), high);
  Math.wrap = (value, size) => value % size;
  Math.randInt = (range) => Math.floor(Math.random() * range);
  global.InternalError = Error;
  {
    // Espruino's modules emit events from plain objects.
    const of = (owner, name) => (owner['#on' + name] ??= []);
    const calls = {
      on(name, listener) { of(this, name).push(listener); },
      emit(name, ...values) { for (const listener of [...of(this, name)]) listener.apply(this, values); },
      removeListener(name, listener) { this['#on' + name] = of(this, name).filter((each) => each !== listener); },
      removeAllListeners(name) { delete this['#on' + name]; },
      clone() { return { ...this }; },
    };
    for (const name in calls)
      Object.defineProperty(Object.prototype, name, { value: calls[name], writable: true });
  }`;

export const vmRealm: OpenRealm = (globals, runtime) => {
  const context = createContext(globals, { microtaskMode: 'afterEvaluate' });
  runInContext('globalThis.global = globalThis; Error.stackTraceLimit = 32', context);
  if (runtime === 'espruino') runInContext(AS_ESPRUINO, context);
  return {
    run: (code, kind) => runInContext(code, context, kind && KINDS[kind]),
    settle: () => EMPTY_SCRIPT.runInContext(context),
    inspect: (value) => inspect(value).replace(NODE_STEP, ''),
    format: (values) => format(...values).replace(NODE_STEP, ''),
    stepsOf: (error) =>
      [...String((error as Error | undefined)?.stack).matchAll(PROGRAM_STEP)].map(([, at]) => at),
  };
};
