import type { EdgeListener, Level, Wiring } from '../test-board.js';
import type { FakeClock } from './clock.js';

export type PinMode = 'output' | 'pull-up' | 'pull-down' | 'floating';

/** About what one pin of a list takes on an RP2040, under either runtime. */
const WRITE_NS = 4000;
/** A 12-bit converter. */
const ADC_STEPS = 4096;

/** The RP2040's temperature sensor, as a fifth analogue pin, and its 0.706 V at 27 degrees. */
export const SENSOR_GPIO = 30;
export const SENSOR_AT_27 = 0.706 / 3.3;

export const adcCount = (fraction: number): number =>
  Math.min(ADC_STEPS - 1, Math.round(fraction * ADC_STEPS));

/** Pins that report each edge with its time. */
export class FakeGpio implements Wiring {
  private readonly edgeListeners: EdgeListener[] = [];
  private inputListeners: ((gpio: number, level: Level) => void)[] = [];
  private readonly resetListeners: (() => void)[] = [];
  private modes: PinMode[] = [];
  private latches: Level[] = [];
  private readonly levels: Level[] = [];
  private readonly outside: (((ns: number) => Level) | undefined)[] = [];
  private readonly analog = new Map([[SENSOR_GPIO, SENSOR_AT_27]]);
  /** The pins that have been handed to PIO or a UART, and no longer follow `write`. */
  private readonly taken = new Set<number>();

  constructor(
    private readonly clock: FakeClock,
    private readonly writeNs = WRITE_NS,
  ) {}

  onEdge(listener: EdgeListener): void {
    this.edgeListeners.push(listener);
  }

  onInput(listener: (gpio: number, level: Level) => void): void {
    this.inputListeners.push(listener);
  }

  onReset(listener: () => void): void {
    this.resetListeners.push(listener);
  }

  drive(gpio: number, level: Level): void {
    this.setOutside(gpio, () => level);
  }

  press(gpio: number): void {
    this.setOutside(gpio, () => (this.modes[gpio] === 'pull-up' ? 0 : 1));
  }

  release(gpio: number): void {
    this.setOutside(gpio, undefined);
  }

  setAnalog(gpio: number, fraction: number): void {
    this.analog.set(gpio, fraction);
  }

  sense(gpio: number, levelAt: (ns: number) => Level): void {
    this.outside[gpio] = levelAt;
  }

  modeOf(gpio: number): PinMode {
    return this.modes[gpio] ?? 'floating';
  }

  setMode(gpio: number, mode: PinMode): void {
    this.clock.tick(this.writeNs);
    this.modes[gpio] = mode;
    this.follow(gpio);
  }

  /** Writes one pin, or a list from its last pin to its first, as both runtimes do. */
  write(pins: number | number[], levels: number): void {
    const list = Array.isArray(pins) ? pins : [pins];
    let bits = Array.isArray(pins) ? levels : Number(levels !== 0);
    for (let i = list.length - 1; i >= 0; i--, bits >>>= 1) {
      this.clock.tick(this.writeNs);
      this.latches[list[i]] = (bits & 1) as Level;
      this.follow(list[i]);
    }
  }

  read(gpio: number): Level {
    if (this.modes[gpio] === 'output') return this.levels[gpio] ?? 0;
    return this.outside[gpio]?.(this.clock.nanos) ?? (this.modes[gpio] === 'pull-up' ? 1 : 0);
  }

  /** A script's read. It takes time, so that a loop which waits for a pin gets there. */
  poll(gpio: number): Level {
    this.clock.tick(this.writeNs);
    return this.read(gpio);
  }

  readAnalog(gpio: number): number {
    const level = this.poll(gpio);
    return adcCount(this.analog.get(gpio) ?? level) / ADC_STEPS;
  }

  /** A peripheral takes over a pin and puts a level on it. */
  override(gpio: number, level: Level): void {
    this.taken.add(gpio);
    this.put(gpio, level);
  }

  /** The board restarts: every pin floats, and the script's listeners are gone. */
  reset(): void {
    for (const listener of this.resetListeners.splice(0)) listener();
    this.modes = [];
    this.latches = [];
    this.inputListeners = [];
    this.taken.clear();
    this.levels.forEach((_, gpio) => this.put(gpio, 0));
  }

  private setOutside(gpio: number, levelAt: (() => Level) | undefined): void {
    const before = this.read(gpio);
    this.outside[gpio] = levelAt;
    this.analog.delete(gpio);
    const level = this.read(gpio);
    if (level !== before) for (const listener of this.inputListeners) listener(gpio, level);
  }

  private follow(gpio: number): void {
    if (this.taken.has(gpio)) return;
    this.put(gpio, this.modes[gpio] === 'output' ? (this.latches[gpio] ?? 0) : 0);
  }

  private put(gpio: number, level: Level): void {
    if ((this.levels[gpio] ?? 0) === level) return;
    this.levels[gpio] = level;
    for (const listener of this.edgeListeners) listener(this.clock.nanos, gpio, level);
  }
}
