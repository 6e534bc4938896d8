import type { Chip } from '../../lib/chips/chip.js';
import { segmentPins } from '../../lib/chips/pin-map.js';
import { mention } from '../settings/mention.js';
import { formatRanges } from '../text/ranges.js';
import { UserError } from '../user-error.js';

/** How the glass is wired to the chip. */
export interface WiringFacts {
  chip: Chip;
  /** The chip's segment pin that the glass's first segment pin is on. A list of bits needs none. */
  firstPin?: number;
  /** The following pins of the glass go to ever lower pins of the chip. */
  reversePins?: boolean;
  /** Needed only to drive a glass with fewer COMs than the duty has. */
  duty?: number;
}

export function chooseDuty(comCount: number, { chip, duty = comCount }: WiringFacts): number {
  const duties = [...new Set(chip.layouts.map((layout) => layout.duty))].sort();
  const enough = duties.filter((offered) => offered >= comCount);
  if (enough.includes(duty)) return duty;
  const fix = enough.length ? `give ${mention('duty', enough.join(' or '))}` : 'use another chip';
  throw new UserError(
    `the glass has ${comCount} COMs, and ${chip.name} cannot drive them in 1/${duty} duty; ${fix}`,
  );
}

/** The chip's pin for each segment pin of the glass. */
export function wirePins(
  glassPins: number[],
  duty: number,
  facts: WiringFacts,
): Map<number, number> {
  const { chip, firstPin, reversePins } = facts;
  if (firstPin === undefined) {
    throw new UserError(
      `a pin table needs ${mention('firstPin')}, for the chip's pin that the glass's first segment pin is on`,
    );
  }
  const chipPins = segmentPins(chip, duty);
  if (!chipPins.includes(firstPin)) {
    throw new UserError(
      `${mention('firstPin', firstPin)}: in 1/${duty} duty, ${chip.name} has ${formatRanges(chipPins, 'S')}`,
    );
  }
  if (reversePins) chipPins.reverse();
  const free = chipPins.slice(chipPins.indexOf(firstPin));
  if (free.length < glassPins.length) {
    throw new UserError(
      `the glass has ${glassPins.length} segment pins, but ${chip.name} has only ${free.length} ` +
        `from S${firstPin} ${reversePins ? 'down' : 'up'}; check ${mention('firstPin')} and ${mention('reversePins')}`,
    );
  }
  return new Map(glassPins.map((pin, i) => [pin, free[i]]));
}

/** Such as "1-8 to S5-S12, 13 to S13": a run for each stretch that is unbroken on both sides. */
export function describeWiring(wires: Map<number, number>): string {
  const runs: [glass: number, chip: number][][] = [];
  for (const [glass, chip] of wires) {
    const run = runs.at(-1) ?? [];
    const last = run.at(-1);
    if (last && glass - last[0] === 1 && Math.abs(chip - last[1]) === 1) run.push([glass, chip]);
    else runs.push([[glass, chip]]);
  }
  const describe = (run: [number, number][]) => {
    const ends = run.filter((_, i) => i === 0 || i === run.length - 1);
    return `${ends.map(([glass]) => glass).join('-')} to ${ends.map(([, chip]) => `S${chip}`).join('-')}`;
  };
  return runs.map(describe).join(', ');
}
