import { KEY_COUNT } from '../../lib/display/keys.js';
import type { Transaction } from './receiver.js';

/** More keys than this at once are a sign of some other signal, not of fingers. */
const MOST_KEYS_HELD = 4;

export interface KeyRead {
  /** False if DO was high before the read, when the chip has no key data and gives noise. */
  valid: boolean;
  /** KD numbers. */
  keys: number[];
  /** SA: the chip was asleep. */
  asleep: boolean;
}

/** The first fall of CL brings out KD1. With CL idling low, that is after the first clock. */
export function readKeys({ probes = [], idleHigh }: Transaction, dataOut: number): KeyRead {
  const [before, ...clocked] = probes.map((levels) => levels[dataOut]);
  const word = clocked.slice(idleHigh ? 0 : 1);
  return {
    valid: before === 0,
    keys: word.slice(0, KEY_COUNT).flatMap((level, i) => (level ? [i + 1] : [])),
    asleep: word[KEY_COUNT] === 1,
  };
}

/** DO is low to ask for a read, and then gives a key or a few. */
export function actsAsDataOut(read: Transaction, channel: number): boolean {
  const { valid, keys } = readKeys(read, channel);
  return valid && keys.length > 0 && keys.length <= MOST_KEYS_HELD;
}
