import type { Pin } from '../../lib/board.js';
import type { Band } from './bands.js';
import type { Form } from './forms.js';

/** A transceiver's modes that have icons, under the icons' names. */
export const MODES = ['LSB', 'USB', 'CW', 'AM', 'FM'];

/** What a source knows. Each report replaces the last. */
export interface Reading {
  /** Absent with no signal. A source that can be tuned gives it only while it seeks. */
  hz?: number;
  /** How to write it, from a source that has no band switch and knows its resolution. */
  forms?: Form[];
  /** A place in MODES, or -1 for another mode. */
  modeIndex?: number;
  /** Why the source does not work. */
  fault?: string;
  isStereo?: boolean;
  /** From 0 to 1. */
  strength?: number;
  stationName?: string;
}

/** The radio, as its source sees it. */
export interface SourceContext {
  pins: Record<string, Pin>;
  /** The band in use, and its place in the list of bands. */
  bandInUse(): Band;
  bandIndex(): number;
  /** The saved correction to the board's crystal, if the user has made one. */
  correction(): number | undefined;
  report(reading: Reading): void;
  /** Asleep, a source may listen, but must not poll. */
  isAsleep(): boolean;
  /** The board's own clock. The ticks' time races after a save, to catch up. */
  micros(): number;
  /** Keeps the refresh from holding up a reading that is expected. */
  holdRefresh(untilMs: number): void;
  /** A seek has ended on a station. */
  found(hz: number): void;
  /** Prints a line at the REPL. */
  tell(text: string): void;
}

/** Where the frequency comes from. No call may block. What a source cannot do, it leaves out. */
export interface Source {
  /** Called on each tick. */
  poll?(nowMs: number): void;
  tune?(hz: number): void;
  /** Between a band's channels, it can be tuned only to multiples of this. */
  gridHz?: number;
  seek?(up: boolean): void;
  /** `volume` is from 0 to 15. */
  setAudio?(volume: number, muted: boolean): void;
  hasVolume?: boolean;
  /** Returns the correction, in parts per million, under which it would now read `hz`. */
  calibrate?(hz: number): number;
  takeReport?(hz: unknown): void;
}

export type OpenSource<Settings, Part, Helper = undefined> = (
  context: SourceContext,
  settings: Settings,
  openPart: Part,
  helper: Helper,
) => Source;

/** What both FM modules take. */
export interface TunerSettings {
  deEmphasisUs: number;
  /** The module is not read again once this long has passed since it was last told anything. */
  quietAfterMs?: number;
}
