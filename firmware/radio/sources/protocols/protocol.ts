import type { Form } from '../../forms.js';
import type { Transverter } from '../transverter.js';

export interface SerialSettings {
  protocolName: 'kenwood' | 'yaesu' | 'ft817' | 'icom';
  baudRate: number;
  stopBitCount: number;
  asks: boolean;
  /** Absent where each frequency gets the places that it needs. */
  forms?: Form[];
  civAddress?: number;
  transverters?: Transverter[];
}

/** Where a protocol puts what it has understood. */
export interface Heard {
  /** Undefined if the set has none. `wasAsked` is false if nobody will send it again unless it changes. */
  frequencyIs(hz: number | undefined, wasAsked: boolean): void;
  /** `codesByMode` has the set's codes for each of LSB, USB, CW, AM and FM, with spaces between. */
  modeIs(code: string, codesByMode: string): void;
}

/** One family of transceivers. Bytes are the characters of a string. */
export interface Protocol {
  /** What to send next. It only ever asks: it must change nothing in the set. */
  question(): string;
  /** `afterPause` is true if so long has passed that these cannot belong to an unfinished reply. */
  receive(bytes: string, afterPause?: boolean): void;
  /** Called once after each burst of bytes. */
  lineIsQuiet?(): void;
}

export type OpenProtocol = (heard: Heard, settings: SerialSettings) => Protocol;

/** Undefined unless it is all decimal digits. Espruino's Number() would read 014074 as octal. */
export const decimal = (digits: string): number | undefined =>
  !digits || /[^0-9]/.test(digits) ? undefined : parseInt(digits, 10);

/** Two decimal digits to a byte, from the highest at `at` to the lowest at `last`. Undefined for any other. */
export function fromBcd(bytes: string, at: number, last: number): number | undefined {
  const way = last < at ? -1 : 1;
  let value = 0;
  for (let byte; at !== last + way; at += way) {
    if ((byte = bytes.charCodeAt(at)) > 0x99 || (byte & 15) > 9) return undefined;
    value = value * 100 + byte - 6 * (byte >> 4);
  }
  return value;
}

/** Returns a receiver that cuts its bytes into messages at `end`. A runaway one stays short, and bad. */
export function splitAt(end: string, take: (message: string) => void): Protocol['receive'] {
  let pending = '';
  return (bytes, afterPause) => {
    const messages = ((afterPause ? '' : pending) + bytes).split(end);
    pending = messages.pop() as string;
    if (pending.length > 64) pending = '?' + pending.slice(-48);
    messages.forEach(take);
  };
}

/** Replies running, for a length to replace a proven or a usual one: it may be another set's. */
const RUN_TO_REPLACE = 6;

/**
 * A lost byte makes one reply look like a shorter form, with a plausible wrong number. Returns a
 * check that passes the `usual` lengths until the set has proven its own, and from then on that alone.
 * A message that `comesAgain` can wait for the proof: a stray byte may have given it a usual length.
 */
export function lengthGuard(usual: number[]): (message: string, comesAgain?: boolean) => boolean {
  let last = '';
  let run = 0;
  let proven = 0;
  let hasBeenUsual = false;
  return (message, comesAgain) => {
    const length = message.length;
    if (length === proven) {
      run = 0;
      return true;
    }
    run = length === last.length ? run + 1 : 1;
    const isUsual = usual.includes(length);
    const isTrusted = isUsual && !comesAgain;
    if (isUsual) hasBeenUsual = true;
    const replaces = proven || (hasBeenUsual && !isUsual);
    if (run >= (replaces ? RUN_TO_REPLACE : isTrusted || message === last ? 2 : 3)) proven = length;
    last = message;
    return proven ? length === proven : isTrusted;
  };
}
