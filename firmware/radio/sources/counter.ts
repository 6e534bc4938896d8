import { MOMENTS_A_GATE, type OpenCounter } from '../../../boards/parts.js';
import { checkInteger, choose, fail, refuse } from '../../../lib/check.js';
import type { Band } from '../bands.js';
import { FINEST_HZ } from '../forms.js';
import type { OpenSource, SourceSpec } from '../source.js';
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

const MAX_PPM = 1000;
/** Fewer edges a second than this are hum or an open input. */
const WEAKEST_HZ = 2000;
/** No set that shows IF minus oscillator runs that as low as this. */
const LOWEST_OSCILLATOR_HZ = 1e5;
/** How far past its edges a band's dial may reach, as a share of its width. */
const OVERLAP = 1 / 4;

/** Past this, half a cycle is shorter than the time between two samples. */
const FASTEST_HZ = 31e6;

const isVhf = (band: Band) => band.from >= 30e6;

/** Pick-up reads as about the IF, which can be near enough to a band to pass for a station. */
const weakestOscillator = ({ from }: Band, offset: number) =>
  -offset > from ? LOWEST_OSCILLATOR_HZ : Math.max(-offset, (from - offset) / 8);

export const spec: SourceSpec<CounterSettings> = {
  pins: ['counter'],
  part: 'counter',
  abilities: ['calibrate'],
  // FM needs a prescaler, so a config that says nothing of one starts without it.
  receives: (band, given) => !isVhf(band) || 'prescaler' in given,
  resolutionIn: (bandIndex, { resolutions }) => resolutions[bandIndex],
  keys: ['gateMs', 'calibrationPpm', 'prescaler', 'offsetHz', 'resolutionHz'],
  check(given, { bands }) {
    /** A setting is one number, or a number for each band by name. */
    const byBand = (key: string, min: number, max: number, usual: (band: Band) => number) => {
      const value = given[key];
      const table = (value && typeof value === 'object' ? value : {}) as Record<string, unknown>;
      const names = bands.map((band) => band.name.toUpperCase());
      const values = bands.map((band): unknown =>
        value === undefined || value === table ? usual(band) : value,
      );
      Object.keys(table).forEach((name) => {
        values[choose(`a band in ${key}`, name.toUpperCase(), names)] = table[name];
      });
      return values.map((entry) => checkInteger(key, entry, min, max));
    };
    const { gateMs = 200, calibrationPpm: ppm = 0 } = given;
    if (typeof ppm !== 'number' || Math.abs(ppm) > MAX_PPM) {
      refuse('calibrationPpm', ppm, `a number within ${MAX_PPM} of 0`);
    }
    const offsets = byBand('offsetHz', -1e9, 1e9, (band) => (isVhf(band) ? -10700000 : -455000));
    const settings = {
      gateMs: checkInteger('gateMs', gateMs, 1, 2000),
      ppm,
      prescalers: byBand('prescaler', 1, 4096, () => 1),
      offsets,
      weakest: bands.map((band, i) => weakestOscillator(band, offsets[i])),
      resolutions: byBand('resolutionHz', FINEST_HZ, 1e6, (band) =>
        !isVhf(band) ? 1e3 : band.step % 1e5 ? 1e4 : 1e5,
      ),
    };
    bands.forEach((band, i) => {
      // A band below the IF may belong to a set that shows IF minus oscillator, which runs low.
      const offset = settings.offsets[i];
      const atPin = -offset > band.from ? 0 : (band.from - offset) / settings.prescalers[i];
      if (atPin > FASTEST_HZ) {
        fail(
          `${band.name} puts ${atPin / 1e6} MHz on the pin, and the counter is good for 25; raise prescaler`,
        );
      }
    });
    return settings;
  },
};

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
