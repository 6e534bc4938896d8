import { EventEmitter } from 'events';
import { espruinoPins, gpioOf } from './espruino-pins.js';
import { serialAndConsole } from './espruino-serial.js';
import type { Hardware } from './hardware.js';
import { notSimulated, withMissing } from './missing.js';
import type { FakePio } from './pio.js';

/** Run after a program. */
export const START_ESPRUINO = `E.emit('init'); if (typeof onInit === 'function') onInit();`;

/** Run before `load()`. */
export const END_ESPRUINO = `typeof E === 'object' && E.emit('kill');`;

function storageModule({ storage }: Hardware) {
  const { files } = storage;
  const write = (file: string, data: unknown) =>
    storage.write(file, typeof data === 'string' ? data : JSON.stringify(data));
  function readJSON(file: string, noExceptions = false): unknown {
    try {
      return files.has(file) ? JSON.parse(files.get(file) as string) : undefined;
    } catch (error) {
      if (noExceptions) return undefined;
      throw error;
    }
  }
  const calls = {
    ...{ write, readJSON },
    read: (file: string) => files.get(file),
    writeJSON: (file: string, value: unknown) => write(file, JSON.stringify(value)),
    erase: (file: string) => void files.delete(file),
    list: () => [...files.keys()],
  };
  return withMissing(calls, 'Storage', 'open eraseAll readArrayBuffer compact getFree getStats');
}

/** Espruino passes on a timer's further arguments, and clears every timer when given none. */
function timerCalls({ loop }: Hardware) {
  const passing =
    (set: typeof loop.setInterval) =>
    (callback: (...values: unknown[]) => void, ms: number, ...values: unknown[]) =>
      set(() => callback(...values), ms ?? 0);
  const clear = (...ids: unknown[]) => (ids.length ? ids.forEach(loop.clear) : loop.clearAll());
  return {
    ...{ setTimeout: passing(loop.setTimeout), setInterval: passing(loop.setInterval) },
    ...{ clearTimeout: clear, clearInterval: clear, changeInterval: loop.changeInterval },
  };
}

function softwareSpi({ gpio }: Hardware) {
  return class {
    private wiring = { sck: 0, mosi: 0, idle: 0 };

    setup(options: { sck: unknown; mosi: unknown; mode: number }): void {
      this.wiring = {
        sck: Number(gpioOf(options.sck)),
        mosi: Number(gpioOf(options.mosi)),
        idle: options.mode >> 1,
      };
    }

    write(data: number | Uint8Array): void {
      const { sck, mosi, idle } = this.wiring;
      for (const byte of typeof data === 'number' ? [data] : data) {
        for (let bit = 0; bit < 8; bit++) {
          gpio.write([sck, sck, mosi, sck], (idle << 3) | 4 | (((byte >> bit) & 1) << 1));
        }
      }
    }
  };
}

/** Only as this package calls it: from bytes, low bits first, through a table. */
function mapInPlace(from: Uint8Array, to: Uint32Array, table: Uint32Array, bits: number): void {
  for (let i = 0, bit = 0; i < to.length; i++, bit -= bits) {
    to[i] = table[(from[bit >> 3] >> (bit & 7)) & ((1 << -bits) - 1)];
  }
}

/** The part of Espruino that this package and simple programs use. */
export function espruinoGlobals(hardware: Hardware, pio: () => FakePio): Record<string, unknown> {
  const events = new EventEmitter();
  const { Serial1, echo, setConsole } = serialAndConsole(hardware);
  const i2c = { setup() {}, writeTo: hardware.i2cWrite, readFrom: hardware.i2cRead };

  return {
    ...espruinoPins(hardware),
    ...timerCalls(hardware),
    ...{ print: hardware.log, atob, btoa },
    Uint24Array: Uint32Array,
    SPI: softwareSpi(hardware),
    ...{ Serial: { find: () => Serial1 }, Serial1, echo },
    ...(hardware.name !== 'MDBT42Q' && { USB: { isConnected: () => true } }),
    E: {
      setConsole,
      memoryArea: (address: number, length: number) => pio().memoryArea(address, length),
      mapInPlace,
      getAddressOf: (buffer: ArrayBuffer) => pio().addressOf(buffer),
      on: events.on.bind(events),
      emit: events.emit.bind(events),
      sum: (values: ArrayLike<number>) => Array.from(values).reduce((sum, each) => sum + each, 0),
      clip: (value: number, low: number, high: number) => Math.min(Math.max(value, low), high),
    },
    peek32: (address: number) => pio().peek32(address),
    poke32: (address: number, words: number | number[]) => pio().poke32(address, words),
    I2C: Object.assign(
      function () {
        return i2c;
      },
      { find: () => i2c },
    ),
    I2C1: i2c,
    process: { env: { BOARD: hardware.name } },
    getTime: () => hardware.micros() / 1e6,
    require(name: string) {
      if (name !== 'Storage') return notSimulated(`module "${name}"`);
      return storageModule(hardware);
    },
  };
}
