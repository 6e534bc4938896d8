import { blockSize, encodeBlock, UF2Flags } from 'uf2';

export const FLASH_ADDRESS = 0x1000_0000;
const SECTOR_BYTES = 4096;
const PAGE_BYTES = 256;

/** From the UF2 format's list. That of the RP2350 is for Arm Secure code, which Kaluma is. */
export const FAMILY_IDS = { rp2040: 0xe48bff56, rp2350: 0xe48bff59 };
export type ChipFamily = keyof typeof FAMILY_IDS;

/** Bytes, and their offset in flash. */
export interface Piece {
  offset: number;
  bytes: Uint8Array;
}

function wholeSectors(pieces: Piece[]): Piece[] {
  const end = pieces.reduce((last, { offset, bytes }) => Math.max(last, offset + bytes.length), 0);
  const flash = new Uint8Array(Math.ceil(end / SECTOR_BYTES) * SECTOR_BYTES).fill(0xff);
  const starts = new Set<number>();
  for (const { offset, bytes } of pieces) {
    flash.set(bytes, offset);
    for (
      let at = offset - (offset % SECTOR_BYTES);
      at < offset + bytes.length;
      at += SECTOR_BYTES
    ) {
      starts.add(at);
    }
  }
  return [...starts]
    .sort((a, b) => a - b)
    .map((offset) => ({ offset, bytes: flash.subarray(offset, offset + SECTOR_BYTES) }));
}

/**
 * Writes only the sectors that the pieces touch, so stored settings stay. Each is filled out, as
 * the RP2040's boot ROM miswrites a file with a partial sector before its end (RP2040-E14).
 */
export function encodeUf2(pieces: Piece[], family: ChipFamily): Uint8Array {
  const sectors = wholeSectors(pieces);
  const totalBlocks = (sectors.length * SECTOR_BYTES) / PAGE_BYTES;
  const file = new Uint8Array(totalBlocks * blockSize);
  let blockNumber = 0;
  for (const { offset, bytes } of sectors) {
    for (let at = 0; at < SECTOR_BYTES; at += PAGE_BYTES, blockNumber++) {
      const block = {
        flags: UF2Flags.familyIDPresent,
        boardFamily: FAMILY_IDS[family],
        flashAddress: FLASH_ADDRESS + offset + at,
        payload: bytes.subarray(at, at + PAGE_BYTES),
        blockNumber,
        totalBlocks,
      };
      encodeBlock(block, file, blockNumber * blockSize);
    }
  }
  return file;
}
