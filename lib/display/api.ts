import type { Settings } from '../chips/chip.js';

/** @public */
export interface PrintOptions {
  /** By default a number goes to the right, and other text to the left. */
  align?: 'left' | 'center' | 'right';
  /** Text too long for its row scrolls one cell in this time, 300 by default. 0 cuts it off. */
  scrollMs?: number;
}

/** @public */
export interface NumberOptions {
  /** Decimal places. */
  places?: number;
  row?: string;
}

/** @public */
export interface FrequencyOptions extends NumberOptions {
  unit?: 'kHz' | 'MHz';
}

/**
 * A glass on a chip. Each call sends the blocks that it changed; a refused call changes nothing.
 * @public
 */
export interface Display<Options = Partial<Settings>> {
  /** Replaces a row's text. The default row is the main one. */
  print(text: string | number, row?: string, options?: PrintOptions): void;
  /** Shows dashes if the number does not fit. */
  number(value: number, options?: NumberOptions): void;
  /** Writes hertz as a tuner does, and lights the unit's icon. */
  frequency(hz: number, options?: FrequencyOptions): void;
  icon(name: string, on?: boolean): void;
  /** Lights the first `steps` segments of a bar, or the nearest that it can. */
  bar(name: string, steps: number): void;
  /** Sets one display bit by its D-number, counted from 1. */
  segment(d: number, on?: boolean): void;
  /** Sets every segment, and stops scrolling and blinking. Ports keep their levels. */
  fill(on?: boolean): void;
  clear(): void;
  /** Hides and shows a row, icon or bar, or with `':'` the colons, every `ms`, 500 by default. 0 stops it. */
  blink(name: string, ms?: number): void;
  /** Draws a character, from now on, with the strokes named, such as `'a d e f g'`. */
  glyph(character: string, strokes: string): void;
  /** Sets a port, by number or name, low or high, or to a PWM duty between 0 and 1. */
  port(port: number | string, level: boolean | number): void;
  /** Makes all the changes of `changes` in one transfer, or none of them if it throws. */
  batch(changes: () => void): void;
  /** Sends every block again. */
  refresh(): void;
  /** Changes only the options given, and returns them all. */
  configure(options: Options): Options;
  /** Stops the timers and gives the pins back. */
  close(): void;
}
