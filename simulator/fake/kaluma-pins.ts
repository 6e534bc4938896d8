import { EventEmitter } from 'events';
import type { PinMode } from './gpio.js';
import type { Hardware } from './hardware.js';
import { withMissing } from './missing.js';
import { PinWatches } from './pin-watches.js';

const MODES = { INPUT: 0, OUTPUT: 1, INPUT_PULLUP: 2, INPUT_PULLDOWN: 3 };
const PIN_MODES: PinMode[] = ['floating', 'output', 'pull-up', 'pull-down'];
const EVENTS = { LOW_LEVEL: 1, HIGH_LEVEL: 2, FALLING: 4, RISING: 8, CHANGE: 12 };
const BUTTON_DEBOUNCE_MS = 50;
/** The last is the temperature sensor. */
const ANALOG_PINS = [26, 27, 28, 29, 30];

/** Kaluma's global functions for pins. A PWM output or a tone is accepted, and moves no pin. */
export function kalumaPins(hardware: Hardware) {
  const { gpio, loop } = hardware;
  const watches = new PinWatches(hardware);
  const levelTimers = new Map<number, number>();

  function clearWatch(id: number): void {
    watches.clear(id);
    loop.clear(levelTimers.get(id));
  }

  function setWatch(callback: (pin: number) => void, pin: number, events = EVENTS.CHANGE, ms = 0) {
    const call = endingOnError(
      () => callback(pin),
      () => clearWatch(id),
    );
    const id = watches.settledLevels(pin, ms, (level) => {
      if (events & (level ? EVENTS.RISING : EVENTS.FALLING)) call();
    });
    if (events === EVENTS.LOW_LEVEL || events === EVENTS.HIGH_LEVEL) {
      const wanted = Number(events === EVENTS.HIGH_LEVEL);
      levelTimers.set(
        id,
        loop.setInterval(() => gpio.read(pin) === wanted && call(), 1),
      );
    }
    return id;
  }

  return {
    ...{ LOW: 0, HIGH: 1, ...MODES, ...EVENTS },
    pinMode(pins: number | number[], mode = MODES.INPUT) {
      for (const pin of [pins].flat()) gpio.setMode(pin, PIN_MODES[mode]);
    },
    digitalWrite: (pins: number | number[], levels: number) => gpio.write(pins, levels),
    digitalRead: (pin: number) => gpio.poll(pin),
    digitalToggle: (pin: number) => gpio.write(pin, 1 - gpio.read(pin)),
    analogRead(pin: number) {
      if (!ANALOG_PINS.includes(pin)) throw new Error(`Invalid pin: ${pin} has no ADC`);
      return gpio.readAnalog(pin);
    },
    ...{ analogWrite() {}, tone() {}, noTone() {} },
    setWatch,
    clearWatch,
  };
}

/** Kaluma ends a timer or a watch whose callback throws. */
export const endingOnError = (callback: () => void, end: () => void) => (): void => {
  try {
    callback();
  } catch (error) {
    end();
    throw error;
  }
};

type PinClass = new (pin: number, ...options: never[]) => object;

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
  }
  withMissing(GPIO.prototype as never, 'GPIO', 'irq');

  class LED extends OnPin {
    constructor(pin: number) {
      super(pin);
      pins.pinMode(pin, MODES.OUTPUT);
    }
    on = () => pins.digitalWrite(this.pin, 1);
    off = () => pins.digitalWrite(this.pin, 0);
  }

  class Button extends EventEmitter {
    readonly watchId: number;
    constructor(
      readonly pin: number,
      { mode = MODES.INPUT_PULLUP, event = EVENTS.FALLING, debounce = BUTTON_DEBOUNCE_MS } = {},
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
    constructor(
      readonly pin: number,
      private frequency = 490,
      private duty = 1,
    ) {}
    getFrequency = () => this.frequency;
    setFrequency = (hz: number) => void (this.frequency = hz);
    getDuty = () => this.duty;
    setDuty = (duty: number) => void (this.duty = duty);
    start() {}
    stop() {}
    close() {}
  }
  withMissing(PWM.prototype as never, 'PWM', 'getInversion setInversion');

  return { GPIO, LED, Button, ADC, PWM };
}
