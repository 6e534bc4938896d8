import { checkInteger, choose, refuse } from '../check.js';
import type { Option, OptionValue } from './chip.js';

/** The value in force until the user sets another. */
export const initialValue = (option: Option): OptionValue =>
  option.values
    ? (option.values[option.initial || 0] as OptionValue)
    : 1 / (option.steps as number);

/** The code for a value, which must be one that the option offers. */
export function encode(what: string, option: Option, value: unknown): number {
  const { values, span } = option;
  if (span && typeof value === 'number') {
    checkInteger(what, value, span.min, span.max);
    return value < span.split ? span.codeBelow : span.codeAbove;
  }
  if (!option.steps) return choose(what, value, values as OptionValue[]);
  if (typeof value !== 'number' || !(value > 0 && value <= 1)) {
    refuse(what, value, 'above 0 and at most 1');
  }
  return Math.max(0, Math.round(value * option.steps) - 1);
}

/** The names of an option's control bits, the most significant first. */
export const bitNames = (option: Option): string[] => (option.bits ? option.bits.split(' ') : []);
