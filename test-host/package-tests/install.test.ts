import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import manifest from '../../package.json';
import { startWeb } from '../browser.js';
import { scratchFolder } from '../tests/scratch-folder.js';

const file = scratchFolder();
const cwd = file('.');
const npm = (args, options = { cwd }) =>
  execFileSync(process.execPath, [process.env.npm_execpath, ...args], options);
const node = (script, args) =>
  spawnSync(process.execPath, [script, ...args.split(' ')], { cwd, encoding: 'utf8' });
const ccbLcd = (args) => node(file(`node_modules/ccb-lcd/${manifest.bin['ccb-lcd']}`), args);

beforeAll(() => {
  npm(['pack', '--silent', '--pack-destination', cwd], { cwd: '.' });
  writeFileSync(file('package.json'), '{ "type": "module" }');
  const tarball = file(readdirSync(cwd).find((name) => name.endsWith('.tgz')));
  // Install scripts run, as for any user, on a computer whose compiler does not work.
  const env = { ...process.env, CC: 'false', CXX: 'false' };
  npm(['install', '--ignore-scripts=false', '--no-audit', tarball], { cwd, env });
  cpSync('docs/examples', cwd, { recursive: true });
});

it.each([
  ['build --app radio --chip lc75813 --out radio.uf2', /Wrote radio.uf2/],
  ['build message.js --board mdbt42q --out out.js', /Wrote out.js/],
  ['sim backlight.ts --vcd bus.vcd', /╭/],
  ['decode bus.vcd --panel backlight.panel.json', /LC75839/],
  ['panel backlight.panel.json', /\.svg/],
])('installed from its tarball, it runs %s', (args, printed) => {
  expect(ccbLcd(args)).toMatchObject({ status: 0, stdout: expect.stringMatching(printed) });
});

it('flash has its serial port driver, and so gets as far as the missing port', () => {
  expect(ccbLcd('flash clock.ts --port no-such-port')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^error: cannot open no-such-port/),
  });
});

it("a user's compiler has the types, and refuses an option that the chip lacks", () => {
  file(
    'types.ts',
    `import { lc75813 } from 'ccb-lcd/chips';
     import { connect, picoPins } from 'ccb-lcd/espruino';
     import { FakeBoard } from 'ccb-lcd/testing';
     import panel from './backlight.panel.json';
     const lcd = connect({ chip: lc75813, panel, pins: picoPins, options: { bias: 2 } });
     new FakeBoard().run(1);
     lcd.configure({ contrast: 80 });`,
  );
  const { stdout } = node(
    file('node_modules/typescript/bin/tsc'),
    'types.ts --noEmit --strict --target es2020 --module preserve',
  );
  expect(stdout.trim().split('\n')).toEqual([
    expect.stringMatching(/^types.ts\(7,.*'contrast' does not exist/),
  ]);
});

it('it holds the page as one file, and serves that', async () => {
  const bin = file(`node_modules/ccb-lcd/${manifest.bin['ccb-lcd']}`);
  const { address, stop } = await startWeb([], cwd, bin);
  onTestFinished(stop);
  const shipped = readFileSync(file('node_modules/ccb-lcd/dist/ccb-lcd.html'), 'utf8');
  const body = (page) => page.slice(page.indexOf('<body>'));
  expect(body(await (await fetch(address)).text()) === body(shipped)).toBe(true);
  for (const name of ['ccb-lcd', 'preact', 'terser']) expect(shipped).toContain(`== ${name} ==`);
});

it('it holds the module for the Web IDE', () => {
  expect(statSync(file('node_modules/ccb-lcd/dist/ccb-lcd.min.js')).size).toBeGreaterThan(20_000);
});

it("init's project runs, and its compiler is content", () => {
  expect(ccbLcd('init fresh --board espruino-rp2040').status).toBe(0);
  expect(ccbLcd('sim fresh/main.ts --config fresh/ccb-lcd.json')).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(node(file('node_modules/typescript/bin/tsc'), '--project fresh').stdout).toBe('');
});

it("a tsconfig can name a runtime's types", () => {
  file('blink.ts', 'setInterval(() => digitalToggle(board.LED), 500);');
  const flags = '--noEmit --strict --lib es2023 --module preserve --types ccb-lcd/types/kaluma';
  expect(node(file('node_modules/typescript/bin/tsc'), `blink.ts ${flags}`).stdout).toBe('');
});
