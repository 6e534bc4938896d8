// Icom's CI-V, as in Hamlib's icom.c and frame.c: `FE FE to from command data FD`, on one wire that
// several stations may share.
import { fromBcd, lengthGuard, splitAt, type OpenProtocol } from './protocol.js';

const PREAMBLE = '\xfe\xfe';
const END = '\xfd';
const EVERYONE = '\0';
const CONTROLLER = '\xe0';
/** Commands 00 and 01 come unasked on each change. 03 and 04, with no data, ask. */
const FREQUENCY_CHANGED = '\0';
const MODE_CHANGED = '\x01';
const READ_FREQUENCY = '\x03';
const READ_MODE = '\x04';
const BLANK_MEMORY = '\xff';
/** A frequency has five bytes, but on the IC-735, 820H and 821H; the ID-31, 51, 4100 and 5100; the IC-905. */
const SEND_FOUR_BYTES = '\x04\x42\x4c';
const MAY_SEND_THREE = '\x84\x86\x9a\x8c';
const MAY_SEND_SIX = '\xac';
const HZ_IN_THREE_BYTES = 10000;
/** An address that answered once, and then none of so many questions, was a damaged one. */
const TRIES_AFTER_ONE_ANSWER = 8;

/** Older sets may not answer a question to everyone, so the usual addresses are tried as well. */
const usualAddresses = () => '\x94\xa4\xa2\x98\x88\x70\x58\x5e\xb6\x76\x7a\x80\x66\x56\x4e\x48\x04';

export const helper: OpenProtocol = (heard, settings) => {
  /** The set that is shown. One that has answered takes the place of one that only announced. */
  let set = settings.civAddress ? String.fromCharCode(settings.civAddress) : undefined;
  let answers = set ? 2 : 0;
  let asked = 0;
  let askedAtAnswer = 0;
  let searches = 0;
  /** Then questions do reach the wire, and a set that does not answer is off. */
  let hearsEcho = false;
  /** The last question's command, until its echo has come. */
  let unechoed = '';
  let passes: ((data: string) => boolean) | undefined;

  function takeFrequency(from: string, data: string, isAnswer: boolean): void {
    if (data === BLANK_MEMORY && from === set) return heard.frequencyIs(undefined, true);
    const length = data.length;
    const count = length >= 3 && length <= 6 && fromBcd(data, length - 1, 0);
    if (!count || (from !== set && set && (answers || !isAnswer))) return;
    if (from !== set || !passes) {
      const other = MAY_SEND_THREE.includes(from) ? 3 : MAY_SEND_SIX.includes(from) ? 6 : 5;
      passes = lengthGuard(SEND_FOUR_BYTES.includes(from) ? [4] : [5, other]);
      set = from;
    }
    if (isAnswer && answers < 2) {
      answers++;
      askedAtAnswer = asked;
    }
    const hz = length === 3 ? count * HZ_IN_THREE_BYTES : count;
    if (passes(data)) heard.frequencyIs(hz, !!answers || hearsEcho);
    // The set has moved, and nobody will ask it where.
    else if (!settings.asks) heard.frequencyIs(undefined, false);
  }

  function takeFrame(message: string): void {
    const start = message.lastIndexOf(PREAMBLE);
    if (start < 0) return;
    const to = message[start + 2];
    const from = message[start + 3];
    if (from === CONTROLLER) {
      hearsEcho = true;
      unechoed = '';
      return;
    }
    const command = message[start + 4];
    const data = message.slice(start + 5);
    if (command === READ_FREQUENCY) {
      /*#__NOINLINE__*/ takeFrequency(from, data, to === CONTROLLER);
    } else if (command === FREQUENCY_CHANGED) {
      // One that collides with a question can end in its echo, which reads as 300 or 400 MHz.
      if (to === EVERYONE && data.slice(-1) !== unechoed)
        /*#__NOINLINE__*/ takeFrequency(from, data, false);
    } else if (from === set && data && (command === MODE_CHANGED || command === READ_MODE)) {
      heard.modeIs(data[0], '\0 \x01 \x03\x07 \x02 \x05\x06');
    }
  }

  return {
    question() {
      const usual = usualAddresses();
      if (++asked > askedAtAnswer + TRIES_AFTER_ONE_ANSWER && answers === 1) answers = 0;
      const searched =
        asked % 2 ? EVERYONE : (asked % 4 && set) || usual[searches++ % usual.length];
      // One question at a time, since the answer shares the wire. The mode changes more seldom.
      const command = answers && asked % 4 === 2 ? READ_MODE : READ_FREQUENCY;
      if (hearsEcho) unechoed = command;
      return PREAMBLE + (answers ? set : searched) + CONTROLLER + command + END;
    },
    receive: splitAt(END, takeFrame),
  };
};
