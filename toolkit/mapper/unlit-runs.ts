import type { Labels } from './labels.js';

/** One unlit segment, or two, are common between lit ones. */
const ASKED_SINGLY = 2;

/**
 * The last segment to light along with `first`, so that a run of unlit ones takes few answers. A
 * glass uses whole pins, each with `duty` segments. `litBy` ends a stretch that has something lit.
 */
export function stretchEnd(
  labels: Labels,
  first: number,
  { duty, highest, litBy }: { duty: number; highest: number; litBy?: number },
): number {
  let run = 0;
  while (labels.get(first - run - 1) === null) run++;
  let lastFree = first;
  while (lastFree < highest && !labels.has(lastFree + 1)) lastFree++;
  const toPinEnd = (count: number) => Math.ceil((first + count - 1) / duty) * duty;

  if (run < ASKED_SINGLY) return first;
  if (litBy === undefined)
    return run < ASKED_SINGLY + duty ? Math.min(lastFree, toPinEnd(duty)) : lastFree;
  const length = litBy - first + 1;
  if (length < 2 * duty) return first;
  return Math.min(lastFree, toPinEnd(Math.min(2 * run, length >> 1)));
}
