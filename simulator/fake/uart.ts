import { fromLatin1 } from '../latin1.js';
import { FrameReader, FrameWriter } from '../virtual/serial-frames.js';
import type { SerialWiring } from '../virtual/serial-port.js';
import type { Hardware } from './hardware.js';

export interface OpenUart {
  send(bytes: string): void;
  close(): void;
}

/** A runtime's serial port, on the fake GPIO. */
export function openUart(
  { clock, gpio, loop, serialLines }: Hardware,
  wiring: SerialWiring,
  onBytes: (bytes: string) => void,
): OpenUart {
  let waiting = '';
  const deliver = () => {
    const bytes = waiting;
    waiting = '';
    if (serialLines.includes(wiring)) onBytes(bytes);
  };
  const reader = new FrameReader(
    clock,
    () => wiring.baud,
    ({ byte }) => {
      if (!waiting) loop.post(deliver);
      waiting += String.fromCharCode(byte);
    },
  );
  const writer = new FrameWriter(
    clock,
    () => wiring,
    (level) => gpio.override(wiring.tx, level),
  );
  serialLines.push(wiring);
  gpio.override(wiring.tx, 1);
  gpio.onInput((pin, level) => pin === wiring.rx && reader.edge(clock.nanos, level));
  gpio.onReset(() => writer.abort());
  return {
    send: (bytes) => writer.write(fromLatin1(bytes)),
    close: () =>
      void (serialLines.includes(wiring) && serialLines.splice(serialLines.indexOf(wiring), 1)),
  };
}
