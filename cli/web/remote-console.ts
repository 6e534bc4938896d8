import { isDeepStrictEqual } from 'node:util';
import { clash, formatLabel, parseLabel } from '../../firmware/console/mapper/label.js';
import { checkInteger } from '../../lib/check.js';
import { pinOf } from '../../lib/chips/pin-map.js';
import type { Plan } from '../../lib/chips/plan.js';
import { UserError } from '../../toolkit/user-error.js';
import type { Bench } from './bench.js';
import { fromBoard, inCellOrder, toBoard, unescaped } from './labels.js';
import type { Label, Question, Tool } from './protocol.js';
import type { Sheet } from './sheet.js';
import { readAnswers, writeAnswers } from './stored-answers.js';

const ERROR = /^(?:Uncaught )?\w*Error: (.*)/m;
const SEGMENT_QUESTION = /^What is D(\d+) \((.+?)\)\?/m;
const PROPOSAL = /^Does (.+) cell (\d+) light (.+) in turn\?/m;
export const QUESTION_ENDING = ' yes() or no()';
const NOT_MAPPING = 'start with map()';

function questionIn(reply: string): Question | undefined {
  const [, segment, pin] = SEGMENT_QUESTION.exec(reply) ?? [];
  if (segment) return { kind: 'segment', segment: Number(segment), pin, isCorrection: false };
  const [, row, cell, parts] = PROPOSAL.exec(reply) ?? [];
  if (!row) return undefined;
  return { kind: 'proposal', row: unescaped(row), cell: Number(cell), parts: parts.split(' ') };
}

const callFor = (segment: number, label: Label | null) =>
  label ? `is(${JSON.stringify(formatLabel(toBoard(label)))}, ${segment})` : `skip(${segment})`;

/** Works a board's console as a user at its REPL would, and keeps a sheet equal to its answers. */
export class RemoteConsole {
  /** What the last tool printed. */
  said = '';
  private asked?: Question;
  private correction?: Question;
  /** For each move on the page, how many answers it took. */
  private moves: number[] = [];
  private plan?: Plan;
  private sheet?: Sheet;

  /** A real board `keepsAnswers`: on meeting it, they win over any that are safe elsewhere. */
  constructor(
    readonly bench: Bench,
    private readonly keepsAnswers: boolean,
  ) {}

  /** Undefined while the mapper does not have the glass. */
  get question(): Question | undefined {
    return this.correction ?? this.asked;
  }

  /** Gives the board those of these options that it lacks. */
  async configure(plan: Plan): Promise<void> {
    const known = this.plan?.settings ?? {};
    const changes = Object.entries(plan.settings).filter(([name, to]) => known[name] !== to);
    if (!changes.length) return;
    this.leaveMapper();
    await this.adjust(`lcd.configure(${JSON.stringify(Object.fromEntries(changes))})`);
    this.plan = plan;
  }

  /** Makes the board's answers and the sheet's the same. Those that give way are set aside. */
  async share(sheet: Sheet): Promise<void> {
    const isNew = sheet !== this.sheet;
    if (!isNew && !sheet.isUnsent) return;
    this.leaveMapper();
    const stored = await readAnswers(this.bench, sheet);
    const isOnlyHere = sheet.isUnsent && sheet.reference === undefined;
    const boardWins = this.keepsAnswers && isNew && stored.size > 0 && !isOnlyHere;
    const [winner, loser] = boardWins ? [stored, sheet.labels] : [sheet.labels, stored];
    const isLost = ([segment, label]: [number, Label | null]) =>
      label && !isDeepStrictEqual(label, winner.get(segment));
    if (isNew && [...loser].some(isLost)) {
      sheet.setAside(loser);
      sheet.isFromBoard = boardWins;
    }
    if (boardWins) sheet.follow(stored);
    else if (!isDeepStrictEqual(stored, sheet.labels)) await writeAnswers(this.bench, sheet);
    sheet.isUnsent = false;
    this.sheet = sheet;
  }

  /** Returns the variant, once the check has found it. */
  async useTool(tool: Tool): Promise<string | undefined> {
    const wasChecking = this.isChecking;
    this.leaveMapper();
    const { reply, error } = await this.enter(`${tool}()`);
    if (error) throw new UserError(error);
    this.said = reply.replace(/\n?undefined$/, '');
    if (wasChecking && !this.isChecking) this.plan = undefined;
    return /"variant": "(\w+)"/.exec(this.said)?.[1];
  }

  leaveStep(): void {
    if (this.isChecking) this.plan = undefined;
    this.said = '';
    this.leaveMapper();
  }

  async map(): Promise<void> {
    this.moves = [];
    await this.tell('map()');
  }

