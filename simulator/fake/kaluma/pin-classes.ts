import { EventEmitter } from 'events';
import type { kalumaPins } from './pins.js';

const BUTTON_DEBOUNCE_MS = 50;

/** Made from the number of a pin or a port. */
export type PinClass = new (pin: number, ...options: never[]) => object;

/** The classes of the modules gpio, led, button, adc and pwm. */
export function kalumaPinClasses(pins: ReturnType<typeof kalumaPins>): Record<string, PinClass> {
  class OnPin {
    constructor(readonly pin: number) {}
    read = () => pins.digitalRead(this.pin);
    toggle = () => pins.digitalToggle(this.pin);
  }

  class GPIO extends OnPin {
    constructor(pin: number, mode?: number) {
      super(pin);
      this.setMode(mode);
    }
    setMode = (mode?: number) => pins.pinMode(this.pin, mode);
    write = (level: number) => pins.digitalWrite(this.pin, level);
    low = () => this.write(0);
    high = () => this.write(1);
    irq = (callback: () => void, events?: number) =>
      pins.attachInterrupt(this.pin, callback, events);
  }

  class LED extends OnPin {
    constructor(pin: number) {
      super(pin);
      pins.pinMode(pin, pins.OUTPUT);
    }
    on = () => pins.digitalWrite(this.pin, 1);
    off = () => pins.digitalWrite(this.pin, 0);
  }

  class Button extends EventEmitter {
    readonly watchId: number;
    constructor(
      readonly pin: number,
      { mode = pins.INPUT_PULLUP, event = pins.FALLING, debounce = BUTTON_DEBOUNCE_MS } = {},
    ) {
      super();
      pins.pinMode(pin, mode);
      this.watchId = pins.setWatch(() => this.emit('click'), pin, event, debounce);
    }
    read = () => pins.digitalRead(this.pin);
    close = () => pins.clearWatch(this.watchId);
  }

  class ADC {
    constructor(readonly pin: number) {}
    read = () => pins.analogRead(this.pin);
  }

  class PWM {
    private inversion = -1;
    constructor(
      readonly pin: number,
      private frequency = 490,
      private duty = 1,
    ) {}
    getFrequency = () => this.frequency;
    setFrequency = (hz: number) => void (this.frequency = hz);
    getDuty = () => this.duty;
    setDuty = (duty: number) => void (this.duty = duty);
    getInversion = () => this.inversion;
    setInversion = (pin: number) => void (this.inversion = pin);
    start() {}
    stop() {}
    close() {}
  }

  return { GPIO, LED, Button, ADC, PWM };
}
