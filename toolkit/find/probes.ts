// The frames that tell the chips apart, worked out from their layouts. No port bit is ever set in them.
import { candidatesFor } from '../../firmware/console/eye-tests.js';
import type { Probe } from '../../firmware/finder/main.js';
import type { Chip, Layout } from '../../lib/chips/chip.js';
import { bitOf, blockOf, type Position } from '../../lib/chips/position.js';
import { CHIPS } from '../config/chips.js';

/** Chips that take the same frames, so that no eye can tell them apart. */
export interface Family {
  address: number;
  chips: Chip[];
  probe: Probe;
  /** Lights this family, and none of the later ones at its address. The last has none. */
  ownProbe?: Probe;
}

/** If the glass blinks, the chip is of this variant. */
export interface VariantProbe {
  chip: Chip;
  layout: Layout;
  probe: Probe;
  /** Nearly every segment is lit, so a glass that stays dark rules the variant out. */
  isSure: boolean;
}

type IsLit = (block: number, bit: number) => boolean;

const displayBits = ({ ends }: Layout, block: number) => ends[block] - (ends[block - 1] ?? 0) || 0;
const fewestDisplayBits = (layout: Layout) =>
  Math.min(...layout.ends.map((_, block) => displayBits(layout, block)));

function probeOf(address: number, layout: Layout, isLit: IsLit, more: Position[] = []): Probe {
  const picture = (hasLit: boolean) => {
    const blocks = layout.ends.map(() => new Uint8Array(layout.blockBits / 8));
    const set = (block: number, bit: number) => (blocks[block][bit >> 3] |= 1 << (bit & 7));
    for (const position of [...layout.ones, ...more]) set(blockOf(position), bitOf(position));
    for (const block of hasLit ? blocks.keys() : []) {
      for (let bit = 0; bit < displayBits(layout, block); bit++)
        if (isLit(block, bit)) set(block, bit);
    }
    return blocks;
  };
  return {
    address,
    // Only the finder's build waits for these to be worked out.
    get pictures() {
      return [...picture(false), ...picture(true)];
    },
  };
}

/**
 * A chip may take a block of the wrong length by its last bits, or by its first. Either way, no lit
 * bit may fall where a chip with that address has anything but segments.
 */
function harmless(address: number, { blockBits }: Layout): IsLit {
  const rivals = CHIPS.filter((chip) => chip.address === address).flatMap((chip) => chip.layouts);
  return (_, bit) =>
    rivals.every((rival) => {
      const isBeyond = (at: number) => at >= fewestDisplayBits(rival) && at < rival.blockBits;
      return !isBeyond(bit) && !isBeyond(bit + rival.blockBits - blockBits);
    });
}

/** The longest blocks come first, and then the most. */
function familiesAt(address: number): Family[] {
  const sizeOf = ({ layouts: [layout] }: Chip) => 100 * layout.blockBits + layout.ends.length;
  const chips = CHIPS.filter((chip) => chip.address === address);
  const sizes = [...new Set(chips.map(sizeOf))].sort((a, b) => b - a);
  const groups = sizes.map((size) => chips.filter((chip) => sizeOf(chip) === size));
  return groups.map((members, i) => {
    const [layout] = members[0].layouts;
    const next: Layout | undefined = groups[i + 1]?.[0].layouts[0];
    const isHarmless = harmless(address, layout);
    // A chip with shorter blocks loses the first bits of these.
    const isOwn: IsLit = (block, bit) =>
      isHarmless(block, bit) &&
      (layout.blockBits > next.blockBits
        ? bit < layout.blockBits - next.blockBits
        : block >= next.ends.length);
    const probe = probeOf(address, layout, isHarmless);
    return { address, chips: members, probe, ownProbe: next && probeOf(address, layout, isOwn) };
  });
}

function variantProbesOf(chip: Chip): VariantProbe[] {
  return chip.layouts.flatMap((layout) => {
    const others = candidatesFor(chip, layout.duty).filter((other) => other !== layout);
    const { DR, DT } = layout.control;
    if (!others.length) return [];
    // Its bias bit is the others' blanking bit.
    if (DR && others.every(({ control }) => control.SC === DR))
      return { chip, layout, isSure: true, probe: probeOf(chip.address, layout, () => true, [DR]) };
    const isPadding: IsLit = (block, bit) =>
      others.every(
        (other) =>
          bit >= displayBits(other, block) &&
          !Object.values(other.control).some((at) => blockOf(at) === block && bitOf(at) === bit),
      );
    const probe = probeOf(chip.address, layout, isPadding, layout.duty === 3 ? [DT] : []);
    const hasOwnSegments = layout.ends.some((_, block) =>
      others.every((other) => displayBits(layout, block) > displayBits(other, block)),
    );
    return hasOwnSegments ? { chip, layout, isSure: false, probe } : [];
  });
}

export const ADDRESSES = [...new Set(CHIPS.map(({ address }) => address))];
export const FAMILIES = ADDRESSES.flatMap(familiesAt);
export const VARIANT_PROBES = CHIPS.flatMap(variantProbesOf);

/** In the order of sending. A plain shift register takes any block, so its own, the longest, is last. */
export const PROBES: Probe[] = [
  ...FAMILIES.map(({ probe }) => probe).reverse(),
  ...FAMILIES.flatMap(({ ownProbe }) => ownProbe ?? []),
  ...VARIANT_PROBES.map(({ probe }) => probe),
];

/** Which of the three given pins are CL, DI and CE. */
export const ORDERS = ['012', '021', '102', '120', '201', '210'].map((order) =>
  [...order].map(Number),
);
