// From the public drivers of pu2clr and WiseLord, which agree; no datasheet was seen.
import type { Band } from '../bands.js';

/** Reads at this address start from register 0A. */
export const SEQUENTIAL_ADDRESS = 0x10;
/** Writes to this address start with a register's number. */
export const INDEXED_ADDRESS = 0x11;

export const CONTROL = 0x02;
/** Output on, RDS on, the newer demodulator, enable. */
export const RUNNING = 0x800d;
export const UNMUTE = 0x4000;
export const SEEK_UP = 0x0200;
export const SEEK = 0x0100;

export const TUNING = 0x03;
export const TUNE = 0x0010;

export const OPTIONS = 0x04;
export const DE_EMPHASIS_50_US = 0x0800;

export const LEVELS = 0x05;
/** Seek threshold 8, and the antenna port that both drivers choose. */
export const LEVELS_BUT_VOLUME = 0x0880;

// Register 0A.
export const RDS_READY = 0x8000;
export const DONE = 0x4000;
export const SEEK_FAILED = 0x2000;
export const STEREO = 0x0400;
export const CHANNEL = 0x03ff;

// Register 0B.
export const READY = 0x0080;
export const RSSI_SHIFT = 9;

export const FINEST_HZ = 25e3;

/** The chip's own band and spacing: frequency = floor + channel x spacing. */
export interface Grid {
  floor: number;
  spacing: number;
  /** The low bits of register 03. */
  code: number;
}

/** 200 kHz spacing from 87.0 MHz misses the odd tenths, so the Americas use 100 kHz as well. */
export function gridFor(band: Band, hz: number): Grid {
  if (band.from < 76e6) return { floor: 65e6, spacing: FINEST_HZ, code: 0xf };
  // At this spacing, ten bits of channel do not span the wide band.
  if (hz % 5e4)
    return { floor: hz < 87e6 ? 76e6 : 87e6, spacing: FINEST_HZ, code: hz < 87e6 ? 7 : 3 };
  const wide = band.from < 87e6;
  const fine = hz % 1e5 !== 0;
  return {
    floor: wide ? 76e6 : 87e6,
    spacing: fine ? 5e4 : 1e5,
    code: (wide ? 8 : 0) | (fine ? 2 : 0),
  };
}
