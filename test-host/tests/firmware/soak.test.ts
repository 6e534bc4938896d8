import { describe, expect, it } from 'vitest';
import { buildApp } from '../../../cli/build/build.js';
import { soak } from '../../soak/soak.js';
import { WORLDS } from '../../soak/worlds.js';
import { BOTH_RUNTIMES } from '../bundle-rig.js';

// The benchmark runs each for hours, on both boards.
describe('a few harsh minutes', () => {
  it.each(WORLDS.map((world, i) => [world.name, BOTH_RUNTIMES[i % 2], world, i]))(
    'give no wrong number from the %s on %s',
    async (_, board, world, seed) => {
      const { failure, numbers, catchUps } = await soak(world, { board, minutes: 3, seed });
      expect(failure).toBe(undefined);
      expect(Math.min(numbers, catchUps)).toBeGreaterThan(0);
    },
  );

  it.each([
    ['whose steps are too long', (code) => code.replaceAll(':1e5', ':2e5'), /has not had/],
    ['whose timers stop', (code) => `setWatch = () => {};${code}`, /has not had|stays at/],
  ])('find out a radio %s', async (_, sabotage, failure) => {
    const build = async (project) => sabotage(await buildApp(project));
    const result = await soak(WORLDS[0], { board: 'pico', minutes: 10, seed: 1, build });
    expect(result.failure).toMatch(failure);
  });
});
