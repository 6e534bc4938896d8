// Espruino's globals and modules. https://www.espruino.com/Reference says what each does. A board has
// only some of the pins and ports. The simulator has the rest, or else says that it does nothing there.
/* eslint-disable no-var, @typescript-eslint/no-explicit-any */

declare var global: typeof globalThis & Record<string, any>;
declare var process: {
  version: string;
  env: { BOARD: string; VERSION: string } & Record<string, unknown>;
  memory(): { free: number; usage: number; total: number };
  on(event: 'uncaughtException', listener: (error: unknown) => void): void;
};

interface Console {
  log(...values: unknown[]): void;
  error(...values: unknown[]): void;
  warn(...values: unknown[]): void;
  info(...values: unknown[]): void;
  debug(...values: unknown[]): void;
  trace(...values: unknown[]): void;
}
declare var console: Console;
declare function print(...values: unknown[]): void;

declare function setTimeout(
  callback: (...args: any[]) => void,
  ms?: number,
  ...args: any[]
): number;
declare function setInterval(
  callback: (...args: any[]) => void,
  ms?: number,
  ...args: any[]
): number;
/** With no argument, these clear all of your own timers. */
declare function clearTimeout(id?: number): void;
declare function clearInterval(id?: number): void;
declare function changeInterval(id: number, ms: number): void;
declare function queueMicrotask(callback: () => void): void;
/** In seconds. */
declare function getTime(): number;
declare function setTime(seconds: number): void;
declare function load(file?: string): void;
declare function reset(): void;
declare function echo(on: boolean): void;
declare function getSerial(): string;

interface Date {
  getIsDST(): number;
  toLocalISOString(): string;
}
interface Math {
  clip(value: number, min: number, max: number): number;
  wrap(value: number, size: number): number;
  randInt(range: number): number;
}
declare var Uint24Array: Uint32ArrayConstructor, InternalError: ErrorConstructor;

declare function btoa(data: string | Uint8Array): string;
declare function atob(text: string): string;

type PinLike = Pin | number | string;
type PinMode =
  | 'analog'
  | 'auto'
  | 'input'
  | 'input_pullup'
  | 'input_pulldown'
  | 'output'
  | 'opendrain'
  | 'opendrain_pullup';

declare class Pin {
  constructor(name: number | string);
  read(): boolean;
  write(value: boolean | number): void;
  set(): void;
  reset(): void;
  toggle(): boolean;
  mode(mode: PinMode): void;
  getMode(): PinMode;
  getInfo(): { port: string; num: number; mode: PinMode };
  pulse(level: boolean | number, ms: number | number[]): void;
  analog(): number;
  pwm(duty: number, options?: { freq?: number; soft?: boolean }): void;
}

declare const LOW: 0, HIGH: 1;
declare function pinMode(pin: PinLike, mode?: PinMode): void;
declare function getPinMode(pin: PinLike): PinMode;
/** A list of pins gives or takes the bits of a number, the lowest on the last pin. */
declare function digitalRead(pin: PinLike | PinLike[]): number;
declare function digitalWrite(pin: PinLike | PinLike[], value: boolean | number): void;
declare function digitalPulse(pin: PinLike, level: boolean | number, ms: number | number[]): void;
/** From 0 to 1. */
declare function analogRead(pin: PinLike): number;
declare function analogWrite(
  pin: PinLike,
  duty: number,
  options?: { freq?: number; soft?: boolean },
): void;
declare function setWatch(
  callback: (event: { state: boolean; time: number; lastTime: number; data: boolean }) => void,
  pin: PinLike,
  options?:
    | boolean
    | {
        repeat?: boolean;
        edge?: 'rising' | 'falling' | 'both' | 1 | -1 | 0;
        debounce?: number;
        data?: PinLike;
      },
): number;
declare function clearWatch(id?: number): void;
declare function peek32(address: number): number;
declare function poke32(address: number, value: number): void;

