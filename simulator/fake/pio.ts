import { RP2040, type StateMachine } from 'rp2040js';
import { clockPio } from '../pio-clock.js';
import { SILENT } from '../silent-logger.js';
import type { Level } from '../test-board.js';
import { connectUarts } from '../uart.js';
import type { FakeClock } from './clock.js';
import type { FakeGpio } from './gpio.js';
import type { Oscillator } from './oscillator.js';

const SM_SHIFTCTRL = 0x08;
const SM_INSTR = 0x10;
const GPIO0_CTRL = 0x4001_4004;
const FUNCSEL_PIO0 = 6;
const RAM = 0x2000_0000;
const MEMORY_WORDS = 32;
/** What one call from a script takes, and how often a blocked call looks again. */
const CALL_NS = 20_000;
const POLL_NS = 200;
const LONGEST_BLOCK_NS = 1e9;

/** RESETS, the pins' function selects, and the two UARTs, by their addresses' top bits. */
const MODELLED = [0x4000c, 0x40014, 0x40034, 0x40038];

/** Those, PIO and DMA. Any other register would only seem to work. */
export const isModelled = (address: number): boolean =>
  address >>> 24 === 0x50 || MODELLED.includes((address >>> 14) << 2);

/** The options of Kaluma's `pio_sm_init` that this package uses. */
interface MachineConfig {
  freq: number;
  offset: number;
  wrap: number;
  wrapTarget?: number;
  outBase?: number;
  setBase?: number;
  inBase?: number;
  sidesetBase?: number;
  jmpPin?: number;
  sideset?: boolean;
  autopull?: boolean;
  autopush?: boolean;
  fifoJoin?: number;
}

/**
 * rp2040js's PIO, DMA and UARTs, behind Kaluma's native calls and Espruino's registers. Like the real
 * things, they outlive a reload.
 */
export class FakePio {
  private readonly mcu: RP2040;
  private readonly toUarts: (gpio: number, level: Level) => void;
  private isOn = true;
  private readonly wordsFree = [MEMORY_WORDS, MEMORY_WORDS];
  /** For each pin that PIO drives, the block that does. */
  private readonly outputs = new Map<number, number>();

  constructor(
    private readonly clock: FakeClock,
    private readonly gpio: FakeGpio,
    private readonly systemHz: number,
    oscillators: Map<number, Oscillator>,
  ) {
    this.mcu = new RP2040({
      get nanos() {
        return clock.nanos;
      },
      createAlarm: (fire) => clock.createAlarm(() => this.isOn && fire()),
    });
    clockPio(this.mcu, systemHz, (machine) =>
      oscillators.get(machine.jmpPin)?.skipAhead(machine, systemHz),
    );
    this.toUarts = connectUarts(this.mcu, { put: (pin, level) => gpio.override(pin, level) });
    this.mcu.logger = SILENT;
    this.mcu.gpio.forEach((pin, index) =>
      Object.defineProperty(pin, 'inputValue', { get: () => gpio.read(index) === 1 }),
    );
    this.mcu.pio.forEach((pio, block) => {
      pio.checkChangedPins = () => {
        for (const [pin, owner] of this.outputs) {
          if (owner === block) gpio.override(pin, ((pio.pinValues >> pin) & 1) as Level);
        }
      };
    });
  }

  /** A new script starts: the pins go back to the processor, and all else stays. */
  restartScript(): void {
    this.outputs.clear();
    const machines = this.mcu.pio.flatMap((pio) => pio.machines);
    this.gpio.onInput((gpio, level) => {
      this.toUarts(gpio, level);
      for (const machine of machines) machine.checkWait();
    });
  }

  switchOff(): void {
    this.isOn = false;
  }

  peek32(address: number): number {
    this.clock.tick(CALL_NS);
    return this.mcu.readUint32(address);
  }

  poke32(address: number, words: number | number[]): void {
    this.clock.tick(CALL_NS);
    [words].flat().forEach((word, i) => this.mcu.writeUint32(address + 4 * i, word >>> 0));
    const pin = (address - GPIO0_CTRL) / 8;
    if (this.mcu.gpio[pin]) this.outputs.set(pin, Number(words) - FUNCSEL_PIO0);
  }

