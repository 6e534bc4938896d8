import { LOST, type SerialLine, type SerialPort } from '../parts.js';
import { claimMachine, FIFO_DEPTH, type Machine, type Pio } from './machine.js';

const SEND_CYCLES_A_BIT = 8;
const RECEIVE_CYCLES_A_BIT = 32;
const STOP_BITS = 3 << 9;

const sendCode = (stopBitCount: number): number[] => [
  0x80a0, //                        0: pull block
  0xe020 | (8 + stopBitCount), //   1: set x, the frame's bits less one
  0x6601, //                        2: out pins, 1 [6]
  0x0042, //                        3: jmp x-- 2
];

/**
 * A word takes up to three bytes, each with its stop bit, and is pushed early if the line rests for
 * OSR passes. One FIFO is too short for a reply, so two machines take a word each in turn.
 */
const RECEIVE_CODE = [
  0xa027, //  0: mov x, osr
  0x00c3, //  1: jmp pin 3       still at rest
  0x0009, //  2: jmp 9
  0x0041, //  3: jmp x-- 1
  0x8020, //  4: push block
  0xc027, //  5: irq wait 7      the other's turn
  0xe042, //  6: set y, 2
  0x20c7, //  7: wait 1 irq 7
  0x2020, //  8: wait 0 pin 0    a start bit
  0xed28, //  9: set x, 8 [13]
  0xbd42, // 10: nop [29]
  0x4001, // 11: in pins, 1
  0x004a, // 12: jmp x-- 10
  0x20a0, // 13: wait 1 pin 0    a set that is off holds the line low
  0x0080, // 14: jmp y-- 0       or else wraps to 4
];
const PUSH_AT = 4;
const HAND_OVER_AT = 5;
const AWAIT_TURN_AT = 6;
const IRQ_CLEAR_7 = 0xc047;
const MOV_OSR_ONES = 0xa0eb;
const OUT_NULL = 0x6060;

const SLOT_BITS = 9;
const FIRST_SLOT_AT = 32 - 3 * SLOT_BITS;
/** Two joined FIFOs, and the word that waits for room. Nothing is received while it waits. */
const WORDS_HELD = 4 * FIFO_DEPTH + 1;

/** A word that is not full has empty slots first. Any other slot with no stop bit spoils it. */
function bytesIn(word: number): string {
  let bytes = '';
  for (let slots = word >>> FIRST_SLOT_AT; slots; slots >>= SLOT_BITS) {
    if (slots & 256) bytes += String.fromCharCode(slots & 255);
    else if (bytes || slots & 255) return LOST;
  }
  return word >>> 31 ? bytes : LOST;
}

function openReceiver(pio: Pio, { rx, baudRate }: SerialLine): SerialPort['take'] {
  pio.board.input(rx, 1);
  const first = claimMachine(pio, {
    purpose: 'the serial line',
    code: RECEIVE_CODE,
    hz: RECEIVE_CYCLES_A_BIT * baudRate,
    loopsTo: PUSH_AT,
    inPin: pio.gpioOf(rx),
    jumpPin: pio.gpioOf(rx),
    needsTwin: true,
  });
  const machines = [first, first.twin as Machine];
  // A rest of about half a millisecond, and at least two bits, so that a slow sender also fills words.
  const restBits = Math.max(5, Math.ceil(Math.log2(baudRate / 200)));
  first.execute(IRQ_CLEAR_7);
  machines.forEach((machine) => {
    machine.execute(MOV_OSR_ONES);
    machine.execute(OUT_NULL | (32 - restBits));
    machine.execute(machine.origin + (machine === first ? AWAIT_TURN_AT : HAND_OVER_AT));
    machine.run();
  });

  let turn = 0;
  return () => {
    let bytes = '';
    let words = 0;
    for (; machines[turn].waitingToRead(); turn ^= 1) {
      const word = machines[turn].takeWord();
      if (words++ < WORDS_HELD) bytes += bytesIn(word);
    }
    return words < WORDS_HELD ? bytes : bytes + LOST;
  };
}

function openSender(pio: Pio, { tx, baudRate, stopBitCount }: SerialLine): SerialPort['send'] {
  const pin = pio.gpioOf(tx);
  const machine = claimMachine(pio, {
    purpose: 'the serial line',
    code: sendCode(stopBitCount),
    hz: SEND_CYCLES_A_BIT * baudRate,
    outputs: { outPin: pin, setPin: pin, sidePin: pin },
  });
  machine.forcePin(pin, 1);
  machine.run();
  return (bytes) => {
    for (let i = 0; i < bytes.length; i++) machine.putWord(STOP_BITS | (bytes.charCodeAt(i) << 1));
  };
}

export const serialOn = (pio: Pio, line: SerialLine): SerialPort => ({
  take: openReceiver(pio, line),
  send: openSender(pio, line),
});