  /** While correcting, the place of another segment may be chosen: the two then swap. */
  async answer(segment: number, given: Label | null): Promise<void> {
    const { question, labels } = this;
    if (question?.kind !== 'segment' || question.segment !== segment)
      throw new UserError(`the board no longer asks about D${segment}; look at the glass again`);
    const tidied = given && toBoard({ ...given, parts: inCellOrder(given.parts) });
    const label = tidied && fromBoard(parseLabel(formatLabel(tidied)));
    const rivals = [...labels].filter(
      ([other, its]) => other !== segment && label && its && clash(label, its),
    );
    const answers: [number, Label | null][] = [[segment, label]];
    if (rivals.length) {
      const [[rival, its]] = rivals;
      if (!question.isCorrection || rivals.length > 1 || its?.kind !== label?.kind)
        throw new UserError(`D${rival} has that name already; correct D${rival} first`);
      answers.unshift([rival, null]);
      answers.push([rival, labels.get(segment) ?? null]);
    }
    for (const [at, as] of answers) await this.tell(callFor(at, as), [at, as]);
    this.moves.push(answers.length);
  }

  async answerProposal(isRight: boolean): Promise<void> {
    if (this.question?.kind !== 'proposal') throw new UserError('the board proposes no cell now');
    await this.tell(isRight ? 'yes()' : 'no()');
    if (isRight) this.moves.push(1);
  }

  async undo(): Promise<void> {
    for (let count = this.moves.pop() ?? 1; count; count--) await this.tell('back()');
  }

  async correct(segment: number | null): Promise<void> {
    const { asked, plan, sheet } = this;
    if (!asked || !plan || !sheet) throw new UserError('the mapper is not running');
    if (segment === null) {
      this.correction = undefined;
      if (asked.kind === 'proposal') return this.map();
      return this.light(asked.kind === 'segment' ? asked.segment : undefined);
    }
    checkInteger('the segment', segment, plan.frame.lowestOnGlass, plan.frame.highest);
    await this.light(segment);
    const pin = pinOf(sheet.chip, sheet.duty, segment);
    this.correction = { kind: 'segment', segment, pin, isCorrection: true };
  }

  /** A line of the user's may have answered, or taken the glass. */
  async catchUp(): Promise<void> {
    const { sheet, labels } = this;
    if (!sheet || sheet.isUnsent) return;
    sheet.follow(await readAnswers(this.bench, sheet));
    if (!isDeepStrictEqual(labels, sheet.labels)) this.leaveMapper();
  }

  /** The variant check has options of its own in force, which `configure` must undo after it. */
  private get isChecking(): boolean {
    return this.said.endsWith(QUESTION_ENDING);
  }

  private leaveMapper(): void {
    this.asked = this.correction = undefined;
  }

  private get labels() {
    return this.sheet?.labels ?? new Map<number, Label | null>();
  }

  private get isComplete(): boolean {
    const { lowestOnGlass = 1, highest = 1 } = this.plan?.frame ?? {};
    for (let segment = lowestOnGlass; segment <= highest; segment++)
      if (!this.labels.has(segment)) return false;
    return true;
  }

  private async light(segment?: number): Promise<void> {
    await this.adjust(`lcd.batch(()=>{lcd.clear();${segment ? `lcd.segment(${segment})` : ''}})`);
  }

  private async enter(line: string): Promise<{ reply: string; error?: string }> {
    const reply = await this.bench.ask(line);
    this.bench.log.print(`> ${line}\n${reply}`);
    return { reply, error: ERROR.exec(reply)?.[1] };
  }

  /** For the page's own housekeeping, which the log is spared. */
  private async adjust(call: string): Promise<void> {
    const error = ERROR.exec(await this.bench.ask(`void ${call}`))?.[1];
    if (error) throw new UserError(error);
  }

  /** Enters a call of the mapper. Unless it is known what that `gives`, the record is read. */
  private async tell(line: string, gives?: [number, Label | null]): Promise<void> {
    const { sheet } = this;
    if (!sheet) throw new UserError('the mapper is not running');
    const { reply, error } = await this.enter(line);
    if (error?.includes(NOT_MAPPING)) {
      this.plan = undefined;
      this.leaveMapper();
      throw new UserError('the board has restarted, and its answers are safe; answer again');
    }
    if (gives && !error) sheet.labels.set(...gives);
    else sheet.follow(await readAnswers(this.bench, sheet));

    // The console cannot finish a row with an empty cell, but the page can.
    const isTaken = !gives || isDeepStrictEqual(sheet.labels.get(gives[0]), gives[1]);
    if (error && !(isTaken && this.isComplete)) throw new UserError(error);
    this.correction = undefined;
    this.asked = questionIn(reply) ?? { kind: 'done' };
    if (this.asked.kind === 'done') await this.light();
  }
}
