import { mention } from '../settings/mention.js';
import type { KeyRead } from './keys.js';
import { ADDRESS_BITS, type Transaction } from './receiver.js';
import { counted, hexAddress, hexByte, seconds } from './words.js';

/** The first bit on the wire is bit 0 of the first byte. */
export function describeBits({ bits, length }: Transaction): string {
  const bytes = new Array<number>(Math.ceil(bits.length / 8)).fill(0);
  bits.forEach((bit, i) => (bytes[i >> 3] |= bit << (i & 7)));
  return bytes.map(hexByte).join(' ') + (length > bits.length ? ' ...' : '');
}

export function describeKeys(read?: KeyRead): string {
  if (!read) return `key read; no channel acts as DO, so name it with ${mention('do')}`;
  if (!read.valid) return 'key read while DO was high, which gives no key data';
  const keys = read.keys.map((key) => `KD${key}`).join(' ') || 'none';
  return `keys: ${keys}${read.asleep ? ', asleep' : ''}`;
}

/** A mode that is shorter than an address is given as a number, and none as dashes. */
function describeAddress({ lead, leadClocks }: Transaction, addressBits: number): string {
  if (leadClocks < addressBits) return '???';
  if (addressBits === ADDRESS_BITS) return hexAddress(lead);
  return addressBits ? String(lead >> (ADDRESS_BITS - addressBits)).padStart(3) : '---';
}

/** A transaction of a chip whose address has this many bits. */
export function describeWord(word: Transaction, addressBits: number, ...details: string[]): string {
  const strayClocks = word.leadClocks - addressBits;
  return [
    seconds(word.startNs).padStart(12),
    describeAddress(word, addressBits),
    `${String(word.length).padStart(3)} bits`,
    ...details,
    strayClocks > 0 && `(after ${counted(strayClocks, 'stray clock')})`,
  ]
    .filter(Boolean)
    .join('  ');
}

export const describeTransaction = (transaction: Transaction, ...details: string[]): string =>
  describeWord(transaction, ADDRESS_BITS, ...details);
