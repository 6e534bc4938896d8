import type { PinMode } from '../gpio.js';
import { sendPulses, type Hardware } from '../hardware.js';
import { PinWatches } from '../pin-watches.js';
import { endingOnError, need } from './calls.js';

const MODES = { INPUT: 0, OUTPUT: 1, INPUT_PULLUP: 2, INPUT_PULLDOWN: 3 };
const PIN_MODES: PinMode[] = ['floating', 'output', 'pull-up', 'pull-down'];
const EVENTS = { LOW_LEVEL: 1, HIGH_LEVEL: 2, FALLING: 4, RISING: 8, CHANGE: 12 };
const LAST_GPIO = 29;
/** The last is the temperature sensor. */
const ANALOG_PINS = [26, 27, 28, 29, 30];

function checked(pin: number, isAllowed = pin >= 0 && pin <= LAST_GPIO): number {
  need('number', 'pin', pin);
  if (isAllowed) return pin;
  throw new Error('Invalid pin number');
}

/** A callback runs when the script has ended, where Kaluma's own breaks into it. */
function interruptCalls(watches: PinWatches) {
  const attached = new Map<number, number>();
  let isEnabled = true;
  const detachInterrupt = (pin: number) => watches.clear(attached.get(pin) ?? 0);
  return {
    attachInterrupt(
      pin: number,
      callback: (pin: number, event: number) => void,
      events = EVENTS.CHANGE,
    ) {
      detachInterrupt(pin);
      const id = watches.everyEdge(pin, (level) => {
        const event = isEnabled && events & (level ? EVENTS.RISING : EVENTS.FALLING);
        return () => event && callback(pin, event);
      });
      attached.set(pin, id);
    },
    detachInterrupt,
    enableInterrupts: () => void (isEnabled = true),
    disableInterrupts: () => void (isEnabled = false),
  };
}

function pulseCalls(hardware: Hardware) {
  const { clock, gpio, notice } = hardware;
  return {
    pulseWrite(pin: number, level: number, micros: number[]): number {
      sendPulses(
        hardware,
        pin,
        level,
        micros.map((each) => each * 1e3),
      );
      return micros.length;
    },
    pulseRead(
      pin: number,
      count: number,
      options: { timeout?: number; startState?: number; mode?: number } = {},
    ) {
      const { timeout = 1e6, startState, mode } = options;
      const endNs = clock.nanos + timeout * 1e3;
      const waitFor = (level: number) => {
        while (gpio.poll(pin) !== level) if (clock.nanos > endNs) return false;
        return true;
      };
      if (mode !== undefined) gpio.setMode(pin, PIN_MODES[mode]);
      const lengths: number[] = [];
      if (startState === undefined || waitFor(startState)) {
        for (
          let fromNs = clock.nanos;
          lengths.length < count && waitFor(1 - gpio.read(pin));
          fromNs = clock.nanos
        )
          lengths.push(Math.round((clock.nanos - fromNs) / 1e3));
      }
      if (lengths.length) return lengths;
      notice(`nothing sends pulses to pin ${pin}, so pulseRead gives null`);
      return null;
    },
  };
}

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
      for (const pin of [pins].flat()) gpio.setMode(checked(pin), PIN_MODES[mode]);
    },
    digitalWrite: (pins: number | number[], levels = 0) =>
      gpio.write(Array.isArray(pins) ? pins : checked(pins), need('number', 'value', levels)),
    digitalRead: (pin: number) => gpio.poll(checked(pin)),
    digitalToggle: (pin: number) => gpio.write(pin, 1 - gpio.read(pin)),
    analogRead: (pin: number) => gpio.readAnalog(checked(pin, ANALOG_PINS.includes(pin))),
    ...{ analogWrite() {}, tone() {}, noTone() {} },
    setWatch,
    clearWatch,
    ...interruptCalls(watches),
    ...pulseCalls(hardware),
  };
}
