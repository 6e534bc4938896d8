// Yaesu's FT-817, 818, 857 and 897, as in Hamlib's ft817.c: five bytes each way, and no framing.
import { fromBcd, type OpenProtocol } from './protocol.js';

/** The opcode is the fifth byte, and 00 locks the dial. This one reads even when it is out of step. */
const READ_FREQUENCY_AND_MODE = '\x03\x03\x03\x03\x03';
const REPLY_BYTES = 5;
const NARROW = 0x80;

/** LSB; USB; CW and CW-R; AM; WFM and FM. */
const CODES_BY_MODE = '\0 \x01 \x02\x03 \x04 \x06\x08';
/** With DIG, PKT, and the FC that flrig knows for packet at 9600 baud. */
const KNOWN_CODES = '\0\x01\x02\x03\x04\x06\x08\x0a\x0c\x7c';
/** In tens of hertz: the furthest that a dial turns between two replies. */
const TURN_TENS = 10000;
const WARY_REPLIES = 8;

export const helper: OpenProtocol = (heard) => {
  let burst = '';
  let lastTens = 0;
  let lastMode = '';
  /** How many replies running have moved a little. */
  let turns = 0;
  /** Counts down. Noise, or meter readings for a computer, may have run together to five bytes. */
  let wariness = 0;

  function takeReply(reply: string): void {
    const tens = fromBcd(reply, 0, 3);
    if (!tens) return;
    const mode = String.fromCharCode(reply.charCodeAt(4) & ~NARROW);
    const movedTens = mode === lastMode ? Math.abs(tens - lastTens) : Infinity;
    turns = movedTens && movedTens <= TURN_TENS ? turns + 1 : 0;
    lastTens = tens;
    lastMode = mode;
    const isDoubtful = wariness-- > 0 || !KNOWN_CODES.includes(mode);
    // A doubtful reply must come twice, or carry on a turn of the dial.
    if (isDoubtful && movedTens && turns < 2) return;
    heard.modeIs(mode, CODES_BY_MODE);
    heard.frequencyIs(10 * tens, true);
  }

  return {
    question: () => READ_FREQUENCY_AND_MODE,
    receive(bytes) {
      // One byte too many is enough to spoil it.
      burst = (burst + bytes).slice(0, REPLY_BYTES + 1);
    },
    // Only now is it known that no stray byte came first, and shifted the digits.
    lineIsQuiet() {
      if (burst.length === REPLY_BYTES) takeReply(burst);
      else wariness = WARY_REPLIES;
      burst = '';
    },
  };
};
