// Yaesu's text protocol, since the FT-450, as in Hamlib's newcat.c.
import { decimal, lengthGuard, splitAt, type OpenProtocol } from './protocol.js';

/** The frequency ends at the clarifier's sign. The FTX-1 has a longer memory number before it. */
const FREQUENCY_AT = 5;
const FTX1_FREQUENCY_AT = 7;
const SWITCH_AFTER_SIGN = 5;
const MODE_AFTER_SIGN = 7;
/** Without the semicolon, and with nine digits. A reply with eight looks just like one that lost a digit. */
const IF_LENGTH = 27;
const FTX1_IF_LENGTH = 29;
const FA_LENGTH = 11;
/** For a set that passes over `VS` in silence. */
const TRIES_BEFORE_IF = 8;
/** For a set that announces, but hears no questions. */
const TRIES_BEFORE_FA = 4;

export const helper: OpenProtocol = (heard, settings) => {
  /** `IF` and `FA` always give VFO A, and `OI` and `FB` give B. A set that lacks `VS` shows A. */
  let isOnB = false;
  let hasVs = false;
  /** From an `FA` of a set that has not told its VFO. It may be on B, and answering another station. */
  let heldHz: number | undefined;
  /** The questions that `heldHz` still waits for an answer to. */
  let patience = settings.asks ? TRIES_BEFORE_FA : 0;
  /** Status replies that came with no word of the VFO. */
  let unvouched = 0;
  /** Since the set last told its VFO, or showed that it cannot. */
  let questions = 1;
  /** The last question asked for a frequency, and its `VS` must be answered first. */
  let isBlind = false;
  let answersQuestions = false;
  /** An `FA` in the same burst adds nothing, and may be what noise has left of `FA` and `FB`. */
  let statusIsFresh = false;
  /** What `FA` or `FB` gives on a set that adds its clarifier there. */
  let clarifiedHz: number | undefined;
  const statusPasses = lengthGuard([IF_LENGTH, FTX1_IF_LENGTH]);
  const frequencyPasses = lengthGuard([FA_LENGTH]);

  function takeStatus(reply: string): void {
    const isFtx1 = reply.length === FTX1_IF_LENGTH;
    const from = isFtx1 ? FTX1_FREQUENCY_AT : FREQUENCY_AT;
    const sign = Math.max(reply.indexOf('+'), reply.indexOf('-'));
    const hz = (sign - from === 8 || sign - from === 9) && decimal(reply.slice(from, sign));
    if (!hz || !reply[sign + MODE_AFTER_SIGN] || !statusPasses(reply, answersQuestions)) return;
    const offset =
      reply[sign + SWITCH_AFTER_SIGN] === '1' &&
      decimal(reply.slice(sign + 1, sign + SWITCH_AFTER_SIGN));
    clarifiedHz = offset ? hz + (reply[sign] === '-' ? -offset : offset) : undefined;
    if (!hasVs) questions = 0;
    if (isBlind) return void unvouched++;
    patience = 0;
    statusIsFresh = settings.asks;
    heard.modeIs(reply[sign + MODE_AFTER_SIGN], '18 2C 37 5D 4ABF');
    // Only for the FTX-1 does a capture, jr8ppg's, show that its status leaves the clarifier out.
    heard.frequencyIs((isFtx1 && clarifiedHz) || hz, true);
  }

  // Noise, or the start of a reply that broke off, may come before the command.
  function takeReply(message: string): void {
    const statusAt = message.lastIndexOf(isOnB ? 'OI' : 'IF');
    const vfoAt = message.lastIndexOf(isOnB ? 'FB' : 'FA');
    if (statusAt > vfoAt) return /*#__NOINLINE__*/ takeStatus(message.slice(statusAt));
    if (message.slice(-3, -1) === 'VS') {
      isOnB = message.endsWith('1');
      hasVs = true;
      answersQuestions = settings.asks;
      isBlind = false;
      questions = patience = 0;
    }
    if (message.endsWith('?') && !hasVs) {
      // The first may be for a question that the set heard only half of.
      if (questions === 1) isBlind = false;
      questions = 0;
    }
    const reply = vfoAt < 0 || statusIsFresh ? '' : message.slice(vfoAt);
    const hz =
      (reply.length === FA_LENGTH || reply.length === FA_LENGTH - 1) && decimal(reply.slice(2));
    if (!hz || !frequencyPasses(reply) || hz === clarifiedHz) return;
    if (patience) heldHz = hz;
    else heard.frequencyIs(hz, true);
  }

  return {
    // Until the set has told its VFO, a frequency could be that of the other.
    question() {
      const isDue = questions % TRIES_BEFORE_IF === 0;
      isBlind = isDue && (questions > 0 || (!hasVs && unvouched < TRIES_BEFORE_IF));
      answersQuestions = !questions;
      questions++;
      if (heldHz && patience && !--patience) heard.frequencyIs(heldHz, true);
      return isDue ? (isOnB ? 'VS;OI;' : 'VS;IF;') : 'VS;';
    },
    receive: splitAt(';', takeReply),
    lineIsQuiet() {
      statusIsFresh = false;
    },
  };
};
