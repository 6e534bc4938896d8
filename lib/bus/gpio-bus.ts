import type { Board, Pin, Pins, Waveform } from '../board.js';
import { refuse } from '../check.js';
import { emptyBlocks, idleLines, type BusFactory } from './bus.js';

/** Two phases of a bit must fit the 31 bits that both runtimes pass as an integer. */
const MAX_STRETCH = 15;

const repeated = <Item>(item: Item, count: number) => new Array<Item>(count).fill(item);

/** How many writes in a row make a clock phase last long enough. Timed on this very board. */
function stretchFor(board: Board, restingPin: Pin, clockHz: number): number {
  // The quickest of a few tries, as a cold cache or an interrupt only ever makes one slower.
  const time = (count: number) =>
    repeated(repeated(restingPin, count), 3).reduce((quickest, pins) => {
      const start = board.micros();
      board.writePins(pins, 0);
      return Math.min(quickest, board.micros() - start);
    }, 1e9);
  // The difference leaves out the cost of the call; a tenth comes off for jitter.
  const fastestHz = (128 * 1e6) / (2 * 0.9) / (time(136) - time(8));
  const stretch = Math.ceil(fastestHz / clockHz);
  if (stretch > MAX_STRETCH) {
    refuse('clockHz', clockHz, `at least ${Math.ceil(fastestHz / MAX_STRETCH)} on this bus`);
  }
  return stretch;
}

/** A bit is CL low, DI, and CL high, each written as often as it takes to last `stretch` writes. */
export function waveformFor(board: Board, pins: Pins, idle: number, stretch: number): Waveform {
  const dataWrites = stretch - 1 || 1;
  const bitPins = repeated(pins.cl, stretch).concat(repeated(pins.di, dataWrites), [pins.cl]);
  let wordBits = 8;
  while (bitPins.length * wordBits > 2 * MAX_STRETCH) wordBits /= 2;

  const high = (1 << stretch) - 1;
  const clockHigh = high << (1 + dataWrites);
  const dataHigh = ((1 << dataWrites) - 1) << 1;
  let wordPins: Pin[] = [];
  let allZeros = 0;
  for (let bit = 0; bit < wordBits; bit++) {
    allZeros |= clockHigh << wordPins.length;
    wordPins = wordPins.concat(bitPins);
  }
  const levels = board.newArray(1 << wordBits, wordPins.length).fill(allZeros);
  for (let bit = 0; bit < wordBits; bit++) {
    // Each bit doubles the table: the values so far, and then the same with this bit set.
    const one = dataHigh << (bit * bitPins.length);
    for (let count = 1 << bit, i = count; i--;) levels[count + i] = levels[i] | one;
  }

  // CL comes to rest, and then CE rises or falls.
  const edgePins = repeated(pins.ce, stretch).concat(repeated(pins.cl, stretch));
  const stopLevels = idle * high;
  const startLevels = stopLevels | (high << stretch);
  return { wordPins, wordBits, levels, edgePins, startLevels, stopLevels };
}

/**
 * Bit-banging for interpreters: a call for each edge would overrun the chips' 30 ms several times,
 * so one native call writes up to eight bits.
 */
export const gpioBus: BusFactory = (board, pins, idle, clockHz) => {
  idleLines(board, pins, idle);
  const waveform = waveformFor(
    board,
    pins,
    idle,
    clockHz ? stretchFor(board, pins.ce, clockHz) : 1,
  );
  return {
    drive: board.writePins,
    openWire(address, blockBytes, blockCount) {
      const blocks = emptyBlocks(board, blockBytes, blockCount);
      return { blocks, transmit: board.bitBanger(waveform, address, blocks) };
    },
  };
};
