import type { Settings } from '../types.js';
import type { ControlBits, Model } from './model.js';

function fieldBits(control: ControlBits, name: string, width: number): number[] {
  return Array.from({ length: width }, (_, i) => control[`${name}${i}`] ?? 0);
}

/** The value of a field whose bit 0 is the most significant, as with P, FC, S and K. */
export function highFirst(control: ControlBits, name: string, width: number): number {
  return fieldBits(control, name, width).reduce((value, bit) => value * 2 + bit, 0);
}

/** The value of a field whose bit 0 is the least significant, as with CT, PF and W. */
export function lowFirst(control: ControlBits, name: string, width: number): number {
  return fieldBits(control, name, width).reduceRight((value, bit) => value * 2 + bit, 0);
}

/** Codes past the end of the table give no ports where a datasheet says; elsewhere it is assumed. */
export function portCount(control: ControlBits, width: number, most: number): number {
  const code = highFirst(control, 'P', width);
  return code <= most ? code : 0;
}

/** For chips whose datasheet gives no meaning to codes past the end of the table. */
export function undefinedPortCode(width: number, most: number): NonNullable<Model['objection']> {
  return (control) => {
    const code = highFirst(control, 'P', width);
    return code > most ? `P asks for ${code} ports; the table ends at ${most}` : undefined;
  };
}

/** The LC75854's table, which has no code for one port. */
export const keyChipPorts = (control: ControlBits): number =>
  [0, 2, 3, 4][highFirst(control, 'P', 2)];

/** Seven steps of 5 %. The LC75879 reads the eighth code as full contrast. */
export function contrast(control: ControlBits): number {
  return 100 - 5 * (lowFirst(control, 'CT', 3) % 7);
}

/** DN=0 holds the last two pins low, and an external clock takes over the last. */
export function pinsLostToDnOrClock({ extraSegments, clock }: Settings): number {
  if (!extraSegments) return 2;
  return clock === 'internal' ? 0 : 1;
}
