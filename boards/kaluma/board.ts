import type { Board, Numbers } from '../../lib/board.js';
import { startInterval, stopInterval } from './timers.js';

// Taken from `global`, so that importing this module on Node, as a user's test may, does not throw.
declare const global: {
  digitalRead: Board['readPin'];
  digitalWrite: Board['writePins'];
  micros: Board['micros'];
};
declare function pinMode(pin: unknown, mode: number): void;
declare function digitalWrite(pins: unknown, levels: number): void;

const OUTPUT = 1;
const INPUT_PULLUP = 2;
const INPUT_PULLDOWN = 3;
const LAST_GPIO = 29;

export const board: Board = {
  findPin: (pin) =>
    typeof pin === 'number' && pin % 1 === 0 && pin >= 0 && pin <= LAST_GPIO ? pin : undefined,
  output(pin, level) {
    digitalWrite(pin, level);
    pinMode(pin, OUTPUT);
  },
  input: (pin, pull) => pinMode(pin, pull ? INPUT_PULLUP : INPUT_PULLDOWN),
  readPin: global.digitalRead,
  writePins: global.digitalWrite,
  newArray: (length) => new Array<number>(length),
  bitBanger({ wordPins, wordBits, levels, edgePins, startLevels, stopLevels }, address, blocks) {
    // Kaluma keeps locals in registers and looks up all else by name, so these loops beat forEach.
    const sendInParts = (bytes: Numbers) => {
      const write = digitalWrite;
      const pins = wordPins;
      const table = levels;
      const width = wordBits;
      const mask = table.length - 1;
      for (let i = 0, count = bytes.length; i < count; i++) {
        // A 1 above the byte marks its end.
        for (let rest = bytes[i] | 256; rest > 1; rest >>= width) write(pins, table[rest & mask]);
      }
    };
    return (which) => {
      const write = digitalWrite;
      const pins = wordPins;
      const table = levels;
      for (let block = 0; which; block++, which >>= 1) {
        if (!(which & 1)) continue;
        const bytes = blocks[block];
        if (wordBits < 8) sendInParts([address]);
        else write(pins, table[address]);
        write(edgePins, startLevels);
        if (wordBits < 8) sendInParts(bytes);
        else for (let i = 0, count = bytes.length; i < count; i++) write(pins, table[bytes[i]]);
        write(edgePins, stopLevels);
      }
    };
  },
  micros: global.micros,
  setInterval: startInterval,
  clearInterval: stopInterval,
};
