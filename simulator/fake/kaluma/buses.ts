// The modules i2c, spi and uart.
import { EventEmitter } from 'events';
import { asLatin1, fromLatin1 } from '../../latin1.js';
import { i2cMaster, type Hardware } from '../hardware.js';
import { openUart, type OpenUart } from '../uart.js';
import { bytesOf } from './calls.js';
import type { PinClass } from './pin-classes.js';

/** Constants that count from 0. */
const numbered = (names: string) =>
  Object.fromEntries(names.split(' ').map((name, i) => [name, i]));

export function kalumaBuses(hardware: Hardware): Record<string, PinClass> {
  const master = i2cMaster(hardware, (isRead) => `Device ${isRead ? 'Read' : 'Write'} Error`);
  const inUse = new Set<string>();

  /** Returns what gives the port back. */
  function claim(kind: string, port: number): () => void {
    if (inUse.has(kind + port) || ![0, 1].includes(port))
      throw new Error('Device Init/Deinit Error');
    inUse.add(kind + port);
    return () => void inUse.delete(kind + port);
  }

  const registerBytes = (register: number, bits = 8) =>
    bits === 16 ? [register >> 8, register & 255] : [register & 255];

  class I2C {
    readonly close: () => void;
    constructor(port: number) {
      this.close = claim('i2c', port);
    }
    write = (data: unknown, address: number) => (
      master.write(address, bytesOf(data)),
      bytesOf(data).length
    );
    read = (count: number, address: number) => master.read(address, count);
    memWrite(data: unknown, address: number, register: number, bits?: number): number {
      master.write(address, [...registerBytes(register, bits), ...bytesOf(data)]);
      return bytesOf(data).length;
    }
    memRead(count: number, address: number, register: number, bits?: number): Uint8Array {
      return master.read(address, count, registerBytes(register, bits));
    }
  }

  class SPI {
    readonly close: () => void;
    constructor(port: number) {
      this.close = claim('spi', port);
      hardware.notice('nothing is connected to SPI, so it reads zeros');
    }
    send = (data: unknown) => bytesOf(data).length;
    recv = (count: number) => new Uint8Array(count);
    transfer = (data: unknown) => this.recv(this.send(data));
  }

  class UART extends EventEmitter {
    private readonly release: () => void;
    private readonly line: OpenUart;
    constructor(port = 0, { baudrate = 115200, stop = 1, tx = 8 * port, rx = 8 * port + 1 } = {}) {
      super();
      this.release = claim('uart', port);
      this.line = openUart(hardware, { tx, rx, baud: baudrate, stopBits: stop }, (text) =>
        this.emit('data', fromLatin1(text)),
      );
    }
    write = (data: unknown) => (this.line.send(asLatin1(bytesOf(data))), bytesOf(data).length);
    close = () => (this.line.close(), this.release());
  }

  Object.assign(I2C, numbered('MASTER SLAVE'));
  Object.assign(SPI, numbered('MODE_0 MODE_1 MODE_2 MODE_3'), numbered('MSB LSB'));
  Object.assign(SPI, numbered('DATA_NOPULL MOSI_PULLUP MISO_PULLUP DATA_PULLUP'));
  Object.assign(UART, numbered('PARITY_NONE PARITY_ODD PARITY_EVEN'));
  Object.assign(UART, numbered('FLOW_NONE FLOW_RTS FLOW_CTS FLOW_RTS_CTS'));
  return { I2C, SPI, UART };
}
