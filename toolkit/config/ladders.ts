import type { Ladder } from '../../firmware/ladder/ladder.js';
import { LEAST_GAP, type LearntLadder } from '../../firmware/ladder/learn.js';
import { checkInteger } from '../../lib/check.js';
import { isObject, withKnownKeys } from '../text/json.js';
import { blaming, UserError } from '../user-error.js';
import { LADDER_ROLES, type PinMap } from './boards.js';
import { keyNumber } from './radio-controls.js';

const FULL_SCALE = 1000;
/** How far a key may read from its level. The least is about the noise of an RP2040's ADC. */
const MARGIN = { least: 8, most: 20 };

function checkLadder(given: unknown): LearntLadder {
  const { rest, keys } = withKnownKeys('it', given, ['rest', 'keys']);
  if (!isObject(keys)) throw new UserError('keys must be an object, such as { "1": 120 }');
  const restLevel = checkInteger('rest', rest, 0, FULL_SCALE);
  const levels = Object.entries(keys)
    .map(([key, level]) => [keyNumber(key), checkInteger(`key ${key}`, level, 0, restLevel)])
    .sort(([, a], [, b]) => a - b);
  levels.forEach(([key, level], i) => {
    const [nextKey, nextLevel = restLevel] = levels[i + 1] ?? [];
    if (nextLevel - level >= LEAST_GAP) return;
    const other = nextKey ? `key ${nextKey}` : 'rest';
    throw new UserError(`key ${key} and ${other} are too near to tell apart; remove the key`);
  });
  return { rest: restLevel, keys: Object.fromEntries(levels) };
}

export function checkLadders(given: unknown = []): LearntLadder[] {
  if (!Array.isArray(given) || given.length > LADDER_ROLES.length)
    throw new UserError('ladders must be a list of one or two, as learning them gives it');
  const ladders = given.map((each, i) => blaming(`ladder ${i + 1}`, () => checkLadder(each)));
  const twice = keysOn(ladders).find((key, i, all) => all.indexOf(key) < i);
  if (twice) throw new UserError(`both ladders have a key ${twice}; give one another number`);
  return ladders;
}

export const keysOn = (ladders: LearntLadder[]): number[] =>
  ladders.flatMap(({ keys }) => Object.keys(keys).map(Number));

/** What two keys give together, if each has a resistor of its own: their conductances add. */
const together = (rest: number, a: number, b: number) => rest / (rest / a + rest / b - 1);

function windowsOf({ rest, keys }: LearntLadder): number[] {
  const levels = Object.values(keys);
  return Object.entries(keys).flatMap(([key, level]) => {
    const others = levels.filter((other) => other !== level);
    const pairs = others.flatMap((a, i) => others.slice(i + 1).map((b) => together(rest, a, b)));
    const nearest = Math.min(...[rest, ...others, ...pairs].map((at) => Math.abs(at - level)));
    const margin = Math.min(MARGIN.most, Math.max(MARGIN.least, Math.floor(nearest / 3)));
    return [Number(key), level - margin, level + margin];
  });
}

/** For the radio. A ladder with no keys is not read. */
export const laddersToRead = (ladders: LearntLadder[], pins: PinMap): Ladder[] =>
  ladders
    .map((ladder, i) => ({
      pin: pins[LADDER_ROLES[i]] as Ladder['pin'],
      restLevel: ladder.rest,
      restsFrom: Math.round((ladder.rest + Math.max(...Object.values(ladder.keys))) / 2),
      windows: windowsOf(ladder),
    }))
    .filter(({ windows }) => windows.length);
