import { AM_IF_HZ, FM_IF_HZ, type PllChipEntry } from '../../firmware/radio/sources/pll-chips.js';
import { mention } from '../settings/mention.js';
import type { TunerFit } from './tuner-fit.js';
import type { Heard } from './tuners.js';
import { counted } from './words.js';

const MEGAHERTZ_FROM_HZ = 50e6;

/** Exact: MHz with two decimals or more on FM, and kHz below that. */
function frequency(hz: number): string {
  if (hz < MEGAHERTZ_FROM_HZ) return `${hz / 1e3} kHz`;
  return `${(hz / 1e6).toFixed(6).replace(/0{1,4}$/, '')} MHz`;
}

function describeHeard({ chip }: PllChipEntry, { tunes, oscillatorHz, stationHz }: Heard): string {
  if (!tunes) return 'control word or read';
  if (oscillatorHz === undefined) return `no frequency, as ${chip.unknownReason}`;
  if (!oscillatorHz) return 'stopped';
  const station = stationHz ? frequency(stationHz) : 'no station';
  return `${station} (oscillator ${frequency(oscillatorHz)})`;
}

/** One word, as each chip that fits takes it. Chips that agree share a reading. */
export function describeTunerWord(readings: [PllChipEntry, Heard][]): string {
  const chipsByText = new Map<string, string[]>();
  for (const [tuner, heard] of readings) {
    const text = describeHeard(tuner, heard);
    chipsByText.set(text, [...(chipsByText.get(text) ?? []), tuner.names[0].toUpperCase()]);
  }
  return [...chipsByText].map(([text, names]) => `${names.join(', ')}: ${text}`).join('; ');
}

function describeFit({ tuner }: TunerFit, place: number): string {
  const [name, ...aliases] = tuner.names.map((each) => each.toUpperCase());
  const also = aliases.length ? ` (also ${aliases.join(', ')})` : '';
  return `  ${place ? 'fits as well:' : 'read as'} ${name}${also}`;
}

export function describeTuner(fits: TunerFit[]): string[] {
  if (!fits.length) return [];
  const { fmIfHz } = fits[0].tuner;
  const below = `  On FM the oscillator runs below the station, as in Japan; the radio needs ${mention('pll.fmIfHz', fmIfHz)}.`;
  return [
    `Tuner's PLL: ${counted(fits[0].words, 'word')}, ${fits[0].stations} for a station`,
    ...fits.map(describeFit),
    `  Stations assume an IF of ${FM_IF_HZ / 1e6} MHz on FM and ${AM_IF_HZ / 1e3} kHz on AM; compare them with the set's dial.`,
    ...(fmIfHz < 0 ? [below] : []),
  ];
}
