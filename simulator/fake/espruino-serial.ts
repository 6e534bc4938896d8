import { EventEmitter } from 'events';
import { gpioOf } from './espruino-pins.js';
import type { Hardware } from './hardware.js';
import { openUart } from './uart.js';

/** What Espruino keeps for `read` while nobody listens. It drops what comes after that. */
const BUFFER_BYTES = 512;
const USUAL_PINS: Record<string, object> = {
  PICO_R1_3: { tx: 'B6', rx: 'B7' },
  MDBT42Q: { tx: 6, rx: 8 },
};

interface SetupOptions {
  tx?: unknown;
  rx?: unknown;
  stopbits?: number;
}

/** Espruino's first serial port, and the console, which an MDBT42Q starts with on that port. */
export function serialAndConsole(hardware: Hardware) {
  const isNrf52 = hardware.name === 'MDBT42Q';
  const events = new EventEmitter();
  let send: ((bytes: string) => void) | undefined;
  let unread = '';
  let consoleIsOnPort = isNrf52;
  let echoes = true;

  function setup(baud = 9600, options: SetupOptions = {}): void {
    const { tx = 0, rx = 1, stopbits = 1 } = { ...USUAL_PINS[hardware.name], ...options };
    if (isNrf52 && stopbits !== 1) throw new Error('Unsupported serial stopbits length');
    const wiring = { tx: Number(gpioOf(tx)), rx: Number(gpioOf(rx)), baud, stopBits: stopbits };
    const mine = (send = openUart(hardware, wiring, (bytes) => {
      if (send === mine && !events.emit('data', bytes))
        unread = (unread + bytes).slice(0, BUFFER_BYTES);
    }));
  }

  function write(bytes: string): void {
    if (!send) setup();
    send?.(bytes);
  }

  function read(count = 0): string {
    const bytes = unread.slice(0, count || undefined);
    unread = unread.slice(bytes.length);
    return bytes;
  }

  return {
    Serial1: { setup, write, read, available: () => unread.length, on: events.on.bind(events) },
    echo: (on: boolean) => void (echoes = on),
    setConsole(device: unknown) {
      if (consoleIsOnPort && echoes) write(`-> ${device}\r\n`);
      consoleIsOnPort = false;
    },
  };
}
