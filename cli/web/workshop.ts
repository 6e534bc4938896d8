import { DEFAULT_CONFIG_FILE } from '../../toolkit/config/config-file.js';
import { kalumaUf2 } from '../../toolkit/uf2/kaluma-uf2.js';
import { messageOf, UserError } from '../../toolkit/user-error.js';
import { actionsOn } from './actions.js';
import type { Bench } from './bench.js';
import { Benches, type Start } from './benches.js';
import { Draft } from './draft.js';
import { readDropped, readTable, type Dropped, type PinTable } from './imports.js';
import type { Step } from './protocol.js';
import type { RemoteConsole } from './remote-console.js';
import { SimulatedBench } from './simulated-bench.js';

/** The file that was last dropped on the page, and what came of it. */
export interface Imported {
  name: string;
  file: Dropped;
  notes: string[];
  warnings: string[];
  /** Which of a capture's pictures is shown. */
  picture: number;
}

/** All that the page shows and changes. It does one job at a time, whichever tab asks. */
export class Workshop {
  readonly draft: Draft;
  readonly benches: Benches;
  step: Step = 'choose';
  isConnected: boolean;
  port: string;
  ports: string[] = [];
  imported?: Imported;
  /** The config that was last saved. */
  saved = { name: DEFAULT_CONFIG_FILE, text: '' };
  busy = '';
  problem = '';
  onChange = (): void => {};
  private isWatched = false;
  private lastJob: Promise<unknown> = Promise.resolve();
  private readonly actions = actionsOn(this);

  constructor(readonly start: Start) {
    this.draft = new Draft(start.flags, start.hidden);
    this.port = start.flags.port ?? '';
    this.isConnected = !!this.port;
    this.benches = new Benches(this.draft, start, {
      changed: () => this.onChange(),
      busy: this.showBusy,
      pluggedOrUnplugged: () => void this.inTurn(() => {}),
    });
  }

  /** The board that this step is about, if it runs. */
  get bench(): Bench | undefined {
    const { benches, step } = this;
    if (step === 'try') return benches.trial.value;
    if (step === 'flash') return benches.connected?.repl && benches.connected;
    return step === 'choose' ? undefined : benches.console?.bench;
  }

  get simulated(): SimulatedBench | undefined {
    return this.bench instanceof SimulatedBench ? this.bench : undefined;
  }

  get console(): RemoteConsole {
    const { console } = this.benches;
    if (console && console.bench === this.bench) return console;
    throw new UserError('no board runs the console now');
  }

  act(name: string, args: unknown[]): Promise<unknown> {
    const actions: Record<string, (...args: never[]) => unknown> = this.actions;
    if (!Object.hasOwn(actions, name)) throw new UserError(`there is no action ${name}`);
    return this.inTurn(() => actions[name](...(args as never[])));
  }

  drop(name: string, pieces: AsyncIterable<Buffer>): Promise<void> {
    return this.inTurn(async () => {
      const { draft } = this;
      this.showBusy(`Reading ${name}`);
      const file = await readDropped(pieces, name, draft.chip, this.showBusy);
      if (file.kind === 'panel') draft.load(file.glass);
      if (file.kind === 'capture') draft.chooseChip(file.chip.name, file.options);
      const before = this.imported?.name === name ? this.imported.file : undefined;
      if (file.kind === 'table' && before?.kind === 'table') file.facts = before.facts;
      const picture = file.kind === 'capture' ? file.pictures.length - 1 : 0;
      this.imported = { name, file, notes: [], warnings: [], picture };
      if (file.kind === 'table') this.importTable(this.imported, file);
    });
  }

  /** A table that is refused stays, since other facts about it may mend that. */
  importTable(imported: Imported, table: PinTable): void {
    try {
      const { chip, duty } = this.draft.sheet;
      const { glass, notes, warnings } = readTable(table, imported.name, chip, duty);
      this.draft.load(glass);
      imported.notes = notes;
      imported.warnings = table.warning ? [table.warning, ...warnings] : warnings;
    } catch (error) {
      imported.notes = [];
      imported.warnings = [`Not imported: ${messageOf(error)}`];
    }
  }

  download(): Promise<string | Uint8Array> {
    return this.inTurn(async () => {
      const { code, board } = await this.benches.buildProgram();
      return board.runtime === 'kaluma' ? kalumaUf2(code, board) : code;
    });
  }

  /** After an edit of a file that the trial was built from. */
  rebuild(): Promise<void> {
    return this.inTurn(() => this.benches.trial.clear());
  }

  /** A simulation stands still while no tab shows it. */
  setWatched(isWatched: boolean): void {
    this.isWatched = isWatched;
    for (const { value } of [this.benches.practice, this.benches.trial])
      value?.setPlaying(isWatched && value === this.bench);
  }

  close(): Promise<void> {
    return this.benches.close();
  }

  private readonly showBusy = (text: string): void => {
    if (text === this.busy) return;
    this.busy = text;
    this.onChange();
  };

  private inTurn<Result>(job: () => Result | Promise<Result>): Promise<Result> {
    const done = this.lastJob.then(job).finally(async () => {
      this.problem = await this.settle().then(() => '', messageOf);
      this.busy = '';
      this.setWatched(this.isWatched);
      this.onChange();
    });
    this.lastJob = done.catch(() => {});
    return done;
  }

  /** Brings the boards into line with the step and the choices. */
  private async settle(): Promise<void> {
    const { step, benches, draft } = this;
    if (step === 'bringUp' || step === 'map') return this.settleConsole();
    if (step === 'choose') return void draft.consoleProject;
    if (step === 'flash') return void (this.start.program ?? draft.project);
    try {
      await benches.openTrial();
    } catch (error) {
      benches.trial.clear();
      throw error;
    }
  }

  private async settleConsole(mayRestart = true): Promise<void> {
    const { benches, draft, isConnected } = this;
    const console = await benches.openConsole(isConnected);
    if (!console) return;
    try {
      await console.configure(draft.plan);
    } catch (error) {
      // A finished map has made its panel the console's, and that refuses another duty.
      if (!mayRestart || !/cannot have/.test(messageOf(error))) throw error;
      await benches.restartConsole(isConnected);
      return this.settleConsole(false);
    }
    if (this.step !== 'map') return;
    await console.share(draft.sheet);
    if (!console.question) await console.map();
  }
}
