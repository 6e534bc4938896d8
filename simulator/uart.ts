// The RP2040's UARTs as its datasheet has them. Those of rp2040js interrupt at every byte, have no
// pins, report no errors and never ask DMA to read.
import type { RP2040 } from 'rp2040js';
import type { Level } from './test-board.js';
import { FrameReader, FrameWriter, type Frame, type Timing } from './virtual/serial-frames.js';

export const FUNCSEL_UART = 2;
const IO_BANK0 = 0x4001_4000;
const DREQ_UART0_RX = 21;

const UARTDR = 0x00;
const UARTFR = 0x18;
const UARTLCR_H = 0x2c;
const UARTIMSC = 0x38;
const UARTRIS = 0x3c;
const UARTMIS = 0x40;
const UARTICR = 0x44;
const UARTDMACR = 0x48;

const [RXFE, RXFF, TXFE] = [1 << 4, 1 << 6, 1 << 7];
const [RXRIS, TXRIS, RTRIS, FERIS, OERIS] = [1 << 4, 1 << 5, 1 << 6, 1 << 7, 1 << 10];
const [DR_FE, DR_BE] = [1 << 8, 1 << 10];
const STP2 = 1 << 3;
const RXDMAE = 1;

const FIFO_BYTES = 32;
/** An eighth of the FIFO, which is what the Pico SDK sets. */
const INTERRUPT_AT_BYTES = 4;
const TIMEOUT_BITS = 32;
/** How long an unlucky timeout waits for its moment. */
const AMBUSH_NS = 1e6;

export interface UartPins {
  /** Moves a pin that a UART drives. */
  put(gpio: number, level: Level): void;
  /**
   * The worst timing that there can be: code outside an interrupt is too busy to look until the
   * timeout is due, and that interrupt then comes just as it has seen that bytes are waiting.
   */
  isUnlucky?(): boolean;
}

const uartOf = (gpio: number) => ((gpio + 4) >> 3) & 1;

class Uart {
  readonly reader: FrameReader;
  private readonly port: RP2040['uart'][number];
  private readonly timeout;
  private readonly fifo: number[] = [];
  private timeoutState: 'counting' | 'inAmbush' | 'raised' = 'counting';
  private errors = 0;
  private mask = 0;
  private dmaControl = 0;

  constructor(
    private readonly mcu: RP2040,
    private readonly index: number,
    private readonly pins: UartPins,
  ) {
    const { clock } = mcu;
    const port = (this.port = mcu.uart[index]);
    const [read, write] = [port.readUint32.bind(port), port.writeUint32.bind(port)];
    const timing: Timing = {
      get nanos() {
        return clock.nanos;
      },
      at: (ns, action) => clock.createAlarm(action).schedule(ns - clock.nanos),
    };
    const writer = new FrameWriter(
      timing,
      () => ({ baud: port.baudRate, stopBits: read(UARTLCR_H) & STP2 ? 2 : 1 }),
      (level) => this.putOnTx(level),
    );
    this.reader = new FrameReader(
      timing,
      () => port.baudRate,
      (frame) => this.receive(frame),
    );
    this.timeout = clock.createAlarm(() => this.timeOut());
    port.onByte = (byte) => port.enabled && writer.write([byte]);
    port.checkInterrupts = () => this.signal();
    port.readUint32 = (offset) => this.read(offset) ?? read(offset);
    port.writeUint32 = (offset, value) => {
      if (offset === UARTIMSC) this.mask = value;
      if (offset === UARTICR) this.errors &= ~value;
      if (offset === UARTDMACR) this.dmaControl = value;
      write(offset, value);
      this.signal();
    };
  }

  private get interrupts(): number {
    const isFull = this.fifo.length >= INTERRUPT_AT_BYTES;
    return (
      this.errors | TXRIS | (isFull ? RXRIS : 0) | (this.timeoutState === 'raised' ? RTRIS : 0)
    );
  }

  private get isUnlucky(): boolean {
    return !!(this.mask & RTRIS && this.pins.isUnlucky?.());
  }

  private read(offset: number): number | undefined {
    if (offset === UARTFR) return this.flags();
    if (offset === UARTRIS) return this.interrupts;
    if (offset === UARTMIS) return this.interrupts & this.mask;
    if (offset !== UARTDR) return undefined;
    const entry = this.fifo.shift() ?? 0;
    if (!this.fifo.length) this.timeoutState = 'counting';
    this.signal();
    return entry;
  }

  private flags(): number {
    const { length } = this.fifo;
    if (this.isUnlucky && !this.mcu.core.IPSR) {
      if (this.timeoutState === 'counting') return TXFE | RXFE;
      this.timeOut();
    }
    return TXFE | (length ? 0 : RXFE) | (length === FIFO_BYTES ? RXFF : 0);
  }

  private receive({ byte, hasStopBit }: Frame): void {
    if (!hasStopBit) this.errors |= FERIS;
    if (this.fifo.length === FIFO_BYTES) this.errors |= OERIS;
    else this.fifo.push(hasStopBit ? byte : byte | DR_FE | (byte ? 0 : DR_BE));
    this.timeout.schedule((TIMEOUT_BITS * 1e9) / this.port.baudRate);
    this.signal();
  }

  private timeOut(): void {
    if (!this.fifo.length) return;
    const waits = this.isUnlucky && this.timeoutState === 'counting';
    this.timeoutState = waits ? 'inAmbush' : 'raised';
    if (waits) this.timeout.schedule(AMBUSH_NS);
    this.signal();
  }

  private signal(): void {
    const { mcu, index } = this;
    mcu.setInterrupt(this.port.irq, !!(this.interrupts & this.mask));
    const request = DREQ_UART0_RX + 2 * index;
    if (this.fifo.length && this.dmaControl & RXDMAE) mcu.dma.setDREQ(request);
    else mcu.dma.clearDREQ(request);
  }

  private putOnTx(level: Level): void {
    for (const { index, functionSelect } of this.mcu.gpio) {
      const isOurs = functionSelect === FUNCSEL_UART && uartOf(index) === this.index;
      if (isOurs && index % 4 === 0) this.pins.put(index, level);
    }
  }
}

export const listeningLines = (mcu: RP2040): { rx: number; baud: number }[] =>
  mcu.gpio
    .filter(({ index, functionSelect }) => functionSelect === FUNCSEL_UART && index % 4 === 1)
    .map(({ index }) => ({ rx: index, baud: mcu.uart[uartOf(index)].baudRate }));

/** Returns the listener for the edges that come from outside. */
export function connectUarts(mcu: RP2040, pins: UartPins): (gpio: number, level: Level) => void {
  const uarts = mcu.uart.map((_, index) => new Uart(mcu, index, pins));
  const isOnUart = (gpio: number) => mcu.gpio[gpio]?.functionSelect === FUNCSEL_UART;
  const bank = mcu.findPeripheral(IO_BANK0);
  const write = bank.writeUint32.bind(bank);
  // A TX pin rests high for as long as it is given to a UART.
  bank.writeUint32 = (offset, value) => {
    const gpio = offset >> 3;
    const wasOnUart = isOnUart(gpio);
    write(offset, value);
    if (gpio % 4 === 0 && isOnUart(gpio) !== wasOnUart) pins.put(gpio, wasOnUart ? 0 : 1);
  };
  return (gpio, level) => {
    if (gpio % 4 !== 1 || !isOnUart(gpio) || !mcu.uart[uartOf(gpio)].enabled) return;
    uarts[uartOf(gpio)].reader.edge(mcu.clock.nanos, level);
  };
}
