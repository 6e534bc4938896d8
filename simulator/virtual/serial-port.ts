import type { TestBoard } from '../test-board.js';
import { FrameReader, FrameWriter, type Frame, type FrameFormat } from './serial-frames.js';

/** The pins are the board's: it sends on `tx`. */
export interface SerialWiring extends FrameFormat {
  tx: number;
  rx: number;
}

const PICO_AT_9600: SerialWiring = { tx: 0, rx: 1, baud: 9600, stopBits: 1 };
/** In bits: how early a start bit may come, as two clocks never quite agree. */
const SLACK = 0.4;

/** The far end of a board's serial line. It sees pins only. Bytes are the characters of a string. */
export class VirtualSerialPort {
  /** All that the board has sent, but for frames with no stop bit. */
  received = '';
  /** Also given a frame with no stop bit, as most receivers pass that on. */
  onByte?: (byte: string) => void;

  private readonly wiring: SerialWiring;
  private readonly writer: FrameWriter;
  private lastStartNs = -Infinity;
  private isOn = true;

  constructor(
    private readonly board: Pick<TestBoard, 'nanos' | 'at' | 'drive' | 'onEdge'>,
    given: Partial<SerialWiring> = {},
  ) {
    const wiring = (this.wiring = { ...PICO_AT_9600, ...given });
    const reader = new FrameReader(
      board,
      () => wiring.baud,
      (frame) => this.take(frame),
    );
    this.writer = new FrameWriter(
      board,
      () => wiring,
      (level) => board.drive(wiring.rx, level),
    );
    board.onEdge((ns, gpio, level) => gpio === wiring.tx && reader.edge(ns, level));
    board.drive(wiring.rx, 1);
  }

  get isIdle(): boolean {
    return this.writer.isIdle;
  }

  /** Returns how many ms the bytes take. */
  send(bytes: string): number {
    if (this.isOn) this.writer.write([...bytes].map((byte) => byte.charCodeAt(0)));
    return (1000 * bytes.length * (9 + this.wiring.stopBits)) / this.wiring.baud;
  }

  /** Even in the middle of a byte. With no supply, its output falls. */
  switchOff(): void {
    this.isOn = false;
    this.writer.abort();
    this.board.drive(this.wiring.rx, 0);
  }

  switchOn(): void {
    if (!this.isOn) this.board.drive(this.wiring.rx, 1);
    this.isOn = true;
  }

  private take({ byte, startNs, hasStopBit }: Frame): void {
    const { baud, stopBits } = this.wiring;
    const bitsSinceLast = ((startNs - this.lastStartNs) * baud) / 1e9;
    this.lastStartNs = startNs;
    // The strictest receiver misses a byte that starts within its second stop bit.
    if (!this.isOn || bitsSinceLast < 9 + stopBits - SLACK) return;
    if (hasStopBit) this.received += String.fromCharCode(byte);
    this.onByte?.(String.fromCharCode(byte));
  }
}
