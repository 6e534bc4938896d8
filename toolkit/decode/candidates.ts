import type { Chip, Layout } from '../../lib/chips/chip.js';
import { CHIPS } from '../config/chips.js';
import { UNDRIVEN_CHIPS } from './undriven-chips.js';

/** One way to read the traffic at an address. It has two layouts if it has two block lengths. */
export interface Candidate {
  chip: Chip;
  duty: number;
  variant?: string;
  layouts: Layout[];
}

function candidatesOf(chip: Chip): Candidate[] {
  const variants = (chip.options.variant?.values ?? [undefined]) as (string | undefined)[];
  const duties = [...new Set(chip.layouts.map((layout) => layout.duty))];
  return duties
    .flatMap((duty) =>
      variants.map((variant) => ({
        chip,
        duty,
        variant,
        layouts: chip.layouts.filter(
          (layout) => layout.duty === duty && (layout.variant ?? variant) === variant,
        ),
      })),
    )
    .filter(({ layouts }) => layouts.length);
}

export const CANDIDATES = CHIPS.flatMap(candidatesOf);

export const KEY_ADDRESSES: ReadonlySet<number> = new Set(
  CHIPS.flatMap((chip) => chip.keyAddress ?? []),
);

/** Where the display chips are written to, whether they can be driven or not. */
export const DISPLAY_ADDRESSES: ReadonlySet<number> = new Set(
  [...CHIPS, ...UNDRIVEN_CHIPS].map((chip) => chip.address),
);

/** A shift register takes any transfer that holds its control bits and something to show. */
export const layoutFor = ({ chip, layouts }: Candidate, length: number): Layout | undefined =>
  layouts.find(
    ({ blockBits, ends }) =>
      length === blockBits ||
      (chip.shiftRegister && length < blockBits && length > blockBits - ends[0]),
  );

export const isInferred = ({ layouts }: Candidate): boolean =>
  layouts.some((layout) => layout.evidence === 'inferred');
