// What firmware needs from a board, beyond the display. Each part is a module of its own for each
// runtime, so that a bundle holds only the parts that it uses.
import type { Pin, Pins } from '../lib/board.js';

export type Runtime = 'kaluma' | 'espruino';

/** The runtime's REPL and files. */
export interface Shell {
  log(text: string): void;
  /** Has the runtime report an error as uncaught, which `flash` sees, with no harm to the program. */
  throwLater(error: Error): void;
  /** Makes a value a global, for the REPL. */
  expose(name: string, value: unknown): void;
  /** Small text files. A power cut may leave the one being written in any state. */
  readFile(name: string): string | undefined;
  writeFile(name: string, text: string): void;
}

/** The knob's position in edges of A: even while A is open, and wrapping at 16 bits. */
export type ReadKnob = () => number;
export type OpenKnob = (a: Pin, b: Pin) => ReadKnob;

/** In thousandths of the ADC's range. */
export type ReadLevel = (pin: Pin) => number;

/** The frequency over a gate, and over a moment before and after it. */
export interface Gate {
  wholeHz: number;
  beforeHz: number;
  afterHz: number;
}
/** How many such moments would fill the counter's `gateMs`. */
export const MOMENTS_A_GATE = 64;

/** Undefined until another gate has ended. The next starts as this one is read. */
export type ReadCounter = () => Gate | undefined;
export type OpenCounter = (pin: Pin, gateMs: number) => ReadCounter;

/** Both calls throw if no device answers in time. */
export interface I2c {
  write(address: number, bytes: number[]): void;
  read(address: number, count: number): ArrayLike<number>;
}
export type OpenI2c = (sda: Pin, scl: Pin) => I2c;

export interface SerialLine {
  tx: Pin;
  rx: Pin;
  baudRate: number;
  stopBitCount: number;
}

/** Stands where bytes may have been lost. No protocol has it in a frequency or an address. */
export const LOST = '\xee';

/** Both ways, bytes are the characters of a string. */
export interface SerialPort {
  /** Up to nine bytes. */
  send(bytes: string): void;
  /** What has come since the last call. Bytes may be held back until three have come, or a pause. */
  take(): string;
}
export type OpenSerial = (line: SerialLine) => SerialPort;

/** How a synthesiser's tuning words are told from the rest of the traffic on its wires. */
export interface Framing {
  /** 8: 24 bits after `address`. 4: the LC7218's modes 1 and 2. 0: any word of exactly 24 bits. */
  addressBits: 0 | 4 | 8;
  address?: number;
}

/** The tuning words since the last call, oldest first. Some may be missing, but never the newest. */
export type TakeWords = () => number[];
/** It never drives the pins. */
export type OpenListener = (pins: Pins, framing: Framing) => TakeWords;
