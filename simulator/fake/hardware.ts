import type { I2cDevice } from '../test-board.js';
import type { FakeClock } from './clock.js';
import type { EventLoop } from './event-loop.js';
import type { FakeGpio } from './gpio.js';
import type { FakeStorage } from './storage.js';

/** What a fake runtime's globals are made of. */
export interface Hardware {
  /** The runtime's own name for the board. */
  name: string;
  clock: FakeClock;
  gpio: FakeGpio;
  loop: EventLoop;
  storage: FakeStorage;
  /** The board's own clock, which starts at power-on. */
  micros(): number;
  log(...values: unknown[]): void;
  i2cWrite(address: number, bytes: ArrayLike<number>): void;
  i2cRead(address: number, count: number): Uint8Array;
}

export function i2cCalls(
  device: () => I2cDevice | undefined,
): Pick<Hardware, 'i2cWrite' | 'i2cRead'> {
  const noAnswer = () => new Error('I2C device not responding');
  return {
    i2cWrite(address, bytes) {
      if (!device()?.write(address, bytes)) throw noAnswer();
    },
    i2cRead(address, count) {
      const bytes = device()?.read(address, count);
      if (!bytes) throw noAnswer();
      return Uint8Array.from(bytes);
    },
  };
}
