import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { buildProgram } from '../../cli/build/build.js';
import { createProgram } from '../../cli/main.js';
import { SimulatedBoard } from '../../simulator/fake/simulated-board.js';
import { vmRealm } from '../../simulator/node/vm-realm.js';
import { findBoard } from '../../toolkit/config/boards.js';
import { parseConfig } from '../../toolkit/config/config-file.js';
import { resolveProject } from '../../toolkit/config/project.js';
import { checkGlass, parsePanel } from '../../toolkit/panel/panels.js';
import { boot, bootProgram } from './bundle-rig.js';
import { inFolderWith, runCli } from './run-cli.js';

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const BLOCKS = PAGES.flatMap((page) =>
  [...readFileSync(page, 'utf8').matchAll(/^```(.*)\n([^]*?)^```/gm)].map(([, kind, text]) => ({
    page,
    kind,
    text,
  })),
);
const linesOf = (text) => text.trim().split('\n');

/** Parses a command as the CLI would, without its action: these need a board, a person or a file. */
async function parseOnly(args) {
  const program = await createProgram();
  let reached = false;
  program.commands.forEach((command) => command.exitOverride().action(() => void (reached = true)));
  program.exitOverride().parse(args.split(' '), { from: 'user' });
  expect(reached).toBe(true);
}

async function typeInto(app, text) {
  const rig = await boot({ app, board: 'pico', chip: 'lc75813' });
  linesOf(text).forEach(rig.enter);
  rig.run(100);
  expect([rig.chip.faults, rig.board.printed.includes('Uncaught')]).toEqual([[], false]);
}

/** How each kind of fenced block is run. */
const RUNNERS = {
  'js console': (text) => typeInto('console', text),
  'js radio': (text) => typeInto('radio', text),
  'js node': (text) => execFileSync(process.execPath, ['--input-type=module', '-e', text]),
  json: (text) =>
    expect(checkGlass('the example', parsePanel(text, 'the example')).panel.chip).toMatch(/^LC/),
  'json config': (text) =>
    expect(resolveProject(parseConfig(text, 'the example')).pins).toHaveProperty('cl'),
  async csv(text) {
    inFolderWith({ 'table.csv': text });
    expect(
      (await runCli('panel table.csv --chip lc75813 --first-pin 5 --out my.panel.json')).status,
    ).toBe(0);
  },
  async ts(text) {
    inFolderWith({ 'main.ts': text });
    expect(await runCli('sim main.ts')).toEqual({
      status: 0,
      printed: expect.stringContaining('│ FM '),
    });
  },
  async 'ts radio'(text) {
    inFolderWith({ 'main.ts': text });
    const { status, printed } = await runCli('sim main.ts --ms 300');
    expect([status, printed.match(/^Warning.*/m)]).toEqual([0, null]);
  },
  async 'ts own-chip'(text) {
    inFolderWith({ 'main.ts': text });
    const board = new SimulatedBoard({
      openRealm: vmRealm,
      runtime: 'kaluma',
      program: await buildProgram('main.ts', findBoard('pico')),
    });
    let blocks = 0;
    board.onEdge((_, gpio, level) => (blocks += Number(gpio === 5 && level)));
    board.powerOn();
    // Four for the blank picture, and the two that hold the digits and the unit.
    expect([board.printed, blocks]).toEqual(['', 6]);
  },
  async sh(text) {
    for (const line of linesOf(text.replace(/\\\n/g, ''))) {
      const args = /^(?:(?:echo|printf) .* \| )?(?:npx )?ccb-lcd (.*?) *(#.*)?$/
        .exec(line)?.[1]
        .replace(/ +/g, ' ');
      if (!args) expect(line).toMatch(/^(npm|export|#)/);
      else if (
        /\.\w+( |$)/.test(args.replace(/--out \S+/, '')) ||
        /^(find|flash|repl|web)/.test(args)
      )
        await parseOnly(args);
      else expect((inFolderWith(), await runCli(args)).status, line).toBe(0);
    }
  },
};

/** Pictures and sample output; the Web IDE's example is among the scenarios. */
const NOT_RUN_HERE = ['text', 'js espruino'];

describe('the examples in the docs', () => {
  it.each(BLOCKS.filter(({ kind }) => !NOT_RUN_HERE.includes(kind)))(
    '$page: $kind (%#)',
    ({ kind, text }) => RUNNERS[kind](text),
  );

  it.each(PAGES)('%s links only to what exists', (page) => {
    const slug = (heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replace(/ /g, '-');
    const broken = [
      ...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
    ].filter(([, file, anchor]) => {
      const path = file ? join(dirname(page), file) : page;
      if (!existsSync(path)) return true;
      return (
        anchor &&
        ![...readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm)].some(
          ([, heading]) => slug(heading) === anchor,
        )
      );
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

describe('the example programs', () => {
  const start = async (name, glass) =>
    bootProgram(
      await buildProgram(`docs/examples/${name}`, findBoard(glass.board ?? 'pico')),
      glass,
    );

  it('the clock keeps time', async () => {
    const rig = await start('clock.ts', { panel: 'toyota-86120-08010' });
    rig.enter('setClock(23, 59)');
    const seen = new Set();
    rig.run(58_000);
    rig.chip.onLatch = () => seen.add(rig.text());
    rig.run(3500);
    expect([...seen]).toEqual(expect.arrayContaining(['23:59', '2359', '00:00', '0000']));
  });

  it('the message scrolls to its end', async () => {
    const rig = await start('message.js', { board: 'espruino-rp2040', panel: 'car-radio-8x13' });
    expect(rig.board.run(6000, () => rig.text() === 'CRAPYARD')).toBe(true);
  });

  it('the backlight goes from red to green', async () => {
    const rig = await start('backlight.ts', { panel: 'docs/examples/backlight.panel.json' });
    rig.board.run(10_000, () => rig.text() === '120*');
    const quarter = { kind: 'pwm', duty: 0.25, hz: 390.625 };
    expect(rig.chip.ports()).toEqual([quarter, { kind: 'level', high: true }, quarter]);
  });
});
