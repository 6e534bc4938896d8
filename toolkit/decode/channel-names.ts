import { mention } from '../settings/mention.js';
import { UserError } from '../user-error.js';

export const LINES = ['cl', 'di', 'ce', 'do'] as const;
export type Line = (typeof LINES)[number];

/** By its name, the number that ends its name, or else its place in the file from 0. */
function findChannel(channels: string[], line: Line, wanted: string): number {
  const numbers = channels.map((name) => /\d+$/.exec(name)?.[0]);
  const byName = channels.findIndex((name) => name.toLowerCase() === wanted.toLowerCase());
  const byNumber = numbers.every(Boolean)
    ? numbers.indexOf(wanted)
    : channels.findIndex((_, place) => String(place) === wanted);
  if (byName >= 0 || byNumber >= 0) return byName >= 0 ? byName : byNumber;
  throw new UserError(
    `${mention(line, wanted)} is no channel. The channels are: ${channels.join(', ')}`,
  );
}

/** The channels that the user has named. */
export function namedChannels(channels: string[], flags: Partial<Record<Line, string>>) {
  const named: Partial<Record<Line, number>> = {};
  for (const line of LINES) {
    const wanted = flags[line];
    if (wanted === undefined) continue;
    const channel = findChannel(channels, line, wanted);
    const rival = LINES.find((other) => named[other] === channel);
    if (rival)
      throw new UserError(
        `${mention(rival)} and ${mention(line)} name the same channel; change one`,
      );
    named[line] = channel;
  }
  return named;
}
