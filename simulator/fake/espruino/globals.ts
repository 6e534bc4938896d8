import { EventEmitter } from 'events';
import { absent, absentAll } from '../absent.js';
import { SENSOR_GPIO } from '../gpio.js';
import { startWatchdog, type Hardware } from '../hardware.js';
import { isModelled } from '../pio.js';
import { i2cGlobals, oneWireClass, spiGlobals } from './buses.js';
import { DATA_CALLS, textIn } from './data.js';
import { espruinoPins } from './pins.js';
import { serialAndConsole } from './serial.js';
import { storageModule } from './storage.js';
import { espruinoCalendar } from './time.js';
import { timerCalls } from './timers.js';

/** Run after a program. */
export const START_ESPRUINO = `E.emit('init'); if (typeof onInit === 'function') { print('Running onInit()...'); onInit(); }`;

/** Run before `load()`. */
export const END_ESPRUINO = `typeof E === 'object' && E.emit('kill');`;

const ABSENT_GLOBALS = `Graphics LoopbackA LoopbackB StorageFile Waveform dump edit peek8 peek16 poke8
  poke16 save setBusyIndicator setDeepSleep setSleepIndicator shiftOut trace`;
const ABSENT_ON: Record<string, string> = { MDBT42Q: ' NRF', ESP32: ' ESP32 NRF' };
const ABSENT_IN_E = `FFT asUTF8 asm compiledC decodeUTF8 defrag dumpFragmentation dumpStr dumpVariables
  fromUTF8 getBattery getClock getFlags getPowerUsage getSizeOf isUTF8 lockConsole lookupNoCase
  memoryMap nativeCall pipe setBootCode setClock setFlags setPassword srand stopEventPropagation toJS`;
/** Each is built into one board or another. */
const ABSENT_MODULES =
  `CC3000 ESP8266 Flash NetworkJS TelnetServer WIZnet Wifi crypto dgram fs heatshrink
  http neopixel net tensorflow timer tls tv`.split(/\s+/);
const VARIABLES = 12_000;
const SERIAL_NUMBER = '00000000-00000000';

/** Only the registers that this package uses are there. */
function registerCalls({ pio, notice }: Hardware) {
  function has(address: number): boolean {
    if (!isModelled(address)) notice('most registers are not simulated, and read as 0');
    return isModelled(address);
  }
  return {
    peek32: (address: number) => (has(address) ? pio().peek32(address) : 0),
    poke32: (address: number, words: number | number[]) =>
      void (has(address) && pio().poke32(address, words)),
  };
}

/** The calls of `E` that reach the board. */
function boardCalls(hardware: Hardware) {
  const { gpio, pio, restart } = hardware;
  let feed = () => {};
  return {
    memoryArea: (address: number, length: number) => pio().memoryArea(address, length),
    getAddressOf: (buffer: ArrayBuffer) => pio().addressOf(buffer),
    // The RP2040's datasheet, 4.9.5.
    getTemperature: () => 27 - (3.3 * gpio.readAnalog(SENSOR_GPIO) - 0.706) / 0.001721,
    getAnalogVRef: () => 3.3,
    getErrorFlags: () => [],
    getConsole: () => 'USB',
    // One that Espruino feeds itself never bites here, as no script takes that long.
    enableWatchdog(seconds: number, isAutomatic = true) {
      if (!isAutomatic) feed = startWatchdog(hardware, seconds * 1000);
    },
    kickWatchdog: () => feed(),
    reboot: () => restart('reboot'),
  };
}

function moduleCalls(hardware: Hardware) {
  const cached = new Map<string, unknown>();
  const Storage = storageModule(hardware);
  function addCached(name: string, source: unknown): void {
    const module = { exports: {} };
    const run = typeof source === 'string' ? source : `(${source})()`;
    const load = hardware.evaluate(`(function (module, exports) { ${run}\n})`) as (
      ...given: object[]
    ) => void;
    load(module, module.exports);
    cached.set(name, module.exports);
  }
  return {
    Modules: {
      addCached,
      getCached: () => [...cached.keys()],
      removeCached: (name: string) => void cached.delete(name),
      removeAllCached: () => cached.clear(),
    },
    require(name: string) {
      if (name === 'Storage') return Storage;
      if (!cached.has(name) && Storage.read(name)) addCached(name, Storage.read(name));
      if (cached.has(name)) return cached.get(name);
      if (ABSENT_MODULES.includes(name)) return absent(hardware, `the module ${name}`);
      throw new Error(`Module "${name}" not found`);
    },
  };
}

function processObject({ name, notice }: Hardware) {
  const version = '2v29';
  return {
    ...{ version, env: { BOARD: name, VERSION: version, SERIAL: SERIAL_NUMBER, CONSOLE: 'USB' } },
    on: () => notice('process.on is not simulated, so each uncaught error is printed'),
    memory() {
      notice('memory is not simulated, so none is ever in use');
      return { free: VARIABLES, usage: 0, total: VARIABLES };
    },
  };
}

export function espruinoGlobals(hardware: Hardware): Record<string, unknown> {
  const events = new EventEmitter();
  const lists = { timers: [], watches: [] };
  const { globals: serial, setConsole } = serialAndConsole(hardware);
  const { setTimeZone, setDST, ...time } = espruinoCalendar(hardware);
  const log = (...values: unknown[]) => hardware.print(values, '\n');

  return {
    ...absentAll(hardware, '', ABSENT_GLOBALS + (ABSENT_ON[hardware.name] ?? '')),
    '\xff': lists,
    ...espruinoPins(hardware, time.getTime, lists.watches),
    ...timerCalls(hardware, lists.timers),
    ...{ ...time, ...serial, ...i2cGlobals(hardware), ...spiGlobals(hardware) },
    ...{ ...registerCalls(hardware), ...moduleCalls(hardware) },
    ...{
      OneWire: oneWireClass(hardware),
      Uint24Array: Uint32Array,
      process: processObject(hardware),
    },
    ...{ print: log, atob, btoa: (data: unknown) => btoa(textIn(data)) },
    console: { log, error: log, warn: log, info: log, debug: log, trace: log },
    getSerial: () => SERIAL_NUMBER,
    load: () => hardware.restart('reload'),
    reset: () => hardware.restart('withNoProgram'),
    E: {
      ...absentAll(hardware, 'E.', ABSENT_IN_E),
      ...{ ...DATA_CALLS, ...boardCalls(hardware), setConsole, setTimeZone, setDST },
      on: events.on.bind(events),
      emit: events.emit.bind(events),
      removeListener: events.removeListener.bind(events),
      removeAllListeners: events.removeAllListeners.bind(events),
    },
  };
}
