import type { Runtime } from '../test-board.js';

/** A global scope of its own, in which a fake board runs its program. */
export interface Realm {
  /** Runs a script, and gives its value. The kind says how its errors are traced and limited. */
  run(code: string, kind?: 'program' | 'typed'): unknown;
  /** Lets the promises go on that the last script has settled. */
  settle(): void;
  /** As a REPL shows a value, and as `console.log` shows several. */
  inspect(value: unknown): string;
  format(values: unknown[]): string;
  /** The line and column in the program of each step of an error's way, such as `1:205`. */
  stepsOf(error: unknown): string[];
}

/** In it, `global` is the object that holds the globals. */
export type OpenRealm = (globals: Record<string, unknown>, runtime: Runtime) => Realm;
