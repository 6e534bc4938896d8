import type { Row } from '../panel/panel.js';
import type { Line } from './line.js';
import { placeText } from './text.js';

/**
 * A clock blinks its colon by printing `10 59` after `10:59`. This lays such text out as if it had the
 * colon. Given the line that is `shown`, it does so only if the text goes on from the time in that.
 */
export function placeWithColonsOff(
  row: Row,
  text: string,
  alignment: number | undefined,
  shown?: Line,
): Line | undefined {
  if (!/\d \d\d/.test(text)) return undefined;
  const startsWithPair = (word: string) => /^\d\d/.test(word) && !/^\d\d\d/.test(word);
  const time = text
    .split(' ')
    .reduce((left, word) => left + (/\d$/.test(left) && startsWithPair(word) ? ':' : ' ') + word);
  const line = placeText(row, time, alignment);
  if (!line || line.letters.includes(':')) return undefined;
  if (shown && !text.endsWith('00') && line.letters.slice(0, -2) !== shown.letters.slice(0, -2))
    return undefined;
  line.colons = 0;
  line.isTime = true;
  return line;
}
