import type { Settings } from '../chips/chip.js';
import type { GlassNeeds } from '../chips/plan.js';

/** The most cells in a row, or steps in a bar: each has a bit of one integer. */
export const LONGEST_LIST = 30;

/** A 1-based D-number, or a pin and a COM such as `"S12/COM3"`. */
export type SegmentRef = number | string;

/**
 * Strokes, `point` and `colon`, each with its segment. Strokes on one segment are tied, and a stroke
 * that is made of several segments has a list.
 */
export type CellFile = Record<string, SegmentRef | SegmentRef[]>;

/**
 * A row of like cells on consecutive D-numbers.
 * @public
 */
export interface RegularRow {
  count: number;
  /** The first segment of the leftmost cell. */
  first: SegmentRef;
  /** What each of a cell's bits lights, such as `"a b c d e f g point"`. `-` skips; `+` ties. */
  order: string;
  /** From one cell's first bit to the next one's. The length of `order` if absent. */
  step?: number;
}

/**
 * A glass as users write and store it. docs/panel-format.md is the reference.
 * @public
 */
export interface PanelFile {
  version: number;
  name?: string;
  credit?: string;
  chip?: string;
  /** The chip options that this glass needs. */
  options?: Settings;
  rows?: Record<string, CellFile[] | RegularRow>;
  mainRow?: string;
  icons?: Record<string, SegmentRef>;
  bars?: Record<string, SegmentRef[]>;
  /** Names for port pins, such as `{ backlight: 1 }`. */
  ports?: Record<string, number>;
  glyphs?: Record<string, string>;
  /** Where the page's mapper goes on. A board does not read it. */
  unfinished?: unknown;
}

/** Of strokes or of electrodes. They have 32 bits only where 16 are too few. */
export type Masks = Uint16Array | Uint32Array;

/** What cells with the same electrodes share. Electrode n is bit n of a glyph. */
export interface Shape {
  /** The stroke mask of each electrode. */
  electrodes: Masks;
  /** The font, fitted to these electrodes, from the space up. */
  font: Masks;
}

export interface Row {
  /** For each cell, the D-number of each electrode, in rising order. */
  cells: Uint16Array[];
  shapes: Shape[];
  /** The D-number of the mark after each cell, or 0. */
  points: Uint16Array;
  colons: Uint16Array;
  /** For each count of decimal places, the cell where such a number ends; -1 with no such point. */
  numberEnds: number[];
  /** The cells that cannot draw every digit and the minus. Absent with none, and so is their code. */
  partial?: number[];
  /** Where words start: the first cell that can, or 0 if there is none. */
  firstWhole: number;
}

/** A checked glass, made by `loadPanel`. It is plain data, so a build can make it in advance. */
export interface Panel extends GlassNeeds {
  chip: string;
  /** The main row comes first. */
  rowNames: string[];
  rows: Row[];
  iconNames: string[];
  icons: Uint16Array;
  barNames: string[];
  bars: Uint16Array[];
  /** The icons for kHz and MHz, or 0. */
  units: number[];
  portNames: string[];
  ports: number[];
  /** What the fonts have beyond ASCII, in the order of their codes. */
  extraCharacters: string[];
}
