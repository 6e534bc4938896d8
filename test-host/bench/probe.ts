import { picoPins } from '../../boards/presets.js';
import { openEmulator } from '../../cli/sim/emulator.js';
import type { EmulatedBoard } from '../../simulator/emulator/emulated-board.js';
import { attach, type Runtime } from '../../simulator/test-board.js';
import { VirtualChip } from '../../simulator/virtual/chip.js';
import { readGlass } from '../../toolkit/glass/read.js';
import type { Glass } from '../../toolkit/panel/panels.js';
import type { Trial } from './call-list.js';
import { GLASS } from './programs.js';

const MARKER_PIN = 7;
const BOOT_MS = 10_000;
const LONGEST_LINE_MS = 120_000;
/** Lets a bus that sends in the background finish. */
const DRAIN_MS = 3;

interface ProbeOptions {
  glass?: Glass;
  /** The first picture is the first text, not the blank one that INH shows. */
  waitForText?: boolean;
  /** Wires up whatever else the program needs, before the board is switched on. */
  prepare?(board: EmulatedBoard): void;
}

interface Timing {
  /** From the call to the last edge, or to its return if it sends nothing. */
  ms: number;
  wireMs: number;
  returnMs: number;
}

/** A program on a real runtime, watched from its pins. A figure counts only if the chip is content. */
export class Probe {
  readonly board: EmulatedBoard;
  readonly chip: VirtualChip;
  /** From reset until the glass shows a picture. */
  readonly firstPictureMs: number;
  private readonly glass: Glass;
  private calledNs = 0;
  private returnedNs = 0;
  private onReturn?: () => void;
  private edges: number[] = [];

  constructor(runtime: Runtime, program: string, options: ProbeOptions = {}) {
    const board = (this.board = openEmulator({ runtime, program }));
    this.glass = options.glass ?? GLASS;
    this.chip = new VirtualChip(this.glass.chip.name);
    attach(board, this.chip, picoPins);
    this.chip.keepTransfers = false;
    let isShowing = false;
    board.onEdge((ns, gpio, level) => {
      if (gpio === MARKER_PIN) this.takeMark(ns, level);
      else if (gpio === picoPins.inh) isShowing = true;
      else this.edges = [this.edges[0] ?? ns, ns];
    });
    options.prepare?.(board);
    board.powerOn();
    // A chip with keys has no INH, and shows the first thing that it is sent.
    const hasKeys = this.glass.chip.keyAddress !== undefined;
    if (hasKeys) this.chip.onLatch = () => (isShowing = true);
    if (!board.run(BOOT_MS, () => (options.waitForText ? this.text !== '' : isShowing))) {
      throw new Error(`no picture on ${runtime}: ${board.printed}`);
    }
    this.firstPictureMs = board.nanos / 1e6;
  }

  get text(): string {
    const { panel } = this.glass;
    return readGlass(panel, this.chip.lit()).rows[panel.rowNames[0]].trim();
  }

  /** After a collection: bytes on Kaluma, variables on Espruino. */
  heapInUse(): number {
    const { board } = this;
    if (board.runtime === 'espruino') return Number(board.type('process.memory().usage'));
    board.type('.gc');
    return Number(/occupied: (\d+)/.exec(board.type('.mem'))?.[1]);
  }

  enter(line: string): void {
    const reply = this.board.type(line, LONGEST_LINE_MS);
    if (/Error/.test(reply)) throw new Error(`${line}: ${reply}`);
  }

  /** Repeats a call of `lcd` on a bus that sends at once, and gives each time to the last edge. */
  timeEach({ before, method, argumentList = '', shows }: Trial, uses: number): number[] {
    const times: number[] = [];
    this.onReturn = () => {
      times.push(this.timing.ms);
      if (shows !== undefined && this.text !== shows)
        throw new Error(`after ${method}(${argumentList}) the glass shows ${this.text}`);
    };
    this.time(`lcd.${method}`, argumentList, `for (var n = ${uses}; n--;) { ${before}; CALL }`);
    this.onReturn = undefined;
    if (times.length !== uses) throw new Error(`${method} ran ${times.length} times`);
    // Ends what the call has set moving.
    if (method !== 'close') this.enter('lcd.clear()');
    return times;
  }

  /** Calls a function of the program between two edges of the marker pin, at CALL in the script. */
  time(callee: string, argumentList = '', script = 'CALL'): Timing {
    const call = `write(${MARKER_PIN}, 1); call(${argumentList}); write(${MARKER_PIN}, 0);`;
    this.enter(
      `(function (write, call) { pinMode(${MARKER_PIN}, global.OUTPUT || 'output'); ` +
        `${script.replace('CALL', () => call)} })(digitalWrite, ${callee})`,
    );
    this.board.run(DRAIN_MS);
    const fault = this.chip.faults.find(({ kind }) => kind !== 'slow-picture');
    if (fault) throw new Error(`the chip objects: ${fault.message}`);
    return this.timing;
  }

  private get timing(): Timing {
    const { calledNs, returnedNs } = this;
    const [first = returnedNs, last = returnedNs] = this.edges;
    const msSince = (from: number, to: number) => (to - from) / 1e6;
    return {
      ms: msSince(calledNs, last),
      wireMs: msSince(first, last),
      returnMs: msSince(calledNs, returnedNs),
    };
  }

  private takeMark(ns: number, level: number): void {
    if (level) {
      this.calledNs = ns;
      this.edges = [];
    } else if (this.calledNs > this.returnedNs) {
      this.returnedNs = ns;
      this.onReturn?.();
    }
  }

  /** Runs until the main row reads `text`, and returns the board's time when it first did. */
  nanosWhenShowing(text: string): number {
    let shownNs = 0;
    this.chip.onLatch = () => (shownNs ||= this.text === text ? this.board.nanos : 0);
    if (!this.board.run(BOOT_MS, () => shownNs > 0)) {
      throw new Error(`the glass shows ${this.text}, not ${text}`);
    }
    this.chip.onLatch = undefined;
    return shownNs;
  }
}
