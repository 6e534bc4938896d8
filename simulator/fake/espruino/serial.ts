import { EventEmitter } from 'events';
import { absentAll } from '../absent.js';
import type { Hardware } from '../hardware.js';
import { openUart, type OpenUart } from '../uart.js';
import { textIn } from './data.js';
import { gpioOf } from './pins.js';

/** What Espruino keeps for `read` while nobody listens. It drops what comes after that. */
const BUFFER_BYTES = 512;
const USUAL_PINS: Record<string, SetupOptions[]> = {
  ESPR_RP2040_PICO: [
    { tx: 0, rx: 1 },
    { tx: 4, rx: 5 },
  ],
  PICO_R1_3: [
    { tx: 'B6', rx: 'B7' },
    { tx: 'A2', rx: 'A3' },
  ],
  MDBT42Q: [{ tx: 6, rx: 8 }],
  ESP32: [
    { tx: 1, rx: 3 },
    { tx: 17, rx: 16 },
  ],
};

interface SetupOptions {
  tx?: unknown;
  rx?: unknown;
  stopbits?: number;
}

/** Espruino's serial ports, and the console, which an MDBT42Q starts with on the first of those. */
export function serialAndConsole(hardware: Hardware) {
  const isNrf52 = hardware.name === 'MDBT42Q';
  let consoleIsOnPort = isNrf52;
  let echoes = true;

  function setConsole(device: unknown): void {
    if (consoleIsOnPort && echoes) ports[0].write(`-> ${device}\r\n`);
    consoleIsOnPort = false;
  }

  class Serial extends EventEmitter {
    static find = () => ports[0];
    protected line?: OpenUart;
    private unread = '';

    constructor(private readonly usualPins: SetupOptions = {}) {
      super();
    }

    setup(baud = 9600, options: SetupOptions = {}): void {
      const { tx, rx, stopbits = 1 } = { ...this.usualPins, ...options };
      if (isNrf52 && stopbits !== 1) throw new Error('Unsupported serial stopbits length');
      const wiring = { tx: Number(gpioOf(tx)), rx: Number(gpioOf(rx)), baud, stopBits: stopbits };
      this.unsetup();
      this.line = openUart(hardware, wiring, (bytes) => this.inject(bytes));
    }
    write(...data: unknown[]): void {
      if (!this.line) this.setup();
      this.line?.send(textIn(data));
    }
    inject(...data: unknown[]): void {
      if (!this.emit('data', textIn(data)))
        this.unread = (this.unread + textIn(data)).slice(0, BUFFER_BYTES);
    }
    read(count = 0): string {
      const bytes = this.unread.slice(0, count || undefined);
      this.unread = this.unread.slice(bytes.length);
      return bytes;
    }
    unsetup = () => this.line?.close();
    print = (value: unknown) => this.write(String(value));
    println = (value: unknown) => this.write(`${value}\r\n`);
    available = () => this.unread.length;
    isConnected = () => true;
    setConsole = () => setConsole('USB');
    flush(): void {}
  }
  Object.assign(Serial.prototype, absentAll(hardware, 'Serial.', 'pipe'));

  class Console extends Serial {
    override setup(): void {}
    override write(...data: unknown[]): void {
      hardware.print([textIn(data).replaceAll('\r', '')], '');
    }
  }

  const ports = USUAL_PINS[hardware.name].map((pins) => new Serial(pins));
  const globals: Record<string, unknown> = {
    ...Object.fromEntries(ports.map((port, i) => [`Serial${i + 1}`, port])),
    ...{ Serial, echo: (on: boolean) => void (echoes = on) },
    [isNrf52 ? 'Bluetooth' : 'USB']: new Console(),
  };
  return { globals, setConsole };
}
