import { checkInteger, fail, refuse } from '../../lib/check.js';
import { inBand, stepInBand } from './bands.js';
import { PRESET_COUNT, type TunedBand } from './config.js';
import { dialMoved, noteStation, presetsOf, stationIn } from './memory.js';
import type { RadioState } from './state.js';
import { stepByList } from './steps.js';

export const presetIndex = (number: number): number =>
  checkInteger('preset', number, 1, PRESET_COUNT) - 1;

export const cannotTune = (): never =>
  fail('this radio only reads its frequency; tune the set itself');

/** The nearest that the source can get in the band in use, so that the glass shows where it is. */
export function reachable({ source, tunedBand }: RadioState, hz: number): number {
  const gridHz = source.gridHz;
  if (!gridHz || (hz - tunedBand.from) % tunedBand.step === 0) return hz;
  return Math.max(tunedBand.from, Math.min(tunedBand.to, Math.round(hz / gridHz) * gridHz));
}

/** Moves the dial within the band in use. */
export function goTo(state: RadioState, hz: number): void {
  state.station = hz;
  dialMoved(state);
  if (state.source.tune) state.source.tune(hz);
}

/** Goes to a frequency in a band, or else to where the dial last was in it. */
export function switchBand(state: RadioState, band: TunedBand, hz?: number): void {
  noteStation(state);
  state.tunedBand = band;
  goTo(state, reachable(state, hz || stationIn(state.remembered, band)));
}

/** Moves by channels, wrapping at the band's edges. */
export function stepDial(state: RadioState, clicks: number): void {
  if (!state.source.tune) cannotTune();
  if (state.tunedBand.stepList) return goTo(state, stepByList(state, clicks));
  goTo(state, /*#__NOINLINE__*/ stepInBand(state.tunedBand, state.station, clicks));
}

/** The band that holds a frequency: the one in use before any other. */
export const bandHolding = (state: RadioState, hz: number): TunedBand | undefined =>
  inBand(state.tunedBand, hz)
    ? state.tunedBand
    : state.config.bands.find((band) => inBand(band, hz));

export function tuneTo(state: RadioState, hz: number): void {
  if (!state.source.tune) cannotTune();
  const band = typeof hz === 'number' && bandHolding(state, hz);
  if (!band) {
    const ranges = state.config.bands.map(({ name, from, to }) => `${name} ${from} to ${to}`);
    refuse('the frequency', hz, `hertz within ${ranges.join(', ')}`);
  }
  switchBand(state, band, Math.round(hz));
}

export function recall(state: RadioState, number: number): void {
  const hz = presetsOf(state)[presetIndex(number)];
  tuneTo(state, hz || fail(`preset ${number} is empty; radio.store(${number}) fills it`));
}
