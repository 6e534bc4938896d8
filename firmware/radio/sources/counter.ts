import { MOMENTS_A_GATE, type OpenCounter } from '../../../boards/parts.js';
import { fail } from '../../../lib/check.js';
import type { OpenSource } from '../source.js';
import { gateJudge } from './counter-gates.js';

/** The lists have an entry for each band. */
export interface CounterSettings {
  gateMs: number;
  ppm: number;
  prescalers: number[];
  offsets: number[];
  resolutions: number[];
  /** An oscillator below this is pick-up. */
  weakest: number[];
}

export const MAX_PPM = 1000;
/** Fewer edges a second than this are hum or an open input. */
const WEAKEST_HZ = 2000;
/** How far past its edges a band's dial may reach, as a share of its width. */
const OVERLAP = 1 / 4;

/** Shows |oscillator + offset|, which covers an oscillator above, below, and IF minus oscillator. */
export const open: OpenSource<CounterSettings, OpenCounter> = (context, settings, openCounter) => {
  const readGate = openCounter(context.pins.counter, settings.gateMs);
  const judge = gateJudge();
  /** The band of the gate that is under way. Undefined once another band or a sleep has spoilt it. */
  let gateBand: number | undefined = context.bandIndex();
  let wasDoubtful = false;
  let oscillator = 0;
  let shown: number | undefined;

  /** From the edges a second at the pin. */
  function show(counted: number, band: number): void {
    const prescaler = settings.prescalers[band];
    const step = settings.resolutions[band];
    const { from, to } = context.bandInUse();
    const isSignal = counted >= WEAKEST_HZ && counted * prescaler >= settings.weakest[band];
    oscillator = isSignal ? counted * prescaler : 0;
    const ppm = context.correction() ?? settings.ppm;
    const hz = Math.abs(oscillator * (1 + ppm / 1e6) + settings.offsets[band]);
    // The last digit moves only once the reading is past half-way by more than a count's jitter.
    const oneCount = (prescaler * 1000) / settings.gateMs;
    if (!isSignal || Math.max(from - hz, hz - to) > OVERLAP * (to - from)) {
      shown = undefined;
    } else if (
      shown === undefined ||
      Math.abs(hz - shown) > step / 2 + Math.max(step / 4, oneCount)
    ) {
      shown = Math.round(hz / step) * step;
    }
    context.report({ hz: shown });
  }

  return {
    poll() {
      const band = context.bandIndex();
      const isAsleep = context.isAsleep();
      if (gateBand !== undefined && (isAsleep || band !== gateBand)) {
        gateBand = undefined;
        show(0, band);
      }
      const gate = !isAsleep && readGate();
      if (!gate) return;
      if (gateBand === undefined) return void (gateBand = band);

      const twoCountsOfAMoment = (2000 * MOMENTS_A_GATE) / settings.gateMs;
      const halfADigit = settings.resolutions[band] / settings.prescalers[band] / 2;
      const counted = judge(gate, Math.max(twoCountsOfAMoment, halfADigit));
      // The last number outlasts one doubtful gate, unless the oscillator has stopped.
      if (counted !== undefined || wasDoubtful || !gate.afterHz) show(counted || 0, band);
      wasDoubtful = counted === undefined;
    },

    calibrate(hz) {
      if (!oscillator) fail('there is no signal to calibrate on');
      const offset = settings.offsets[context.bandIndex()];
      const trueOscillator = (oscillator + offset < 0 ? -hz : hz) - offset;
      const ppm = Math.round((trueOscillator / oscillator - 1) * 1e7) / 10;
      if (!(Math.abs(ppm) <= MAX_PPM)) {
        fail(
          `that is ${ppm} ppm off, too much for a crystal; check the band, offsetHz and prescaler`,
        );
      }
      shown = undefined;
      return ppm;
    },
  };
};
