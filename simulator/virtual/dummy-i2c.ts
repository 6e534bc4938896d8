import type { I2cDevice } from '../test-board.js';

/** Devices that take any write, and read as zeros. Every other address is left to `others`. */
export const dummyDevices = (
  isAt: (address: number) => boolean,
  others?: I2cDevice,
): I2cDevice => ({
  write: (address, bytes) => isAt(address) || !!others?.write(address, bytes),
  read: (address, count) => (isAt(address) ? Array(count).fill(0) : others?.read(address, count)),
});
