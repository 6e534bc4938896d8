import type { Recipe } from '../config/project.js';
import { messageOf, UserError } from '../user-error.js';
import type { Bench } from './bench.js';
import { Benches } from './benches.js';
import { BringUp, type Lamp } from './bring-up.js';
import { Draft } from './draft.js';
import { sourceFields } from './fields.js';
import { FindDesk } from './find-desk.js';
import type { Host, Order, Port } from './host.js';
import { Imports, type DroppedFile } from './imports.js';
import { Keeper } from './keeper.js';
import { KeyLearning } from './key-learning.js';
import { Lights } from './lights.js';
import { MapDesk } from './map-desk.js';
import { Outputs } from './outputs.js';
import type { SimulatedBench } from './simulated-bench.js';
import { isSameWhenKept, type Step, type Work } from './work.js';

/**
 * All that the page shows and changes. Every change goes through `act`, after which the work is
 * kept, and the boards are brought into line with the step and the choices.
 */
export class Workshop {
  step: Step = 'choose';
  isConnected = false;
  /** The first step is looking for the chip. */
  isFinding = false;
  passed: Step[] = [];
  /** What is being waited for. */
  busy = '';
  /** Why the choices do not build or run, and why the last action was refused. */
  problem = '';
  refusal = '';
  onChange = (): void => {};

  readonly draft = new Draft();
  readonly bringUp = new BringUp(this.draft);
  readonly desk = new MapDesk(this.draft, () => void this.settle());
  readonly finder = new FindDesk(this.draft);
  readonly keyLearning = new KeyLearning(this.draft, () => void this.settle());
  readonly imports = new Imports(this.draft, () => this.onChange());
  readonly benches: Benches;
  readonly outputs: Outputs;
  readonly keeper: Keeper;
  private lights?: Lights;
  private isWatched = true;
  private settling?: Promise<void>;
  private isUnsettled = false;

  constructor(readonly host: Host) {
    const changed = () => this.onChange();
    this.benches = new Benches(this.draft, host, {
      changed,
      busy: (text) => ((this.busy = text), changed()),
      pluggedOrUnplugged: () => void this.settle(),
    });
    this.outputs = new Outputs(this.draft, host);
    this.keeper = new Keeper(host, changed);
    const { wishes } = host;
    const work = this.keeper.read(host.work);
    if (work) this.restore(work);
    // New flags or files win over the choices that were kept, but lose no answers.
    if (wishes && !isSameWhenKept(wishes.beginning, work?.began))
      this.draft.begin(wishes.beginning);
    if (wishes?.port) this.isConnected = true;
    if (wishes?.program) this.step = 'try';
    this.keeper.takeAsKept(this.work);
  }

  /** The board that this step is about, if it runs. */
  get bench(): Bench | undefined {
    const { connected, simulated, consoleOrder } = this.benches;
    if (this.step === 'try') return simulated;
    if (this.step === 'flash') return connected.bench;
    if (!this.isConnected) return simulated;
    return this.benches.holds(consoleOrder) ? connected.bench : undefined;
  }

  get finderBench(): Bench | undefined {
    return this.benches.holds(this.finder.order) ? this.benches.connected.bench : undefined;
  }

  get simulated(): SimulatedBench {
    const { simulated } = this.benches;
    if (simulated) return simulated;
    throw new UserError('the simulator has not started yet');
  }

  /** A setting that the user has yet to give, before the radio can be built. */
  get awaited() {
    if (this.host.wishes?.program || !this.draft.isRadio) return undefined;
    return sourceFields(this.draft).find(({ isRequired, value }) => isRequired && !value);
  }

  get isSettled(): boolean {
    return !this.settling;
  }

  isFinished(step: Step): boolean {
    const { draft, benches, outputs } = this;
    if (step === 'map') return draft.sheet.isComplete && !draft.sheet.isEmpty;
    if (step === 'flash') return benches.holds(outputs.order) || outputs.isDownloaded;
    return this.passed.includes(step);
  }

  /** Resolves with undefined if the job is refused. The page then shows why. */
  async act<Result>(job: () => Result | Promise<Result>): Promise<Result | undefined> {
    const { chip } = this.draft;
    this.refusal = '';
    try {
      return await job();
    } catch (error) {
      this.refusal = messageOf(error);
      return undefined;
    } finally {
      if (this.draft.chip !== chip) this.passed = [];
      void this.settle();
    }
  }

  /** `hasPassed` is for the user who goes on from a step, and does not just look at another. */
  goTo(step: Step, hasPassed = false): void {
    if (hasPassed && !this.problem) this.passed = [...new Set([...this.passed, this.step])];
    if (step !== this.step) this.problem = '';
    this.step = step;
    this.keyLearning.stop();
    this.bringUp.light('allOff');
  }

