import type { OpenListener } from '../../../boards/parts.js';
import type { Form } from '../forms.js';
import type { OpenSource, Reading } from '../source.js';
import { isPlausible, readWord, type PllChip } from './pll-chips.js';

export interface PllSettings {
  /** The chip's usual name, for the simulator. */
  chipName: string;
  pllChip: PllChip;
  /** What the oscillator runs above the station. */
  fmOffsetHz: number;
  amOffsetHz: number;
  /** How long a frequency must stand before it is shown. */
  settleMicros?: number;
  /** For FM in whole 100 kHz, for finer FM, and for AM. */
  coarseForms: Form[];
  fineForms: Form[];
  amForms: Form[];
}

/** A set that has not settled for this long is seeking, and has left the number on the glass. */
const RESTLESS_MICROS = 2e6;

export const open: OpenSource<PllSettings, OpenListener> = (context, settings, openListener) => {
  const { pins } = context;
  const chip = settings.pllChip;
  const takeWords = openListener({ cl: pins.pllCl, di: pins.pllDi, ce: pins.pllCe }, chip.framing);
  let toldWhy = false;
  /** While the set has not settled: where it is now, since when, and when it left the number shown. */
  let visit: { reading: Reading; sinceMicros: number; leftMicros: number } | undefined;

  function startVisit(reading: Reading): void {
    if (visit && visit.reading.hz === reading.hz) return;
    const sinceMicros = context.micros();
    visit = { reading, sinceMicros, leftMicros: visit ? visit.leftMicros : sinceMicros };
  }

  function followVisit({ reading, sinceMicros, leftMicros }: NonNullable<typeof visit>): void {
    const micros = context.micros();
    if (Math.abs(micros - sinceMicros) >= (settings.settleMicros as number)) {
      visit = undefined;
      context.report(reading);
    } else if (micros - leftMicros > RESTLESS_MICROS) {
      context.report({});
    }
  }

  const report = settings.settleMicros ? startVisit : context.report;

  /** Returns false for a word that changes nothing. */
  function show(word: number): boolean {
    const tuned = readWord(chip, word);
    if (!tuned) {
      if (!toldWhy)
        context.tell(
          `the PLL's word ${(word >>> 0).toString(16)}H shows as dashes: ${chip.unknownReason}`,
        );
      toldWhy = true;
      report({});
      return true;
    }
    const hz = tuned.oscillatorHz - (tuned.isFm ? settings.fmOffsetHz : settings.amOffsetHz);
    if (!tuned.oscillatorHz || !isPlausible(tuned.isFm, hz)) return false;
    const isCoarse = tuned.stepHz % 1e5 === 0 && hz % 1e5 === 0;
    report({
      hz,
      forms: !tuned.isFm ? settings.amForms : isCoarse ? settings.coarseForms : settings.fineForms,
    });
    return true;
  }

  return {
    poll() {
      const words = takeWords();
      // The newest first. A word of all zeros or all ones is no tuning, but a DI that is stuck.
      while (words.length) {
        const word = words.pop();
        if (word && word !== 0xffffff && show(word)) break;
      }
      if (settings.settleMicros && visit) followVisit(visit);
    },
  };
};
