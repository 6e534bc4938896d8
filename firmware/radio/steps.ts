// A band with a list of steps. The build leaves all of this out of a radio that has none.
import type { Line } from '../../lib/text/line.js';
import { losesDigit } from '../../lib/text/number.js';
import { stepInBand } from './bands.js';
import { placeInForm } from './forms.js';
import { entryOf, saveIn, setEntry, SETTING_MS } from './memory.js';
import type { RadioState } from './state.js';

/** Whether a step is 1 followed by zeros, and so moves a single digit. */
const movesOneDigit = (step: number) => step === Math.pow(10, ('' + step).length - 1);

export function stepOf({ tunedBand, remembered }: RadioState): number {
  if (tunedBand.stepInUse) return tunedBand.stepInUse;
  const list = tunedBand.stepList || [tunedBand.step];
  const saved = entryOf(remembered.steps || [], tunedBand);
  return (tunedBand.stepInUse = saved && list.includes(saved[1]) ? saved[1] : list[0]);
}

/** A step of one digit leaves the lower ones as they are. Any other, such as 9 kHz, has channels. */
export function stepByList(state: RadioState, clicks: number): number {
  const { from, to } = state.tunedBand;
  const step = stepOf(state);
  const lowerDigits = movesOneDigit(step) ? (state.station - from) % step : 0;
  return stepInBand({ from: from + lowerDigits, to, step }, state.station, clicks);
}

/** The frequency with an underline in place of the digit that moves, if the glass has that digit. */
function markDigit(state: RadioState, step: number): Line | undefined {
  const row = state.connection.glass.panel.rows[0];
  const form = state.tunedBand.form;
  const line = movesOneDigit(step) && step >= form.digitHz && placeInForm(row, state.station, form);
  if (!line) return undefined;
  const cell = line.letters.length - ('' + step / form.digitHz).length;
  if (cell < 0 || (form.lowDigits && step >= 1e6)) return undefined;
  line.letters = line.letters.slice(0, cell) + '_' + line.letters.slice(cell + 1);
  return losesDigit(row, line.letters, ' ') ? undefined : line;
}

export function useStep(state: RadioState, step: number): void {
  const { remembered, tunedBand } = state;
  setEntry((remembered.steps = remembered.steps || []), tunedBand, (tunedBand.stepInUse = step));
  state.notice = { word: `St${step / 1000}`, marked: markDigit(state, step) };
  saveIn(state, SETTING_MS);
}

export function nextStep(state: RadioState): void {
  const list = state.tunedBand.stepList as number[];
  useStep(state, list[(list.indexOf(stepOf(state)) + 1) % list.length]);
}
