import { blockSize, decodeBlock, familyMap, UF2Flags, type UF2BlockData } from 'uf2';
import { asLatin1 } from '../../simulator/latin1.js';
import { UserError } from '../user-error.js';
import { FAMILY_IDS, FLASH_ADDRESS, type Piece } from './flash-image.js';

/** Kaluma's UF2 has 1 to 2 MB. */
export const MAX_FIRMWARE_BYTES = 16 << 20;
/** The SDK starts an RP2350's file with a block of this family, for partitioned flash (RP2350-E10). */
const ABSOLUTE_FAMILY = 0xe48bff57;
/** An RP2350's binary describes itself in its first 4 KB, after this word. */
const PICOBIN_MARKER = '\xd3\xde\xff\xff';

export interface FirmwareFile {
  name: string;
  bytes: Uint8Array;
}

export interface Firmware {
  /** The chip that it is for, such as 'rp2040'. */
  chip: string;
  pieces: Piece[];
}

function decodeBlocks(file: Uint8Array, path: string): UF2BlockData[] {
  try {
    return Array.from({ length: Math.ceil(file.length / blockSize) || 1 }, (_, i) =>
      decodeBlock(file.subarray(i * blockSize, (i + 1) * blockSize)),
    );
  } catch (cause) {
    throw new UserError(`${path} is not a UF2 file, or is damaged; download it again`, { cause });
  }
}

function chipOf({ flags, boardFamily }: UF2BlockData): string {
  if (!(flags & UF2Flags.familyIDPresent)) return 'an unnamed chip';
  const ours = Object.entries(FAMILY_IDS).find(([, id]) => id === boardFamily);
  return ours?.[0] ?? familyMap.get(boardFamily) ?? `chip family 0x${boardFamily.toString(16)}`;
}

function fromUf2(file: Uint8Array, path: string): Firmware {
  const blocks = decodeBlocks(file, path).filter((block) => block.boardFamily !== ABSOLUTE_FAMILY);
  const whole = blocks.every(
    (block, i) => block.blockNumber === i && block.totalBlocks === blocks.length,
  );
  if (!blocks.length || !whole) {
    throw new UserError(`${path} is not one complete UF2 file; download it again`);
  }
  return {
    chip: chipOf(blocks[0]),
    pieces: blocks
      .filter(({ flags }) => !(flags & UF2Flags.notMainFlash))
      .map((block) => ({ offset: block.flashAddress - FLASH_ADDRESS, bytes: block.payload })),
  };
}

/** Reads a .uf2, or a raw .bin. */
export function readFirmware({ name: path, bytes: file }: FirmwareFile): Firmware {
  if (!/\.bin$/i.test(path)) return fromUf2(file, path);
  const chip = asLatin1(file.subarray(0, 4096)).includes(PICOBIN_MARKER) ? 'rp2350' : 'rp2040';
  return { chip, pieces: [{ offset: 0, bytes: file }] };
}
