// I2C, SPI and 1-Wire.
import { absentAll } from '../absent.js';
import { i2cMaster, type Hardware } from '../hardware.js';
import { bytesIn, textIn } from './data.js';
import { gpioOf } from './pins.js';

type Address = number | { address: number };

const addressIn = (given: Address) => (typeof given === 'number' ? given : given.address);
const isPin = (value: unknown) => value instanceof Object && 'gpio' in value;

export function i2cGlobals(hardware: Hardware): Record<string, unknown> {
  const master = i2cMaster(
    hardware,
    (isRead) => `jshI2C${isRead ? 'Read' : 'Write'}: I2C I/O error`,
  );
  class I2C {
    static find = () => ports.I2C1;
    setup(): void {}
    writeTo(address: Address, ...data: unknown[]): void {
      master.write(addressIn(address), bytesIn(data));
    }
    readFrom(address: Address, count: number): Uint8Array {
      return master.read(addressIn(address), count);
    }
    readReg(address: number, register: number, count: number): Uint8Array {
      this.writeTo(address, register);
      return this.readFrom(address, count);
    }
  }
  const ports = { I2C1: new I2C(), I2C2: new I2C() };
  return { I2C, ...ports };
}

export function spiGlobals(hardware: Hardware): Record<string, unknown> {
  const { gpio } = hardware;
  class SPI {
    static find = () => ports.SPI1;
    private wiring?: { sck: number; mosi: number; idle: number; isLowFirst: boolean };

    setup({ sck, mosi, mode = 0, order }: Record<string, unknown> = {}): void {
      const pins = { sck: Number(gpioOf(sck)), mosi: Number(gpioOf(mosi)) };
      const isWired = !Number.isNaN(pins.sck + pins.mosi);
      this.wiring = isWired
        ? { ...pins, idle: Number(mode) >> 1, isLowFirst: order === 'lsb' }
        : undefined;
    }

    /** A pin after the data is a chip select, which is not moved here. */
    write(...data: unknown[]): void {
      if (!this.wiring) return;
      const { sck, mosi, idle, isLowFirst } = this.wiring;
      for (const byte of bytesIn(data.filter((part) => !isPin(part)))) {
        for (let bit = 0; bit < 8; bit++) {
          const level = (byte >> (isLowFirst ? bit : 7 - bit)) & 1;
          gpio.write([sck, sck, mosi, sck], (idle << 3) | 4 | (level << 1));
        }
      }
    }

    send(data: unknown): unknown {
      hardware.notice('nothing answers on SPI, so it reads zeros');
      this.write(data);
      const zeros = new Uint8Array(bytesIn(data).length);
      return typeof data === 'number' ? 0 : typeof data === 'string' ? textIn(zeros) : zeros;
    }
  }
  Object.assign(SPI.prototype, absentAll(hardware, 'SPI.', 'send4bit send8bit'));
  const ports = { SPI1: new SPI(), SPI2: new SPI() };
  return { SPI, ...ports };
}

/** As a line with its pull-up and nothing else on it. */
export const oneWireClass = ({ notice }: Hardware) =>
  class OneWire {
    constructor() {
      notice('nothing is connected to 1-Wire, so no device is found');
    }
    reset = () => false;
    search = () => [];
    read = (count?: number) => (count === undefined ? 255 : new Uint8Array(count).fill(255));
    select(): void {}
    skip(): void {}
    write(): void {}
  };
