import { GPIOPinState, type GPIOPin } from 'rp2040js';
import type { FakeClock } from '../fake/clock.js';
import { adcCount } from '../fake/gpio.js';
import type { EdgeListener, Level, Wiring } from '../test-board.js';
import { FUNCSEL_UART } from '../uart.js';

/** The datasheet's reset value. That of rp2040js has the input disabled. */
const PAD_AFTER_RESET = 0x56;
const FIRST_ADC_GPIO = 26;

/** What is wired to the board's pins. It outlasts each processor. */
export class Pins implements Wiring {
  /** By channel. The last is the temperature sensor. */
  readonly adcCounts = [0, 0, 0, 0, 0];
  /** Told of each change of an input's level. */
  onInput?: (gpio: number, level: Level) => void;
  private readonly listeners: EdgeListener[] = [];
  private readonly outside: (Level | ((ns: number) => Level) | undefined)[] = [];
  private readonly outputs: Level[] = [];
  private pads: GPIOPin[] = [];

  constructor(private readonly clock: FakeClock) {}

  onEdge(listener: EdgeListener): void {
    this.listeners.push(listener);
  }

  drive(gpio: number, level: Level): void {
    this.outside[gpio] = level;
    if (this.pads[gpio]) this.updateInput(this.pads[gpio]);
  }

  press(gpio: number): void {
    this.drive(gpio, this.pads[gpio]?.pullupEnabled ? 0 : 1);
  }

  release(gpio: number): void {
    this.outside[gpio] = undefined;
    if (this.pads[gpio]) this.updateInput(this.pads[gpio]);
  }

  setAnalog(gpio: number, fraction: number): void {
    this.adcCounts[gpio - FIRST_ADC_GPIO] = adcCount(fraction);
  }

  sense(gpio: number, levelAt: (ns: number) => Level): void {
    this.outside[gpio] = levelAt;
    if (this.pads[gpio]) this.senseAtEachRead(this.pads[gpio]);
  }

  connect(pads: GPIOPin[]): void {
    this.pads = pads;
    for (const pad of pads) {
      pad.padValue = PAD_AFTER_RESET;
      pad.checkForUpdates();
      pad.setInputValue(this.outside[pad.index] === 1);
      if (typeof this.outside[pad.index] === 'function') this.senseAtEachRead(pad);
      pad.addListener((state) => {
        if (this.pads !== pads) return;
        this.updateInput(pad);
        if (pad.functionSelect !== FUNCSEL_UART)
          this.put(pad.index, state === GPIOPinState.High ? 1 : 0);
      });
    }
  }

  disconnect(): void {
    this.pads = [];
    this.outputs.forEach((_, gpio) => this.put(gpio, 0));
  }

  put(gpio: number, level: Level): void {
    if ((this.outputs[gpio] ?? 0) === level) return;
    this.outputs[gpio] = level;
    for (const listener of this.listeners) listener(this.clock.nanos, gpio, level);
  }

  private updateInput(pad: GPIOPin): void {
    const outside = this.outside[pad.index];
    if (typeof outside === 'function') return;
    const high = pad.outputEnable ? pad.outputValue : Boolean(outside ?? pad.pullupEnabled);
    // rp2040js takes each call for an edge.
    if (high === Reflect.get(pad, 'rawInputValue')) return;
    pad.setInputValue(high);
    this.onInput?.(pad.index, high ? 1 : 0);
  }

  /** Both the processor and PIO read a pin through `inputValue`. */
  private senseAtEachRead(pad: GPIOPin): void {
    Object.defineProperty(pad, 'inputValue', {
      configurable: true,
      get: () => {
        const outside = this.outside[pad.index];
        return (typeof outside === 'function' ? outside(this.clock.nanos) : outside) === 1;
      },
    });
  }
}
