import type { Runtime } from '../test-board.js';

type Globals = Record<string, unknown>;

const GLOBAL = '';
const SERIAL = 'setup unsetup print println write available read pipe on';
const I2C = 'setup writeTo readFrom readReg';
const SPI = 'setup send write send4bit send8bit';

/** The calls of each real runtime that a program is likely to reach, by the object that has them. */
const REAL_CALLS: Record<Runtime, Record<string, string>> = {
  kaluma: {
    [GLOBAL]:
      'attachInterrupt detachInterrupt enableInterrupts disableInterrupts pulseRead pulseWrite ' +
      'atob btoa SystemError',
    board: 'i2c spi uart',
    process: 'memoryUsage',
  },
  espruino: {
    [GLOBAL]:
      'digitalPulse getPinMode shiftOut peek8 peek16 poke8 poke16 dump edit ' +
      'load reset save trace getSerial setTime setBusyIndicator setSleepIndicator setDeepSleep ' +
      'OneWire Waveform Uint24Array',
    E:
      'getTemperature getAnalogVRef getBattery variance convolve FFT enableWatchdog ' +
      'kickWatchdog getErrorFlags getFlags setFlags pipe toArrayBuffer toFlatString toUint8Array ' +
      'toJS setBootCode setClock getConsole reverseByte defrag getSizeOf getAddressOf ' +
      'srand hwRand CRC32 HSBtoRGB setTimeZone setDST reboot decodeUTF8',
    Graphics: 'createArrayBuffer createCallback createImage',
    NRF: 'setAdvertising setServices updateServices findDevices requestDevice connect on sleep wake',
    process: 'memory on',
    ...{ I2C1: I2C, I2C2: I2C, SPI1: SPI, SPI2: SPI },
    ...{ USB: SERIAL, Serial1: SERIAL, Serial2: SERIAL, Bluetooth: SERIAL },
  },
};

/** Can be called, constructed and read to any depth. As a number it is 0, and as a list empty. */
const STAND_IN: object = new Proxy(function () {}, {
  apply: () => STAND_IN,
  construct: () => STAND_IN,
  get(_, key) {
    if (key === Symbol.toPrimitive) return () => 0;
    if (key === Symbol.iterator) return () => [].values();
    // With a `then`, it would be awaited for ever.
    return key === 'then' ? undefined : STAND_IN;
  },
});

let standsIn = false;
let advice = 'try --emulate';

/** For a thread whose user has no command line. */
export function adviseOnMissing(text: string): void {
  advice = text;
}

/** From now on, on this thread, what the simulator lacks does nothing in place of throwing. */
export function standInForMissing(): void {
  standsIn = true;
}

/** Throws, or gives a stand-in. */
export function notSimulated(what: string): object {
  if (standsIn) return STAND_IN;
  throw new Error(`the simulator has no ${what}; ${advice}`);
}

/** Adds each call that `object` lacks, as one that says so. */
export function withMissing(object: Globals, owner: string, names: string): Globals {
  for (const name of names.split(' ')) {
    // Not an arrow, so that `new` reaches it too.
    object[name] ??= function () {
      return notSimulated(owner ? `${owner}.${name}` : name);
    };
  }
  return object;
}

export function withMissingCalls(globals: Globals, runtime: Runtime): Globals {
  for (const [owner, names] of Object.entries(REAL_CALLS[runtime])) {
    withMissing(owner ? ((globals[owner] ??= {}) as Globals) : globals, owner, names);
  }
  return globals;
}
