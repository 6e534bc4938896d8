import type { Level } from '../test-board.js';
import type { Hardware } from './hardware.js';

/** What `setWatch` and `clearWatch` are made of. */
export class PinWatches {
  private readonly active = new Set<number>();
  private lastId = 0;

  constructor(private readonly hardware: Pick<Hardware, 'gpio' | 'loop'>) {}

  /** `onEdge` is called at the edge itself, and returns what to run when the script has ended. */
  everyEdge(pin: number, onEdge: (level: Level) => () => void): number {
    const id = ++this.lastId;
    this.active.add(id);
    this.hardware.gpio.onInput((changed, level) => {
      if (changed !== pin || !this.active.has(id)) return;
      const event = onEdge(level);
      this.hardware.loop.post(() => this.active.has(id) && event());
    });
    return id;
  }

  /** Reports a level that is new and has lasted `debounceMs`. One that a script outlasts is lost. */
  settledLevels(pin: number, debounceMs: number, onLevel: (level: Level) => void): number {
    const { gpio, loop } = this.hardware;
    let reported = gpio.read(pin);
    let timer: number | undefined;
    const look = () => {
      if (this.active.has(id) && gpio.read(pin) !== reported) onLevel((reported = gpio.read(pin)));
    };
    const id = this.everyEdge(pin, () => () => {
      loop.clear(timer);
      timer = loop.setTimeout(look, debounceMs);
    });
    return id;
  }

  clear(id: number): void {
    this.active.delete(id);
  }
}
