// The console's mapper, asked and answered as data. Its order and its proposals are the console's own.
import { dequal } from 'dequal';
import { clash, formatLabel, samePlace } from '../../firmware/console/mapper/label.js';
import {
  afterNo,
  firstUnanswered,
  proposeCell,
  type Guess,
  type Known,
} from '../../firmware/console/mapper/proposal.js';
import { checkInteger } from '../../lib/check.js';
import { pinOf } from '../../lib/chips/pin-map.js';
import { UserError } from '../user-error.js';
import { inCellOrder, isStroke, LONGEST_LIST, namedIn, type Label, type Labels } from './labels.js';
import type { Sheet } from './sheet.js';
import { stretchEnd } from './unlit-runs.js';

export type Question =
  | { kind: 'segment'; segment: number; pin: string; isCorrection: boolean }
  /** Whether any of several segments lights anything. */
  | { kind: 'stretch'; segment: number; last: number }
  | { kind: 'proposal'; guesses: Guess[] }
  | { kind: 'done' };

/** What the answers so far say, beyond the labels. It lasts for one question. */
interface Clues {
  /** What is left of a proposal after a no. */
  proposal?: Guess[];
  /** Something is lit, at or before this segment. */
  litBy?: number;
}

const knownIn = (labels: Labels): Known => ({
  labelOf: (segment) => labels.get(segment),
  isAnswered: (segment) => labels.has(segment),
  segmentOf: (wanted) =>
    namedIn(labels).find(({ label }) => formatLabel(label) === formatLabel(wanted))?.segment ?? -1,
  inPlace: (place) => namedIn(labels).filter(({ label }) => samePlace(label, place)),
});

export class Mapping {
  private clues: Clues = {};
  private correction?: number;
  private history: { labels: Labels; clues: Clues }[] = [];
  /** The sheet as this last left it. After any other change, its clues and history are stale. */
  private labels: Labels;

  constructor(readonly sheet: Sheet) {
    this.labels = sheet.labels;
  }

  get question(): Question {
    this.catchUp();
    const { labels, clues, correction } = this;
    const { chip, duty, plan } = this.sheet;
    const { lowestOnGlass, highest } = plan.frame;
    const segment = correction ?? firstUnanswered(knownIn(labels), lowestOnGlass);
    if (segment > highest) return { kind: 'done' };
    const pin = pinOf(chip, duty, segment);
    if (correction) return { kind: 'segment', segment, pin, isCorrection: true };

    const guesses = clues.proposal ?? proposeCell(knownIn(labels), segment, highest);
    if (guesses.length && guesses[0].label.index <= LONGEST_LIST)
      return { kind: 'proposal', guesses };
    const last = stretchEnd(labels, segment, { duty, highest, litBy: clues.litBy });
    if (last > segment) return { kind: 'stretch', segment, last };
    return { kind: 'segment', segment, pin, isCorrection: false };
  }

  /**
   * While correcting, the place of another segment may be chosen: the two then swap. With `isPart`,
   * the segment joins those that a stroke has already.
   */
  name(given: Label | null, isPart = false): void {
    const { question, labels } = this;
    if (question.kind !== 'segment') throw new UserError('no single segment is lit now');
    const { segment, isCorrection } = question;
    const label = given && { ...given, parts: inCellOrder(given.parts) };
    if (label && ['', '__proto__'].includes(label.name))
      throw new UserError(`"${label.name}" cannot be a name; choose another`);
    const joins = (other: Label) => isPart && isStroke(other) && dequal(other, label);
    const rivals = namedIn(labels).filter(
      (other) =>
        other.segment !== segment && label && clash(label, other.label) && !joins(other.label),
    );
    const [rival] = rivals;
    if (rival && (!isCorrection || rivals.length > 1 || rival.label.kind !== label?.kind)) {
      throw new UserError(
        `D${rival.segment} has that name already; correct D${rival.segment} first`,
      );
    }
    const swapped = rivals.map((other) => [other.segment, labels.get(segment) ?? null] as const);
    const litBy = label || isCorrection ? undefined : this.clues.litBy;
    this.record([[segment, label], ...swapped], litBy && litBy > segment ? { litBy } : {});
  }

  /** Answers a proposal, or says whether anything in a stretch is lit. */
  reply(yes: boolean): void {
    const { question } = this;
    if (question.kind === 'proposal') {
      const { guesses } = question;
      if (yes) this.record(guesses.map(({ segment, label }) => [segment, label]));
      else this.record([], { ...this.clues, proposal: afterNo(guesses) });
    } else if (question.kind === 'stretch') {
      const { segment, last } = question;
      const unlit = Array.from({ length: last - segment + 1 }, (_, i) => segment + i);
      if (yes) this.record([], { proposal: [], litBy: last });
      else
        this.record(
          unlit.map((each) => [each, null]),
          { litBy: this.clues.litBy },
        );
    } else {
      throw new UserError('there is no question of yes or no now');
    }
  }

  /** Further back than this page's own answers, it goes a segment at a time. */
  undo(): void {
    this.catchUp();
    const earlier = this.history.pop();
    const last = Math.max(...this.labels.keys());
    if (!earlier && !this.labels.size) throw new UserError('there is no answer to take back');
    const labels = earlier?.labels ?? new Map([...this.labels].filter(([at]) => at !== last));
    this.moveTo(labels, earlier?.clues ?? {});
  }

  /** Lights an answered segment, to be named again. Undefined goes back to the question. */
  correct(segment: number | undefined): void {
    this.catchUp();
    const { lowestOnGlass, highest } = this.sheet.plan.frame;
    this.correction = segment && checkInteger('the segment', segment, lowestOnGlass, highest);
  }

  askAboutUnlit(): void {
    this.catchUp();
    this.history.push({ labels: this.labels, clues: this.clues });
    this.moveTo(new Map([...this.labels].filter(([, label]) => label)), {});
  }

  private record(answers: (readonly [number, Label | null])[], clues: Clues = {}): void {
    this.history.push({ labels: this.labels, clues: this.clues });
    this.moveTo(new Map([...this.labels, ...answers]), clues);
  }

  private moveTo(labels: Labels, clues: Clues): void {
    this.sheet.change({ labels: (this.labels = labels) });
    this.clues = clues;
    this.correction = undefined;
  }

  private catchUp(): void {
    if (this.labels === this.sheet.labels) return;
    this.labels = this.sheet.labels;
    this.history = [];
    this.clues = {};
    this.correction = undefined;
  }
}
