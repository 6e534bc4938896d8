import type { RadioState } from './state.js';
import { stepOf } from './steps.js';

/** Slower than 20 clicks a second, a click is a step. */
const BRISK_MS = 50;
/** So many brisk clicks must come first, since a busy board sees slow ones late, and close together. */
const RUN_UP_CLICKS = 4;
const MOST_STEPS_A_CLICK = 20;
/** No spin crosses a band in fewer clicks than this, unless it has very few channels. */
const CLICKS_ACROSS_A_BAND = 40;

/** How many steps these clicks are worth: with the square of their speed. */
export function accelerate(state: RadioState, clicks: number): number {
  // The board's own clock, as the ticks' time races after a save. Espruino's can be set back.
  const micros = state.connection.board.micros();
  const last = state.spin || { atMicros: 0, briskClicks: 0 };
  const clickMs = Math.abs((micros - last.atMicros) / clicks) / 1000;
  const goesOn = clickMs < BRISK_MS && last.briskClicks * clicks >= 0;
  state.spin = { atMicros: micros, briskClicks: goesOn ? last.briskClicks + clicks : 0 };
  if (!goesOn || Math.abs(last.briskClicks) < RUN_UP_CLICKS) return clicks;

  const band = state.tunedBand;
  const channels = (band.to - band.from) / (band.stepList ? stepOf(state) : band.step);
  const most = Math.min(MOST_STEPS_A_CLICK, Math.max(2, channels / CLICKS_ACROSS_A_BAND));
  return clicks * Math.round(Math.min(most, Math.pow(BRISK_MS / clickMs, 2)));
}
