import { RP2040 } from 'rp2040js';
import type { FakeClock } from '../fake/clock.js';
import { clockPio } from '../pio-clock.js';
import { SILENT } from '../silent-logger.js';
import { FlashCache } from './flash-cache.js';
import { FLASH_ADDRESS, type FlashChip } from './flash-chip.js';

export const CYCLE_NS = 8;
const ROM_FUNCTION_TABLE = 0x14;
const WATCHDOG = 0x4005_8000;
const BKPT = 0xbe00;
const BX_LR = 0x4770;

const ignore = () => {};

/** An RP2040 from one power-on to the loss of power. */
export class Processor {
  readonly mcu: RP2040;
  powered = true;
  onPowerCut = ignore;
  onWatchdog = ignore;

  private readonly cache: FlashCache;
  /** While the flash erases or writes, no instruction runs, not even an interrupt's. */
  private stalledUntilNs = 0;

  constructor(
    private readonly clock: FakeClock,
    bootRom: Uint32Array,
    flash: FlashChip,
    uptimeMs: number,
  ) {
    // Its timers start anew and end with it, while the board's clock runs on.
    const startNs = clock.nanos - uptimeMs * 1e6;
    this.mcu = new RP2040({
      get nanos() {
        return clock.nanos - startNs;
      },
      createAlarm: (fire) => clock.createAlarm(() => this.powered && fire()),
    });
    this.mcu.logger = SILENT;
    this.mcu.loadBootrom(bootRom);
    flash.moveTo(this.mcu.flash);
    this.serveFlashRoutines(flash);
    this.cache = new FlashCache(this.mcu);
    clockPio(this.mcu);
    Object.assign(this.mcu.findPeripheral(WATCHDOG), {
      onWatchdogTrigger: () => this.onWatchdog(),
    });
    this.mcu.core.PC = FLASH_ADDRESS;
  }

  /** Returns early if the power goes. */
  runUntil(ns: number): void {
    const { clock, cache } = this;
    const { core } = this.mcu;
    while (clock.nanos < ns && this.powered) {
      if (clock.nanos < this.stalledUntilNs) {
        clock.tick(Math.min(this.stalledUntilNs, ns) - clock.nanos);
      } else if (core.waiting) {
        clock.tick(Math.max(0, Math.min(clock.nextAlarmNs, ns) - clock.nanos));
      } else {
        cache.stallCycles = 0;
        clock.tick((core.executeInstruction() + cache.stallCycles) * CYCLE_NS);
      }
    }
  }

  /**
   * rp2040js has no flash chip behind its SSI, so the ROM's routines for one are served here. Each
   * starts with a breakpoint, which costs the inner loop nothing.
   */
  private serveFlashRoutines(flash: FlashChip): void {
    const { mcu } = this;
    const { registers: r } = mcu.core;
    const memory = (address: number, length: number) =>
      Uint8Array.from({ length }, (_, i) => mcu.readUint8(address + i));
    const taking = (ms: number, keptPower: boolean) => {
      this.stalledUntilNs = this.clock.nanos + ms * 1e6;
      return keptPower;
    };
    // By their codes in the ROM's table. The first four only switch the flash interface's mode.
    const routines: [code: string, keepsPower: () => boolean][] = [
      ['IF', () => true],
      ['EX', () => true],
      ['FC', () => true],
      ['CX', () => true],
      ['RE', () => taking(flash.eraseMs(r[0], r[1]), flash.erase(r[0], r[1]))],
      ['RP', () => taking(flash.programMs(r[2]), flash.program(r[0], memory(r[1], r[2])))],
    ];
    const rom = new Uint16Array(mcu.bootrom.buffer);
    for (let entry = mcu.readUint16(ROM_FUNCTION_TABLE) / 2; rom[entry]; entry += 2) {
      const code = String.fromCharCode(rom[entry] & 0xff, rom[entry] >> 8);
      const index = routines.findIndex((routine) => routine[0] === code);
      if (index >= 0) rom.set([BKPT | (index + 1), BX_LR], rom[entry + 1] >> 1);
    }
    mcu.onBreak = (number) => {
      // The Pico SDK stops at breakpoint 0 on a panic or a hard fault.
      if (!routines[number - 1]) throw new Error(`the runtime crashed at 0x${r[15].toString(16)}`);
      if (!routines[number - 1][1]()) this.onPowerCut();
    };
  }
}
