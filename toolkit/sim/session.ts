import type { TestBoard } from '../../simulator/test-board.js';
import type { TraceReader } from '../build/traces.js';
import { drawGlass } from '../glass/terminal.js';
import { blaming } from '../user-error.js';
import type { Rig } from './rig.js';
import type { Hands } from './surroundings.js';

const BOOT_MS = 5000;
const FIRST_PICTURE_MS = 1000;
/** Long enough for a slow runtime to notice a knob or a gate, and to draw. */
export const SETTLE_MS = 150;
/** How often `play` looks at the glass. */
const GLANCE_MS = 50;
/** A picture is whole once the bus has rested this long. A bus that never rests is not waited for. */
const REST_MS = 2;
const LONGEST_UPDATE_MS = 40;

/** Where the simulator shows the glass and what the board prints. */
export interface SimScreen {
  picture(text: string): void;
  print(text: string): void;
  close(): void;
}

/**
 * Runs a board with its rigs, and tells a screen what has changed on their glass and what the board
 * has printed. It knows nothing of the terminal.
 */
export class Session {
  /** For a user's program, so that its errors name their lines. */
  traces?: TraceReader;
  /** Where a radio runs. */
  hands?: Hands;
  private shown = '';
  private printedUpTo = 0;
  private readonly faultsUpTo: number[];
  private lastClockNs = -Infinity;
  private startNs = 0;

  constructor(
    readonly board: TestBoard,
    readonly rigs: Rig[],
    public screen: SimScreen,
    private readonly outlines = false,
  ) {
    this.faultsUpTo = rigs.map(() => 0);
    const clocks = rigs.map(({ gpios }) => gpios.cl);
    board.onEdge((ns, gpio) => clocks.includes(gpio) && (this.lastClockNs = ns));
  }

  /** Each glass, with the D-numbers that are lit on it. */
  get glasses() {
    return this.rigs.map(({ panel, chip }) => ({ panel, lit: chip.lit() }));
  }

  get picture(): string {
    const { outlines } = this;
    return this.glasses.map(({ panel, lit }) => drawGlass(panel, lit, { outlines })).join('\n');
  }

  /** True if a chip or the program has had anything to complain of. */
  get failed(): boolean {
    const faulty = this.rigs.some(({ chip }) => chip.faults.length > 0);
    // Real Kaluma marks an uncaught error only by its trace.
    return faulty || /^(Uncaught |Stopped: | +at <anonymous>:)/m.test(this.board.printed);
  }

  /** Runs until the board first drives the bus, and `settleMs` more. */
  powerOn(settleMs = SETTLE_MS): void {
    const { board } = this;
    board.powerOff();
    const offNs = board.nanos;
    board.powerOn();
    board.run(BOOT_MS, () => this.lastClockNs > offNs);
    this.startNs = board.nanos;
    // A radio hears its controls only once it has drawn, which takes real Espruino a while.
    if (this.hands) board.run(FIRST_PICTURE_MS, () => this.rigs[0].chip.lit().length > 0);
    this.run(settleMs);
  }

  /** Shows the glass as it is after `ms`. */
  run(ms: number): void {
    const { board } = this;
    board.run(ms);
    board.run(LONGEST_UPDATE_MS, () => board.nanos - this.lastClockNs >= REST_MS * 1e6);
    this.showNews();
  }

  /** Shows each picture of the next `ms`. */
  play(ms: number, fromNs = this.board.nanos): void {
    const leftMs = () => ms - Math.ceil((this.board.nanos - fromNs) / 1e6);
    while (leftMs() > 0) this.run(Math.min(GLANCE_MS, leftMs()));
  }

  /** Plays until the program is `ms` old, by the time since it first drove the bus. */
  playUntil(ms: number): void {
    this.play(ms, this.startNs);
  }

  type(line: string): void {
    this.showNews();
    const reply = blaming('the REPL', () => this.board.type(line)).replace(/(^|\n)undefined$/, '');
    this.printedUpTo = this.board.printed.length;
    this.print(reply);
  }

  private print(printed: string): void {
    const text = (this.traces?.explain(printed) ?? printed).replace(/^\n+|\s+$/g, '');
    if (text) this.screen.print(text);
  }

  private showNews(): void {
    const printed = this.board.printed.slice(this.printedUpTo);
    this.printedUpTo = this.board.printed.length;
    this.print(printed);
    this.rigs.forEach(({ chip }, i) => {
      for (const { message } of chip.faults.slice(this.faultsUpTo[i]))
        this.screen.print(`The chip objects: ${message}`);
      this.faultsUpTo[i] = chip.faults.length;
    });
    const picture = this.picture;
    if (picture !== this.shown) this.screen.picture((this.shown = picture));
  }
}
