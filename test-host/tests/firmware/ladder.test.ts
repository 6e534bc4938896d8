import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { followLadder } from '../../../firmware/ladder/ladder.js';
import { learnLadder } from '../../../firmware/ladder/learn.js';
import { seededRandom } from '../../../simulator/virtual/random.js';
import { resolveProject } from '../../../toolkit/config/project.js';
import { KEY_OHMS, LADDER, levelOf } from '../ladder-levels.js';

const { rest, keys } = LADDER;
const KEYS = Object.keys(keys).map(Number);
const radioWith = (ladders, more = {}) =>
  resolveProject({ app: 'radio', chip: 'lc75823', ladders, radio: { keys: { 1: 'up' } }, ...more });

/** Reads each stretch of `[ms, level at a fraction of it]`. Gives the keys, negative as they go up. */
function heard(stretches, { noise = 0, seed = 1, everyMs = 12, supply = 1, ladder = LADDER } = {}) {
  const events = [];
  const [wired] = radioWith([ladder]).radio.config.keyLadders;
  let ms = 0;
  const take = followLadder(
    wired,
    (key, pressed) => events.push(pressed ? key : -key),
    () => 1000 * ms,
  );
  const random = seededRandom(seed);
  let start = 0;
  for (const [length, level] of stretches) {
    for (; ms < start + length; ms += everyMs) {
      const clean = level instanceof Function ? level((ms - start) / length) : level;
      take(Math.max(0, Math.round(clean * supply + noise * (2 * random() - 1))));
    }
    start += length;
  }
  return events;
}

const AT_REST = [400, rest];
const slide = (ms, from, to) => [ms, (part) => from + (to - from) * part];
const settle = (ms, to) => [ms, (part) => to + (rest - to) * Math.exp(-6 * part)];

describe('a ladder', () => {
  it('gives the key that is pressed and no other, through noise, slow contacts and any supply', () => {
    const press = fc.record({
      key: fc.constantFrom(...KEYS),
      ms: fc.integer({ min: 1, max: 500 }),
      isCurved: fc.boolean(),
      noise: fc.integer({ min: 0, max: 5 }),
      seed: fc.nat(),
      everyMs: fc.constantFrom(12, 16, 20),
      supply: fc.constantFrom(0.95, 1, 1.05),
    });
    fc.assert(
      fc.property(press, ({ key, ms, isCurved, ...world }) => {
        const level = keys[key];
        const down = isCurved ? settle(ms, level) : slide(ms, rest, level);
        const stretches = [AT_REST, down, [250, level], slide(ms, level, rest), AT_REST];
        expect(heard(stretches, world)).toEqual([key, -key]);
      }),
      { numRuns: 500, seed: 1 },
    );
  });

  it('gives no key for noise of any size, or for a tap that is too short', () => {
    for (const noise of [30, 100, 600]) expect(heard([[20_000, rest]], { noise })).toEqual([]);
    expect(heard([AT_REST, [30, keys[3]], AT_REST])).toEqual([]);
  });

  it('gives no key until it has been at rest', () => {
    expect(heard([[500, keys[2]], AT_REST, [200, keys[4]]])).toEqual([4]);
  });

  it('gives the first of two keys alone, whatever they come to together', () => {
    for (const other of [0, ...Object.values(keys)])
      expect(heard([AT_REST, [150, keys[9]], [500, other], [500, keys[2]], AT_REST])).toEqual([
        9, -9,
      ]);
  });

  it('gives no third key for two at the very same time, if their level is not its own', () => {
    const ohms = [2200, 4700, 10e3, 22e3];
    const ladder = {
      rest,
      keys: Object.fromEntries(ohms.map((r, i) => [i + 1, Math.round(levelOf(r))])),
    };
    ohms.forEach((a, i) =>
      ohms.slice(0, i).forEach((b, j) => {
        const [key] = heard([AT_REST, [500, levelOf((a * b) / (a + b))]], { ladder });
        expect([undefined, i + 1, j + 1]).toContain(key);
      }),
    );
  });

  it('is learnt from presses in any order, and a key that comes again keeps its number', () => {
    const ladders = [{ rest: 0, keys: {} }];
    const take = learnLadder(ladders, ladders[0]);
    const random = seededRandom(2);
    const hold = (level) =>
      Array.from({ length: 20 }, () => take(level + 8 * random() - 4)).filter(Boolean);
    // The first is held from the start.
    const told = [3, ...KEYS, 4].flatMap((key) => [
      ...hold(levelOf(KEY_OHMS[key - 1])),
      ...hold(rest),
    ]);
    expect(told).toEqual([...KEYS, 4]);
    for (const key of KEYS) expect(Math.abs(ladders[0].keys[key] - keys[key])).toBeLessThan(4);
    expect(radioWith(ladders).ladders).toEqual(ladders);
  });

  it.each([
    [[], {}, /does not scan keys, and no ladder has a key 1.*learn them/],
    [{}, {}, /ladders must be a list/],
    [[{ rest, keys: { 1: 100, 2: 110 } }], {}, /ladder 1: key 1 and key 2 are too near/],
    [[{ rest, keys: { 1: 580 } }], {}, /key 1 and rest are too near/],
    [[{ rest, keys: { 1: 0.3 } }], {}, /key 1 must be a whole number from 0 to 591/],
    [[LADDER, LADDER], {}, /both ladders have a key 1/],
    [[LADDER], { pins: { ladder1: 14 } }, /no analogue pin 14. It has GP26 GP27 GP28/],
    [[LADDER], { pins: { knobA: 26 } }, /GP26 is both ladder1/],
  ])('of %j with %j is refused', (ladders, more, message) => {
    expect(() => radioWith(ladders, more)).toThrow(message);
  });
});