declare var E: {
  /** 'init' comes once the program has loaded, and 'kill' before it is stopped. */
  on(event: 'init' | 'kill', listener: () => void): void;
  clip(value: number, min: number, max: number): number;
  getTemperature(): number;
  getAnalogVRef(): number;
  setTimeZone(hours: number): void;
  toString(...data: unknown[]): string;
  toUint8Array(...data: unknown[]): Uint8Array;
  enableWatchdog(seconds: number, automatic?: boolean): void;
  kickWatchdog(): void;
  reboot(): void;
  emit(event: string, ...args: unknown[]): void;
  removeListener(event: string, listener: () => void): void;
  removeAllListeners(event?: string): void;
  /** The minutes of summer time and of the zone, and then five numbers for each change. */
  setDST(...rules: number[]): void;
  sum(values: ArrayLike<number>): number;
  variance(values: ArrayLike<number>, mean: number): number;
  convolve(values: ArrayLike<number>, others: ArrayLike<number>, offset: number): number;
  mapInPlace(from: ArrayLike<number>, to: ArrayLike<number>, map?: unknown, bits?: number): void;
  toArrayBuffer(text: string): ArrayBuffer;
  toFlatString(...data: unknown[]): string;
  CRC32(data: unknown): number;
  HSBtoRGB(hue: number, saturation: number, brightness: number, asArray?: boolean): any;
  reverseByte(byte: number): number;
  hwRand(): number;
  getErrorFlags(): string[];
  getConsole(): string;
  setConsole(device: unknown, options?: { force?: boolean }): void;
  getAddressOf(value: unknown, flat: boolean): number;
  memoryArea(address: number, length: number): string;
} & Record<AbsentInE, any>;

/** These do nothing in the simulator. */
// prettier-ignore
type AbsentInE =
  | 'FFT' | 'asUTF8' | 'asm' | 'compiledC' | 'decodeUTF8' | 'defrag' | 'dumpFragmentation' | 'dumpStr'
  | 'dumpVariables' | 'fromUTF8' | 'getBattery' | 'getClock' | 'getFlags' | 'getPowerUsage' | 'getSizeOf'
  | 'isUTF8' | 'lockConsole' | 'lookupNoCase' | 'memoryMap' | 'nativeCall' | 'pipe' | 'setBootCode'
  | 'setClock' | 'setFlags' | 'setPassword' | 'srand' | 'stopEventPropagation' | 'toJS';

declare var Modules: {
  addCached(name: string, source: string | (() => void)): void;
  getCached(): string[];
  removeCached(name: string): void;
  removeAllCached(): void;
};

type Bytes = number | string | ArrayLike<number>;

declare class I2C {
  static find(pin: PinLike): I2C | undefined;
  setup(options: { scl?: PinLike; sda?: PinLike; bitrate?: number }): void;
  writeTo(address: number | { address: number; stop: boolean }, ...data: Bytes[]): void;
  readFrom(address: number | { address: number; stop: boolean }, count: number): Uint8Array;
  readReg(address: number, register: number, count: number): Uint8Array;
}

declare class SPI {
  static find(pin: PinLike): SPI | undefined;
  setup(options: {
    sck?: PinLike;
    mosi?: PinLike;
    miso?: PinLike;
    baud?: number;
    mode?: 0 | 1 | 2 | 3;
    order?: 'msb' | 'lsb';
  }): void;
  send(data: Bytes, select?: PinLike): any;
  write(...data: (Bytes | Pin)[]): void;
  send4bit(data: Bytes, zero: number, one: number, select?: PinLike): void;
  send8bit(data: Bytes, zero: number, one: number, select?: PinLike): void;
}

declare class Serial {
  static find(pin: PinLike): Serial | undefined;
  setup(
    baud?: number,
    options?: {
      tx?: PinLike;
      rx?: PinLike;
      stopbits?: 1 | 2;
      bytesize?: number;
      parity?: string | null;
    },
  ): void;
  unsetup(): void;
  available(): number;
  read(count?: number): string;
  inject(...data: Bytes[]): void;
  flush(): void;
  isConnected(): boolean;
  pipe(to: unknown, options?: object): void;
  on(event: 'data', listener: (text: string) => void): void;
  print(value: unknown): void;
  println(value: unknown): void;
  write(...data: Bytes[]): void;
  setConsole(force?: boolean): void;
}

declare class OneWire {
  constructor(pin: PinLike);
  reset(): boolean;
  search(): string[];
  select(rom: string): void;
  skip(): void;
  read(): number;
  read(count: number): Uint8Array;
  write(data: Bytes, power?: boolean): void;
}

