import type { Answers } from './answers.js';
import { samePlace, type Label } from './label.js';
import { CELL_PARTS, MARKS } from './part-name.js';

export interface Guess {
  segment: number;
  label: Label;
}

/** A proposed cell lights a stroke at a time, since a whole one would hide two that are swapped. */
export const STROKE_MS = 400;

/** What the order of the questions depends on. */
export type Known = Pick<Answers, 'labelOf' | 'isAnswered' | 'segmentOf' | 'inPlace'>;

const isMark = (guess: Guess): boolean => MARKS.includes(guess.label.parts[0]);

const rank = (guess: Guess) => CELL_PARTS.indexOf(guess.label.parts[0]);

function lastStrokeBefore(answers: Known, next: number): Guess | undefined {
  for (let segment = next - 1; segment; segment--) {
    const label = answers.labelOf(segment);
    if (label && label.kind === 'cell' && !isMark({ segment, label })) return { segment, label };
  }
  return undefined;
}

/** A quick test that a proposal must pass: a stride before `next` lies the cell that was last named. */
function mayFollow(answers: Known, { segment, label }: Guess, next: number): boolean {
  return [label.index - 1, label.index + 1].some((index) => {
    const twin = answers.segmentOf(Object.assign({}, label, { index }));
    const first = twin > 0 && answers.labelOf(next - segment + twin);
    return first && samePlace(first, label);
  });
}

/**
 * If the last two cells named are wired alike, one a fixed number of bits after the other, guesses
 * the next cell in the same direction. Empty unless that cell would start at `next`.
 */
export function proposeCell(answers: Known, next: number, highest: number): Guess[] {
  const last = lastStrokeBefore(answers, next);
  if (!last || !mayFollow(answers, last, next)) return [];
  const cellAt = (index: number) => answers.inPlace(Object.assign({}, last.label, { index }));
  const { index } = last.label;
  const lower = cellAt(index - 1);
  const higher = cellAt(index + 1);
  const direction = lower.length ? 1 : -1;
  const before = lower.length ? lower : higher;
  if (index + direction < 1 || (lower.length && higher.length)) return [];

  const partsBefore = before.map((entry) => entry.label.parts.join());
  const twinOf = (entry: Guess): Guess | undefined =>
    before[partsBefore.indexOf(entry.label.parts.join())];
  const lastTwin = twinOf(last);
  if (!lastTwin) return [];
  const stride = last.segment - lastTwin.segment;
  const repeats = (entry: Guess) => {
    const twin = twinOf(entry);
    return !!twin && entry.segment - twin.segment === stride;
  };
  const template = cellAt(index).filter((entry) => !isMark(entry) || repeats(entry));
  if (template[0].segment + stride !== next || !template.every(repeats)) return [];

  const guesses = template.map(({ segment, label }) => ({
    segment: segment + stride,
    label: Object.assign({}, label, { index: index + direction }),
  }));
  const free = ({ segment }: Guess) => segment <= highest && !answers.isAnswered(segment);
  return guesses.every(free) ? guesses.sort((a, b) => rank(a) - rank(b)) : [];
}

/** The last cell of a row often lacks its point, so that is tried before a proposal is given up. */
export function afterNo(proposal: Guess[]): Guess[] {
  const strokes = proposal.filter((guess) => !isMark(guess));
  return strokes.length < proposal.length ? strokes : [];
}

export function firstUnanswered(answers: Known, from: number): number {
  while (answers.isAnswered(from)) from++;
  return from;
}
