import { readFileSync, writeFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { describe, expect, it, vi } from 'vitest';
import { compileProgram } from '../../../cli/build/build.js';
import { readMapFile } from '../../../cli/build/map-file.js';
import { TraceReader } from '../../../toolkit/build/traces.js';
import { findBoard } from '../../../toolkit/config/boards.js';
import { CONNECT, importsFor, inProjectWith } from '../own-program.js';
import { runCli } from '../run-cli.js';

const OPENING = `${importsFor('kaluma')}\n${CONNECT}\n`;

function compile(files, board = 'pico') {
  inProjectWith(files);
  return compileProgram(Object.keys(files)[0], findBoard(board));
}

it.each(['pico', 'espruino-rp2040'])('a loop that only waits is kept on %s', async (board) => {
  const source = `
    function halt() { for (;;); }
    function unused() { while (true) {} }
    let ready = false;
    setTimeout(() => (ready = true), 1);
    while (!ready) {}
    do; while (!ready)
    for (let i = 0; i < 9; i++) for (let j = 0; j < 9; j++);
    halt();`;
  const { code } = await compile({ 'main.js': source }, board);
  const [usersPart] = code.split('.apply(void 0');
  expect(usersPart.match(/\b(for|while)\(/g).join('')).toBe('for(while(while(for(for(');
  expect(code).not.toContain('KeepsThisLoop');
});

it('a bracket that is left open is blamed on a line that the file has', async () => {
  await expect(compile({ 'main.ts': 'print(1);\nprint(\n\n' })).rejects.toThrow(
    "main.ts, line 2: ')' expected.\n    print(",
  );
});

describe('types', () => {
  it.each([
    ['ts', `lcd.prnt('a');`, /'prnt' does not exist on type 'Display'. Did you mean 'print'/],
    ['js', `lcd.prnt('a');`, /'prnt' does not exist/],
    ['ts', `lcd.number('1');`, /'string' is not assignable/],
    ['js', `lcd.number('1');`, /'string' is not assignable/],
    ['js', 'lcd.configure({ contrast: 80 });', /'contrast' does not exist/],
    ['ts', 'lcd.print();', /Expected 1-3 arguments/],
    ['ts', `const pins: import('ccb-lcd').Pins = { cl: 2 };`, /missing.*di, ce/],
  ])('a misuse of the library is refused: %s, %s', async (ending, line, message) => {
    const refusal = await compile({ [`main.${ending}`]: OPENING + line }).catch((error) => error);
    expect(refusal.message.split('\n')).toEqual([
      expect.stringMatching(new RegExp(`^main.${ending}, line 5: .*${message.source}`)),
      `    ${line}`,
    ]);
  });

  it.each([
    ['ts', `const n: number = 'a'; lcd.batch(() => { Math.abs(n); });`, 'not assignable'],
    ['ts', `lcd.number(Math.abs('1'));`, 'not assignable'],
    ['js', 'setTimeout(() => lcdd.clear(), 1);', "Cannot find name 'lcdd'"],
  ])(
    'another type error is a warning, returned and not printed: %s, %s',
    async (ending, line, words) => {
      const warn = vi.spyOn(console, 'warn');
      const { warnings } = await compile({ [`main.${ending}`]: OPENING + line });
      expect(warnings).toEqual([expect.stringMatching(`^main.${ending}, line 5: .*${words}`)]);
      expect(warn).not.toHaveBeenCalled();
      warn.mockRestore();
    },
  );

  it('ordinary JavaScript draws no word', async () => {
    const lines = `const how = { align: 'left' }; lcd.print('a', 'main', how);
      lcd.mine = () => 1; lcd.mine(); let n = 1; n = 'a'; pinMode(board.LED, OUTPUT);`;
    expect((await compile({ 'main.js': OPENING + lines })).warnings).toEqual([]);
  });

  it("the user's tsconfig and declarations count", async () => {
    const { warnings } = await compile({
      'main.ts': 'declare const x: number;\nexport const f = (a) => extra(a, x);',
      'mine.d.ts': 'declare function extra(a: unknown, b: number): void;',
      'tsconfig.json': '{ "compilerOptions": { "strict": true } } // a comment',
    });
    expect(warnings).toEqual([
      expect.stringMatching(/^main.ts, line 2: .*implicitly has an 'any'/),
    ]);
  });
});

describe('a refusal names the file and line that the user wrote', () => {
  const TYPES = 'interface A {\n  a: 1;\n}\n\n';

  it.each([
    ['a syntax error', 'let = = ;', /Expression expected/],
    ['a missing export', `import { no } from './main.js'; no();`, /"no" is not exported/],
    [
      'a missing chip',
      `import { lc1 } from 'ccb-lcd/chips'; print(lc1);`,
      /"lc1" is not exported by "ccb-lcd\/chips"/,
    ],
    ['a missing chip in require', `require('ccb-lcd/chips').lc1;`, /"lc1" is not exported/],
    ['the library for tests', `import 'ccb-lcd/testing';`, /can import ccb-lcd, /],
    ['the other runtime', `require('ccb-lcd/espruino');`, /pico runs kaluma/],
    ['a missing package', `require('mit');`, /"mit" was not found; install it/],
    ['an undeclared variable', 'led = 25;', /must be declared/],
    ['a missing built-in', `print('a'.normalize());`, /no working normalize/],
  ])('%s', async (_, line, message) => {
    const files = {
      'main.ts': `import './lib/part.js';`,
      'lib/main.ts': '',
      'lib/part.ts': TYPES + line,
    };
    const refusal = await compile(files).catch((error) => error);
    expect(refusal.message).toMatch(new RegExp(`^lib/part.ts, line 5: .*${message.source}`));
  });

  it('a file that is no JSON, and a require() that would not be followed', async () => {
    inProjectWith({
      'main.js': `print(require('./a.json'));`,
      'a.json': '[1,',
      main: `require('ccb-lcd');`,
    });
    await expect(compileProgram('main.js', findBoard('pico'))).rejects.toThrow(/^a.json: /);
    await expect(compileProgram('main', findBoard('pico'))).rejects.toThrow(/^main, line 1: /);
  });

  it('a module that Espruino may have in its Storage is a warning', async () => {
    const { code, warnings } = await compile(
      { 'main.js': `require('DHT22').connect(D1);` },
      'esp32',
    );
    expect(code).toContain('require("DHT22")');
    expect(warnings).toEqual([expect.stringMatching(/^main.js, line 1: .*Storage/)]);
  });
});

it("a user's package.json that disowns side effects does not empty the program", async () => {
  const { code } = await compile({
    'src/main.js': `import './part.js'; print('main');`,
    'src/part.js': `print('part');`,
    'package.json': '{ "sideEffects": false }',
  });
  expect(code).toMatch(/"part"[^]*"main"/);
});

it('a second build sees an edit, and an unchanged source gives the same bytes', async () => {
  const again = () => compileProgram('main.ts', findBoard('pico'));
  const first = await compile({ 'main.ts': `${OPENING}lcd.print('A');` });
  expect((await again()).code).toBe(first.code);
  writeFileSync('main.ts', `${OPENING}lcd.prnt('A');`);
  await expect(again()).rejects.toThrow('prnt');
});

it('build writes a standard source map, which reads a trace however it is cut up', async () => {
  inProjectWith({ 'src/main.ts': 'type A = 1;\n\nprint(1);\nprint(2);', 'out/keep': '' });
  expect((await runCli('build src/main.ts --board esp32 --out out/a.js')).status).toBe(0);
  const line = readFileSync('out/a.js', 'utf8')
    .split('\n')
    .findIndex((text) => /^print\(2/.test(text));
  const standard = new SourceMap(JSON.parse(readFileSync('out/a.js.map', 'utf8')));
  expect(standard.findEntry(line, 0)).toMatchObject({
    originalSource: '../src/main.ts',
    originalLine: 3,
  });

  const reader = new TraceReader(readMapFile('out/a.js.map'));
  const pieces = [
    'Uncaught Error\n    at function () {\n',
    `a()\n} (.bootcde:${line + 1}:3)\n`,
    'print(2)\n',
    '  ^\nnext\n',
  ];
  expect(pieces.map((piece) => reader.explain(piece)).join('')).toBe(
    'Uncaught Error\n    at src/main.ts, line 4: print(2);\nnext\n',
  );
});
