import {
  AM_IF_HZ,
  FM_IF_HZ,
  isPlausible,
  pllChips,
  readWord,
  type PllChip,
  type PllChipEntry,
} from '../../firmware/radio/sources/pll-chips.js';
import { ADDRESS_BITS, type Word } from './receiver.js';

const WORD_BITS = 24;
/** The modes of a chip with four bits in place of an address, and the length of its long word. */
const [LONG_WORD, SHORT_WORD, READ] = [1, 2, 3];
const LONG_WORD_BITS = 36;
/** With no address, any 24 bits are a word, and all ones is even in a band. But FM sets step wider. */
const FINEST_UNADDRESSED_STEP_HZ = 25e3;

/** Japan's band, in whose sets the oscillator runs below the station, starts here. */
const LOWEST_JAPANESE_HZ = 76e6;

/** A synthesiser in a set. */
export interface Tuner extends PllChipEntry {
  /** Negative if the oscillator runs below the station. */
  fmIfHz: number;
}

export const TUNERS = pllChips().flatMap((entry) =>
  [FM_IF_HZ, -FM_IF_HZ].map((fmIfHz): Tuner => ({ ...entry, fmIfHz })),
);
export const TUNING_LENGTHS: ReadonlySet<number> = new Set([WORD_BITS, LONG_WORD_BITS]);

/** What one of a synthesiser's words says. */
export interface Heard {
  /** False for a control word or a read. */
  tunes: boolean;
  /** Absent if no source says how to read the word, and 0 if it stops the loop. */
  oscillatorHz?: number;
  /** With the tuner's IF. Absent if no broadcast set would be tuned so. */
  stationHz?: number;
}

function kindOf({ framing }: PllChip, { lead, leadClocks, bits: { length } }: Word) {
  const { addressBits, address } = framing;
  if (leadClocks < addressBits || !length || length > LONG_WORD_BITS) return undefined;
  if (address !== undefined) {
    if (lead === address) return length === WORD_BITS ? 'tuning' : undefined;
    // The next two addresses are for control and for reads.
    return lead === address + 1 || lead === address + 2 ? 'other' : undefined;
  }
  if (!addressBits) return length === WORD_BITS ? 'tuning' : undefined;
  const mode = lead >> (ADDRESS_BITS - addressBits);
  if (mode === LONG_WORD && length === LONG_WORD_BITS) return 'tuning';
  if (mode === SHORT_WORD && length === WORD_BITS) return 'short';
  return mode === READ ? 'other' : undefined;
}

/** Returns a function to call with each word on the bus. It gives nothing for another chip's. */
export function listenTo({ chip, fmIfHz }: Tuner): (word: Word) => Heard | undefined {
  let held = 0;
  return (word) => {
    const kind = kindOf(chip, word);
    if (!kind) return undefined;
    if (kind === 'other') return { tunes: false };
    const sent = word.bits.slice(0, 32).reduce((bits, bit, i) => bits | (bit << i), 0);
    // A short word leaves the rest of the last long one in force.
    held = kind === 'short' ? (held & (-1 << WORD_BITS)) | sent : sent;
    const tuned = readWord(chip, held);
    if (!tuned) return { tunes: true };
    const { isFm, oscillatorHz, stepHz } = tuned;
    const hz = oscillatorHz - (isFm ? fmIfHz : AM_IF_HZ);
    const isUsual = chip.framing.addressBits > 0 || stepHz >= FINEST_UNADDRESSED_STEP_HZ;
    const isInBand = isPlausible(isFm, hz) && (hz < oscillatorHz || hz >= LOWEST_JAPANESE_HZ);
    return {
      tunes: true,
      oscillatorHz,
      stationHz: isUsual && isInBand ? hz : undefined,
    };
  };
}

/** Whether a word, taken alone, tunes some synthesiser to a station. */
export const givesStation = (word: Word): boolean =>
  TUNERS.some((tuner) => listenTo(tuner)(word)?.stationHz);
