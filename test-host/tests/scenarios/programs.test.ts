import { readFileSync, writeFileSync } from 'node:fs';
import { rollup } from 'rollup';
import { describe, expect, it } from 'vitest';
import { buildProgram } from '../../../cli/build/build.js';
import moduleConfig from '../../../rollup.config.js';
import { findBoard } from '../../../toolkit/config/boards.js';
import { bootProgram } from '../bundle-rig.js';
import { inFolderWith } from '../run-cli.js';

const MODERN = `
  show(describe(...[1, 2], ...[3]));
  function describe(first, ...rest) {
    const { length: count = 0 } = rest;
    const makers = [];
    for (let i = 0; i < 2; i++) makers.push(() => i);
    if (first > 1) { const v = 8; makers.push(() => v); } else { const v = 9; makers.push(() => v); }
    for (const base of iterable) makers.push(() => base ** count);
    for (const key in { 3: 0 }) makers.length > Number(key) || makers.pop();
    class Base { get mark() { return '-'; } }
    class Derived extends Base {}
    return \`\${{ ...{ first } }?.first ?? 0}\${new Derived().mark}\${makers.map((make) => make()).join('')}\`;
  }
  async function show(text) {
    global.lcd = connect({ chip: lc75844, panel: loadPanel(tunerGlass(lc75844), lc75844), pins: picoPins });
    try { await Promise.reject(text); } catch (reason) { lcd.print(reason); }
  }`;

describe("a user's program", () => {
  it.each([
    ['pico', 'kaluma', 'new Set([2, 2])'],
    ['espruino-rp2040', 'espruino', '[2]'],
  ])('in modern JavaScript means the same on %s', async (board, runtime, iterable) => {
    inFolderWith();
    writeFileSync(
      'p.js',
      `import { loadPanel, tunerGlass } from 'ccb-lcd';
       import { lc75844 } from 'ccb-lcd/chips';
       import { connect, picoPins } from 'ccb-lcd/${runtime}';
       const iterable = ${iterable};${MODERN}`,
    );
    const rig = await bootProgram(await buildProgram('p.js', findBoard(board)), {
      board,
      chip: 'lc75844',
    });
    expect(rig.text()).toBe('1-0194');
  });
});

it("the module for Espruino's Web IDE runs the example in the API page", async () => {
  const { output } = await (await rollup(moduleConfig)).generate(moduleConfig.output);
  const example = /```js espruino\n([^]*?)```/.exec(readFileSync('docs/api.md', 'utf8'))[1];
  const loadModule = `function () { var exports = {}; ${output[0].code}\nreturn exports; }`;
  const program = `(function (require) { ${example} })(${loadModule});`;
  const rig = await bootProgram(program, { board: 'espruino-rp2040', chip: 'lc75813' });
  expect(rig.text()).toBe('101.7');
  expect(rig.chip.faults).toEqual([]);
});
