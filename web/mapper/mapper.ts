import { useEffect, useState } from 'preact/hooks';
import { namedIn, type Label, type Labels } from '../../toolkit/mapper/labels.js';
import type { Question } from '../../toolkit/mapper/mapping.js';
import { act, shop } from '../shop.js';

/** One thing that can be clicked: a part of a cell, a step of a bar, or an icon. */
export type Place = Omit<Label, 'parts'> & { part?: string };

export const keyOf = ({ kind, name, index, part }: Place): string =>
  JSON.stringify([kind, name, index, part]);

const placesOf = ({ parts, ...rest }: Label): Place[] =>
  parts.length ? parts.map((part) => ({ ...rest, part })) : [rest];

/** The map, and the little that only the drawing knows: an answer that is half given. */
export interface Mapper {
  /** Absent while no board lights the glass. */
  question?: Question;
  labels: Labels;
  proposed: Label[];
  /** The segment that is lit and awaits a name. */
  asked?: number;
  /** The segment at each place, by the place's key. */
  owners: Map<string, number>;
  /** What the capture's picture has lit. */
  captured: number[];
  /** Strokes that were clicked with Shift, and await the last. */
  tied?: Label;
  isTying: boolean;
  setTying(on: boolean): void;
  /** The next click names a stroke of which the lit segment is one more part. */
  isJoining: boolean;
  setJoining(on: boolean): void;
  showsHalves: boolean;
  setShowsHalves(on: boolean): void;
  choose(place: Place, withShift: boolean): void;
  answer(label: Label | null): void;
  reply(yes: boolean): void;
  correct(segment: number | undefined): void;
  undo(): void;
  cancel(): void;
}

const reply = (yes: boolean) => void act(() => shop.desk.answer((mapping) => mapping.reply(yes)));
const correct = (segment?: number) => void act(() => shop.desk.mapping.correct(segment));
const undo = () => void act(() => shop.desk.mapping.undo());

export function useMapper(): Mapper {
  const { question } = shop.desk;
  const { labels } = shop.draft.sheet;
  const asked = question?.kind === 'segment' ? question.segment : undefined;
  const isCorrection = question?.kind === 'segment' && question.isCorrection;
  const [pending, setPending] = useState<{ segment: number; label: Label }>();
  const [isTying, setTying] = useState(false);
  const [isJoining, setJoining] = useState(false);
  const [showsHalves, setShowsHalves] = useState(false);
  const tied = pending?.segment === asked ? pending?.label : undefined;

  function endModes(): void {
    setTying(false);
    setJoining(false);
  }
  useEffect(endModes, [asked]);

  const owners = new Map<string, number>();
  for (const { segment, label } of namedIn(labels))
    for (const place of placesOf(label)) owners.set(keyOf(place), segment);

  function answer(label: Label | null): void {
    setPending(undefined);
    endModes();
    if (asked) void act(() => shop.desk.answer((mapping) => mapping.name(label, isJoining)));
  }

  function choose(place: Place, withShift: boolean): void {
    const owner = owners.get(keyOf(place));
    if (owner && !isCorrection && !isJoining) return correct(owner);
    if (!asked) return;
    const { part, ...rest } = place;
    const before = tied?.name === place.name && tied.index === place.index ? tied.parts : [];
    const others = before.filter((each) => each !== part);
    if (part && (withShift || isTying)) {
      const parts = before.includes(part) ? others : [...others, part];
      setPending(parts.length ? { segment: asked, label: { ...rest, parts } } : undefined);
    } else if (owner && !before.length) {
      answer(labels.get(owner) ?? null);
    } else {
      answer({ ...rest, parts: part ? [...others, part] : [] });
    }
  }

  function cancel(): void {
    if (isCorrection && !tied) correct(undefined);
    setPending(undefined);
    endModes();
  }

  const { last } = shop.imports;
  const captured = last?.contents.kind === 'capture' ? last.contents.pictures[last.picture] : [];
  const proposed = question?.kind === 'proposal' ? question.guesses.map(({ label }) => label) : [];
  return {
    ...{ question, labels, proposed, asked, owners, captured, tied },
    ...{ isTying, setTying, isJoining, setJoining, showsHalves, setShowsHalves },
    ...{ choose, answer, reply, correct, undo, cancel },
  };
}

/** How a segment stands out, as class names. */
export function looksOf({ asked, captured }: Mapper, segment: number | undefined): string {
  if (!segment) return '';
  return `${segment === asked ? 'asked' : ''} ${captured.includes(segment) ? 'captured' : ''}`;
}
