import { isDeepStrictEqual } from 'node:util';
import type { Project } from '../../toolkit/config/project.js';
import type { Glass } from '../../toolkit/panel/panels.js';
import { buildApp } from '../build/build.js';
import type { SimFlags } from '../commands/sim.js';
import { buildTarget, type Target } from '../commands/target.js';
import { choosePort } from '../flash/choose-port.js';
import { listPorts } from '../flash/serial-port.js';
import { openRun, shortenGate } from '../sim/run.js';
import { ConnectedBench } from './connected-bench.js';
import type { Draft } from './draft.js';
import { RemoteConsole } from './remote-console.js';
import { SimulatedBench } from './simulated-bench.js';

export interface WebFlags extends SimFlags {
  port?: string;
  timeout: number;
}

export interface Start {
  program?: string;
  flags: WebFlags;
  hidden?: Glass;
}

interface Events {
  changed(): void;
  busy(text: string): void;
  pluggedOrUnplugged(): void;
}

/** A thing that is made again only when what it was made from has changed. */
class Cached<Value> {
  value?: Value;
  private source: unknown;

  constructor(private readonly discard: (value: Value) => void = () => {}) {}

  async of(source: unknown, make: () => Promise<Value>): Promise<Value> {
    if (this.value !== undefined && isDeepStrictEqual(source, this.source)) return this.value;
    this.clear();
    this.value = await make();
    this.source = source;
    return this.value;
  }

  clear(): void {
    if (this.value !== undefined) this.discard(this.value);
    this.value = undefined;
  }
}

/** The boards in use, and the builds that they run. */
export class Benches {
  connected?: ConnectedBench;
  /** A simulated board with the console, and one with the radio or the user's program. */
  readonly practice = new Cached<SimulatedBench>((bench) => bench.close());
  readonly trial = new Cached<SimulatedBench>((bench) => bench.close());
  console?: RemoteConsole;
  /** What the connected board was last flashed from. */
  flashed?: { app: 'console' | 'program'; project: Project };
  private readonly consoleCode = new Cached<string>();
  /** The simulated board or the connection that `console` was opened on. */
  private life: unknown;

  constructor(
    private readonly draft: Draft,
    private readonly start: Start,
    private readonly events: Events,
  ) {}

  /** What the connected board runs, if that still fits the choices. */
  get runs(): 'console' | 'program' | undefined {
    const { flashed, draft } = this;
    if (!flashed || !this.connected?.code) return undefined;
    try {
      const project = flashed.app === 'console' ? draft.consoleProject : draft.wiredProject;
      return isDeepStrictEqual(project, flashed.project) ? flashed.app : undefined;
    } catch {
      return undefined;
    }
  }

  /** Undefined while a connected board is unplugged, or lacks the console. */
  async openConsole(isConnected: boolean): Promise<RemoteConsole | undefined> {
    const bench = isConnected ? this.connected : await this.openPractice();
    if (!bench || (isConnected && !(this.runs === 'console' && this.connected?.repl)))
      return (this.console = undefined);
    const life = bench instanceof ConnectedBench ? bench.repl : bench;
    if (this.life !== life) this.console = undefined;
    this.life = life;
    return (this.console ??= new RemoteConsole(bench, isConnected));
  }

  /** Starts the console afresh. Its answers stay. */
  async restartConsole(isConnected: boolean): Promise<void> {
    this.console = undefined;
    if (!isConnected) this.practice.value?.run.session.powerOn();
    else if (this.connected) await this.flash('console', this.connected.port);
  }

  openTrial(): Promise<SimulatedBench> {
    const { program } = this.start;
    const project = program === undefined ? this.draft.project : undefined;
    if (project) shortenGate(project);
    return this.trial.of(project ?? this.draft.board, async () => {
      const warnings: string[] = [];
      const target = await this.build(project, (text) => warnings.push(text));
      const run = await openRun(target, this.flags);
      const bench = new SimulatedBench(run, this.events.changed, program);
      warnings.forEach(bench.log.print);
      return bench;
    });
  }

  /** The radio or the user's program, for a real board. */
  buildProgram(): Promise<Target> {
    return this.build(this.start.program === undefined ? this.draft.project : undefined);
  }

  /** An empty port stands for the one that fits the board. */
  async flash(app: 'console' | 'program', givenPort: string): Promise<void> {
    const { draft, events } = this;
    const { board } = draft;
    const port = givenPort || choosePort(board, await listPorts());
    const project = app === 'console' ? draft.consoleProject : draft.wiredProject;
    const { code, built }: Pick<Target, 'code' | 'built'> =
      app === 'console' ? { code: await this.buildConsole(project) } : await this.buildProgram();
    if (this.connected?.port !== port || this.connected.board !== board) {
      await this.connected?.close();
      this.connected = new ConnectedBench(port, board, this.start.flags.timeout * 1000, events);
    }
    events.busy('Looking for the board');
    await this.connected.flash({ code, map: built?.map }, events.busy);
    this.flashed = { app, project };
  }

  async close(): Promise<void> {
    (this.trial.value ?? this.practice.value)?.run.save();
    this.trial.clear();
    this.practice.clear();
    await this.connected?.close();
  }

  /** The hidden faceplate is there for as long as its chip is the chosen one. */
  private get flags(): WebFlags {
    const { flags, hidden } = this.start;
    const { chip } = this.draft;
    const hasVariant = chip.options.variant?.values?.includes(flags.hiddenVariant ?? '');
    return {
      ...flags,
      hidden: hidden?.chip === chip ? flags.hidden : undefined,
      hiddenVariant: hasVariant ? flags.hiddenVariant : undefined,
    };
  }

  private async build(project?: Project, warn: (text: string) => void = () => {}): Promise<Target> {
    const { program, flags } = this.start;
    const { board } = this.draft;
    this.events.busy(`Building ${program ?? `the ${project?.app}`}`);
    if (project) return { board, project, code: await buildApp(project) };
    return buildTarget(program, { board: board.id, config: flags.config }, { warn });
  }

  private buildConsole(project: Project): Promise<string> {
    return this.consoleCode.of(project, async () => (await this.build(project)).code);
  }

  /** Its faceplate is the hidden one, or else the panel that was loaded, or else the generic glass. */
  private openPractice(): Promise<SimulatedBench> {
    const { consoleProject, sheet, options } = this.draft;
    // So that a glass can be mapped for a board that is too small to do it.
    const board = { ...consoleProject.board, mapperRoom: undefined, storageBytes: Infinity };
    const glass = sheet.origin ?? consoleProject.glass;
    return this.practice.of([consoleProject, glass], async () => {
      const code = await this.buildConsole({ ...consoleProject, board });
      const project = { ...consoleProject, glass, options };
      const run = await openRun({ board, project, code }, this.flags);
      return new SimulatedBench(run, this.events.changed);
    });
  }
}
