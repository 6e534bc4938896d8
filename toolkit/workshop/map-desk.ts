import { dequal } from 'dequal';
import { STROKE_MS } from '../../firmware/console/mapper/proposal.js';
import { readAnswers } from '../mapper/board-answers.js';
import type { Labels } from '../mapper/labels.js';
import { Mapping, type Question } from '../mapper/mapping.js';
import type { Sheet } from '../mapper/sheet.js';
import type { Bench } from './bench.js';
import type { Draft } from './draft.js';

/** The third step: keeps the glass lit for the mapper's question, and takes answers only then. */
export class MapDesk {
  /** The question that the glass shows. */
  question?: Question;
  /** A map that the board holds, and that differs from the page's. */
  offered?: { sheet: Sheet; labels: Labels };
  private current?: Mapping;
  private met?: { bench: Bench; sheet: Sheet };
  private stroke = 0;
  private strokeTimer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly draft: Draft,
    private readonly relight: () => void,
  ) {}

  get mapping(): Mapping {
    const { sheet } = this.draft;
    if (this.current?.sheet !== sheet) this.current = new Mapping(sheet);
    return this.current;
  }

  /** An answer that comes before its question is lit was meant for the last one, and is dropped. */
  answer(give: (mapping: Mapping) => void): void {
    if (dequal(this.question, this.mapping.question)) give(this.mapping);
  }

  async light(show: (call: string) => Promise<void>): Promise<void> {
    const { question } = this.mapping;
    if (!dequal(question, this.question)) this.stopStrokes();
    await show(this.callFor(question));
    this.question = question;
    if (question.kind !== 'proposal') return;
    this.strokeTimer ??= setTimeout(() => {
      this.strokeTimer = undefined;
      this.stroke = (this.stroke + 1) % (question.guesses.length + 1);
      this.relight();
    }, STROKE_MS);
  }

  leave(): void {
    this.stopStrokes();
    this.question = undefined;
  }

  /** Looks once for a map that was made at the board's REPL. It stays on the board. */
  async meet(bench: Bench): Promise<void> {
    const { sheet, board } = this.draft;
    if (this.met?.bench === bench && this.met.sheet === sheet) return;
    const labels = await readAnswers((line) => bench.ask(line), board.runtime, sheet);
    this.met = { bench, sheet };
    const isNews = [...labels].some(([at, label]) => !dequal(label, sheet.labels.get(at)));
    this.offered = isNews ? { sheet, labels } : undefined;
    if (!sheet.labels.size) this.takeOffered();
  }

  takeOffered(): void {
    const { offered } = this;
    offered?.sheet.replace({ labels: offered.labels, lists: offered.sheet.lists });
    this.offered = undefined;
  }

  private callFor(question: Question): string {
    if (question.kind === 'segment') return `only(${question.segment})`;
    if (question.kind === 'stretch') return `only(${question.segment},${question.last})`;
    const guess = question.kind === 'proposal' && question.guesses[this.stroke];
    return guess ? `only(${guess.segment})` : 'allOff()';
  }

  private stopStrokes(): void {
    clearTimeout(this.strokeTimer);
    this.strokeTimer = undefined;
    this.stroke = 0;
  }
}
