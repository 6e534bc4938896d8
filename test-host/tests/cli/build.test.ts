import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { SimulatedBoard } from '../../../simulator/fake/simulated-board.js';
import { vmRealm } from '../../../simulator/node/vm-realm.js';
import { libraryProgram } from '../../bench/programs.js';
import { bundleOf } from '../bundle-rig.js';
import { inFolderWith, runCli } from '../run-cli.js';

describe('size budgets', () => {
  it.each(['kaluma', 'espruino'])(
    'the library with one chip and one panel fits 18 KB on %s',
    async (runtime) => {
      const program = await libraryProgram(runtime);
      expect(program.length).toBeLessThanOrEqual(18 * 1024);
      expect(program).toMatch(/^[ -~\n]+$/);
      expect(program.match(/LC758\d\d/g)).toEqual(['LC75813', 'LC75813']);
    },
  );

  it('the dial radio leaves 12 of an MDBT42Q’s 40 KB free, and holds no other source', async () => {
    const program = await bundleOf({ app: 'radio', board: 'mdbt42q', chip: 'lc75813' });
    expect(program.length).toBeLessThanOrEqual(28 * 1024);
    expect(program).not.toMatch(/FA;|tuner is not|no signal|does not scan keys/);
  });
});

describe('ccb-lcd build', () => {
  it("keeps the user's names as text, whatever they hold, and prints the wiring", async () => {
    const names = ['"]});throw 1;//', '${x}`\\', '\u20ac\u2028', 'input', 'constructor'];
    const icons = Object.fromEntries(names.map((name, i) => [name, 20 + i]));
    inFolderWith({
      'my.json': JSON.stringify({ version: 1, chip: 'lc75844', icons, ports: { output: 1 } }),
      'ccb-lcd.json': '{ "app": "console", "panel": "my.json", "board": "mdbt42q" }',
    });
    const { printed, status } = await runCli('build --board espruino-pico --out a.js');
    expect([status, printed]).toEqual([0, expect.stringMatching(/B3 .* CL/)]);
    const program = readFileSync('a.js', 'latin1');
    expect(program).toMatch(/^[ -~\n]+$/);
    const board = new SimulatedBoard({
      openRealm: vmRealm,
      runtime: 'espruino',
      name: 'PICO_R1_3',
      program,
    });
    board.powerOn();
    expect(
      board.type(
        `${JSON.stringify(names)}.forEach((name) => lcd.icon(name)); lcd.port("output", 1)`,
      ),
    ).toBe('undefined');
  });

  const connecting = (options) => `
    import { lc75853 } from 'ccb-lcd/chips';
    import { connect, picoPins } from 'ccb-lcd/kaluma';
    import { toyota8612008010 as panel } from 'ccb-lcd/panels';
    digitalWrite(25, 1);
    connect({ chip: lc75853, panel, pins: picoPins, options: ${options} });`;

  it.each([
    ['p.ts', connecting('{ contrast: 80 }'), '', /p.ts, line 6: .*'contrast' does not exist/],
    [
      'p.js',
      connecting('{}'),
      ' --board esp32',
      /imports ccb-lcd\/kaluma, but esp32 runs espruino/,
    ],
    ['p.js', connecting('{}'), ' --chip lc75813', /chooses its own chip/],
    [
      'p.js',
      'print((1.96).toPrecision(1))',
      ' --board esp32',
      /p.js, line 1: Espruino has no working toPrecision/,
    ],
    ['p.js', 'import { lc1 } from "ccb-lcd/chips"; lc1()', '', /"lc1" is not exported/],
    ['p.js', 'import fs from "node:fs"; fs()', '', /"node:fs" was not found/],
    ['p.js', 'let a = 1;\nlet = = 2', '', /p.js, line 2: /],
    ['q.js', '', '', /p.js: there is no such file/],
  ])('refuses a bad program, and writes nothing (%#)', async (name, source, flags, message) => {
    inFolderWith({ [name]: source });
    const { printed, status } = await runCli(`build ${name.replace('q', 'p')} --out a.js${flags}`);
    expect([status, printed]).toEqual([1, expect.stringMatching(message)]);
    expect(readdirSync('.')).toEqual([name]);
  });
});

describe('ccb-lcd sim', () => {
  it('with no terminal, tunes across the FM band, prints the pictures and writes a VCD that decodes', async () => {
    inFolderWith();
    const { printed, status } = await runCli('sim --vcd bus.vcd');
    expect([status, printed.match(/MHz {2}FM/g).length]).toEqual([0, 5]);
    expect((await runCli('decode bus.vcd')).printed).toContain('LC75813');
  });

  it('fails when the program throws', async () => {
    inFolderWith({ 'p.js': 'throw new Error("oops")' });
    expect(await runCli('sim p.js')).toEqual({
      status: 1,
      printed: expect.stringContaining('Uncaught Error: oops'),
    });
  });
});
