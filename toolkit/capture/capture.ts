import { UserError } from '../user-error.js';

/** Four times what the widest common analysers have. */
const MAX_CHANNELS = 128;
/** Over twenty minutes of eight channels at 24 MHz. Idle samples pack a thousand to one. */
const MAX_UNPACKED_GB = 32;
/** CL, DI and CE. */
export const FEWEST_CHANNELS = 3;

/**
 * Gets the level of every channel at the start, and again whenever one may have changed. The array
 * is reused from call to call.
 */
export type SampleListener = (ns: number, levels: Uint8Array) => void;

export interface CaptureHeader {
  format: string;
  channels: string[];
  /** Absent if the file does not say. */
  sampleHz?: number;
  /** For a recording of voltages: the volts at which each channel turns from low to high. */
  thresholds?: number[];
}

/** What the user says of a file. It wins over what the file says. */
export interface CaptureOptions {
  sampleHz?: number;
  /** In volts. */
  threshold?: number;
  /** Follows the pass that voltages need before they can be played. */
  progress?(fraction: number): void;
}

/** A logic analyser's recording. It stays on disk, and can be played any number of times. */
export interface Capture extends CaptureHeader {
  /** Pauses after each piece of the file, to yield the fraction that is done. */
  play(listener: SampleListener): AsyncIterable<number>;
}

/** Reads a text format, a line at a time. It refuses a line by throwing a UserError. */
export interface LineParser<Header = CaptureHeader> {
  /** Set before the first sample. */
  header?: Header;
  /** The line is the part of `text` from `start` to before `end`, which spares a copy of each. */
  line(text: string, start: number, end: number): void;
  end(): void;
}

export function checkChannelCount(count: number): void {
  if (count <= MAX_CHANNELS) return;
  throw new UserError(`there are over ${MAX_CHANNELS} channels; export only those of the bus`);
}

export function checkUnpackedSize(bytes: number): void {
  if (bytes <= MAX_UNPACKED_GB * 2 ** 30) return;
  throw new UserError(`it unpacks to over ${MAX_UNPACKED_GB} GB; save a shorter range`);
}

/** Text from a file, made short and harmless for a terminal. */
export const printable = (text: string): string => text.slice(0, 40).replace(/\p{Cc}/gu, '?');

const PREFIXES: Record<string, number> = { '': 1, k: 1e3, m: 1e6, g: 1e9 };

/** Takes `24 MHz`, `2,5m` and `1000000` alike. No analyser samples in millihertz. */
export function parseSampleRate(text: string): number | undefined {
  const match = /^\s*(\d+(?:\.\d+|,\d\d?)?(?:e\+?\d+)?)\s*([kmg]?)(?:hz)?\s*$/i.exec(text);
  if (!match) return undefined;
  return Number(match[1].replace(',', '.')) * PREFIXES[match[2].toLowerCase()] || undefined;
}
