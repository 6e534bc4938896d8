import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { Command } from 'commander';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { addPanelCommand } from '../../../cli/commands/panel.js';

const home = process.cwd();
const FIXTURES = ['pin-table.csv', 'version-1.panel.json'];
const WIRING = '--chip lc75813 --first-pin 5';
let folder;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'ccb-lcd-'));
  for (const name of FIXTURES)
    copyFileSync(new URL(`fixtures/${name}`, import.meta.url), join(folder, name));
  process.chdir(folder);
});

afterEach(() => {
  vi.restoreAllMocks();
  process.chdir(home);
  rmSync(folder, { recursive: true });
});

async function run(args, pasted = '') {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from([Buffer.from(pasted)]));
  const program = new Command().exitOverride();
  addPanelCommand(program);
  await program.parseAsync(`panel ${args}`.trim().split(' '), { from: 'user' });
  return log.mock.lastCall[0];
}

describe('ccb-lcd panel', () => {
  it('summarises a panel and draws it in the current folder', async () => {
    expect((await run('version-1.panel.json')).split('\n')).toEqual([
      'Every feature of version 1',
      '  Made up for the tests',
      '  Row dial: 3 cells, 1 point, 1 colon',
      '  Row small: 2 cells, 2 points',
      '  Row backwards: 2 cells',
      '  Icons: kHz, MHz, °C',
      '  Bars: signal (3 steps)',
      '  Ports: backlight (P2)',
      '  Glyphs: 7, µ',
      '  LC75839 in 1/4 duty: 58 of 208 bits are assigned.',
      '  On port pins: D1-D8',
      '  Unassigned: D9-D16, D20, D28, D40-D42, D74-D79, D82-D89, D93-D201, D203-D208',
      'Wrote version-1.svg: a drawing with D-numbers.',
    ]);
    expect(readFileSync('version-1.svg', 'utf8')).toContain('>Unassigned: D9-D16, D20');
  });

  it('takes a shipped panel, or a chip and duty for the generic glass', async () => {
    expect(await run('toyota-86120-08010')).toContain('Unassigned: D1-D12, D24, D106-D126');
    expect(await run('--chip lc75813 --duty 3')).toContain('1/3 duty: 69 of 261 bits');
    expect(readdirSync('.')).toEqual(
      expect.arrayContaining(['toyota-86120-08010.svg', 'generic.svg']),
    );
  });

  it('points from a panel with untraced parts to its sibling', async () => {
    expect(await run('car-radio-8x13')).toContain('try car-cd-8x13');
    expect(await run('car-cd-8x13')).toMatch(/onetransistor.*8 cells, 1 point.*Row preset/s);
  });

  it('turns a pin table into a panel file with one cell on each line', async () => {
    expect(await run(`pin-table.csv ${WIRING} --out my.panel.json`)).toContain(
      'Note: Glass pins are wired 5-13 to S5-S13.',
    );
    expect(readFileSync('my.panel.json', 'utf8').split('\n')).toContain(
      '      { "a": 21, "b": 22, "c": 23, "d": 20, "e": 19, "f": 17, "g": 18, "point": 24 },',
    );
    expect(await run('my.panel.json')).toContain('Row main: 4 cells, 3 points, 1 colon');
  });

  it("passes on the flags that describe the datasheet's drawing", async () => {
    const table = 'PIN,1,2\nCOM1,1A,2A\nCOM2,1H,COL\nCOM3,DP1,-';
    const facts = '--digits-from-right --points-before --colon-after 2 --letters H=ul';
    await run(`- --chip lc75813 --first-pin S2 --reverse-pins ${facts} --out a.json`, table);
    expect(JSON.parse(readFileSync('a.json', 'utf8')).rows.main).toEqual([
      { a: 1, point: 6, colon: 2 },
      { a: 4, ul: 5 },
    ]);
  });

  it('reads a pasted panel, and keeps its control characters off the terminal', async () => {
    const pasted = JSON.stringify({ version: 1, icons: { '\x1b[2J': 1 } });
    expect(await run('- --chip lc75813', pasted)).toContain('Icons: ?[2J');
  });

  it('refuses a paste that is too large', async () => {
    await expect(run(`- ${WIRING}`, ' '.repeat(2 << 20))).rejects.toThrow('over 1 MB');
  });

  it.each([
    ['version-1.panel.json --out a.png', 'must end in .svg or .json'],
    ['version-1.panel.json --first-pin 5', '--first-pin is only for a pin table'],
    ['version-1.panel.json --duty 3', 'it is for 1/4 duty'],
    ['pin-table.csv --chip lc75813', 'needs ⟦firstPin⟧'],
    ['pin-table.csv --first-pin 5', 'needs --chip'],
    ['toyota', 'Did you mean toyota-86120-08010?'],
    ['', 'name a panel'],
  ])('refuses "%s" and writes nothing', async (args, message) => {
    await expect(run(args)).rejects.toThrow(message);
    expect(readdirSync('.')).toEqual(FIXTURES);
  });
});
