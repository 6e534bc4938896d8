import type { Band } from '../../firmware/radio/bands.js';
import type { Region } from '../../firmware/radio/regions.js';
import type { TunerSettings } from '../../firmware/radio/source.js';
import { FINEST_HZ as RDA_STEP_HZ } from '../../firmware/radio/sources/rda5807m-registers.js';
import { FINEST_HZ as TEA_FINEST_HZ } from '../../firmware/radio/sources/tea5767.js';
import { fmModuleCircuit } from '../circuit/receivers.js';
import { whole, zeroOr } from '../settings/kinds.js';
import type { Section } from '../settings/setting.js';
import { UserError } from '../user-error.js';
import type { SourceSpec } from './spec.js';

const settings = {
  restAfterMs: {
    title: 'Stop reading after',
    help: 'The module is no longer read, this long after it was last tuned. 0 is never.',
    takes: zeroOr(whole(500, 3_600_000, 'ms')),
    usual: 0,
  },
} satisfies Section;

type ModuleSpec = SourceSpec<typeof settings, TunerSettings>;

const tunerSettings = (restAfterMs: number, { deEmphasisUs }: Region): TunerSettings => ({
  deEmphasisUs,
  quietAfterMs: restAfterMs || undefined,
});

const isFm = ({ from, to }: Band) => from >= 76e6 && to <= 108e6;
const isFmOrBelow = (band: Band) => isFm(band) || (band.from >= 65e6 && band.to <= 76e6);
/** The RDA5807M can only come near these channels. */
const isOirt = ({ to, step }: Band) => to <= 76e6 && step === 30e3;

export const rda5807m: ModuleSpec = {
  title: 'An RDA5807M FM module',
  pins: ['knobA', 'knobB', 'sda', 'scl'],
  circuit: fmModuleCircuit,
  part: 'i2c',
  abilities: ['tune', 'seek', 'setAudio', 'hasVolume'],
  variables: 2526,
  receives: isFmOrBelow,
  settings,
  resolve({ restAfterMs }, region) {
    const missed = region.bands
      .filter(isFmOrBelow)
      .find((band) => (band.from % RDA_STEP_HZ || band.step % RDA_STEP_HZ) && !isOirt(band));
    if (!missed) return tunerSettings(restAfterMs, region);
    throw new UserError(
      `the RDA5807M tunes by 25 kHz; make ${missed.name}'s from and step multiples of ${RDA_STEP_HZ}`,
    );
  },
};

export const tea5767: ModuleSpec = {
  title: 'A TEA5767 FM module',
  pins: ['knobA', 'knobB', 'sda', 'scl'],
  circuit: fmModuleCircuit,
  part: 'i2c',
  abilities: ['tune', 'seek', 'setAudio'],
  variables: 2506,
  receives: isFm,
  settings,
  resolve({ restAfterMs }, region) {
    const missed = region.bands.filter(isFm).find(({ step }) => step < TEA_FINEST_HZ);
    if (!missed) return tunerSettings(restAfterMs, region);
    throw new UserError(
      `the TEA5767 tunes to within 4 kHz; make ${missed.name}'s step ${TEA_FINEST_HZ} or more`,
    );
  },
};
