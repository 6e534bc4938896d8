import type { EdgeListener, I2cDevice, Level, Runtime, TestBoard } from '../test-board.js';
import type { SerialWiring } from '../virtual/serial-port.js';
import { FakeClock } from './clock.js';
import { END_ESPRUINO, espruinoGlobals, START_ESPRUINO } from './espruino/globals.js';
import { EventLoop } from './event-loop.js';
import { FakeGpio } from './gpio.js';
import type { Hardware } from './hardware.js';
import { kalumaGlobals } from './kaluma/globals.js';
import { Oscillator } from './oscillator.js';
import { FakePio } from './pio.js';
import type { OpenRealm, Realm } from './realm.js';
import { FakeStorage } from './storage.js';

export interface SimulatedBoardOptions {
  runtime: Runtime;
  program: string;
  openRealm: OpenRealm;
  /** The runtime's own name for the board. An RP2040 Pico if absent. */
  name?: string;
  /** More globals for the program. */
  globals?: Record<string, unknown>;
  /** Whether an uncaught error is printed with its way through the program, as Kaluma does. */
  traces?: boolean;
  onPrint?(text: string): void;
}

/** What a line takes to print, so that a loop which only prints lets time pass. */
const PRINT_NS = 200_000;
/** So does a program that restarts at once, again and again. */
const RESTART_NS = 50e6;

/** Runs a built bundle, with the globals of a runtime and a fake GPIO behind them. */
export class SimulatedBoard implements TestBoard {
  readonly runtime: Runtime;
  printed = '';
  i2c?: I2cDevice;
  /** What its own clock reads at power-on. */
  uptimeMs = 0;
  readonly serialLines: SerialWiring[] = [];

  private readonly clock = new FakeClock();
  readonly storage = new FakeStorage(this.clock);
  private readonly gpio = new FakeGpio(this.clock);
  private readonly loop = new EventLoop(this.clock, (script) => this.runScript(script));
  private readonly name: string;
  private readonly noticed = new Set<string>();
  private realm: Realm;
  private pio?: FakePio;
  private readonly oscillators = new Map<number, Oscillator>();
  /** When its own clock read 0. */
  private zeroMicros = 0;

  constructor(private readonly options: SimulatedBoardOptions) {
    this.runtime = options.runtime;
    this.realm = options.openRealm({}, this.runtime);
    this.name = options.name ?? (this.runtime === 'kaluma' ? 'pico' : 'ESPR_RP2040_PICO');
  }

  get nanos(): number {
    return this.clock.nanos;
  }

  readonly onEdge = (listener: EdgeListener): void => this.gpio.onEdge(listener);
  readonly drive = (gpio: number, level: Level): void => this.gpio.drive(gpio, level);
  readonly press = (gpio: number): void => this.gpio.press(gpio);
  readonly release = (gpio: number): void => this.gpio.release(gpio);
  readonly setAnalog = (gpio: number, fraction: number): void =>
    this.gpio.setAnalog(gpio, fraction);
  readonly sense = (gpio: number, levelAt: (ns: number) => Level): void =>
    this.gpio.sense(gpio, levelAt);

  /** Puts a signal on a pin for the counter, and for nothing else to see. */
  oscillate(gpio: number, hzNow: () => number): void {
    this.oscillators.set(gpio, new Oscillator(hzNow));
  }

  powerOn(): void {
    this.powerOff();
    this.zeroMicros = Math.floor(this.nanos / 1000) - 1000 * this.uptimeMs;
    this.storage.powerIsCut = false;
    this.startProgram();
  }

  powerOff(): void {
    this.pio?.switchOff();
    this.pio = undefined;
    this.restartRuntime();
  }

  /** Starts the program again with no reset of the hardware, as Kaluma's `.load` does. */
  reload(): void {
    if (this.runtime === 'espruino') this.runScript(() => this.realm.run(END_ESPRUINO));
    this.restartRuntime();
    this.startProgram();
  }

  private startProgram(): void {
    this.createGlobals();
    const load = (code: string) => this.runScript(() => this.realm.run(code, 'program'));
    if (this.runtime === 'espruino') {
      load(this.options.program);
      load(START_ESPRUINO);
    } else if (!load(`"use strict";${this.options.program}`)) {
      // Kaluma starts afresh, with no program, after an error at the top level.
      this.restart('withNoProgram');
    }
  }

  run(ms: number, done?: () => boolean): boolean {
    return this.loop.run(ms, done);
  }

  at(ns: number, action: () => void): void {
    this.clock.at(ns, action);
  }

  type(line: string): string {
    const from = this.printed.length;
    this.runScript(() => this.print(`${this.realm.inspect(this.realm.run(line, 'typed'))}\n`));
    // Lets a bus that sends in the background finish.
    this.run(1);
    return this.printed.slice(from).trim();
  }

  printUncaught(error: unknown): void {
    if (this.storage.powerIsCut) return;
    const steps = this.options.traces ? this.realm.stepsOf(error) : [];
    this.print(
      `Uncaught ${String(error)}${steps.map((at) => `\n  at <anonymous>:${at}`).join('')}\n`,
    );
  }

  private print(text: string): void {
    this.printed += text;
    this.options.onPrint?.(text);
  }

  /** Returns whether it ended without an error. */
  private runScript(script: () => void): boolean {
    try {
      script();
      return true;
    } catch (error) {
      this.printUncaught(error);
      return false;
    } finally {
      this.realm.settle();
      if (this.storage.powerIsCut) this.loop.reset();
    }
  }

  private restartRuntime(): void {
    this.loop.reset();
    this.gpio.reset();
    this.serialLines.length = 0;
    this.pio?.restartScript();
  }

  private createGlobals(): void {
    const makeGlobals = this.runtime === 'kaluma' ? kalumaGlobals : espruinoGlobals;
    const globals = { ...makeGlobals(this.hardware()), ...this.options.globals };
    this.realm = this.options.openRealm(globals, this.runtime);
  }

  private restart(how: Parameters<Hardware['restart']>[0]): void {
    if (how === 'reboot') return this.powerOn();
    if (how === 'reload') return this.reload();
    this.restartRuntime();
    this.createGlobals();
  }

  private startPio(): FakePio {
    const systemHz = this.name.startsWith('pico2') ? 150e6 : 125e6;
    const pio = new FakePio(this.clock, this.gpio, systemHz, this.oscillators);
    pio.restartScript();
    return pio;
  }

  private hardware(): Hardware {
    const { name, clock, gpio, loop, storage, serialLines, noticed } = this;
    return {
      ...{ name, clock, gpio, loop, storage, serialLines },
      pio: () => (this.pio ??= this.startPio()),
      i2c: () => this.i2c,
      micros: () => clock.readMicros() - this.zeroMicros,
      print: (values, ending) => {
        // One at a time, as neither runtime knows formats such as %d.
        this.print(values.map((value) => this.realm.format([value])).join(' ') + ending);
        clock.tick(PRINT_NS);
      },
      notice: (text, topic = text) => {
        if (!noticed.has(topic)) this.print(`Simulator: ${text}.\n`);
        noticed.add(topic);
      },
      evaluate: (code) => this.realm.run(code),
      restart: (how) => loop.post(() => (clock.tick(RESTART_NS), this.restart(how))),
    };
  }
}
