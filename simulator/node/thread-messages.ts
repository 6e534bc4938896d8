// What a ThreadedBoard and its thread say to each other. Times count from the thread's start.
import type { SimulatedBoardOptions } from '../fake/simulated-board.js';
import type { Level } from '../test-board.js';
import type { SerialWiring } from '../virtual/serial-port.js';

export interface ThreadOptions extends Pick<SimulatedBoardOptions, 'runtime' | 'program' | 'name'> {
  /** The name of a global function, whose argument is copied out to `reports`. */
  reporter?: string;
}

/** The first thing that a thread is told. */
export interface Setup extends ThreadOptions {
  files: Map<string, string>;
}

/** Something that was done to the board while it was paused. */
export type Act =
  | ['drive', gpio: number, level: Level]
  | ['setAnalog', gpio: number, fraction: number]
  | ['press' | 'release' | 'sense' | 'oscillate', gpio: number]
  | ['type', text: string];

export interface Resume {
  untilNs: number;
  acts: Act[];
}

/** The thread waits for an answer to each of these. That to `paused` is a `Resume`. */
export type Question =
  | ['paused', files: Map<string, string>, serialLines: SerialWiring[]]
  | ['level', gpio: number, ns: number]
  | ['hz', gpio: number]
  | ['i2cWrite', address: number, bytes: number[]]
  | ['i2cRead', address: number, count: number];

export type News =
  | ['edge', ns: number, gpio: number, level: Level]
  | ['print', text: string]
  | ['report', value: unknown]
  | ['typed'];
