import type { Shell } from '../../../boards/parts.js';
import { fail } from '../../../lib/check.js';
import { openRecord, saveWhole } from '../../record.js';
import { mayBeIn, nextWithName, noteLabel, type LabelIndex } from './label-index.js';
import { clash, formatLabel, readFormatted, samePlace, type Label } from './label.js';

/** A segment and what it is. Null: it lights nothing. */
export interface Entry {
  segment: number;
  label: Label | null;
}

export interface Labelled {
  segment: number;
  label: Label;
}

/** The user's answers so far. */
export interface Answers {
  labelOf(segment: number): Label | null | undefined;
  isAnswered(segment: number): boolean;
  countLabels(): number;
  /** The segments that have a label, in order. */
  labelled(): { forEach(visit: (entry: Labelled) => void): void };
  /** The first segment with just this label, or -1. */
  segmentOf(label: Label): number;
  /** Those of one cell, step or icon. */
  inPlace(place: Label): Labelled[];
  /** Records these as one answer. */
  set(entries: Entry[]): void;
  /** Starts afresh, which also counts as one answer. */
  forgetAll(): void;
  /** Takes back the last answer. */
  undo(): void;
  /** Does nothing unless they have changed. */
  save(): void;
}

/** In the saved record, answers are texts between bars, in the order of their D-numbers. */
const NOTHING = '-';
/** Further back than this, or than a reset, undoing goes a segment at a time. */
const LONGEST_HISTORY = 40;

export const mapRecordName = (chipName: string, duty: number): string =>
  `map-${chipName.toLowerCase()}-${duty}`;

/**
 * Answers are held as their texts, which take Espruino a fifth of the variables that labels would.
 * `room` is how many labels the board's memory can hold.
 */
export function openAnswers(shell: Shell, recordName: string, room = Infinity): Answers {
  const record = openRecord(shell, recordName);
  const saved = (record.saved as { answers?: unknown } | undefined) || {};
  const texts = typeof saved.answers === 'string' ? saved.answers.split('|') : [''];
  record.saved = undefined;
  /** For each answer, its segments and their texts before it, by turns. */
  const history: (number | string)[][] = [];
  const isLabel = (text: string) => !!text && text !== NOTHING;

  const countLabels = () => texts.reduce((count, text) => count + +isLabel(text), 0);

  const index: LabelIndex = { byName: '', byPlace: '' };
  let isSaved = true;

  const labelOf: Answers['labelOf'] = (segment) =>
    texts[segment]
      ? texts[segment] === NOTHING
        ? null
        : readFormatted(texts[segment])
      : undefined;

  const labelled: Answers['labelled'] = () => ({
    forEach: (visit) =>
      texts.forEach(
        (text, segment) => isLabel(text) && visit({ segment, label: readFormatted(text) }),
      ),
  });
  labelled().forEach(({ segment, label }) => noteLabel(index, segment, label));

  function apply(changes: (number | string)[]): void {
    for (let i = 0; i < changes.length; i += 2) {
      const segment = changes[i] as number;
      while (texts.length < segment) texts.push('');
      texts[segment] = changes[i + 1] as string;
      const label = labelOf(segment);
      if (label) noteLabel(index, segment, label);
    }
    isSaved = false;
  }

  /** All that have one name are of one kind, so the first speaks for the rest. */
  function namesake(segment: number, label: Label): number[] {
    for (let at = 0; (at = nextWithName(index, label, at)) > 0;) {
      const other = at !== segment && labelOf(at);
      if (other && other.name === label.name) return [at];
    }
    return [];
  }

  function checkFree(segment: number, label: Label): void {
    const { parts } = label;
    const partsAt = formatLabel(label).length - parts.join('+').length;
    // This spares reading most of a cell: a half of a bar starts with the letter of the whole.
    const mayOverlap = (owner: number) =>
      parts.length !== 1 || (texts[owner] || '').includes(parts[0][0], partsAt);
    const rivals = namesake(segment, label).concat(mayBeIn(index, label).filter(mayOverlap));
    rivals.forEach((owner) => {
      const other = owner !== segment && labelOf(owner);
      if (!other || !clash(label, other)) return;
      fail(
        `D${owner} is "${texts[owner]}" already; correct it with is(name, ${owner}) or skip(${owner})`,
      );
    });
    if (texts.length > room && !isLabel(texts[segment]) && countLabels() >= room) {
      fail(`this board has room for ${room} names; call done(), or map on an RP2040`);
    }
  }

  return {
    labelOf,
    isAnswered: (segment) => !!texts[segment],
    countLabels,
    labelled,
    segmentOf: (label) => texts.indexOf(formatLabel(label)),
    inPlace: (place) =>
      mayBeIn(index, place)
        .map((segment) => ({ segment, label: labelOf(segment) as Label }))
        .filter(({ label }) => label && samePlace(label, place)),
    set(entries) {
      const changes: (number | string)[] = [];
      const undoing: (number | string)[] = [];
      entries.forEach(({ segment, label }) => {
        if (label) checkFree(segment, label);
        changes.push(segment, label ? formatLabel(label) : NOTHING);
        undoing.push(segment, texts[segment] || '');
      });
      if (history.push(undoing) > LONGEST_HISTORY) history.shift();
      apply(changes);
    },
    forgetAll() {
      const undoing: (number | string)[] = [];
      texts.splice(0).forEach((text, segment) => text && undoing.push(segment, text));
      history.push(undoing);
      apply([0, '']);
    },
    undo() {
      let last = texts.length - 1;
      while (last > 0 && !texts[last]) last--;
      apply(history.pop() || (last ? [last, ''] : fail('there is no answer to take back')));
    },
    save() {
      if (!isSaved) saveWhole(record, { answers: texts.join('|') });
      isSaved = true;
    },
  };
}