  setFinding(isFinding: boolean): void {
    this.isConnected ||= !!this.finder.result;
    this.isFinding = isFinding;
    Object.assign(this.finder, { answers: [], result: undefined });
  }

  light(lamp: Lamp): void {
    this.bringUp.light(lamp);
    this.lights?.doubt();
  }

  async watchKeys(): Promise<void> {
    await this.lights?.run('keys()');
    this.bench?.log.print("Press the faceplate's keys.");
  }

  async type(line: string): Promise<void> {
    const bench = this.bench ?? this.benches.connected.bench;
    bench?.log.print(`> ${line}`);
    await bench?.type(line);
  }

  async drop(file: DroppedFile): Promise<void> {
    const kind = await this.imports.drop(file);
    if (kind && kind !== 'config') this.goTo(kind === 'firmware' ? 'flash' : 'map');
  }

  async flash(order: Order, port: Port): Promise<void> {
    await this.settling;
    await this.benches.flash(order, port);
  }

  /** Starts the simulator afresh, and lights the glass again. */
  async retry(): Promise<void> {
    this.lights = undefined;
    await this.benches.stopSimulating();
  }

  /** Another tab has gone on with the work. */
  follow(text: string): void {
    const work = this.keeper.read(text);
    if (work) this.restore(work);
    this.keeper.takeAsKept(this.work);
    void this.settle();
  }

  /** A file that the command watches has been saved. */
  async takeEdit(beginning: Recipe): Promise<void> {
    const { wishes } = this.host;
    if (wishes && !isSameWhenKept(wishes.beginning, beginning))
      this.draft.begin((wishes.beginning = beginning));
    await this.retry();
  }

  /** A simulation stands still while nobody looks at it. */
  setWatched(isWatched: boolean): void {
    this.isWatched = isWatched;
    void this.settle();
  }

  /** Resolves once the boards are in line with all that has been done so far. */
  settle(): Promise<void> {
    this.isUnsettled = true;
    this.settling ??= this.settleFully();
    this.onChange();
    return this.settling;
  }

  private get work(): Work {
    const { draft, isConnected, passed } = this;
    const began = this.host.wishes?.beginning;
    return { began, config: draft.rest, isConnected, passed, sheets: draft.sheets };
  }

  private restore({ config, sheets, isConnected, passed }: Work): void {
    Object.assign(this.draft, { rest: config, sheets });
    Object.assign(this, { isConnected, passed });
  }

  private async settleFully(): Promise<void> {
    do {
      this.isUnsettled = false;
      // The board is told first, so that it works while the page does.
      const settled = this.settleStep().then(() => '', messageOf);
      this.keeper.keep(this.work);
      this.problem = await settled;
      this.keeper.keep(this.work);
    } while (this.isUnsettled);
    if (!this.benches.isFlashing) this.busy = '';
    this.settling = undefined;
    this.onChange();
  }

  private async settleStep(): Promise<void> {
    const { step, benches, draft, outputs } = this;
    const lightsGlass = step === 'bringUp' || step === 'map';
    const simulates = step === 'try' ? !this.awaited : lightsGlass && !this.isConnected;
    if (step !== 'map') this.desk.leave();
    try {
      if (!simulates) await benches.stopSimulating();
      if (this.finderBench && !benches.isFlashing)
        await this.finder.light(this.finderBench, this.isFinding);
      void draft.consoleProject;
      if (lightsGlass) await this.settleLights();
      if (lightsGlass || step === 'choose' || this.awaited) return;
      if (outputs.order.recipe) void draft.project;
      if (step === 'try') await benches.simulate(outputs.order);
      else await this.host.build(outputs.order);
    } catch (error) {
      this.desk.leave();
      if (step === 'try') await benches.stopSimulating();
      throw error;
    } finally {
      await benches.simulated?.simulation.setPlaying(this.isWatched);
    }
  }

  private async settleLights(): Promise<void> {
    if (!this.isConnected) await this.benches.practise();
    const { bench, desk, bringUp, draft } = this;
    if (!bench || this.benches.isFlashing) return desk.leave();
    const lights = (this.lights = this.lights?.bench === bench ? this.lights : new Lights(bench));
    const show = (call: string) => lights.show(draft.sheet, bringUp.options, call);
    try {
      if (this.step === 'bringUp') return await show(`${bringUp.lamp}()`);
      if (this.isConnected) await desk.meet(bench);
      await desk.light(show);
    } catch (error) {
      // That a board has been unplugged is told in its own place.
      if (this.bench === bench) throw error;
      desk.leave();
    }
  }
}