declare const I2C1: I2C, I2C2: I2C, SPI1: SPI, SPI2: SPI;
declare const Serial1: Serial, Serial2: Serial, USB: Serial, Bluetooth: Serial;
declare const LED: Pin, LED1: Pin, LED2: Pin, BTN: Pin, BTN1: Pin;
// prettier-ignore
declare const
  A0: Pin, A1: Pin, A2: Pin, A3: Pin, A4: Pin, A5: Pin, A6: Pin, A7: Pin,
  A8: Pin, A9: Pin, A10: Pin, A11: Pin, A12: Pin, A13: Pin, A14: Pin, A15: Pin;
// prettier-ignore
declare const
  B0: Pin, B1: Pin, B2: Pin, B3: Pin, B4: Pin, B5: Pin, B6: Pin, B7: Pin,
  B8: Pin, B9: Pin, B10: Pin, B11: Pin, B12: Pin, B13: Pin, B14: Pin, B15: Pin;
// prettier-ignore
declare const
  C0: Pin, C1: Pin, C2: Pin, C3: Pin, C4: Pin, C5: Pin, C6: Pin, C7: Pin,
  C8: Pin, C9: Pin, C10: Pin, C11: Pin, C12: Pin, C13: Pin, C14: Pin, C15: Pin;
// prettier-ignore
declare const
  D0: Pin, D1: Pin, D2: Pin, D3: Pin, D4: Pin, D5: Pin, D6: Pin, D7: Pin,
  D8: Pin, D9: Pin, D10: Pin, D11: Pin, D12: Pin, D13: Pin, D14: Pin, D15: Pin,
  D16: Pin, D17: Pin, D18: Pin, D19: Pin, D20: Pin, D21: Pin, D22: Pin, D23: Pin,
  D24: Pin, D25: Pin, D26: Pin, D27: Pin, D28: Pin, D29: Pin, D30: Pin, D31: Pin,
  D32: Pin, D33: Pin, D34: Pin, D35: Pin, D36: Pin, D37: Pin, D38: Pin, D39: Pin;

declare function require<Name extends string>(
  name: Name,
): Name extends 'Storage' ? typeof import('Storage') : any;
declare var module: { exports: any };
declare var exports: any;

declare module 'Storage' {
  export function read(name: string, offset?: number, length?: number): string | undefined;
  /** With `quietly`, a file that is not JSON gives undefined in place of an exception. */
  export function readJSON(name: string, quietly?: boolean): any;
  export function write(
    name: string,
    data: string | object,
    offset?: number,
    size?: number,
  ): boolean;
  export function writeJSON(name: string, value: unknown): boolean;
  export function erase(name: string): void;
  export function list(pattern?: RegExp): string[];
  export function readArrayBuffer(name: string): ArrayBuffer | undefined;
  export function eraseAll(): void;
  export function compact(): void;
  export function optimise(): void;
  export function hash(pattern?: RegExp): number;
  export function getFree(): number;
  export function getStats(): Record<string, number>;
  export function open(
    name: string,
    mode: 'r' | 'w' | 'a',
  ): {
    read(count: number): string | undefined;
    readLine(): string | undefined;
    write(text: string): void;
    getLength(): number;
    erase(): void;
  };
}

// These have no types here, and do nothing in the simulator.
declare module 'CC3000';
declare module 'ESP8266';
declare module 'Flash';
declare module 'NetworkJS';
declare module 'TelnetServer';
declare module 'WIZnet';
declare module 'Wifi';
declare module 'crypto';
declare module 'dgram';
declare module 'fs';
declare module 'heatshrink';
declare module 'http';
declare module 'neopixel';
declare module 'net';
declare module 'tensorflow';
declare module 'timer';
declare module 'tls';
declare module 'tv';
// prettier-ignore
declare const
  ESP32: any, Graphics: any, LoopbackA: any, LoopbackB: any, NRF: any, StorageFile: any, Waveform: any,
  dump: any, edit: any, peek8: any, peek16: any, poke8: any, poke16: any, save: any, shiftOut: any,
  setBusyIndicator: any, setDeepSleep: any, setSleepIndicator: any, trace: any;
