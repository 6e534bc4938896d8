import { DISPLAY_ADDRESSES, KEY_ADDRESSES } from './candidates.js';
import type { Census, Traffic } from './survey.js';
import { counted, hexAddress } from './words.js';

/** Other buses hit on a known address and length far more rarely than this. */
const LEAST_KNOWN = 1 / 50;
/** A bus has a few chips, each with a few lengths of word. */
const MOST_ADDRESSES = 4;
const MOST_LENGTHS = 2;
const WORD_BITS = { fewest: 24, most: 256 };
/**
 * A TFT's D/C line is low for a command byte and high for its data, just as CE is. These are its
 * commands for a window, 2AH and 2BH, read backwards.
 */
const TFT_WINDOW = [0x54, 0xd4];

const isKnownAddress = (address: number) =>
  KEY_ADDRESSES.has(address) || DISPLAY_ADDRESSES.has(address);

function isRegular({ address, count, lengths }: Traffic): boolean {
  const isWord = (bits: number) => bits >= WORD_BITS.fewest && bits <= WORD_BITS.most;
  if (lengths.size > MOST_LENGTHS || ![...lengths].every(isWord)) return false;
  return isKnownAddress(address) || (count > 1 && [...lengths].every((bits) => bits % 8 === 0));
}

/**
 * Nearly any clock and two more lines can be read as addresses and data. So either known chips must
 * explain a fair part of it, or all of it must keep strictly to the bus's rules.
 */
export function isCcb({ pulses, known, framed }: Census, traffic: Traffic[]): boolean {
  if (known) return known >= pulses * LEAST_KNOWN && known + framed >= pulses / 2;
  const isTft = TFT_WINDOW.every((address) => traffic.some((each) => each.address === address));
  // The capture may begin within a transaction.
  const isFramed = framed > 0 && framed >= pulses - 1;
  return isFramed && traffic.length <= MOST_ADDRESSES && traffic.every(isRegular) && !isTft;
}

export const SAMPLING_ADVICE = 'If it is, record CL, DI and CE at 4 samples a clock or more';

/** `traffic` is the reading that came nearest, on the channels that `roles` names. */
export function whyNotCcb(roles: string, { endsInPulse }: Census, traffic: Traffic[]): string {
  if (endsInPulse && !traffic.length) {
    return (
      `CE never fell after the data (${roles}), and a chip takes a block only when CE falls. ` +
      'Record for longer, or make the driver lower CE after the last bit'
    );
  }
  const addresses = traffic.map(({ address }) => hexAddress(address));
  const count = traffic.reduce((sum, each) => sum + each.count, 0);
  const where =
    addresses.length > MOST_ADDRESSES ? `${addresses.length} addresses` : addresses.join(', ');
  const seen = count
    ? `${counted(count, 'transaction')} at ${where}, and no known chip explains them`
    : 'no address before any pulse of CE';
  return `this does not look like CCB traffic: if ${roles}, there would be ${seen}. ${SAMPLING_ADVICE}`;
}
