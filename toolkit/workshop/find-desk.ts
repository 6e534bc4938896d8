import type { Settings } from '../../lib/chips/chip.js';
import { projectOf } from '../config/project.js';
import { describeFinding, finderRecipe, reportOf, settledBy } from '../find/finding.js';
import { progressAfter, STOP_BLINKING } from '../find/search.js';
import { UserError } from '../user-error.js';
import type { Bench } from './bench.js';
import { valueAt } from './config-tree.js';
import type { Draft } from './draft.js';
import type { Order } from './host.js';

/** The search for a chip and the order of its lines, on a board that runs the finder. */
export class FindDesk {
  answers: boolean[] = [];
  result?: { lines: string[]; report: string };
  private shown?: { bench: Bench; call: string };

  constructor(private readonly draft: Draft) {}

  get order(): Required<Order> {
    const { board, rest } = this.draft;
    const pins = ['cl', 'di', 'ce'].map((role) => [role, valueAt(rest, 'pins', role)]);
    return { board: board.id, recipe: finderRecipe(rest, Object.fromEntries(pins)) };
  }

  /** Has the board blink for the question, or stop. */
  async light(bench: Bench, isAsking: boolean): Promise<void> {
    const progress = progressAfter(this.answers);
    await this.send(
      bench,
      isAsking && 'call' in progress && !this.result ? progress.call : STOP_BLINKING,
    );
  }

  async answer(bench: Bench, yes: boolean): Promise<void> {
    const answers = [...this.answers, yes];
    const progress = progressAfter(answers);
    this.answers = 'call' in progress ? answers : [];
    if ('failure' in progress) throw new UserError(progress.failure);
    if ('call' in progress) return;
    const project = projectOf(this.order.recipe);
    const { chip, options = {}, pins } = settledBy(progress.found, project);
    this.result = {
      lines: describeFinding(progress.found, project),
      report: reportOf(progress.found, project, answers),
    };
    this.draft.chooseChip(chip, options as Settings);
    for (const [role, pin] of Object.entries(pins)) this.draft.set(['pins', role], pin);
    await this.send(bench, STOP_BLINKING);
  }

  private async send(bench: Bench, call: string): Promise<void> {
    if (this.shown?.bench === bench && this.shown.call === call) return;
    await bench.ask(call);
    this.shown = { bench, call };
  }
}
