import type { FakeClock } from './clock.js';

/** Thrown through the script that was running when the power went. */
class PowerCut extends Error {}

/** Files with no protection at all: a write erases the old text, then adds one byte at a time. */
export class FakeStorage {
  readonly files = new Map<string, string>();
  writeCount = 0;
  /** Cuts the power after this many more steps, where an erase and each byte is a step. */
  stepsUntilPowerCut = Infinity;
  /** True from a cut until the board is switched on again. */
  powerIsCut = false;
  /** A write stops the script for as long as a sector's erase: 45 ms, and up to 400 (W25Q16JV). */
  writeMs = 45;

  constructor(private readonly clock: FakeClock) {}

  write(name: string, text: string): void {
    if (this.powerIsCut) throw new PowerCut();
    this.clock.tick(this.writeMs * 1e6);
    this.writeCount++;
    const steps = this.stepsUntilPowerCut;
    this.stepsUntilPowerCut -= text.length + 1;
    if (steps > 0) this.files.set(name, text.slice(0, steps - 1));
    if (this.stepsUntilPowerCut >= 0) return;
    this.stepsUntilPowerCut = Infinity;
    this.powerIsCut = true;
    throw new PowerCut();
  }
}
