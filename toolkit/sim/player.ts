import { describeGlasses, drawGlassesSvg } from '../glass/svg-lit.js';
import { messageOf } from '../user-error.js';
import { enterLine } from './controls.js';
import type { Run } from './run.js';

const FRAME_MS = 25;
/** A board that is slow to simulate falls behind the clock, and leaves its thread free. */
const FRAME_BUDGET_MS = 20;
/** After this much of the board's time with nothing happening, it passes in larger steps. */
const REST_AFTER_NS = 1.2e9;
const RESTING_FRAME_MS = 500;
/** The most of a processor that a resting board gets. A slow one then all but stands still. */
const RESTING_LOAD = 0.01;
/** The button is seen to be up between two pushes. */
const RELEASE_MS = 60;

export interface Drawing {
  svg: string;
  title: string;
}

export const drawingOf = (glasses: Parameters<typeof drawGlassesSvg>[0]): Drawing => ({
  svg: drawGlassesSvg(glasses),
  title: describeGlasses(glasses),
});

export interface PlayerEvents {
  print(text: string): void;
  picture(drawing: Drawing): void;
}

export interface Playing {
  /** Enters a line, and gives its reply in place of printing it. */
  ask(line: string): string;
  /** Enters a line of the simulator's REPL. */
  type(line: string): void;
  turn(clicks: number): void;
  push(ms: number): void;
  setPlaying(isPlaying: boolean): void;
}

/** Plays a simulation in real time, for as long as somebody looks at it. */
export class Player implements Playing {
  private timer?: ReturnType<typeof setTimeout>;
  private playedAt = 0;
  private activeNs = 0;
  /** The board's time that the last step covered, for each ms that it took. */
  private speed = 1;
  private shown = '';
  /** Present while `ask` collects what is printed. */
  private reply?: string[];
  private readonly moves: (() => number)[] = [];
  private busyMs = 0;
  /** What is left of the wait for a turn to show, which passes as fast as it can be simulated. */
  private hurriedMs = 0;

  /** Switches the board on. */
  constructor(
    private readonly run: Run,
    private readonly events: PlayerEvents,
  ) {
    const print = (text: string) => (this.reply ? this.reply.push(text) : events.print(text));
    run.session.screen = { print, picture() {}, close() {} };
    run.start();
    this.showGlass();
    // A synthesiser is sent its word only when the set tunes.
    if (run.session.hands?.hasKnob === false) this.turn(0);
  }

  get hasKeys(): boolean {
    return this.run.session.rigs.some(({ setKey }) => setKey);
  }

  ask(line: string): string {
    const reply = (this.reply = []);
    try {
      this.run.session.type(line);
    } finally {
      this.reply = undefined;
    }
    this.wake();
    return reply.join('\n');
  }

  type(line: string): void {
    enterLine(this.run.session, line);
    this.wake();
  }

  turn(clicks: number): void {
    const { hands } = this.run.session;
    if (!hands) return;
    // A set that the radio only reads can be tuned again at once, but a knob must finish its turn.
    this.moves.push(() => {
      this.hurriedMs = hands.turn(clicks) + FRAME_MS;
      return hands.hasKnob ? this.hurriedMs - FRAME_MS : 0;
    });
    this.wake();
  }

  push(ms: number): void {
    this.moves.push(() => (this.run.session.hands?.push(ms) ?? 0) + RELEASE_MS);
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
    const { board } = this.run.session;
    const startNs = board.nanos;
    const dueMs = Math.min(start - this.playedAt, RESTING_FRAME_MS);
    const affordableMs = Math.max(1, this.speed * FRAME_BUDGET_MS);
    this.playedAt = start;
    try {
      this.playFor(Math.max(1, Math.min(dueMs, affordableMs)));
      while (this.hurriedMs > 0 && performance.now() < start + FRAME_BUDGET_MS)
        this.playFor(Math.min(FRAME_MS, affordableMs));
    } catch (error) {
      this.events.print(`error: ${messageOf(error)}`);
      this.setPlaying(false);
    }
    const tookMs = performance.now() - start;
    this.speed = (board.nanos - startNs) / 1e6 / tookMs;
    if (!this.timer) return;
    clearTimeout(this.timer);
    const isResting = board.nanos - this.activeNs > REST_AFTER_NS && this.busyMs <= 0;
    const restMs = Math.max(RESTING_FRAME_MS, tookMs / RESTING_LOAD);
    const pauseMs = this.hurriedMs > 0 ? 0 : isResting ? restMs : Math.max(0, FRAME_MS - tookMs);
    this.timer = setTimeout(this.playFrame, pauseMs);
  };

  private playFor(ms: number): void {
    while (this.busyMs <= 0 && this.moves.length) this.busyMs = this.moves.shift()?.() ?? 0;
    this.busyMs -= ms;
    this.hurriedMs -= ms;
    this.run.session.run(ms);
    this.showGlass();
  }

  private showGlass(): void {
    const { glasses, board } = this.run.session;
    const lit = JSON.stringify(glasses.map((glass) => glass.lit));
    if (lit === this.shown || !glasses.length) return;
    this.shown = lit;
    this.activeNs = board.nanos;
    this.hurriedMs = 0;
    this.events.picture(drawingOf(glasses));
  }
}
