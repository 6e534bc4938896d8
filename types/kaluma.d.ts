// Kaluma 1.2's globals and modules. https://kalumajs.org/docs/ says what each does.
// The simulator has every one of these, or else says that it does nothing there.
/* eslint-disable no-var, @typescript-eslint/no-explicit-any */

declare var global: typeof globalThis & Record<string, any>;
type Maker<Class extends new (...args: any[]) => unknown> = (
  ...args: ConstructorParameters<Class>
) => InstanceType<Class>;
declare var board: {
  name: string;
  uid: string;
  LED: number;
  adc: Maker<typeof import('adc').ADC>;
  button: Maker<typeof import('button').Button>;
  gpio: Maker<typeof import('gpio').GPIO>;
  i2c: Maker<typeof import('i2c').I2C>;
  led: Maker<typeof import('led').LED>;
  pwm: Maker<typeof import('pwm').PWM>;
  spi: Maker<typeof import('spi').SPI>;
  uart: Maker<typeof import('uart').UART>;
};
declare var process: {
  arch: string;
  platform: string;
  version: string;
  memoryUsage(): { heapTotal: number; heapPeak: number; heapUsed: number };
  builtin_modules: string[];
  binding: any;
  getBuiltinModule(name: string): unknown;
  stdin: any;
  stdout: { write(data: Uint8Array): void };
};

interface Console {
  log(...values: unknown[]): void;
  error(...values: unknown[]): void;
  warn(...values: unknown[]): void;
  info(...values: unknown[]): void;
  debug(...values: unknown[]): void;
}
declare var console: Console;
/** Prints with no line end. */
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
declare function clearTimeout(id: number | undefined): void;
declare function clearInterval(id: number | undefined): void;
declare function queueMicrotask(callback: () => void): void;
/** Blocks: no timer runs meanwhile, so nothing scrolls or blinks. */
declare function delay(ms: number): void;
declare function delayMicroseconds(microseconds: number): void;
declare function millis(): number;
declare function micros(): number;
/** Seeds Math.random(). */
declare function seed(value: number): void;

declare const LOW: 0, HIGH: 1;
declare const INPUT: 0, OUTPUT: 1, INPUT_PULLUP: 2, INPUT_PULLDOWN: 3;
declare const LOW_LEVEL: 1, HIGH_LEVEL: 2, FALLING: 4, RISING: 8, CHANGE: 12;

declare function pinMode(pin: number | number[], mode?: number): void;
declare function digitalRead(pin: number): 0 | 1;
/** A list of pins takes the bits of `value`, the lowest on the last pin. */
declare function digitalWrite(pin: number | number[], value?: number): void;
declare function digitalToggle(pin: number): void;
declare function setWatch(
  callback: (pin: number) => void,
  pin: number,
  events?: number,
  debounceMs?: number,
): number;
declare function clearWatch(id: number): void;
declare function attachInterrupt(
  pin: number,
  callback: (pin: number, events: number) => void,
  events?: number,
): void;
declare function detachInterrupt(pin: number): void;
declare function enableInterrupts(): void;
declare function disableInterrupts(): void;
declare function pulseRead(pin: number, count: number, options?: object): number[] | null;
declare function pulseWrite(pin: number, value: number, microseconds: number[]): number;
/** From 0 to 1. */
declare function analogRead(pin: number): number;
declare function analogWrite(pin: number, duty?: number, hz?: number): void;
declare function tone(
  pin: number,
  hz?: number,
  options?: { duration?: number; duty?: number; inversion?: number },
): void;
declare function noTone(pin: number): void;

declare function btoa(data: string | Uint8Array): string;
declare function atob(text: string): Uint8Array;
declare class TextEncoder {
  constructor(encoding?: 'utf-8' | 'ascii');
  encode(text: string): Uint8Array;
}
declare class TextDecoder {
  constructor(encoding?: 'utf-8' | 'ascii');
  decode(bytes: Uint8Array): string;
}
declare class SystemError extends Error {
  errno: number;
}

declare var storage: typeof import('storage');

interface KalumaModules {
  adc: typeof import('adc');
  button: typeof import('button');
  events: typeof import('events');
  fs: typeof import('fs');
  gpio: typeof import('gpio');
  i2c: typeof import('i2c');
  led: typeof import('led');
  pwm: typeof import('pwm');
  rtc: typeof import('rtc');
  spi: typeof import('spi');
  storage: typeof import('storage');
  uart: typeof import('uart');
  wdt: typeof import('wdt');
}
declare function require<Name extends string>(
  name: Name,
): Name extends keyof KalumaModules ? KalumaModules[Name] : any;
declare var module: { exports: any };
declare var exports: any;

declare module 'adc' {
  export class ADC {
    constructor(pin: number);
    read(): number;
  }
}

declare module 'button' {
  import { EventEmitter } from 'events';
  /** Emits 'click'. */
  export class Button extends EventEmitter {
    constructor(pin: number, options?: { mode?: number; event?: number; debounce?: number });
    read(): 0 | 1;
    close(): void;
  }
}

declare module 'events' {
  export class EventEmitter {
    on(event: string, listener: (...args: any[]) => void): this;
    once(event: string, listener: (...args: any[]) => void): this;
    off(event: string, listener: (...args: any[]) => void): this;
    addListener(event: string, listener: (...args: any[]) => void): this;
    removeListener(event: string, listener: (...args: any[]) => void): this;
    listeners(event: string): ((...args: any[]) => void)[];
    listenerCount(event: string): number;
    removeAllListeners(event?: string): this;
    emit(event: string, ...args: unknown[]): boolean;
  }
}

