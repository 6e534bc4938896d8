import type { Block } from './block.js';
import type { Candidate } from './candidates.js';
import type { Setting } from './settings.js';

/** What a chip holds, as far as the capture has shown it. */
export interface Picture {
  settings: Setting[];
  lit: number[];
  /** Bits that are 1 but light nothing: the glass is dark, or their pin has another use. */
  unlit: number[];
  unsent: number[];
  /** The ports that put out a steady level, and whether that is high. */
  ports: [port: number, high: boolean][];
}

/** `blocks` has the latest of each that has been sent, in order. */
export function pictureOf(
  { chip, duty, layouts }: Candidate,
  blocks: Block[],
  settings: Setting[],
): Picture {
  const setting = (wanted: string) => settings.find(({ name }) => name === wanted);
  const total = layouts[0].ends.at(-1) as number;
  const ones = ([] as number[]).concat(...blocks.map((block) => block.ones));

  const portCount = Number(setting('ports')?.value ?? 0);
  const pinsTaken = settings.map(({ name, code }) => chip.options[name].takesPins?.[code] ?? 0);
  const lastOnGlass = total - Math.max(0, ...pinsTaken) * duty;
  const dark = setting('blank')?.code || setting('sleep')?.code;
  const shows = (d: number) => !dark && d > portCount * duty && d <= lastOnGlass;

  const unsent: number[] = [];
  let next = 1;
  for (const { first, last } of [...blocks, { first: total + 1, last: total }]) {
    while (next < first) unsent.push(next++);
    next = last + 1;
  }
  return {
    settings,
    lit: ones.filter(shows),
    unlit: ones.filter((d) => !shows(d)),
    unsent,
    // A port follows the first display bit of its pin.
    ports: Array.from({ length: portCount }, (_, i) => i + 1)
      .filter((port) => !setting(`p${port}`)?.code)
      .map((port) => [port, ones.includes((port - 1) * duty + 1)]),
  };
}
