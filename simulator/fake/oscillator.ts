import type { StateMachine } from 'rp2040js';

const OPCODE_AND_CONDITION = 0xe0e0;
const JMP_PIN = 0x00c0;
const CYCLES_A_SAMPLE = 2;
/** The frequency is taken as steady for this long. */
const SLICE_SECONDS = 1e-3;
/** The end of a gate is left to the machine itself. */
const LAST_SAMPLES = 8;

/**
 * A square wave for the counter's PIO program, which would take minutes of stepping for each second.
 * That program takes one from X at each rising edge, and one from Y at every other sample.
 */
export class Oscillator {
  /** The part of a cycle that has passed since the last edge. */
  private phase = 0;

  constructor(private readonly hzNow: () => number) {}

  /** Does the next samples by arithmetic. Returns the cycles that they take, or 0 if it did none. */
  skipAhead(machine: StateMachine, systemHz: number): number {
    const isSampling = (machine.pio.instructions[machine.pc] & OPCODE_AND_CONDITION) === JMP_PIN;
    if (!isSampling || machine.y <= LAST_SAMPLES) return 0;
    const sampleHz = systemHz / CYCLES_A_SAMPLE;
    const samples = Math.min(machine.y - LAST_SAMPLES, sampleHz * SLICE_SECONDS);
    this.phase += samples * Math.min(0.5, this.hzNow() / sampleHz);
    const edges = Math.floor(this.phase);
    this.phase -= edges;
    machine.x = (machine.x - edges) >>> 0;
    machine.y -= samples - edges;
    return samples * CYCLES_A_SAMPLE;
  }
}
