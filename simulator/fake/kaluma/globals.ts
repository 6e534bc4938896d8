import { EventEmitter } from 'events';
import { asLatin1, fromLatin1 } from '../../latin1.js';
import { absent, absentAll } from '../absent.js';
import { SENSOR_GPIO } from '../gpio.js';
import { startWatchdog, type Hardware } from '../hardware.js';
import { kalumaBuses } from './buses.js';
import { bytesOf, SystemError } from './calls.js';
import { fileSystem, itemStorage } from './files.js';
import { kalumaPinClasses, type PinClass } from './pin-classes.js';
import { kalumaPins } from './pins.js';
import { kalumaCalendar, kalumaTimers } from './time.js';

const ABSENT_MODULES = `at flash graphics http net path pico_cyw43 sdcard stream url vfs_fat
  vfs_lfs wifi`;
const LONGEST_WATCHDOG_MS = 0x7fffff / 1000;
const HEAP_BYTES = 184_312;

function rp2Module(hardware: Hardware) {
  // The library takes its state machines from this list, and drives them through the binding.
  const ids = [0, 4, 1, 5, 2, 6, 3, 7];
  const StateMachine = new Proxy(absent(hardware, 'rp2.StateMachine'), {
    get: (standIn, key) => (key === 'ids' ? ids : Reflect.get(standIn, key)),
  });
  return {
    ...{ StateMachine, TEMPERATURE_ADC: SENSOR_GPIO },
    ...absentAll(hardware, 'rp2.', 'PIO ASM dormant randomBigInt'),
  };
}

function watchdogModule(hardware: Hardware) {
  class WDT {
    readonly feed: () => void;
    constructor(ms: number) {
      this.feed = startWatchdog(hardware, Math.min(ms, LONGEST_WATCHDOG_MS));
    }
  }
  return { WDT };
}

function processObject(hardware: Hardware, modules: Record<string, unknown>) {
  return {
    ...{ arch: 'cortex-m0-plus', platform: 'rp2', version: '1.2.1' },
    ...{ builtin_modules: Object.keys(modules), binding: () => hardware.pio().binding() },
    ...absentAll(hardware, 'process.', 'getBuiltinModule stdin'),
    stdout: { write: (data: unknown) => hardware.print([asLatin1(bytesOf(data))], '') },
    memoryUsage() {
      hardware.notice('memory is not simulated, so none is ever in use');
      return { heapTotal: HEAP_BYTES, heapUsed: 0, heapPeak: 0 };
    },
  };
}

export function kalumaGlobals(hardware: Hardware): Record<string, unknown> {
  const pins = kalumaPins(hardware);
  const { rtc, Date } = kalumaCalendar(hardware);
  const storage = itemStorage(hardware);
  // Each has a module of its name in lower case, and a function of that name on `board`.
  const classes = Object.entries({ ...kalumaPinClasses(pins), ...kalumaBuses(hardware) });
  const byClass = (make: (name: string, Class: PinClass) => unknown) =>
    Object.fromEntries(classes.map(([name, Class]) => [name.toLowerCase(), make(name, Class)]));
  const modules: Record<string, unknown> = {
    ...byClass((name, Class) => ({ [name]: Class })),
    ...{ events: { EventEmitter }, storage, rtc, fs: fileSystem(hardware) },
    ...{ rp2: rp2Module(hardware), wdt: watchdogModule(hardware) },
    ...absentAll(hardware, 'the module ', ABSENT_MODULES),
  };
  const log = (...values: unknown[]) => hardware.print(values, '\n');
  return {
    ...pins,
    ...kalumaTimers(hardware),
    ...{ Date, storage, SystemError, TextEncoder, TextDecoder, seed() {} },
    board: {
      ...{ name: hardware.name, uid: '0'.repeat(16), LED: 25 },
      ...byClass(
        (_, Class) =>
          (...given: unknown[]) =>
            Reflect.construct(Class, given),
      ),
    },
    console: { log, error: log },
    print: (...values: unknown[]) => hardware.print(values, ''),
    btoa: (data: unknown) => btoa(asLatin1(bytesOf(data))),
    atob: (text: string) => fromLatin1(atob(text)),
    process: processObject(hardware, modules),
    require(name: string) {
      if (Object.hasOwn(modules, name)) return modules[name];
      throw new Error(`Failed to load module: ${name}`);
    },
  };
}
