import type { Hold, RadioState } from './state.js';

export const HOLD_MS = 700;
/** A longer gap between two looks was a stall, in which the hand may have let go. */
const LONGEST_GAP_MS = 150;

/** Call often while it is down. It goes by the board's own clock, as a busy board's ticks fall behind. */
export function timeHold(state: RadioState, hold: Hold): number {
  const micros = state.connection.board.micros();
  // Its size alone, as Espruino's clock can be set back.
  const gapMs = Math.abs(micros - (hold.seenMicros || micros)) / 1000;
  hold.seenMicros = micros;
  return (hold.heldMs += Math.min(gapMs, LONGEST_GAP_MS));
}
