// Learns ladders from their readings, for the console and for the page.
import { KEY_COUNT } from '../../lib/display/keys.js';
import { STILL } from './ladder.js';

/** Two levels that are nearer than this cannot be told apart. */
export const LEAST_GAP = 2 * STILL;
const READINGS_TO_LEARN = 8;

/**
 * A ladder as a config holds it: its level with no key down, and that of each key by its number.
 * @public
 */
export interface LearntLadder {
  rest: number;
  keys: Record<string, number>;
}

/** Takes a reading of one ladder. Returns the number of a key once that has been held still. */
export type Learner = (level: number) => number | undefined;

function firstFreeKey(ladders: LearntLadder[]): number | undefined {
  for (let key = 1; key <= KEY_COUNT; key++)
    if (ladders.every((ladder) => ladder.keys[key] === undefined)) return key;
  return undefined;
}

/** Fills in one of `ladders`, which starts with a rest of 0 and no keys. */
export function learnLadder(ladders: LearntLadder[], ladder: LearntLadder): Learner {
  let steady: number[] = [];
  let hasRested = false;

  return (reading) => {
    if (steady.length && Math.abs(reading - steady[0]) > STILL) steady = [];
    if (steady.length > READINGS_TO_LEARN || steady.push(reading) !== READINGS_TO_LEARN)
      return undefined;
    const level = Math.round(steady.reduce((sum, each) => sum + each, 0) / steady.length);
    // Rest is the highest level, whatever was held at the start.
    ladder.rest = Math.max(ladder.rest, level);
    const isPress = hasRested && level <= ladder.rest - LEAST_GAP;
    hasRested = level > ladder.rest - LEAST_GAP;
    if (!isPress) return undefined;
    const isNear = (key: string) => Math.abs(ladder.keys[key] - level) < LEAST_GAP;
    const known = Number(Object.keys(ladder.keys).find(isNear) || 0);
    const fresh = known ? undefined : firstFreeKey(ladders);
    if (fresh) ladder.keys[fresh] = level;
    return known || fresh;
  };
}
