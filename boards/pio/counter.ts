import type { Pin } from '../../lib/board.js';
import { MOMENTS_A_GATE, type ReadCounter } from '../parts.js';
import { claimMachine, type Pio } from './machine.js';

const CYCLES_A_SAMPLE = 2;

/**
 * Every path samples the pin each two cycles, which resolves 25 MHz at 125 MHz. A sample that finds
 * a rising edge counts in X, and any other in Y. The gate ends with Y, so it lasted X + Y samples.
 */
const CODE = [
  0x80a0, //  0: pull block
  0xa047, //  1: mov y, osr
  0xa02b, //  2: mov x, ~null
  0x00c6, //  3: jmp pin 6       last seen high
  0x0088, //  4: jmp y-- 8
  0x000c, //  5: jmp 12
  0x0083, //  6: jmp y-- 3
  0x000c, //  7: jmp 12
  0x00cb, //  8: jmp pin 11      last seen low
  0x0088, //  9: jmp y-- 8
  0x000c, // 10: jmp 12
  0x0043, // 11: jmp x-- 3
  0xa0c9, // 12: mov isr, ~x
  0x8020, // 13: push block
];

export function counterOn(pio: Pio, pin: Pin, gateMs: number): ReadCounter {
  const hz = pio.systemHz();
  const sampleHz = hz / CYCLES_A_SAMPLE;
  const moment = Math.round((sampleHz * gateMs) / 1000 / MOMENTS_A_GATE);
  const quietSamples = [moment, (MOMENTS_A_GATE - 2) * moment, moment];
  pio.board.input(pin, 0);
  const machine = claimMachine(pio, {
    purpose: 'the counter',
    code: CODE,
    hz,
    jumpPin: pio.gpioOf(pin),
  });
  const startGate = () => quietSamples.forEach((samples) => machine.putWord(samples - 1));
  machine.run();
  startGate();
  return () => {
    if (machine.waitingToRead() < quietSamples.length) return undefined;
    const rates = quietSamples.map((samples) => {
      const edges = machine.takeWord();
      return (edges * sampleHz) / (samples + edges);
    });
    startGate();
    return { beforeHz: rates[0], wholeHz: rates[1], afterHz: rates[2] };
  };
}
