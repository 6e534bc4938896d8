import type { Gate } from '../../../boards/parts.js';

/** How far the dial may move the oscillator in one gate; and in each later one of a fast sweep. */
const TURN = 0.03;
const SWEEP = 0.25;

/**
 * A gate in which the set was switched on, off or over gives a frequency that it never had. The
 * short counts before and after it show that. Returns a judge, which gives a frequency that the pin
 * did have, or undefined. Two counts within `toleranceHz` agree.
 */
export function gateJudge(): (gate: Gate, toleranceHz: number) => number | undefined {
  let lastHz = 0;
  /** Which way the oscillator moved during the last gate. */
  let lastWay = 0;

  return ({ wholeHz, beforeHz, afterHz }, toleranceHz) => {
    const agrees = [beforeHz, afterHz, lastHz].some((hz) => Math.abs(wholeHz - hz) <= toleranceHz);
    const isBetween = wholeHz > beforeHz === wholeHz < afterHz;
    const way = agrees || !isBetween ? 0 : afterHz > beforeHz ? 1 : -1;
    const limitHz = wholeHz * (way && way === lastWay ? SWEEP : TURN) + toleranceHz;
    lastHz = wholeHz;
    lastWay = way;
    if (Math.abs(afterHz - beforeHz) > limitHz) return undefined;
    // A set that jumps never has the mean of the two.
    return agrees ? wholeHz : way ? afterHz : undefined;
  };
}
