import { choose, refuse } from '../check.js';

/**
 * Stroke n is bit n of a stroke mask. `g` stands for g1 and g2 together. The top and bottom bars may
 * be split too; their halves come last, so that the mask of a cell without them fits 16 bits.
 *
 *      --- a ---      -a1- -a2-
 *     f ul vu ur b
 *      -g1- -g2-
 *     e ll vl lr c
 *      --- d ---      -d1- -d2-
 */
export const STROKES = 'a b c d e f g1 g2 ul ur ll lr vu vl g a1 a2 d1 d2';
export const MIDDLE_BAR = 0xc0;

/** The mask of strokes named with spaces or plus signs between them. */
export function parseStrokes(what: string, names: unknown): number {
  if (typeof names !== 'string') refuse(what, names, 'text like "a b g"');
  const known = STROKES.split(' ');
  return names.split(/[ +]/).reduce((mask, name) => {
    if (!name) return mask;
    return mask | (name === 'g' ? MIDDLE_BAR : 1 << choose(what, name, known));
  }, 0);
}
