import { parse } from 'acorn';
import { describe, expect, it } from 'vitest';
import { buildApp } from '../../../cli/build/build.js';
import { peakVariables } from '../../../toolkit/build/variables.js';
import { resolveProject } from '../../../toolkit/config/project.js';
import { warningsFor } from '../../../toolkit/config/warnings.js';
import { bootUnminified } from '../bundle-rig.js';

const TOYOTA = { panel: 'toyota-86120-08010' };
const onMdbt = (config) => resolveProject({ board: 'mdbt42q', ...config });
const radio = (source, more = {}) => ({ app: 'radio', radio: { source, ...more } });

describe('an MDBT42Q', () => {
  // The peaks of real Espruino, by the method of docs/performance.md.
  it.each([
    [{ ...radio('dial'), chip: 'lc75813' }, 2609],
    [{ ...radio('dial'), chip: 'lc75879' }, 3090],
    [{ ...radio('dial'), ...TOYOTA }, 2955],
    [{ ...radio('dial'), panel: 'honda-accord-cd' }, 3140],
    [{ ...radio('dial'), panel: 'car-cd-8x13' }, 2723],
    [{ ...radio('serial'), chip: 'lc75813' }, 2810],
    [{ ...radio('tea5767'), chip: 'lc75813' }, 2811],
    [{ ...radio('rda5807m'), chip: 'lc75813' }, 2882],
    [{ ...radio('rda5807m', { keys: { 1: 'preset1' } }), ...TOYOTA }, 3334],
    [{ app: 'console', chip: 'lc75879' }, 2551],
    [{ app: 'console', panel: 'honda-accord-cd' }, 2535],
  ])('is expected to need no less than it did for %j', (config, measured) => {
    const expected = peakVariables(onMdbt(config));
    expect(expected).toBeGreaterThanOrEqual(measured);
    expect(expected).toBeLessThan(measured * 1.05);
  });

  it.each(['serial', 'rda5807m'])('has room for the %s radio on an LC75883', (source) => {
    expect(peakVariables(onMdbt({ ...radio(source), chip: 'lc75883' }))).toBeLessThanOrEqual(2950);
  });

  it.each([radio('rda5807m'), { app: 'console' }])(
    "gets a $app with no outer function, which leaves the user's names free",
    async (app) => {
      const program = await buildApp(onMdbt({ ...app, chip: 'lc75813' }));
      const globals = parse(program, { ecmaVersion: 'latest' })
        .body.flatMap((statement) => statement.declarations ?? [])
        .map(({ id }) => id.name);
      expect(globals.length).toBeGreaterThan(50);
      expect(globals.filter((name) => !/^[$_]./.test(name))).toEqual([]);
    },
  );

  it('is refused a radio that would run out of memory, with what to choose', async () => {
    await expect(buildApp(onMdbt({ ...radio('dial'), ...TOYOTA }))).rejects.toThrow(
      /dial source, needs about 30\d\d variables .*LC75853, and mdbt42q has 2950; use ⟦board espruino-pico⟧/,
    );
  });

  it('gets a console with no mapper, and is told so twice', async () => {
    const config = { app: 'console', board: 'mdbt42q', chip: 'lc75844' };
    expect(warningsFor(resolveProject(config)).join()).toMatch(/too small for the mapper/);
    const rig = await bootUnminified(config);
    expect(rig.type('map()')).toMatch(/Error: .*RP2040/);
  });
});

describe('the mapper on an Espruino Pico', () => {
  const config = { app: 'console', board: 'espruino-pico', chip: 'lc75813' };
  const nameIcons = (rig, count) => rig.enter(`for (var n = 0; n < ${count}; n++) is('I' + n);`);

  it('prints a map that it cannot load, and takes no more names than it can hold', async () => {
    const rig = await bootUnminified(config);
    rig.enter('map()');
    nameIcons(rig, 220);
    expect(rig.type("is('MORE')")).toMatch(/room for 220 names/);
    expect(rig.enter('done()')).toMatch(/too large to load on this board[^]*"I219"/);
  });
});
