import {
  bcdOf,
  bytesOf,
  hexOf,
  type Mode,
  type Send,
  textOf,
  VirtualTransceiver,
} from './transceiver.js';

const COMMAND_BYTES = 5;
const READ_FREQUENCY = 0x03;
/** The other questions, and the lengths of their replies: EEPROM, meters, receiver, transmitter. */
const REPLY_BYTES: Record<number, number | undefined> = { 0xbb: 2, 0xbd: 2, 0xe7: 1, 0xf7: 1 };
const NARROW = 0x80;
/** Assumed: how long a set waits for the rest of a command. */
const PATIENCE_MS = 200;

const MODES: Record<Mode, number> = {
  LSB: 0x00,
  USB: 0x01,
  CW: 0x02,
  'CW-R': 0x03,
  AM: 0x04,
  FM: 0x08,
  RTTY: 0x0a,
};

/**
 * The FT-817, 857 and 897: five bytes, the last of them the opcode, and no framing. One stray byte
 * turns the question 00 00 00 00 03 into opcode 00, which locks the dial.
 */
export class VirtualFt817 extends VirtualTransceiver {
  /** A narrow filter sets the top bit of the mode. */
  narrow = false;

  private readonly now: () => number;
  private lastByteMs = 0;

  /** Without a clock, `now` in ms, it waits for ever for the rest of a command. */
  constructor(send: Send, { now = () => 0 }: { now?: () => number } = {}) {
    super(send);
    this.now = now;
  }

  /** The reply to a computer that shares the line, and has asked for the S-meter. */
  giveMeter(level: number): void {
    if (this.on) this.send(textOf([level]));
  }

  protected take(byte: string): void {
    if (this.now() - this.lastByteMs > PATIENCE_MS) this.pending = '';
    this.lastByteMs = this.now();
    this.pending += byte;
    if (this.pending.length < COMMAND_BYTES) return;
    const command = bytesOf(this.pending);
    this.pending = '';
    const reply = this.answer(command[COMMAND_BYTES - 1]);
    if (reply) this.send(textOf(reply));
    else this.faults.push(`${hexOf(command)} is mis-framed, or would change the set`);
  }

  private answer(opcode: number): number[] | undefined {
    if (opcode === READ_FREQUENCY) {
      return [...bcdOf(Math.floor(this.hz / 10), 4), MODES[this.mode] | (this.narrow ? NARROW : 0)];
    }
    const length = REPLY_BYTES[opcode];
    return length ? new Array<number>(length).fill(0) : undefined;
  }
}
