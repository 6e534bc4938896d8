import type { Masks, Shape } from './panel.js';
import { MIDDLE_BAR } from './strokes.js';
import {
  FOURTEEN_SEGMENT,
  SEVEN_SEGMENT,
  SIXTEEN_SEGMENT,
  SIXTEEN_SEGMENT_CHARACTERS,
} from './fonts.js';
import { emptyFont } from './glyphs.js';
import { hasHalfBar, inHalves, withWholeBars } from './split-bars.js';

const NUMERALS = '-0123456789';

function countBits(mask: number): number {
  let count = 0;
  for (; mask; mask &= mask - 1) count++;
  return count;
}

/** The electrodes to light for some strokes, and the strokes that then show. */
function fit(electrodes: number[], wanted: number): { glyph: number; shown: number } {
  let glyph = 0;
  let shown = 0;
  for (let i = 0; i < electrodes.length; i++) {
    const tied = electrodes[i];
    const hit = tied & wanted;
    if (hit === tied || (hit && 2 * countBits(hit) >= countBits(tied))) {
      glyph |= 1 << i;
      shown |= tied;
    }
  }
  return { glyph, shown };
}

/**
 * A character takes its wide form if the cell can show that, and otherwise comes as near as it can
 * to its narrow form. A numeral that would come out wrong stays blank, lest it read as another.
 */
function fitForms(electrodes: number[], narrowForms: Masks, wideForms: Masks): Masks {
  const font = emptyFont(electrodes, narrowForms.length);
  narrowForms.forEach((narrow, index) => {
    const wide = wideForms[index];
    let best = fit(electrodes, wide);
    // A one-piece middle bar in place of half of it still reads well.
    const wideShows = (best.shown & wide) === wide && !(best.shown & ~(wide | MIDDLE_BAR));
    if (!wideShows && wide !== narrow) best = fit(electrodes, narrow);
    const misreads = best.shown !== narrow && NUMERALS.includes(String.fromCharCode(32 + index));
    font[index] = misreads ? 0 : best.glyph;
  });
  return font;
}

function fitSplitBars(electrodes: number[]): Shape {
  const halved = (masks: Masks) => new Uint32Array(masks).map(inHalves);
  const halves = electrodes.map(inHalves);
  const font = fitForms(halves, halved(SEVEN_SEGMENT), halved(FOURTEEN_SEGMENT));
  SIXTEEN_SEGMENT.map(inHalves).forEach((form, i) => {
    const best = fit(halves, form);
    if (best.shown === form) font[SIXTEEN_SEGMENT_CHARACTERS.charCodeAt(i) - 32] = best.glyph;
  });
  return { electrodes: new Uint32Array(electrodes.map(withWholeBars)), font };
}

/** Fits the fonts to a cell, given the strokes of each of its electrodes. */
export function fitFont(electrodes: number[]): Shape {
  if (electrodes.some(hasHalfBar)) return fitSplitBars(electrodes);
  const font = fitForms(electrodes, SEVEN_SEGMENT, FOURTEEN_SEGMENT);
  return { electrodes: new Uint16Array(electrodes), font };
}

export function drawsEveryNumeral(shape: Shape): boolean {
  return NUMERALS.split('').every((numeral) => shape.font[numeral.charCodeAt(0) - 32]);
}