declare module 'fs' {
  export function exists(path: string): boolean;
  export function readFile(path: string): Uint8Array;
  export function writeFile(path: string, data: Uint8Array): void;
  export function readdir(path: string): string[];
  export function mkdir(path: string): void;
  export function rename(from: string, to: string): void;
  export function unlink(path: string): void;
  export function rmdir(path: string): void;
  export function rm(path: string): void;
  export function cwd(): string;
  export function chdir(path: string): void;
  export class Stats {
    size: number;
    isFile(): boolean;
    isDirectory(): boolean;
  }
  export function stat(path: string): Stats;
  /** Only the flag 'w' makes a file. */
  export function open(path: string, flags?: string): number;
  export function read(
    fd: number,
    into: Uint8Array,
    offset?: number,
    length?: number,
    position?: number,
  ): number;
  export function write(
    fd: number,
    data: Uint8Array,
    offset?: number,
    length?: number,
    position?: number,
  ): number;
  export function close(fd: number): void;
  export const register: any, unregister: any, mkfs: any, mount: any, unmount: any;
}

declare module 'gpio' {
  export class GPIO {
    constructor(pin: number, mode?: number);
    read(): 0 | 1;
    write(value: number): void;
    toggle(): void;
    low(): void;
    high(): void;
    setMode(mode: number): void;
    irq(callback: (pin: number, events: number) => void, events?: number): void;
  }
}

declare module 'i2c' {
  export class I2C {
    static MASTER: 0;
    static SLAVE: 1;
    constructor(
      bus: number,
      options?: Partial<Record<'mode' | 'baudrate' | 'sda' | 'scl', number>>,
    );
    write(data: Uint8Array | string, address: number, timeoutMs?: number): number;
    read(length: number, address: number, timeoutMs?: number): Uint8Array;
    memWrite(data: Uint8Array | string, address: number, register: number, bits?: 8 | 16): number;
    memRead(length: number, address: number, register: number, bits?: 8 | 16): Uint8Array;
    close(): void;
  }
}

declare module 'led' {
  export class LED {
    constructor(pin: number);
    on(): void;
    off(): void;
    toggle(): void;
    read(): 0 | 1;
  }
}

declare module 'pwm' {
  export class PWM {
    constructor(pin: number, hz?: number, duty?: number);
    start(): void;
    stop(): void;
    getFrequency(): number;
    setFrequency(hz: number): void;
    getDuty(): number;
    setDuty(duty: number): void;
    getInversion(): number;
    setInversion(pin: number): void;
    close(): void;
  }
}

declare module 'rtc' {
  /** In milliseconds since 1970. An RP2040 counts whole seconds, here and in Date. */
  export function getTime(): number;
  export function setTime(ms: number): void;
}

declare module 'spi' {
  export class SPI {
    static MODE_0: 0;
    static MODE_1: 1;
    static MODE_2: 2;
    static MODE_3: 3;
    static MSB: 0;
    static LSB: 1;
    static DATA_NOPULL: number;
    static MISO_PULLUP: number;
    static MOSI_PULLUP: number;
    static DATA_PULLUP: number;
    constructor(
      bus: number,
      options?: Partial<
        Record<'mode' | 'baudrate' | 'bitorder' | 'sck' | 'mosi' | 'miso' | 'pullup', number>
      >,
    );
    transfer(data: Uint8Array | string, timeoutMs?: number): Uint8Array;
    send(data: Uint8Array | string, timeoutMs?: number): number;
    recv(length: number, timeoutMs?: number): Uint8Array;
    close(): void;
  }
}

declare module 'storage' {
  export const length: number;
  export function getItem(key: string): string | null;
  export function setItem(key: string, value: string): void;
  export function removeItem(key: string): void;
  export function key(index: number): string | null;
  export function clear(): void;
}

declare module 'uart' {
  import { EventEmitter } from 'events';
  /** Emits 'data', with a Uint8Array. */
  export class UART extends EventEmitter {
    static PARITY_NONE: number;
    static PARITY_ODD: number;
    static PARITY_EVEN: number;
    static FLOW_NONE: number;
    static FLOW_RTS: number;
    static FLOW_CTS: number;
    static FLOW_RTS_CTS: number;
    constructor(
      port: number,
      options?: Partial<
        Record<
          | 'baudrate'
          | 'bits'
          | 'parity'
          | 'stop'
          | 'flow'
          | 'bufferSize'
          | 'tx'
          | 'rx'
          | 'cts'
          | 'rts',
          number
        >
      >,
    );
    write(data: Uint8Array | string): number;
    close(): void;
  }
}

declare module 'wdt' {
  /** It cannot be turned off, and so also restarts the board during an upload. */
  export class WDT {
    constructor(timeoutMs: number);
    feed(): void;
  }
}

// These have no types here, and do nothing in the simulator.
declare module 'at';
declare module 'flash';
declare module 'graphics';
declare module 'http';
declare module 'net';
declare module 'path';
declare module 'pico_cyw43';
declare module 'rp2';
declare module 'sdcard';
declare module 'stream';
declare module 'url';
declare module 'vfs_fat';
declare module 'vfs_lfs';
declare module 'wifi';