  memoryArea(address: number, length: number): string {
    return String.fromCharCode(
      ...Array.from({ length }, (_, i) => this.mcu.readUint8(address + i)),
    );
  }

  /** Puts a copy where DMA can read it. */
  addressOf(buffer: ArrayBuffer): number {
    this.mcu.sram.set(new Uint8Array(buffer));
    return RAM;
  }

  binding(): Record<string, unknown> {
    const calls: Record<string, (machine: StateMachine, a: never, b: never) => unknown> = {
      init: (machine, config: MachineConfig) => this.init(machine, config),
      set_enabled: (machine, enabled: boolean) => void (machine.enabled = enabled),
      exec: (machine, instruction: number) => machine.writeUint32(SM_INSTR, instruction),
      txfifo: (machine) => machine.txFIFO.itemCount,
      rxfifo: (machine) => machine.rxFIFO.itemCount,
      clear_fifos: (machine) => [machine.txFIFO, machine.rxFIFO].forEach((fifo) => fifo.reset()),
      get: (machine) => {
        this.blockWhile(() => machine.rxFIFO.empty);
        return machine.readFIFO() >>> 0;
      },
      put: (machine, data: number | Uint32Array) => {
        // As in Kaluma, the whole buffer goes, whatever part of it the array views.
        for (const word of typeof data === 'number' ? [data] : new Uint32Array(data.buffer)) {
          this.blockWhile(() => machine.txFIFO.full);
          machine.writeFIFO(word);
        }
      },
      set_pins: ({ pio }, levels: number, mask: number) => {
        pio.pinValues = (pio.pinValues & ~mask) | (levels & mask);
        pio.checkChangedPins();
      },
    };
    const entries = Object.entries(calls).map(([name, call]) => [
      `pio_sm_${name}`,
      (pio: number, index: number, a: never, b: never) => {
        this.clock.tick(CALL_NS);
        return call(this.mcu.pio[pio].machines[index], a, b);
      },
    ]);
    const addProgram = (pio: number, code: Uint16Array) => this.addProgram(pio, code);
    return { ...Object.fromEntries(entries), pio_add_program: addProgram };
  }

  private addProgram(pio: number, code: Uint16Array): number {
    if (code.length > this.wordsFree[pio]) return -1;
    const offset = (this.wordsFree[pio] -= code.length);
    const isJump = (word: number) => word >> 13 === 0;
    const placed = Array.from(code, (word) => (isJump(word) ? word + offset : word));
    this.mcu.pio[pio].instructions.set(placed, offset);
    return offset;
  }

  private init(machine: StateMachine, config: MachineConfig): void {
    const { offset, outBase, setBase, sidesetBase, inBase = 0, jmpPin = 0 } = config;
    machine.enabled = false;
    machine.restart();
    machine.txFIFO.reset();
    machine.rxFIFO.reset();
    machine.pc = offset;
    machine.clockDivInt = Math.floor(this.systemHz / config.freq) & 0xffff;
    machine.execCtrl =
      (Number(!!config.sideset) << 30) |
      (jmpPin << 24) |
      ((offset + config.wrap) << 12) |
      ((offset + (config.wrapTarget ?? 0)) << 7);
    machine.writeUint32(
      SM_SHIFTCTRL,
      ((config.fifoJoin ?? 0) << 30) |
        (3 << 18) |
        (Number(!!config.autopull) << 17) |
        (Number(!!config.autopush) << 16),
    );
    machine.pinCtrl =
      ((config.sideset ? 2 : 0) << 29) |
      (1 << 26) |
      (1 << 20) |
      (inBase << 15) |
      ((sidesetBase ?? 0) << 10) |
      ((setBase ?? 0) << 5) |
      (outBase ?? 0);
    for (const pin of [outBase, setBase, sidesetBase]) {
      if (pin !== undefined) this.outputs.set(pin, machine.pio.index);
    }
  }

  private blockWhile(blocked: () => boolean): void {
    for (let waited = 0; blocked(); waited += POLL_NS) {
      if (waited > LONGEST_BLOCK_NS) throw new Error('a PIO call would block for ever');
      this.clock.tick(POLL_NS);
    }
  }
}
