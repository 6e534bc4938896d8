import { fromLatin1 } from '../latin1.js';
import { FrameReader, FrameWriter } from '../virtual/serial-frames.js';
import type { SerialWiring } from '../virtual/serial-port.js';
import type { Hardware } from './hardware.js';

/** A runtime's serial port, on the fake GPIO. Returns the function that sends. */
export function openUart(
  { clock, gpio, loop }: Hardware,
  wiring: SerialWiring,
  onBytes: (bytes: string) => void,
): (bytes: string) => void {
  let waiting = '';
  const deliver = () => {
    const bytes = waiting;
    waiting = '';
    onBytes(bytes);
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
  gpio.override(wiring.tx, 1);
  gpio.onInput((pin, level) => pin === wiring.rx && reader.edge(clock.nanos, level));
  gpio.onReset(() => writer.abort());
  return (bytes) => writer.write(fromLatin1(bytes));
}
