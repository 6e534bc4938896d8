import type { Runtime } from '../../boards/parts.js';
import { enterLine } from '../../toolkit/sim/controls.js';
import { messageOf } from '../../toolkit/user-error.js';
import { startRun, type Run } from '../sim/run.js';
import { Log, type Bench } from './bench.js';
import { drawingOf } from './drawing.js';
import type { Drawing } from './protocol.js';

const FRAME_MS = 25;
/** A board that is slow to simulate falls behind the clock, and leaves the server free. */
const FRAME_BUDGET_MS = 20;
/** After this much of the board's time with nothing happening, it passes in larger steps. */
const REST_AFTER_NS = 1.2e9;
const RESTING_FRAME_MS = 500;
/** The most of a processor that a resting board gets. A slow one then all but stands still. */
const RESTING_LOAD = 0.01;

/** Plays a simulation in real time, for as long as somebody looks at it. */
export class SimulatedBench implements Bench {
  readonly runtime: Runtime;
  readonly log: Log;
  glass: Drawing | null = null;
  private timer?: NodeJS.Timeout;
  private playedAt = 0;
  private activeNs = 0;
  /** The board's time that the last step covered, for each ms that it took. */
  private speed = 1;
  /** Present while `ask` collects what is printed. */
  private reply?: string[];
  private readonly moves: (() => number)[] = [];
  private busyMs = 0;

  constructor(
    readonly run: Run,
    changed: () => void,
    program?: string,
  ) {
    const { session } = run;
    this.runtime = session.board.runtime;
    this.log = new Log(changed);
    session.screen = {
      print: (text) => (this.reply ? this.reply.push(text) : this.log.print(text)),
      picture: () => {
        this.glass = drawingOf(session.glasses);
        this.activeNs = session.board.nanos;
        changed();
      },
      close() {},
    };
    startRun(run, program);
  }

  async ask(line: string): Promise<string> {
    const { session } = this.run;
    const reply = (this.reply = []);
    try {
      session.type(line);
    } finally {
      this.reply = undefined;
    }
    this.wake();
    return reply.join('\n');
  }

  async type(line: string): Promise<void> {
    enterLine(this.run.session, line);
    this.wake();
  }

  /** Queues a move of the hands, which returns how many ms it takes. */
  move(move: () => number): void {
    this.moves.push(move);
    this.wake();
  }

  setPlaying(isPlaying: boolean): void {
    if (isPlaying === !!this.timer) return;
    clearTimeout(this.timer);
    this.playedAt = performance.now();
    this.timer = isPlaying ? setTimeout(this.playFrame, FRAME_MS) : undefined;
  }

  close(): void {
    this.setPlaying(false);
    this.run.session.board.powerOff();
  }

  private wake(): void {
    this.activeNs = this.run.session.board.nanos;
    this.playedAt = performance.now() - FRAME_MS;
    this.playFrame();
  }

  private readonly playFrame = (): void => {
    const start = performance.now();
    const dueMs = Math.min(start - this.playedAt, RESTING_FRAME_MS);
    const ms = Math.max(1, Math.min(dueMs, this.speed * FRAME_BUDGET_MS));
    this.playedAt = start;
    try {
      this.playFor(ms);
    } catch (error) {
      this.log.print(`error: ${messageOf(error)}`);
      this.setPlaying(false);
    }
    const tookMs = performance.now() - start;
    this.speed = ms / tookMs;
    if (!this.timer) return;
    clearTimeout(this.timer);
    const quietNs = this.run.session.board.nanos - this.activeNs;
    const isResting = quietNs > REST_AFTER_NS && this.busyMs <= 0;
    const restMs = Math.max(RESTING_FRAME_MS, tookMs / RESTING_LOAD);
    this.timer = setTimeout(this.playFrame, isResting ? restMs : Math.max(0, FRAME_MS - tookMs));
  };

  private playFor(ms: number): void {
    while (this.busyMs <= 0 && this.moves.length) this.busyMs = this.moves.shift()?.() ?? 0;
    this.busyMs -= ms;
    this.run.session.run(ms);
  }
}
