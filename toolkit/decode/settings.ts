import type { Chip, OptionValue } from '../../lib/chips/chip.js';

export type ControlBits = Record<string, number>;

export interface Setting {
  name: string;
  code: number;
  /** As `configure` takes it. Absent if no source says what the code means. */
  value?: OptionValue;
  /** Such as `S0 S1 = 01`. */
  bits: string;
}

/** The options of which some bit has been sent. Bits that a short block has no room for are 0. */
export function readSettings(chip: Chip, control: ControlBits): Setting[] {
  const settings: Setting[] = [];
  for (const [name, { bits, values, steps = 1 }] of Object.entries(chip.options)) {
    const names = bits?.split(' ') ?? [];
    if (!names.some((bit) => bit in control)) continue;
    const digits = names.map((bit) => control[bit] ?? 0).join('');
    const code = parseInt(digits, 2);
    const value = values ? (values[code] ?? undefined) : (code + 1) / steps;
    settings.push({ name, code, value, bits: `${bits} = ${digits}` });
  }
  return settings;
}
