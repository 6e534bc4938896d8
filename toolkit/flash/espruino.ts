import { asLatin1 } from '../../simulator/latin1.js';
import { UserError } from '../user-error.js';
import type { Dialogue } from './dialogue.js';
import { LinkError, type Link } from './link.js';
import { WATCH_CALL } from './start.js';

/**
 * One line is in flight at a time, and it is shorter than the 384 bytes of waiting input at which
 * the smallest board sends XOFF. So no input is ever dropped.
 */
const PIECE_BYTES = 192;
/** At the start of a line, DLE turns off its echo. */
const NO_ECHO = '\x10';
const STORAGE = 'require("Storage")';
export const NO_ROOM = 'Unable to find or create file';
export const STORAGE_IS_FULL =
  "the board's Storage is full. Erase files that you do not need, and flash again.";

/** Running out of memory interrupts the script. LOW_MEMORY alone is a warning. */
const UNCAUGHT = /^(Uncaught |Execution Interrupted|New interpreter error: .*\bMEMORY\b)/m;

/** As zip and `E.CRC32` have it. */
function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc;
}

/** The calls that save a program as the boot code, each with the bytes saved once it is done. */
export function savingCalls(program: Uint8Array): { call: string; saved: number }[] {
  const calls = [{ call: `${STORAGE}.erase(".bootcde")`, saved: 0 }];
  for (let at = 0; at < program.length; at += PIECE_BYTES) {
    const piece = program.subarray(at, at + PIECE_BYTES);
    const call = `${STORAGE}.write(".bootcde",atob("${btoa(asLatin1(piece))}"),${at},${program.length})`;
    calls.push({ call, saved: at + piece.length });
  }
  return calls;
}

async function evaluate(link: Link, expression: string): Promise<string> {
  const [, value, complaint] = await link.ask(
    `${NO_ECHO}print("<="+(${expression})+">")\n`,
    /<=(\S*)>\r?\n|Uncaught (.*)\r?\n/,
  );
  if (complaint === undefined) return value;
  if (complaint.includes(NO_ROOM)) throw new UserError(STORAGE_IS_FULL);
  throw new LinkError(`the board said "${complaint}"`);
}

export const espruino: Dialogue = {
  async stop(link) {
    await link.ask('echo(1);reset()\n', /\(c\) \d{4}[^]*\n>/);
  },

  async save(link, program, count) {
    for (const { call, saved } of savingCalls(program)) {
      await evaluate(link, call);
      count(saved);
    }
  },

  async holds(link, program, count) {
    const crc = await evaluate(link, `E.CRC32(${STORAGE}.read(".bootcde")||"")|0`);
    count(program.length);
    return Number(crc) === crc32(program);
  },

  startSigns: {
    async load(link) {
      await link.ask('load()\n', /load\(\)\r?\n/);
    },
    prompt: /^>/m,
    consoleMoved: /-> (Bluetooth|USB|Serial\d|Telnet|Terminal|Loopback[AB]|null)\r?\n/,
    watchKeys: `${NO_ECHO}${WATCH_CALL}\n`,
    withoutDialogue: (heard) => heard.replace(/^=undefined\r?\n/, '').replace(/(^|\n)>$/, '$1'),
    hasUncaughtError: (_, printed) => UNCAUGHT.test(printed),
  },
};
