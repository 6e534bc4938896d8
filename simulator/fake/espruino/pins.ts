import type { Level } from '../../test-board.js';
import type { PinMode } from '../gpio.js';
import { sendPulses, type Hardware } from '../hardware.js';
import { PinWatches } from '../pin-watches.js';
import { listed } from './timers.js';

const PINS_IN_A_PORT = 16;
const LAST_NUMBERED_PIN = 39;
const PIN_MODES: Record<string, PinMode> = {
  output: 'output',
  opendrain: 'output',
  opendrain_pullup: 'output',
  input_pullup: 'pull-up',
  input_pulldown: 'pull-down',
};
const EDGES: Record<string, number> = { rising: 1, falling: -1, both: 0 };
const BUTTON_WATCH = { edge: 'rising', debounce: 25 };

/** By each board's own name. Every button reads high while it is pressed. */
const ON_BOARD: Record<string, Record<string, string>> = {
  ESPR_RP2040_PICO: { LED: 'D25', LED1: 'D25' },
  PICO_R1_3: { LED: 'B2', LED1: 'B2', LED2: 'B12', BTN: 'C13', BTN1: 'C13' },
  MDBT42Q: { LED: 'D1', LED1: 'D1', LED2: 'D2', BTN: 'D0', BTN1: 'D0' },
  ESP32: { LED: 'D2', LED1: 'D2', BTN: 'D0', BTN1: 'D0' },
};

/** How many pins each port has. */
const PORTS: Record<string, Record<string, number>> = {
  ESPR_RP2040_PICO: { D: 30 },
  PICO_R1_3: { A: 16, B: 16, C: 16 },
  MDBT42Q: { D: 32 },
  ESP32: { D: 40 },
};

interface WatchOptions {
  repeat?: boolean;
  edge?: string | number;
  debounce?: number;
  /** A second pin, whose level at the edge comes with the event. */
  data?: unknown;
}

/** The fake GPIO's number for a pin: D5 is 5, and the STM32's ports A to C follow each other. */
export function gpioOf(pin: unknown): number | undefined {
  if (pin instanceof Object && 'gpio' in pin) return pin.gpio as number;
  const [, port = 'D', digits] = /^([A-D])?(\d+)$/.exec(String(pin)) ?? [];
  if (!digits || Number(digits) > (port === 'D' ? LAST_NUMBERED_PIN : PINS_IN_A_PORT - 1))
    return undefined;
  return Number(digits) + (port === 'D' ? 0 : 'ABC'.indexOf(port) * PINS_IN_A_PORT);
}

const numberOf = (pin: unknown) => gpioOf(pin) ?? NaN;

function watchCalls(hardware: Hardware, getTime: () => number, list: object[]) {
  const { gpio, name } = hardware;
  const watches = new PinWatches(hardware);
  const { add, remove, clear } = listed(list, 'Watch', (inner) => watches.clear(inner));

  function setWatch(
    callback: (event: object) => void,
    pin: unknown,
    given?: WatchOptions | boolean,
  ) {
    const number = numberOf(pin);
    const options: WatchOptions = {
      ...(number === gpioOf(ON_BOARD[name]?.BTN) && BUTTON_WATCH),
      ...(typeof given === 'object' ? given : { repeat: given }),
    };
    const { repeat, edge = 0, debounce } = options;
    const direction = EDGES[edge] ?? Math.sign(Number(edge));
    let lastTime: number | undefined;
    const onEdge = (level: Level) => {
      const time = getTime();
      const data = !!gpio.read(numberOf(options.data));
      const event = { state: !!level, time, lastTime, pin, data };
      lastTime = time;
      return () => {
        if (direction === (level ? -1 : 1)) return;
        if (!repeat) remove(id);
        callback(event);
      };
    };
    const id = add(
      debounce
        ? watches.settledLevels(number, debounce, (level) => onEdge(level)())
        : watches.everyEdge(number, onEdge),
    );
    return id;
  }

  function clearWatch(...ids: number[]): void {
    if (ids[0] !== undefined && !list[ids[0]]) throw new Error(`Unknown Watch ${ids[0]}`);
    clear(...ids);
  }
  return { setWatch, clearWatch };
}

/** Espruino's pins, and its global functions for them. A PWM output is accepted, and moves no pin. */
export function espruinoPins(hardware: Hardware, getTime: () => number, watchList: object[]) {
  const { gpio } = hardware;
  /** Until `pinMode` is called for it, a pin becomes an output when it is written. */
  const modes = new Map<number, string>();

  function pinMode(pin: unknown, mode = 'auto'): void {
    if (mode === 'auto') return void modes.delete(numberOf(pin));
    modes.set(numberOf(pin), mode);
    gpio.setMode(numberOf(pin), PIN_MODES[mode] ?? 'floating');
  }

  const getPinMode = (pin: unknown) =>
    modes.get(numberOf(pin)) ?? (gpio.modeOf(numberOf(pin)) === 'output' ? 'output' : 'input');

  function digitalWrite(pin: unknown, levels: unknown): void {
    const numbers = [pin].flat().map(numberOf);
    gpio.write(Array.isArray(pin) ? numbers : numbers[0], Number(levels));
    for (const number of numbers) {
      if (!modes.has(number) && gpio.modeOf(number) !== 'output') gpio.setMode(number, 'output');
    }
  }

  function digitalPulse(pin: unknown, level: unknown, ms: number | number[]): void {
    digitalWrite(pin, level);
    sendPulses(
      hardware,
      numberOf(pin),
      Number(!!level),
      [ms].flat().map((each) => each * 1e6),
    );
  }

  const digitalRead = (pin: unknown) =>
    [pin].flat().reduce((bits: number, each) => (bits << 1) | gpio.poll(numberOf(each)), 0);
  const analogRead = (pin: unknown) => gpio.readAnalog(numberOf(pin));

  const makePin = (name: string, number = numberOf(name)) => ({
    gpio: number,
    valueOf: () => number,
    toString: () => name,
    getInfo: () => ({ port: name[0], num: Number(name.slice(1)), mode: getPinMode(number) }),
    mode: (mode: string) => pinMode(number, mode),
    getMode: () => getPinMode(number),
    read: () => !!digitalRead(number),
    write: (level: number) => digitalWrite(number, level),
    set: () => digitalWrite(number, 1),
    reset: () => digitalWrite(number, 0),
    toggle: () => (digitalWrite(number, 1 - gpio.read(number)), !!gpio.read(number)),
    pulse: (level: number, ms: number) => digitalPulse(number, level, ms),
    analog: () => analogRead(number),
    pwm() {},
  });
  const names = Object.entries(PORTS[hardware.name]).flatMap(([port, count]) =>
    Array.from({ length: count }, (_, n) => port + n),
  );
  const pins = Object.fromEntries(names.map((name) => [name, makePin(name)]));
  function Pin(name: unknown): object {
    const pin = typeof name === 'number' ? pins[names[name]] : pins[String(name)];
    return pin ?? { getInfo: () => undefined };
  }

  const aliases = Object.entries(ON_BOARD[hardware.name]).map(([alias, name]) => [
    alias,
    pins[name],
  ]);
  return {
    ...pins,
    ...Object.fromEntries(aliases),
    ...{ LOW: 0, HIGH: 1, Pin, pinMode, getPinMode, digitalRead, digitalWrite, digitalPulse },
    ...{ analogRead, analogWrite() {} },
    ...watchCalls(hardware, getTime, watchList),
  };
}
