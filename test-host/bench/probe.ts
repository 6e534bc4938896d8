import { picoPins } from '../../boards/presets.js';
import { openEmulator } from '../../cli/sim/emulator.js';
import type { EmulatedBoard } from '../../simulator/emulator/emulated-board.js';
import { attach, type Runtime } from '../../simulator/test-board.js';
import { VirtualChip } from '../../simulator/virtual/chip.js';
import { readGlass } from '../../toolkit/glass/read.js';
import type { Glass } from '../../toolkit/panel/panels.js';
import { GLASS } from './programs.js';

const MARKER_PIN = 7;
const BOOT_MS = 10_000;
/** Lets a bus that sends in the background finish. */
const DRAIN_MS = 3;

interface ProbeOptions {
  glass?: Glass;
  /** The first picture is the first text, not the blank one that INH shows. */
  waitForText?: boolean;
  /** Wires up whatever else the program needs, before the board is switched on. */
  prepare?(board: EmulatedBoard): void;
}

/** A program on a real runtime, watched from its pins. A figure counts only if the chip is content. */
export class Probe {
  readonly board: EmulatedBoard;
  readonly chip: VirtualChip;
  /** From reset until the glass shows a picture. */
  readonly firstPictureMs: number;
  private readonly glass: Glass;
  private marks: number[] = [];
  private edges: number[] = [];

  constructor(runtime: Runtime, program: string, options: ProbeOptions = {}) {
    const board = (this.board = openEmulator({ runtime, program }));
    this.glass = options.glass ?? GLASS;
    this.chip = new VirtualChip(this.glass.chip.name);
    attach(board, this.chip, picoPins);
    this.chip.keepTransfers = false;
    let isShowing = false;
    board.onEdge((ns, gpio) => {
      if (gpio === MARKER_PIN) this.marks.push(ns);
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
    const reply = this.board.type(line);
    if (/Error/.test(reply)) throw new Error(`${line}: ${reply}`);
  }

  /**
   * Times one call of a method of `lcd`: from the call to the last edge, or to its return if it
   * sends nothing, and on the wire alone.
   */
  time(method: string, argumentList = ''): { ms: number; wireMs: number } {
    this.edges = [];
    this.marks = [];
    this.enter(
      `(function (write, call) { pinMode(${MARKER_PIN}, global.OUTPUT || 'output'); write(${MARKER_PIN}, 1); ` +
        `call(${argumentList}); write(${MARKER_PIN}, 0); })(digitalWrite, lcd.${method})`,
    );
    this.board.run(DRAIN_MS);
    const [called, returned] = this.marks;
    const [first = returned, last = returned] = this.edges;
    const fault = this.chip.faults.find(({ kind }) => kind !== 'slow-picture');
    if (fault) throw new Error(`the chip objects: ${fault.message}`);
    return { ms: (last - called) / 1e6, wireMs: (last - first) / 1e6 };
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
