// Which frames to send next, given whether the glass blinked for each of those before.
import type { Probe } from '../../firmware/finder/main.js';
import type { Layout } from '../../lib/chips/chip.js';
import { ADDRESSES, FAMILIES, ORDERS, PROBES, VARIANT_PROBES, type Family } from './probes.js';

export const QUESTION = 'Does any part of the glass blink? Give it ten seconds.';
export const STOP_BLINKING = 'blink(0,0)';

export interface Finding {
  order: number[];
  family: Family;
  /** The layout of the variant that the glass has shown, if it has shown one. */
  variant?: Layout;
}

/** `call` is the line for the finder's REPL. */
export type Progress = { call: string } | { found: Finding } | { failure: string };

/** Yields a call, and is given the answer to it. */
type Asking<Result> = Generator<string, Result, boolean>;

const NOTHING_LIT =
  "the glass never blinked. Check the faceplate's supply and ground, and that INH or RES is tied to " +
  'VDD. If they are right, one of the three wires is another signal, or the chip is none that we know';
const CONTRADICTED =
  'these answers fit no chip, so one of them was wrong, or a wire is loose. Start again, and look ' +
  'closely: only a few segments may blink';

const maskOf = <Item>(all: Item[], some: Item[]) =>
  some.reduce((mask, item) => mask | (1 << all.indexOf(item)), 0);

const blink = (orders: number[][], probes: Probe[]) =>
  `blink(${maskOf(ORDERS, orders)},${maskOf(PROBES, probes)})`;

const familiesAt = (addresses: number[]) =>
  FAMILIES.filter(({ address }) => addresses.includes(address));
const probesAt = (addresses: number[]) => familiesAt(addresses).map(({ probe }) => probe);

function* halve<Item>(items: Item[], callFor: (some: Item[]) => string): Asking<Item> {
  if (items.length === 1) return items[0];
  const half = items.slice(0, items.length >> 1);
  return yield* halve((yield callFor(half)) ? half : items.slice(half.length), callFor);
}

function* findFamily(order: number[], address: number): Asking<Family> {
  const families = familiesAt([address]);
  for (const family of families)
    if (family.ownProbe && (yield blink([order], [family.ownProbe]))) return family;
  return families[families.length - 1];
}

function* findVariant(order: number[], { chips }: Family): Asking<Layout | undefined> {
  for (const { chip, layout, probe, isSure } of VARIANT_PROBES) {
    if (!chips.includes(chip)) continue;
    if (yield blink([order], [probe])) return layout;
    if (isSure) return chip.layouts.find((other) => other !== layout);
  }
  return undefined;
}

function* search(): Asking<Progress> {
  if (!(yield blink(ORDERS, probesAt(ADDRESSES)))) return { failure: NOTHING_LIT };
  const address = yield* halve(ADDRESSES, (some) => blink(ORDERS, probesAt(some)));
  const order = yield* halve(ORDERS, (some) => blink(some, probesAt([address])));
  const family = yield* findFamily(order, address);
  if (!(yield blink([order], [family.probe]))) return { failure: CONTRADICTED };
  return { found: { order, family, variant: yield* findVariant(order, family) } };
}

export function progressAfter(answers: boolean[]): Progress {
  const asking = search();
  const step = answers.reduce(
    (last, answer) => (last.done ? last : asking.next(answer)),
    asking.next(),
  );
  return step.done ? step.value : { call: step.value };
}
