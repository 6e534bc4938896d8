import type { Answers } from './answers.js';
import { formatLabel, samePlace, type Label } from './label.js';
import { CELL_PARTS, MARKS } from './part-name.js';

export interface Guess {
  segment: number;
  label: Label;
}

/** A proposed cell lights a stroke at a time, since a whole one would hide two that are swapped. */
export const STROKE_MS = 400;

/** What the order of the questions depends on. */
export type Known = Pick<Answers, 'labelOf' | 'isAnswered' | 'labelled'>;

const isMark = (guess: Guess): boolean => MARKS.includes(guess.label.parts[0]);

const rank = (guess: Guess) => CELL_PARTS.indexOf(guess.label.parts[0]);

function lastStrokeBefore(answers: Known, next: number): Guess | undefined {
  for (let segment = next - 1; segment; segment--) {
    const label = answers.labelOf(segment);
    if (label && label.kind === 'cell' && !isMark({ segment, label })) return { segment, label };
  }
  return undefined;
}

/**
 * If the last two cells named are wired alike, one a fixed number of bits after the other, guesses
 * the next cell in the same direction. Empty unless that cell would start at `next`.
 */
export function proposeCell(answers: Known, next: number, highest: number): Guess[] {
  const last = lastStrokeBefore(answers, next);
  if (!last) return [];
  const cellAt = (index: number) => {
    const place = Object.assign({}, last.label, { index, parts: [] });
    const start = formatLabel(place);
    const cell: Guess[] = [];
    answers
      .labelled((text) => text.startsWith(start))
      .forEach((entry) => samePlace(entry.label, place) && cell.push(entry));
    return cell;
  };
  const { index } = last.label;
  const direction = cellAt(index - 1).length ? 1 : -1;
  const before = cellAt(index - direction);
  if (index + direction < 1 || cellAt(index + direction).length) return [];

  const twinOf = (entry: Guess) =>
    before.find((other) => other.label.parts.join() === entry.label.parts.join());
  const lastTwin = twinOf(last);
  if (!lastTwin) return [];
  const stride = last.segment - lastTwin.segment;
  const repeats = (entry: Guess) => {
    const twin = twinOf(entry);
    return !!twin && entry.segment - twin.segment === stride;
  };
  const template = cellAt(index).filter((entry) => !isMark(entry) || repeats(entry));
  if (!template.every(repeats) || template[0].segment + stride !== next) return [];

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
