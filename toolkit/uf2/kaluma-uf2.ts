import type { BoardSpec } from '../config/boards.js';
import { mention } from '../settings/mention.js';
import { joinBytes, utf8Of } from '../text/bytes.js';
import { UserError } from '../user-error.js';
import { encodeUf2, type Piece } from './flash-image.js';
import { readFirmware, type FirmwareFile } from './read-firmware.js';

/** The same on a Pico, a Pico W and a Pico 2. */
const PROGRAM_OFFSET = 0x10_0000;

function readKaluma(file: FirmwareFile, board: BoardSpec): Piece[] {
  const refusal = (reason: string) =>
    new UserError(
      `${file.name} ${reason}; get Kaluma's own file for ${board.id} from kalumajs.org`,
    );
  const { chip, pieces } = readFirmware(file);
  if (chip !== board.chipFamily) {
    throw refusal(`is for ${chip}, but ${board.id} has an ${board.chipFamily}`);
  }
  if (pieces.some(({ offset }) => offset < 0)) throw refusal('holds data from outside the flash');
  if (pieces.some(({ offset, bytes }) => offset + bytes.length > PROGRAM_OFFSET)) {
    throw refusal("overlaps the program's place in flash, and may hold a program already");
  }
  const contents = new TextDecoder().decode(joinBytes(pieces.map(({ bytes }) => bytes)));
  if (!contents.includes('Welcome to Kaluma')) throw refusal('is not Kaluma');
  if (contents.includes('pico2-w')) {
    throw refusal('is for a Pico 2 W, which keeps its program elsewhere');
  }
  return pieces;
}

/** The program where Kaluma looks for it, and with its file, Kaluma too. */
export function kalumaUf2(code: string, board: BoardSpec, kalumaFile?: FirmwareFile): Uint8Array {
  if (board.runtime !== 'kaluma' || !board.chipFamily) {
    throw new UserError(
      `a .uf2 is for Kaluma boards, and ${board.id} runs Espruino; ` +
        `use ccb-lcd flash, or give ${mention('out')} a .js file`,
    );
  }
  // Kaluma reads up to a NUL, so the rest of an older, longer program does no harm.
  const bytes = utf8Of(`${code}\0`);
  if (bytes.length > board.storageBytes) {
    throw new UserError(`the program leaves no room on ${board.id} for its end mark; shorten it`);
  }
  const kaluma = kalumaFile ? readKaluma(kalumaFile, board) : [];
  return encodeUf2([...kaluma, { offset: PROGRAM_OFFSET, bytes }], board.chipFamily);
}
