import type { I2cDevice } from '../test-board.js';
import type { SerialWiring } from '../virtual/serial-port.js';
import type { FakeClock } from './clock.js';
import type { EventLoop } from './event-loop.js';
import type { FakeGpio } from './gpio.js';
import type { FakePio } from './pio.js';
import type { FakeStorage } from './storage.js';

/** What a fake runtime's globals are made of. */
export interface Hardware {
  /** The runtime's own name for the board. */
  name: string;
  clock: FakeClock;
  gpio: FakeGpio;
  loop: EventLoop;
  storage: FakeStorage;
  pio(): FakePio;
  i2c(): I2cDevice | undefined;
  /** The UARTs that the program has open. */
  serialLines: SerialWiring[];
  /** The board's own clock, which starts at power-on. */
  micros(): number;
  /** Prints as `console.log` does, and then `ending`. */
  print(values: unknown[], ending: string): void;
  /** Tells the user of something that differs from a real board, once under each `topic`. */
  notice(text: string, topic?: string): void;
  /** Runs code in the program's global scope. */
  evaluate(code: string): unknown;
  /** Once the running script has ended. Only a reboot resets the clock and PIO. */
  restart(how: 'reboot' | 'reload' | 'withNoProgram'): void;
}

/** Both calls throw `failure` where no device answers, as the real runtimes do. */
export function i2cMaster({ i2c, notice }: Hardware, failure: (isRead: boolean) => string) {
  function noAnswer(address: number, isRead: boolean): never {
    const hex = `0x${address.toString(16)}`;
    notice(`no I2C device answers at ${hex}; sim --i2c ${hex} puts a dummy there`, 'I2C');
    throw new Error(failure(isRead));
  }
  return {
    write: (address: number, bytes: ArrayLike<number>) =>
      void (i2c()?.write(address, bytes) || noAnswer(address, false)),
    /** First it sends the bytes that name a register, if there are any. */
    read(address: number, count: number, register: number[] = []): Uint8Array {
      const isThere = !register.length || i2c()?.write(address, register);
      return Uint8Array.from((isThere && i2c()?.read(address, count)) || noAnswer(address, true));
    },
  };
}

/** Starts a watchdog, and returns what feeds it. It bites only between scripts. */
export function startWatchdog({ clock, gpio, notice, restart }: Hardware, ms: number): () => void {
  const alarm = clock.createAlarm(() => {
    notice('the watchdog was not fed, and has restarted the board');
    restart('reboot');
  });
  const feed = () => alarm.schedule(ms * 1e6);
  gpio.onReset(alarm.cancel);
  feed();
  return feed;
}

/** Flips a pin after each of these times, and holds the script up meanwhile. */
export function sendPulses(hardware: Hardware, pin: number, level: number, ns: number[]): void {
  hardware.gpio.write(pin, level);
  ns.forEach((length, i) => {
    hardware.clock.tick(length);
    hardware.gpio.write(pin, level ^ (~i & 1));
  });
}
