import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { compileProgram } from '../../../cli/build/build.js';
import { findBoard } from '../../../toolkit/config/boards.js';
import { bootProgram } from '../bundle-rig.js';
import { inFolderWith, runCli } from '../run-cli.js';

const ROOT = resolve('.');

function inInstalledFolder(files = {}) {
  inFolderWith(files);
  mkdirSync('node_modules');
  symlinkSync(ROOT, 'node_modules/ccb-lcd', 'junction');
}

function tsc(...args) {
  const path = `${ROOT}/node_modules/typescript/bin/tsc`;
  const { status, stdout } = spawnSync(process.execPath, [path, ...args], { encoding: 'utf8' });
  return status === 0 ? 'clean' : stdout;
}

const copyExamples = (filter?) => cpSync(`${ROOT}/docs/examples`, '.', { recursive: true, filter });

describe('ccb-lcd init', () => {
  it.each([
    ['', { panel: 'toyota-86120-08010' }],
    [' --board espruino-pico --chip lc75813', { board: 'espruino-pico', chip: 'lc75813' }],
    [' --board esp32 --panel Car-Radio-8x13', { board: 'esp32', panel: 'car-radio-8x13' }],
    [' --panel backlight.panel.json', { panel: 'backlight.panel.json' }],
  ])('init app%s writes a program that greets and counts', async (flags, config) => {
    inFolderWith();
    copyExamples();
    expect((await runCli(`init app${flags}`)).status).toBe(0);
    const { board } = JSON.parse(readFileSync('app/ccb-lcd.json', 'utf8'));
    const { code, warnings } = await compileProgram('app/main.ts', findBoard(board));
    const rig = await bootProgram(code, config);
    const greeting = rig.text();
    rig.run(2000);
    expect([warnings, greeting, rig.text()]).toEqual([[], expect.stringMatching(/^H[I1]$/), '2']);
  });

  it('overwrites nothing, and follows the board of a config that is there', async () => {
    const mine = { 'main.ts': '// mine', 'ccb-lcd.json': '{ "board": "esp32" }' };
    inFolderWith(mine);
    expect(await runCli('init --board pico')).toEqual({
      status: 1,
      printed: expect.stringContaining('ccb-lcd.json is for esp32'),
    });
    expect((await runCli('init')).printed).toMatch(/Kept main.ts.*\nKept ccb-lcd.json.*\nWrote/);
    expect(readdirSync('.')).toEqual(['ccb-lcd.json', 'espruino.d.ts', 'main.ts', 'tsconfig.json']);
    for (const [name, text] of Object.entries(mine)) expect(readFileSync(name, 'utf8')).toBe(text);
  });

  it.each(['--board uno', '--chip lc1', '--panel none.panel.json'])(
    'writes nothing for %s',
    async (flags) => {
      inFolderWith();
      expect([(await runCli(`init app ${flags}`)).status, readdirSync('.')]).toEqual([1, []]);
    },
  );
});

describe('tsc is clean', () => {
  it.each([
    [
      'pico',
      `import { Button } from 'button'; new Button(3).on('click', () => delay(analogRead(26)));`,
    ],
    ['esp32', `setWatch(({ state }) => D2.write(state), D4); require('Storage').erase('a');`],
  ])(
    "on init's project for %s, with the examples and the runtime's calls",
    async (board, calls) => {
      inInstalledFolder({ 'calls.ts': calls });
      copyExamples((path) => board === 'pico' || !path.endsWith('vfo'));
      await runCli(`init --board ${board}`);
      expect(tsc('--skipLibCheck', 'false')).toBe('clean');
    },
  );

  it('on the examples after tsc --init', () => {
    inInstalledFolder();
    writeFileSync('package.json', '{ "type": "module" }');
    // The radio's examples use a runtime's globals, whose types such a tsconfig does not name.
    copyExamples((path) => !path.endsWith('main.ts'));
    expect([tsc('--init'), tsc('--noEmit')]).toEqual(['clean', 'clean']);
  });
});
