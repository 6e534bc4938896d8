// How an eye can tell the variants of an inferred layout apart, for the console and for the page.
import type { Chip, Layout, Settings } from '../../lib/chips/chip.js';

/** With every segment on and these options, a yes leaves the variants in `ifYes`. */
export interface EyeTest {
  options: Settings;
  question: string;
  ifYes: string;
}

const nameOf = (layout: Layout) => layout.variant as string;

export const candidatesFor = (chip: Chip, duty: unknown): Layout[] =>
  chip.layouts.filter((layout) => layout.variant && layout.duty === duty);

/** Finds tests in the layouts themselves, so that a user's own chip gets them too. */
export function findTests(candidates: Layout[]): EyeTest[] {
  // Where the blocks are split differently, only the right variant reaches every segment.
  if (candidates.some((layout) => layout.ends.join() !== candidates[0].ends.join())) {
    return candidates.map(nameOf).map((variant) => ({
      options: { variant },
      question: 'Is every segment lit?',
      ifYes: variant,
    }));
  }
  // Where one variant's bias bit is another's blanking bit, setting it tells them apart.
  const tests: EyeTest[] = [];
  candidates.forEach((sent) =>
    candidates.forEach((real) => {
      if (!sent.control.DR || sent.control.DR !== real.control.SC) return;
      tests.push({
        options: { variant: nameOf(sent), bias: 2 },
        question: 'Is the glass blank?',
        ifYes: nameOf(real),
      });
    }),
  );
  return tests;
}

function differingBits(candidates: Layout[]): string {
  const first = candidates[0].control;
  return Object.keys(first)
    .filter((bit) => candidates.some((layout) => layout.control[bit] !== first[bit]))
    .join(' ');
}

/** For candidates that have no tests. */
export const whyUntested = (chip: Chip, candidates: Layout[], evidence: string): string =>
  candidates.length
    ? `The variants differ only in ${differingBits(candidates)}, which the glass cannot show. ` +
      'If a setting that uses them has no effect, try the other variant.'
    : `${chip.name} has one layout (${evidence}): nothing to choose.`;

/** `confirmed` has the `ifYes` of each test that was answered yes. */
export const fittingVariants = (
  candidates: Layout[],
  tests: EyeTest[],
  confirmed: string[],
): string[] =>
  confirmed.length
    ? confirmed
    : candidates.map(nameOf).filter((name) => tests.every((test) => test.ifYes !== name));
