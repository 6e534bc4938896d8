import type { Pin } from '../../lib/board.js';
import type { ReadKnob } from '../parts.js';
import { claimMachine, PUSH, type Pio } from './machine.js';

const CLOCK_HZ = 1e6;
const SET_X_0 = 0xe020;
const MOV_Y_X = 0xa041;
const MOV_ISR_Y = 0xa0c2;

/**
 * Counts every edge of A, in the direction that B gives, so that bounces cancel. X counts down for forward; Y is a copy of
 * it that is never caught half-way through an increment.
 */
const CODE = [
  0x2020, //  0: wait 0 pin 0    A falls
  0x00c6, //  1: jmp pin 6       with B high: forward
  0xa029, //  2: mov x, ~x
  0x0044, //  3: jmp x-- 4
  0xa029, //  4: mov x, ~x
  0x0007, //  5: jmp 7
  0x0047, //  6: jmp x-- 7
  0xa041, //  7: mov y, x
  0x20a0, //  8: wait 1 pin 0    A rises
  0x00cc, //  9: jmp pin 12      with B high: back
  0x004f, // 10: jmp x-- 15
  0x000f, // 11: jmp 15
  0xa029, // 12: mov x, ~x
  0x004e, // 13: jmp x-- 14
  0xa029, // 14: mov x, ~x
  0xa041, // 15: mov y, x
];

export function knobOn(pio: Pio, a: Pin, b: Pin): ReadKnob {
  pio.board.input(a, 1);
  pio.board.input(b, 1);
  const machine = claimMachine(pio, {
    purpose: 'the knob',
    code: CODE,
    hz: CLOCK_HZ,
    inPin: pio.gpioOf(a),
    jumpPin: pio.gpioOf(b),
  });
  // If A is closed, the first wait ends at once, and so makes the position odd.
  machine.execute(SET_X_0);
  machine.execute(MOV_Y_X);
  machine.run();
  return () => {
    machine.execute(MOV_ISR_Y);
    machine.execute(PUSH);
    return -machine.takeWord() & 0xffff;
  };
}
