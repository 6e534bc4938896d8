import type { Duplex } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { FakeClock } from '../fake/clock.js';
import { SENSOR_AT_27, SENSOR_GPIO } from '../fake/gpio.js';
import { Terminal } from '../terminal.js';
import type { EdgeListener, I2cDevice, Level, Runtime, TestBoard } from '../test-board.js';
import { connectUarts, listeningLines } from '../uart.js';
import { FlashChip } from './flash-chip.js';
import { connectI2c } from './i2c.js';
import { installProgram, installRuntime, type RuntimeImage } from './install.js';
import { Pins } from './pins.js';
import { Processor } from './processor.js';
import { loadUf2 } from './uf2-loader.js';
import { connectUsb, type Send } from './usb.js';

export interface EmulatedBoardOptions {
  runtime: Runtime;
  /** Saved in flash, to run at each power-on. */
  program?: string;
  image: RuntimeImage;
  bootRom: Uint32Array;
}

const VBUS_GPIO = 24;
const CTRL_C = Buffer.of(3);

/** A real Kaluma or Espruino on an emulated Raspberry Pi Pico. */
export class EmulatedBoard implements TestBoard {
  readonly runtime: Runtime;
  i2c?: I2cDevice;
  /** What its own clock reads at power-on. */
  uptimeMs = 0;
  /** Whether the UARTs interrupt at the worst moment that they can. */
  isUnlucky = false;
  /** False for a board that is switched on from a charger. */
  hasComputer = true;
  readonly flash = new FlashChip();

  private readonly clock = new FakeClock();
  private readonly pins = new Pins(this.clock);
  private readonly bootRom: Uint32Array;
  private readonly terminal: Terminal;
  private bridged?: Duplex;
  /** Absent while the board is off. */
  private live?: { processor: Processor; toUsb: Send };

  constructor({ runtime, program, image, bootRom }: EmulatedBoardOptions) {
    this.runtime = runtime;
    this.terminal = new Terminal(runtime);
    this.bootRom = bootRom;
    installRuntime(this.flash.bytes, image);
    if (program !== undefined) installProgram(this.flash.bytes, runtime, program);
    this.drive(VBUS_GPIO, 1);
    this.setAnalog(SENSOR_GPIO, SENSOR_AT_27);
  }

  get nanos(): number {
    return this.clock.nanos;
  }

  /** As on a real board, what is printed before USB is up is lost. `reload` shows it. */
  get printed(): string {
    return this.terminal.printed;
  }

  get serialLines(): TestBoard['serialLines'] {
    return this.live ? listeningLines(this.live.processor.mcu) : [];
  }

  get powered(): boolean {
    return this.live !== undefined;
  }

  /** The sector erases and page programs that the runtime has done. */
  get flashOperations(): number {
    return this.flash.operations;
  }

  readonly onEdge = (listener: EdgeListener): void => this.pins.onEdge(listener);
  readonly drive = (gpio: number, level: Level): void => this.pins.drive(gpio, level);
  readonly press = (gpio: number): void => this.pins.press(gpio);
  readonly release = (gpio: number): void => this.pins.release(gpio);
  readonly setAnalog = (gpio: number, fraction: number): void =>
    this.pins.setAnalog(gpio, fraction);
  readonly sense = (gpio: number, levelAt: (ns: number) => Level): void =>
    this.pins.sense(gpio, levelAt);

  powerOn(uptimeMs = this.uptimeMs): void {
    this.powerOff();
    const processor = new Processor(this.clock, this.bootRom, this.flash, uptimeMs);
    const { mcu } = processor;
    processor.onPowerCut = () => this.powerOff();
    processor.onWatchdog = () => this.powerOn(0);
    this.pins.connect(mcu.gpio);
    Object.assign(mcu.adc, { channelValues: this.pins.adcCounts });
    connectI2c(mcu, () => this.i2c);
    this.pins.onInput = connectUarts(mcu, {
      put: (gpio, level) => this.pins.put(gpio, level),
      isUnlucky: () => this.isUnlucky,
    });
    const fromUsb: Send = (bytes) => {
      this.terminal.receive(bytes);
      if (this.bridged?.writable) this.bridged.write(bytes);
    };
    this.live = { processor, toUsb: this.hasComputer ? connectUsb(mcu, fromUsb) : () => {} };
  }

  powerOff(): void {
    if (this.live) this.live.processor.powered = false;
    this.live = undefined;
    this.pins.disconnect();
    this.terminal.reset();
  }

  /** The nth operation from now, counting from 1, is left half done, and the board is then off. */
  cutPowerAfterFlashOperations(n: number): void {
    this.flash.cutAt = this.flash.operations + n;
  }

  /** Writes a UF2 as BOOTSEL mode does, and leaves the board off. */
  dragUf2(file: Uint8Array): void {
    this.powerOff();
    loadUf2(this.flash.bytes, file);
  }

  /** Starts the saved program again with no reset of the hardware. */
  reload(): void {
    this.type(this.runtime === 'kaluma' ? '.load' : 'load()');
  }

  /** `done` is asked once in each millisecond. */
  run(ms: number, done = () => false): boolean {
    const end = this.nanos + ms * 1e6;
    while (!done()) {
      if (this.nanos >= end) return false;
      const until = Math.min(end, this.nanos + 1e6);
      if (this.live) this.live.processor.runUntil(until);
      else this.clock.tick(Math.max(0, Math.min(until, this.clock.nextAlarmNs) - this.nanos));
    }
    return true;
  }

  at(ns: number, action: () => void): void {
    this.clock.at(ns, action);
  }

  /** Returns early, with what was printed so far, if the line makes the board stop or restart. */
  type(line: string, timeoutMs = 20_000): string {
    const { live, terminal } = this;
    if (!live) throw new Error('the board is off; call powerOn() first');
    live.toUsb(terminal.keysFor(line));
    const answered = () => terminal.prompting || terminal.wantsMore || this.live !== live;
    if (!this.run(timeoutMs, answered)) throw new Error(`no prompt after ${line}`);
    if (terminal.wantsMore) {
      live.toUsb(CTRL_C);
      throw new Error(`this line is unfinished: ${line}`);
    }
    // Lets a bus that sends in the background finish.
    this.run(1);
    return terminal.takeReply();
  }

  /** Joins the USB serial port to a stream, and runs the board until that closes. */
  async bridge(stream: Duplex): Promise<void> {
    this.bridged = stream;
    stream.on('data', (bytes: Buffer) => this.live?.toUsb(bytes));
    while (!stream.destroyed) {
      this.run(1);
      await nextTurn();
    }
  }
}
