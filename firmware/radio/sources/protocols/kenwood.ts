// Kenwood, Elecraft and QRP Labs, as in Hamlib's kenwood.c and ic10.c. Also lines of plain hertz.
import { LOST } from '../../../../boards/parts.js';
import { decimal, lengthGuard, splitAt, type OpenProtocol } from './protocol.js';

/** Without the semicolon. A QMX sends one more, with a point in its offset, ahead of the mode. */
const IF_LENGTH = 37;
const R5000_IF_LENGTH = 32;
const IF_LENGTHS = [IF_LENGTH, R5000_IF_LENGTH];
const FULL_DIGITS = 11;
const RIT_AT = 18;
const RIT_LENGTH = 5;
const QMX_POINT_AT = 20;
const MODE_AT = 29;
const VFO_AT = 30;
/** `FA` and 11 digits, or the 8 or 9 of a Yaesu. */
const FA_LENGTHS = [13, 10, 11];
/** `FA`, with a little noise before it. */
const LONGEST_OTHER = 16;
const LONGEST_LINE = 13;
/** `FA` gives VFO A whichever is in use, so it is asked only of a set that has let `IF` pass. */
const TRIES_BEFORE_FA = 2;

export const helper: OpenProtocol = (heard, settings) => {
  let asked = 0;
  /** The last sound reply to `IF`, which tells the VFO in use. */
  let status = '';
  /** The command that gives its frequency. FM, which none does, is for a memory or a doubt. */
  let ours = 'FA';
  /** From an `FA` of a set that has given no status. One may still follow it. */
  let heldHz: number | undefined;
  /**
   * This burst held a status, sound or damaged. Its `FA` may be for the wrong VFO, or be what noise has
   * left of `FA` and `FB`.
   */
  let hintsAtStatus = false;
  /** The first `IF` of this question failed. The second may be lost too, so `FA` must come again. */
  let wasRefused = false;
  let endedInLoss = false;
  const statusPasses = lengthGuard(IF_LENGTHS);
  const frequencyPasses = lengthGuard(FA_LENGTHS);

  function takeStatus(reply: string): void {
    const even =
      reply[QMX_POINT_AT] === '.'
        ? reply.slice(0, QMX_POINT_AT) + reply.slice(QMX_POINT_AT + 1)
        : reply;
    const hz = decimal(even.slice(2, 2 + FULL_DIGITS));
    // At any other length, only the sign of the RIT shows that no digit was lost.
    const isWhole = even.length === IF_LENGTH || (even[VFO_AT] && '+-'.includes(even[RIT_AT]));
    if (!hz || !isWhole || !statusPasses(even)) return;
    status = even;
    // At any other length, lost digits may have moved a 0 to where the VFO is told.
    ours = `F${(IF_LENGTHS.includes(even.length) && 'AB'[+even[VFO_AT]]) || 'M'}`;
    heldHz = undefined;
    heard.modeIs(even[MODE_AT], '1 2 37 5 4');
    heard.frequencyIs(hz, true);
  }

  function takeVfo(reply: string): void {
    const hz = decimal(reply.slice(2));
    if (!hz || (hintsAtStatus && settings.asks)) return;
    if (!status) {
      if (frequencyPasses(reply, wasRefused)) heldHz = hz;
      return;
    }
    // Some sets add the RIT to one of the two replies, which must not take turns on the glass.
    const ritHz = decimal(status.slice(RIT_AT + 1, RIT_AT + RIT_LENGTH));
    const movedHz = Math.abs(hz - (decimal(status.slice(2, 2 + FULL_DIGITS)) as number));
    if (reply.length === 2 + FULL_DIGITS && !(ritHz && movedHz === ritHz))
      heard.frequencyIs(hz, true);
  }

  function takeReply(message: string): void {
    if (message.length > LONGEST_OTHER || message.includes('IF') || message.includes(LOST))
      hintsAtStatus = true;
    if (message.length === IF_LENGTH && message.startsWith('IF')) return takeStatus(message);
    // Noise, or the start of a reply that broke off, may come before the command.
    const reply = message.slice(Math.max(0, message.lastIndexOf('IF'), message.lastIndexOf(ours)));
    if (reply.startsWith('IF')) takeStatus(reply);
    else if (reply.startsWith(ours)) takeVfo(reply);
    else wasRefused = settings.asks;
  }

  function takeLine(line: string): void {
    // Digits before a semicolon are the tail of a reply, and would make a plausible wrong number.
    const last = line.slice(line.lastIndexOf(';') + 1);
    const hz = last.length <= LONGEST_LINE && decimal(last);
    if (!hz) return;
    heldHz = undefined;
    heard.frequencyIs(hz, false);
  }

  const receiveReplies = splitAt(';', takeReply);
  const receiveLines = splitAt('\n', takeLine);
  return {
    // A set that is switched on in time to hear `FA` also hears the second `IF`.
    question() {
      wasRefused = false;
      return status || asked++ < TRIES_BEFORE_FA ? 'IF;' : 'IF;FA;IF;';
    },
    receive(bytes, afterPause) {
      receiveReplies(bytes, afterPause);
      if (status) return;
      // A line may be typed slowly, so a pause ends it only if its sender was switched off.
      const lines = bytes.includes('\r') ? bytes.split('\r').join('\n') : bytes;
      receiveLines(lines, afterPause && endedInLoss);
      endedInLoss = bytes.endsWith(LOST);
    },
    lineIsQuiet() {
      if (heldHz && !hintsAtStatus) heard.frequencyIs(heldHz, true);
      heldHz = undefined;
      hintsAtStatus = false;
    },
  };
};
