import { describe, expect, it } from 'vitest';
import { compileProgram } from '../../../cli/build/build.js';
import { findBoard } from '../../../toolkit/config/boards.js';
import { BOTH_RUNTIMES, bootProgram, EMULATED } from '../bundle-rig.js';
import { CONNECT, importsFor, inProjectWith } from '../own-program.js';
import { runCli } from '../run-cli.js';

const EMULATE = EMULATED ? ' --emulate' : '';

async function start(files, board) {
  inProjectWith(files);
  const { code, warnings } = await compileProgram(Object.keys(files)[0], findBoard(board));
  const rig = await bootProgram(code, { board, panel: 'car-radio-8x13' });
  return { ...rig, code, warnings };
}

describe.each(BOTH_RUNTIMES)('on %s', (board) => {
  const { runtime } = findBoard(board);
  const opening = `${importsFor(runtime)}\n${CONNECT}`;

  it('require() takes this package, and links only what is taken', async () => {
    const main = `const { connect, picoPins } = require('ccb-lcd/${runtime}');
      const chips = require('ccb-lcd/chips');
      const panel = require('ccb-lcd/panels').carRadio8x13;
      connect({ chip: chips.lc75823, panel, pins: picoPins }).print(require('./word'));`;
    const rig = await start({ 'main.js': main, 'word.js': `module.exports = 'HI';` }, board);
    expect([rig.text(), rig.warnings]).toEqual(['HI', []]);
    expect(rig.code).not.toMatch(/LC75813|Toyota/i);
  });

  it("the runtime's own modules can be imported or required", async () => {
    const [name, call] = runtime === 'kaluma' ? ['fs', 'exists'] : ['Storage', 'read'];
    const main = `${opening}
      import { ${call} } from '${name}';
      import whole from '${name}';
      lcd.print([${call}, whole.${call}, require('${name}').${call}].map((f) => (typeof f)[0]).join(''));`;
    expect((await start({ 'main.js': main }, board)).text()).toBe('fff');
  });

  it('an installed package is bundled', async () => {
    const files = {
      'main.ts': `${opening}\nimport emitter from 'emitter';
        const bus = emitter(); bus.on('text', (text) => lcd.print(text)); bus.emit('text', 'MITT');`,
      'node_modules/emitter/package.json': '{ "module": "e.mjs" }',
      'node_modules/emitter/e.mjs': `export default (all = new Map()) =>
        ({ on: (name, listener) => all.set(name, listener), emit: (name, value) => all.get(name)(value) });`,
    };
    expect((await start(files, board)).text()).toBe('MITT');
  });

  it('an error names each line of the user on its way, and none of the library', async () => {
    const files = {
      'main.ts': `${opening}
        import { show } from './show.js';
        setTimeout(() => {
          lcd.clear();
          if (Math.random() < 2)
            show({});
        }, 300);
        setTimeout(() => lcd.icon('no such icon', true), 400);
        setTimeout(async () => {
          await 0;
          show({});
        }, 500);`,
      'show.ts': `interface Settings { inner?: { name: string } }

        export function show(settings: Settings) {
          const padding = [1].at(0);
          console.log(settings.inner!.name, padding);
        }`,
    };
    inProjectWith(files);
    const { status, printed } = await runCli(`sim main.ts --board ${board} --ms 1500${EMULATE}`);
    const explained = `${printed.replace(/^[╭│╰].*\n?/gm, '').trimEnd()}\n`;
    expect(status).toBe(1);
    const inShow = 'show.ts, line 5: console.log(settings.inner!.name, padding);';
    const [first, second, third] = explained.split(/^.*Error.*\n/m).slice(1);
    expect(first).toBe(`    at ${inShow}\n    at main.ts, line 9: show({});\n`);
    expect(second).toMatch(/^ {4}at main.ts, line 11: setTimeout\(\(\) => lcd.icon.*\n$/);
    expect(third).toContain(`    at ${inShow}\n    at main.ts, line 14: show({});\n`);
  });

  it('so does an error as the program starts', async () => {
    inProjectWith({ 'main.js': `${opening}\nlcd.print('a', 'no such row');` });
    expect(await runCli(`sim main.js --board ${board} --ms 600${EMULATE}`)).toEqual({
      status: 1,
      printed: expect.stringMatching(/Error: .*no such row.*\n {4}at main.js, line 5: lcd.print/),
    });
  });
});

it.each([
  `function onInit() { ${CONNECT} lcd.print('HI'); }`,
  `export const onInit = () => { ${CONNECT} lcd.print('HI'); };`,
  `E.on('init', function () { ${CONNECT} lcd.print('HI'); });`,
])('Espruino starts %s', async (main) => {
  const rig = await start({ 'main.js': `${importsFor('espruino')}\n${main}` }, 'espruino-rp2040');
  expect(rig.text()).toBe('HI');
});
