import type { Band } from '../../firmware/radio/bands.js';
import { MAX_PPM, type CounterSettings } from '../../firmware/radio/sources/counter.js';
import { counterCircuit } from '../circuit/receivers.js';
import { between, whole } from '../settings/kinds.js';
import { mention } from '../settings/mention.js';
import type { Section } from '../settings/setting.js';
import { UserError } from '../user-error.js';
import { LAST_DIGIT, type SourceSpec } from './spec.js';

/** No set that shows IF minus oscillator runs that as low as this. */
const LOWEST_OSCILLATOR_HZ = 1e5;
/** Past this, half a cycle is shorter than the time between two samples. */
const FASTEST_HZ = 31e6;

const isVhf = (band: Band) => band.from >= 30e6;

/** Pick-up reads as about the IF, which can be near enough to a band to pass for a station. */
const weakestOscillator = ({ from }: Band, offset: number) =>
  -offset > from ? LOWEST_OSCILLATOR_HZ : Math.max(-offset, (from - offset) / 8);

const settings = {
  prescaler: {
    title: 'Prescaler',
    help: 'What your circuit divides the oscillator by. FM needs one.',
    takes: whole(1, 4096),
    usual: 1,
    isPerBand: true,
  },
  offsetHz: {
    title: 'IF offset',
    help: 'Added to the oscillator. For most sets it is minus the IF.',
    takes: whole(-1e9, 1e9, 'Hz'),
    usual: ({ band }) => (isVhf(band) ? -10_700_000 : -455_000),
    usualInWords: '-10700000 from 30 MHz up, else -455000',
    isPerBand: true,
  },
  resolutionHz: {
    ...LAST_DIGIT,
    usual: ({ band }) => (!isVhf(band) ? 1e3 : band.step % 1e5 ? 1e4 : 1e5),
    usualInWords: '100000 on FM (10000 on a finer grid), else 1000',
    isPerBand: true,
  },
  gateMs: {
    title: 'Gate',
    help: 'How long each count takes. It grows with the count, by two thirds at 25 MHz.',
    takes: whole(1, 2000, 'ms'),
    usual: 200,
  },
  calibrationPpm: {
    title: 'Calibration',
    help: "Corrects the board's crystal. Or tune a known station and call `radio.calibrate(hz)`, which is saved.",
    takes: between(-MAX_PPM, MAX_PPM, 'ppm'),
    usual: 0,
  },
} satisfies Section;

export const counter: SourceSpec<typeof settings, CounterSettings> = {
  title: "An analogue set's oscillator",
  pins: ['counter'],
  circuit: counterCircuit,
  part: 'counter',
  abilities: ['calibrate'],
  // FM needs a prescaler, so a config that says nothing of one starts without it.
  receives: (band, given) => !isVhf(band) || 'prescaler' in given,
  resolutionIn: (bandIndex, { resolutions }) => resolutions[bandIndex],
  settings,
  resolve({ gateMs, calibrationPpm, prescaler, offsetHz, resolutionHz }, { bands }) {
    bands.forEach(({ name, from }, i) => {
      // A band below the IF may belong to a set that shows IF minus oscillator, which runs low.
      const atPin = -offsetHz[i] > from ? 0 : (from - offsetHz[i]) / prescaler[i];
      if (atPin <= FASTEST_HZ) return;
      throw new UserError(
        `${name} puts ${atPin / 1e6} MHz on the pin, and the counter is good for 25; ` +
          `raise ${mention('counter.prescaler')}`,
      );
    });
    return {
      gateMs,
      ppm: calibrationPpm,
      prescalers: prescaler,
      offsets: offsetHz,
      weakest: bands.map((band, i) => weakestOscillator(band, offsetHz[i])),
      resolutions: resolutionHz,
    };
  },
};
