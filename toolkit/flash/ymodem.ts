import { utf8Of } from '../text/bytes.js';
import type { Counter } from './dialogue.js';
import { LinkError, type Link } from './link.js';

const [SOH, STX, EOT] = [0x01, 0x02, 0x04];
const ACK = '\x06';
const WANTS_PACKET = 'C';
// eslint-disable-next-line no-control-regex
const REPLY = /\x06|C|\x18\x18/;
const HEADER_BYTES = 128;
const DATA_BYTES = 1024;
const ATTEMPTS = 3;

/** CRC-16/XMODEM. */
function crc16(bytes: Uint8Array): number {
  let crc = 0;
  for (const byte of bytes) {
    crc ^= byte << 8;
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0)) & 0xffff;
  }
  return crc;
}

function packet(number: number, contents: Uint8Array, size: number): Uint8Array {
  const payload = new Uint8Array(size);
  payload.set(contents);
  const crc = crc16(payload);
  const start = size === HEADER_BYTES ? SOH : STX;
  return Uint8Array.of(start, number, ~number, ...payload, crc >> 8, crc);
}

/**
 * Kaluma answers a damaged packet with C, not NAK, and also says C in each idle second. So one C
 * may have crossed a good packet, and only a second shows that none is in flight.
 */
async function deliver(link: Link, bytes: Uint8Array): Promise<void> {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    let [reply] = await link.ask(bytes, REPLY);
    if (reply === WANTS_PACKET) [reply] = await link.expect(REPLY);
    if (reply === ACK) return;
    if (reply !== WANTS_PACKET) throw new LinkError('the board broke off the transfer');
  }
  throw new LinkError(`the board refused one packet ${ATTEMPTS} times`);
}

/** Sends one file to a receiver that is waiting for it. */
export async function sendByYmodem(link: Link, file: Uint8Array, count: Counter): Promise<void> {
  // Kaluma reads the size up to a space, and erases before it acknowledges.
  await deliver(link, packet(0, utf8Of(`program.js\0${file.length} `), HEADER_BYTES));
  await link.expect(new RegExp(WANTS_PACKET));
  for (let at = 0; at < file.length; at += DATA_BYTES) {
    const piece = file.subarray(at, at + DATA_BYTES);
    await deliver(link, packet(1 + at / DATA_BYTES, piece, DATA_BYTES));
    count(at + piece.length);
  }
  await deliver(link, Uint8Array.of(EOT));
  // Only this empty header makes Kaluma write the last page.
  await deliver(link, packet(0, Uint8Array.of(), HEADER_BYTES));
}
