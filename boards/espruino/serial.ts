import { waitMicros } from '../../lib/board.js';
import type { OpenSerial } from '../parts.js';
import { board } from './board.js';

declare interface EspruinoSerial {
  setup(baud: number, options: object): void;
  read(): string;
  write(text: string): void;
}

declare const Serial: { find(pin: unknown): EspruinoSerial | undefined };
declare const Serial1: EspruinoSerial;
declare const Serial2: EspruinoSerial | undefined;
declare const process: { env: { BOARD: string } };
declare function echo(on: boolean): void;
declare const USB: unknown;
declare const E: { setConsole(device: string, options: object): void };

const BITS_WITH_A_PAUSE = 12;

/** For boards whose UART interrupts, and so loses nothing while a script runs. */
export const openSerial: OpenSerial = ({ tx, rx, baudRate, stopBitCount }) => {
  // On nRF52 and ESP32 any pin will do. The ESP32's console is on its first port.
  const port = Serial.find(tx) || (typeof Serial2 === 'undefined' ? Serial1 : Serial2);
  // With no computer attached the console moves to the first port, and would run the radio's text.
  if (port === Serial1) {
    // With echo on, it would tell the transceiver where it has gone.
    echo(false);
    E.setConsole(typeof USB === 'undefined' ? 'Bluetooth' : 'USB', { force: true });
    echo(true);
  }
  // An nRF52 has one stop bit. A pause after each byte is as good as a second.
  const stopbits = process.env.BOARD === 'MDBT42Q' ? 1 : stopBitCount;
  port.setup(baudRate, { stopbits, tx: board.findPin(tx), rx: board.findPin(rx) });
  return {
    send(bytes) {
      for (let i = 0; i < bytes.length; i++) {
        port.write(bytes[i]);
        if (stopbits < stopBitCount) waitMicros(board, (BITS_WITH_A_PAUSE * 1e6) / baudRate);
      }
    },
    take: port.read.bind(port),
  };
};
