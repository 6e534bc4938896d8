import type { Board, Numbers } from '../../lib/board.js';
import { sparingNewest } from './own-timers.js';

// Taken from `global`, so that importing this module on Node, as a user's test may, does not throw.
declare const global: {
  digitalRead: Board['readPin'];
  digitalWrite: Board['writePins'];
  clearInterval: unknown;
  clearTimeout: unknown;
};
declare function pinMode(pin: unknown, mode: string): void;
declare function digitalWrite(pins: unknown, levels: number): void;
declare const E: { mapInPlace(from: Numbers, to: Numbers, map: Numbers, bits: number): void };
declare const Uint24Array: Uint32ArrayConstructor;
declare function getTime(): number;
declare const Pin: new (name: unknown) => { getInfo(): object | undefined };

export const board: Board = {
  findPin(name) {
    // A pin object is also a fifth faster in a pin list than its number.
    const pin = new Pin(name);
    return pin && pin.getInfo() ? pin : undefined;
  },
  output(pin, level) {
    digitalWrite(pin, level);
    // Without a mode set by hand, every write would set the pin up again.
    pinMode(pin, 'output');
  },
  input: (pin, pull) => pinMode(pin, pull ? 'input_pullup' : 'input_pulldown'),
  readPin: global.digitalRead,
  writePins: global.digitalWrite,
  newArray: (length, bits) =>
    new (bits > 24 ? Uint32Array : bits > 8 ? Uint24Array : Uint8Array)(length),
  bitBanger(waveform, address, blocks) {
    // Espruino parses a loop anew on each pass, and looks up each name. Native calls, with their
    // arguments bound in advance, run no script. A negative width maps the low bits first.
    const { levels, wordBits, wordPins } = waveform;
    const map = E.mapInPlace;
    const writeWord = digitalWrite.bind(undefined, wordPins);
    const start = digitalWrite.bind(undefined, waveform.edgePins, waveform.startLevels);
    const stop = digitalWrite.bind(undefined, waveform.edgePins, waveform.stopLevels);
    const addressWords = board.newArray(8 / wordBits, wordPins.length);
    const dataWords = board.newArray(addressWords.length * blocks[0].length, wordPins.length);
    const sendAddress = addressWords.forEach.bind(addressWords, writeWord);
    const sendData = dataWords.forEach.bind(dataWords, writeWord);
    map(new Uint8Array([address]), addressWords, levels, -wordBits);
    return (which) => {
      for (let block = 0; which; block++, which >>= 1) {
        if (which & 1) {
          map(blocks[block], dataWords, levels, -wordBits);
          sendAddress();
          start();
          sendData();
          stop();
        }
      }
    };
  },
  micros: () => getTime() * 1e6,
  setInterval(callback, ms) {
    const id = setInterval(callback, ms);
    global.clearInterval = global.clearTimeout = sparingNewest('timers', board.clearInterval);
    return id;
  },
  clearInterval: clearInterval as Board['clearInterval'],
};
