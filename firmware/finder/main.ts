// Sends frames on three pins in any order of CL, DI and CE, for a computer that is looking for the chip.
import type { Shell } from '../../boards/parts.js';
import type { Board, Pin, Waveform } from '../../lib/board.js';
import { waveformFor } from '../../lib/bus/gpio-bus.js';

/** Writes in each phase of the clock. That is about 45 kHz on a Pico, for a faceplate that filters. */
const STRETCH = 3;
const REST_MS = 500;
const [CL, DI, CE] = [0, 1, 2];

/** The blocks of a dark picture, and then as many of a lit one. */
export interface Probe {
  address: number;
  pictures: Uint8Array[];
}

/** One write that takes the lines through these levels in turn. */
function levelsOf(steps: number[]): number {
  return steps.reduce((all, high, i) => all | (high && ((1 << STRETCH) - 1) << (i * STRETCH)), 0);
}

/**
 * A chip whose lines are mixed up must never see its address, and each address has a lone 1 in it. So
 * DI is low whenever CE rises, and rises twice more before the data: whichever line the chip takes for
 * its clock, it reads only zeros, or ones in runs.
 */
function guardedWaveform(board: Board): Waveform {
  const waveform = waveformFor(board, { cl: CL, di: DI, ce: CE }, 0, STRETCH);
  waveform.edgePins = [];
  [CL, DI, CE, DI, DI, DI, DI].forEach((line) => {
    for (let i = 0; i < STRETCH; i++) waveform.edgePins.unshift(line);
  });
  waveform.startLevels = levelsOf([0, 0, 1, 1, 0, 1, 0]);
  waveform.stopLevels = 0;
  return waveform;
}

/** Each of `orders` has the pins for CL, DI and CE. */
export function startFinder(board: Board, shell: Shell, orders: Pin[][], probes: Probe[]): void {
  const waveform = guardedWaveform(board);
  const wordLines = waveform.wordPins.slice() as number[];
  const edgeLines = waveform.edgePins.slice() as number[];
  let chosenOrders: Pin[][] = [];
  let senders: ((isLit: boolean) => void)[] = [];
  let timer: unknown;

  function senderOf({ address, pictures }: Probe): (isLit: boolean) => void {
    const sendBlocks = board.bitBanger(waveform, address, pictures);
    const count = pictures.length / 2;
    return (isLit) => sendBlocks(((1 << count) - 1) << (isLit ? count : 0));
  }

  function sendInOrder(order: Pin[], isLit: boolean): void {
    const pins = order.map(board.findPin) as Pin[];
    // The senders hold these very lists. Making them anew would double Espruino's time.
    wordLines.forEach((line, i) => (waveform.wordPins[i] = pins[line]));
    edgeLines.forEach((line, i) => (waveform.edgePins[i] = pins[line]));
    senders.forEach((sender) => sender(isLit));
    // A chip must not keep its address into the next order.
    for (let bits = 0; bits < 8; bits += waveform.wordBits)
      board.writePins(waveform.wordPins, waveform.levels[0]);
    board.writePins(pins[CL], 0);
  }

  function send(isLit: boolean): void {
    if (timer) board.clearInterval(timer);
    chosenOrders.forEach((order) => sendInOrder(order, isLit));
    timer = board.setInterval(() => send(!isLit), REST_MS);
  }

  orders[0].forEach((pin) => board.output(board.findPin(pin) as Pin, 0));
  // Each argument has a bit for each of its kind. What blinked before is left dark.
  shell.expose('blink', (whichOrders: number, whichProbes: number) => {
    send(false);
    chosenOrders = orders.filter((_, i) => (whichOrders >> i) & 1);
    senders = probes.filter((_, i) => (whichProbes >> i) & 1).map(senderOf);
    // A dark picture turns every port off before any segment is lit.
    send(false);
  });
}
