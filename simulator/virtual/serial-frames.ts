// Bytes on a wire: a low start bit, eight data bits from the lowest, and high stop bits.
import type { Level, TestBoard } from '../test-board.js';

export type Timing = Pick<TestBoard, 'nanos' | 'at'>;

export interface FrameFormat {
  baud: number;
  stopBits: number;
}

export interface Frame {
  byte: number;
  startNs: number;
  /** False if the wire was low in the stop bit: a wrong baud rate, or a sender that lost power. */
  hasStopBit: boolean;
}

const DATA_BITS = 8;

/** Puts queued bytes on a wire, with no gaps. */
export class FrameWriter {
  private queue: number[] = [];
  /** Counts up at each abort, which makes the edges that are already scheduled void. */
  private epoch = 0;
  private isSending = false;

  constructor(
    private readonly timing: Timing,
    private readonly format: () => FrameFormat,
    private readonly put: (level: Level) => void,
  ) {}

  get isIdle(): boolean {
    return !this.isSending;
  }

  write(bytes: Iterable<number>): void {
    for (const byte of bytes) this.queue.push(byte);
    if (!this.isSending) this.sendNext();
  }

  /** Stops in the middle of a bit. */
  abort(): void {
    this.queue = [];
    this.epoch++;
    this.isSending = false;
  }

  private sendNext(): void {
    const byte = this.queue.shift();
    this.isSending = byte !== undefined;
    if (byte === undefined) return;
    const { baud, stopBits } = this.format();
    const { epoch, timing } = this;
    const startNs = timing.nanos;
    const atBit = (bit: number, action: () => void) =>
      timing.at(startNs + (bit * 1e9) / baud, () => epoch === this.epoch && action());
    const levels = (0x100 | byte) << 1;
    this.put(0);
    for (let bit = 1; bit <= DATA_BITS + 1; bit++) {
      const level = ((levels >> bit) & 1) as Level;
      if (level !== ((levels >> (bit - 1)) & 1)) atBit(bit, () => this.put(level));
    }
    atBit(1 + DATA_BITS + stopBits, () => this.sendNext());
  }
}

/** Samples a wire in the middle of each bit, from a falling edge on. */
export class FrameReader {
  /** The frame that is under way. */
  private frame?: { bitNs: number; endNs: number; edges: { ns: number; level: Level }[] };

  constructor(
    private readonly timing: Timing,
    private readonly baud: () => number,
    private readonly onFrame: (frame: Frame) => void,
  ) {}

  edge(ns: number, level: Level): void {
    // A board on its own thread tells of its edges late, and many at once.
    if (this.frame && ns > this.frame.endNs) this.endFrame(this.frame);
    if (this.frame) return void this.frame.edges.push({ ns, level });
    if (level) return;
    const bitNs = 1e9 / this.baud();
    const frame = { bitNs, endNs: ns + (DATA_BITS + 1.5) * bitNs, edges: [{ ns, level }] };
    this.frame = frame;
    this.timing.at(frame.endNs, () => this.frame === frame && this.endFrame(frame));
  }

  private endFrame({ bitNs, edges }: NonNullable<FrameReader['frame']>): void {
    this.frame = undefined;
    const startNs = edges[0].ns;
    const levelIn = (bit: number) =>
      edges.findLast(({ ns }) => ns <= startNs + (bit + 0.5) * bitNs)?.level ?? 0;
    let byte = 0;
    for (let bit = 0; bit < DATA_BITS; bit++) byte |= levelIn(bit + 1) << bit;
    // A start bit that does not last was a glitch.
    if (!levelIn(0)) this.onFrame({ byte, startNs, hasStopBit: !!levelIn(DATA_BITS + 1) });
  }
}
