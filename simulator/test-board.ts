import type { Runtime } from '../boards/parts.js';
import type { Pins } from '../lib/board.js';
import type { Line, VirtualChip } from './virtual/chip.js';

export type Level = 0 | 1;
export type { Runtime };
export type EdgeListener = (ns: number, gpio: number, level: Level) => void;

export interface I2cDevice {
  /** False if it does not acknowledge. */
  write(address: number, bytes: ArrayLike<number>): boolean;
  read(address: number, count: number): number[] | undefined;
}

/** A board's pins, seen from outside. A pin that is not driven counts as low. */
export interface Wiring {
  onEdge(listener: EdgeListener): void;
  /** Holds an input at a level, and raises the events that a change of it causes. */
  drive(gpio: number, level: Level): void;
  /** Holds a button down: low on a pin that is pulled up, and high on any other. */
  press(gpio: number): void;
  /** Leaves an input to its pull. */
  release(gpio: number): void;
  /** Sets what the ADC reads on a pin, from 0 to 1. */
  setAnalog(gpio: number, fraction: number): void;
  /** Supplies an input's level each time that it is read, with no events. */
  sense(gpio: number, levelAt: (ns: number) => Level): void;
}

/**
 * A board that runs a bundle: the fake one on Node, or a real runtime on an emulated RP2040. It
 * starts switched off, so that chips can be attached first.
 */
export interface TestBoard extends Wiring {
  readonly runtime: Runtime;
  /** The board's clock, which runs on across power cycles. */
  readonly nanos: number;
  /** All that it has printed, without terminal codes. */
  readonly printed: string;
  /** What answers on its I2C bus. */
  i2c?: I2cDevice;
  /** Where its open UARTs listen, and how fast. */
  readonly serialLines: { rx: number; baud: number }[];
  /** Puts a signal on a pin for the counter, where that is quicker than `sense`. */
  oscillate?(gpio: number, hzNow: () => number): void;
  /** Switches it on, or off and on. Stored files and attachments stay. */
  powerOn(): void;
  powerOff(): void;
  /** Runs for `ms`, or until `done` holds, and returns whether it does. */
  run(ms: number, done?: () => boolean): boolean;
  /** Acts from outside at a time on the board's clock, even in the middle of a script. */
  at(ns: number, action: () => void): void;
  /** Enters a line at the REPL. Returns what that printed, without the echo and the prompt. */
  type(line: string): string;
}

const CHIP_INPUTS: Line[] = ['cl', 'di', 'ce', 'inh'];

/** Wires a virtual chip to numbered pins. An INH that is not wired is tied high. */
export function attach(board: Wiring, chip: VirtualChip, pins: Pins): void {
  const lines = new Map(CHIP_INPUTS.map((line) => [pins[line], line]));
  if (typeof pins.inh !== 'number') chip.tieInhHigh();
  board.onEdge((ns, gpio, level) => {
    const line = lines.get(gpio);
    if (line) chip.edge(ns, line, level);
  });
  if (typeof pins.do === 'number') board.sense(pins.do, (ns) => chip.dataOut(ns));
}
