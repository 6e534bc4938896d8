import type { Link } from './link.js';
import type { StartSigns } from './start.js';

/** Told how many of the program's bytes a step has dealt with. */
export type Counter = (bytes: number) => void;

/** How one runtime is given a program. Each step starts and ends at the REPL's prompt. */
export interface Dialogue {
  /** Ends the running program, and leaves the saved one. */
  stop(link: Link): Promise<void>;
  save(link: Link, program: Uint8Array, count: Counter): Promise<void>;
  /** Whether the saved program is this one, by the board's own account. */
  holds(link: Link, program: Uint8Array, count: Counter): Promise<boolean>;
  startSigns: StartSigns;
}
