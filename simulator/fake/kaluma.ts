import { EventEmitter } from 'events';
import { asLatin1, fromLatin1 } from '../latin1.js';
import type { Hardware } from './hardware.js';
import { endingOnError, kalumaPinClasses, kalumaPins } from './kaluma-pins.js';
import { notSimulated, withMissing } from './missing.js';
import type { FakePio } from './pio.js';
import { openUart } from './uart.js';

const MILLIS_WRAP = 2 ** 32;

/** The global `storage`. Its items are kept as files, under names that `fs` cannot give. */
function itemStorage({ storage }: Hardware) {
  const PREFIX = '\0item ';
  const names = () => [...storage.files.keys()].filter((name) => name.startsWith(PREFIX));
  return {
    getItem: (key: string) => storage.files.get(PREFIX + key) ?? null,
    setItem: (key: string, value: unknown) => storage.write(PREFIX + key, String(value)),
    removeItem: (key: string) => void storage.files.delete(PREFIX + key),
    clear: () => names().forEach((name) => storage.files.delete(name)),
    key: (index: number) => names()[index]?.slice(PREFIX.length) ?? null,
    get length() {
      return names().length;
    },
  };
}

function builtInModules(hardware: Hardware): Record<string, unknown> {
  const { storage } = hardware;
  class I2C {
    write = (bytes: Uint8Array, address: number) => hardware.i2cWrite(address, bytes);
    read = (count: number, address: number) => hardware.i2cRead(address, count);
  }
  withMissing(I2C.prototype as never, 'I2C', 'memRead memWrite close');

  class UART extends EventEmitter {
    readonly write: (data: string | Uint8Array) => void;
    constructor(port = 0, { baudrate = 115200, stop = 1, tx = 8 * port, rx = 8 * port + 1 } = {}) {
      super();
      const send = openUart(hardware, { tx, rx, baud: baudrate, stopBits: stop }, (text) =>
        this.emit('data', fromLatin1(text)),
      );
      this.write = (data) => send(typeof data === 'string' ? data : asLatin1(data));
    }
  }
  withMissing(UART.prototype as never, 'UART', 'close');

  return {
    rp2: { StateMachine: { ids: [0, 4, 1, 5, 2, 6, 3, 7] } },
    fs: withMissing(
      {
        exists: (path: string) => storage.files.has(path.slice(1)),
        readFile: (path: string) => fromLatin1(storage.files.get(path.slice(1)) ?? ''),
        writeFile: (path: string, bytes: Uint8Array) =>
          storage.write(path.slice(1), asLatin1(bytes)),
      },
      'fs',
      'open stat readdir mkdir unlink rename',
    ),
    i2c: { I2C },
    uart: { UART },
  };
}

/** `millis` wraps and a timer's deadline does not, so no timer that is pending then fires again. */
function timers({ loop, micros }: Hardware) {
  const wraps = () => Math.floor(micros() / 1000 / MILLIS_WRAP);
  const untilWrap =
    (set: typeof loop.setInterval) =>
    (callback: () => void, ms: number): number => {
      const wrapsAtStart = wraps();
      const end = () => loop.clear(id);
      const id = set(() => (wraps() > wrapsAtStart ? end : endingOnError(callback, end))(), ms);
      return id;
    };
  return {
    micros,
    millis: () => Math.floor(micros() / 1000) % MILLIS_WRAP,
    setTimeout: untilWrap(loop.setTimeout),
    setInterval: untilWrap(loop.setInterval),
  };
}

/** The part of Kaluma that this package and simple programs use. */
export function kalumaGlobals(hardware: Hardware, pio: () => FakePio): Record<string, unknown> {
  const { clock } = hardware;
  const pins = kalumaPins(hardware);
  const { GPIO, LED, Button, ADC, PWM } = kalumaPinClasses(pins);
  const making =
    (Class: typeof GPIO) =>
    (pin: number, ...options: never[]) =>
      new Class(pin, ...options);
  const storage = itemStorage(hardware);
  const modules: Record<string, unknown> = {
    ...builtInModules(hardware),
    ...{ gpio: { GPIO }, led: { LED }, button: { Button }, adc: { ADC }, pwm: { PWM } },
    ...{ events: { EventEmitter }, storage },
  };
  return {
    ...pins,
    storage,
    board: {
      ...{ name: hardware.name, LED: 25 },
      ...{ gpio: making(GPIO), led: making(LED), button: making(Button), adc: making(ADC) },
      pwm: making(PWM),
    },
    print: hardware.log,
    ...timers(hardware),
    seed() {},
    delay: (ms: number) => clock.tick(ms * 1e6),
    delayMicroseconds: (micros: number) => clock.tick(micros * 1e3),
    TextEncoder,
    TextDecoder,
    process: { binding: () => pio().binding() },
    require(name: string) {
      if (Object.hasOwn(modules, name)) return modules[name];
      return notSimulated(`module "${name}"`);
    },
  };
}
