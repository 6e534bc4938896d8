import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { PassThrough, Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { main } from '../../../cli/main.js';
import { afterEachEdit } from '../../../cli/sim/watch.js';
import { ThreadedBoard } from '../../../simulator/node/threaded-board.js';
import { VirtualSerialPort } from '../../../simulator/virtual/serial-port.js';
import { inFolderWith, runCli } from '../run-cli.js';

const importsFor = (runtime) => `
  import { lc75823, lc75853 } from 'ccb-lcd/chips';
  import { connect, picoPins, watchKeys } from 'ccb-lcd/${runtime}';
  import { carRadio8x13, toyota8612008010 } from 'ccb-lcd/panels';
  const radio = () => connect({ chip: lc75823, panel: carRadio8x13, pins: { cl: 2, di: 3, ce: 5 } });
  const toyota = () => connect({ chip: lc75853, panel: toyota8612008010, pins: picoPins });`;

/** Simulates a program, and adds what the glass shows at the end, by the title of its drawing. */
async function simulate(program, { flags = '', typed = '', runtime = 'kaluma' } = {}) {
  inFolderWith({ 'main.js': importsFor(runtime) + program });
  const stdin = vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from([typed]));
  onTestFinished(() => stdin.mockRestore());
  const board = runtime === 'kaluma' ? 'pico' : 'espruino-rp2040';
  const result = await runCli(
    `sim main.js --board ${board} --svg glass.svg${flags}${typed && ' --repl'}`,
  );
  const shown = /An LCD that shows: ([^<"]*)/.exec(readFileSync('glass.svg', 'utf8'))[1];
  return { ...result, shown, pictures: result.printed.match(/╭/g).length };
}

describe('ccb-lcd sim, with a program', () => {
  it('runs async functions on its clock, and draws each picture once', async () => {
    const program = `
      const lcd = radio();
      const sleep = (ms) => new Promise((wake) => setTimeout(wake, ms));
      (async () => {
        for (const word of ['ONE', 'TWO', 'THREE']) { lcd.print(word); await sleep(300); }
      })();`;
    expect(await simulate(program)).toMatchObject({ status: 0, shown: 'THREE', pictures: 3 });
  });

  it('reports an error in a promise that nobody catches', async () => {
    const { status, printed } = await simulate(
      'radio(); Promise.resolve().then(() => { throw new Error("lost"); });',
    );
    expect([status, printed]).toEqual([1, expect.stringContaining('Uncaught Error: lost')]);
  });

  it.each(['kaluma', 'espruino'])(
    'prints a caught error with no stack of its own: %s',
    async (runtime) => {
      const program = `
      const lcd = radio();
      try { [1].forEach(() => lcd.icon('none', true)); } catch (error) { console.log(error, { error }); }
      try { require('Storage' + 'none'); } catch (error) { console.log(error.stack); }
      console.log('Alarm\\n  at 12:30:00');`;
      const { status, printed } = await simulate(program, { runtime });
      expect([status, printed]).toEqual([0, expect.stringMatching(/module.*Storagenone/i)]);
      expect(printed.match(/^ +at .*/gm)).toEqual(['  at 12:30:00']);
    },
  );

  it('does not blame the last line for an error at the top level', async () => {
    const program = `\nconst lcd = radio();\nlcd.icon('none', true);\nlcd.print('A');`;
    const { printed } = await simulate(program);
    expect(printed.match(/^ +at .*/gm)).toEqual([
      "    at main.js, line 8: lcd.icon('none', true);",
    ]);
  });

  it('draws a loop around delay(), and stops it at --ms', async () => {
    const program = 'const lcd = radio(); for (let n = 1; ; n++) { lcd.number(n); delay(500); }';
    const result = await simulate(program, { flags: ' --ms 1700' });
    expect(result).toMatchObject({ status: 0, shown: '4', pictures: 4 });
  });

  it('stops a loop that never waits, and shows what came before it', async () => {
    const result = await simulate(
      'radio().print("HI"); console.log("before"); for (;;) global.n++;',
    );
    expect(result).toMatchObject({ status: 1, shown: 'HI' });
    expect(result.printed).toMatch(/^before\nStopped: .* never waits/);
  });

  it('draws every glass, also one that is connected late, and records their bus', async () => {
    const program = 'radio().print("LEFT"); setTimeout(() => toyota().frequency(99.1e6), 1000);';
    const result = await simulate(program, { flags: ' --vcd bus.vcd' });
    expect(result).toMatchObject({ status: 0, shown: expect.stringMatching(/^LEFT, 99\.1/) });
    expect(readFileSync('bus.vcd', 'utf8').match(/\$var/g)).toHaveLength(4);
  });

  it("calls Espruino's init listeners", async () => {
    const program = 'E.on("init", () => radio().print("HI"));';
    expect(await simulate(program, { runtime: 'espruino' })).toMatchObject({ shown: 'HI' });
  });

  it('takes inputs from the REPL, even while the program is in a loop', async () => {
    const program = `
      const lcd = radio(); pinMode(14, INPUT_PULLUP);
      for (let presses = 0; ; delay(10)) {
        if (!digitalRead(14)) { presses++; while (!digitalRead(14)); }
        lcd.print([presses, digitalRead(15), analogRead(26) * 8].join(' '));
      }`;
    const typed = '.press 14\n.press GP14 500\n.pin 15 1\n.analog 26 0.5\n';
    expect(await simulate(program, { typed })).toMatchObject({ status: 0, shown: '2 1 4' });
  });

  it('presses the keys of a faceplate, and keeps what is stored over a reset', async () => {
    const program = `
      const lcd = toyota();
      lcd.print(storage.getItem('key') || '0');
      watchKeys(lcd, (key) => storage.setItem('key', String(key)));`;
    const { shown } = await simulate(program, { typed: '.key 17\n.wait 100\n.reset\n' });
    expect(shown).toBe('17');
  });

  it.each([
    ['.pin 14', 'write it as .pin PIN 0|1'],
    ['.press X9', '.press: X9 is no pin'],
    ['.analog 26 3.3', '.analog: give a number from 0 to 1, not 3.3'],
    ['1 + 1', 'the REPL: no answer, as a script is still running'],
  ])('refuses the line %s', async (line, message) => {
    inFolderWith({ 'main.js': `${importsFor('kaluma')} radio(); for (;;) delay(100);` });
    const stdin = vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from([line]));
    const { printed, status } = await runCli('sim main.js --repl').finally(() =>
      stdin.mockRestore(),
    );
    expect([status, printed]).toEqual([1, expect.stringContaining(`error: ${message}`)]);
  });
});

it('what the fake board lacks can be called, awaited, counted and listed', () => {
  const program = `
    const { WiFi } = require('wifi'), wifi = new WiFi();
    (async () => console.log(await wifi.scan()[0] + 1, [...wifi.scan()].length))();`;
  const board = new ThreadedBoard({ runtime: 'kaluma', program });
  board.powerOn();
  board.run(10);
  board.powerOff();
  expect(board.printed).toMatch(/^Simulator: the module wifi is not simulated.*\n1 0\n$/);
});

it("a board on its own thread still has its I2C bus, its UART and the caller's alarms", () => {
  const program = `
    const uart = new (require('uart').UART)(0, { baudrate: 9600 }), i2c = new (require('i2c').I2C)(0);
    uart.on('data', (bytes) => { i2c.write(bytes, 9); uart.write('got ' + i2c.read(1, 9)[0]); });`;
  const board = new ThreadedBoard({ runtime: 'kaluma', program });
  const write = vi.fn(() => true);
  board.i2c = { write, read: () => [7] };
  const port = new VirtualSerialPort(board);
  board.powerOn();
  board.at(25e6, () => port.send('A'));
  expect([board.run(24), port.received]).toEqual([false, '']);
  board.run(30);
  board.powerOff();
  expect([write.mock.calls, port.received]).toEqual([[[9, [65]]], 'got 7']);
});

it('sim --watch shows each saved edit, and outlives a broken one', async () => {
  inFolderWith({
    'main.js': `import { word } from './word.js'; ${importsFor('kaluma')}
      const lcd = radio(); for (console.log('says', word); ; delay(100)) lcd.print(word);`,
    'word.js': 'export const word = "ONE";',
  });
  const stdin = Object.assign(new PassThrough(), { isTTY: true });
  const stdout = Object.assign(new PassThrough(), { isTTY: true, rows: 24, columns: 80 });
  let written = '';
  stdout.on('data', (text) => (written += text));
  const spies = [
    vi.spyOn(process, 'stdin', 'get').mockReturnValue(stdin),
    vi.spyOn(process, 'stdout', 'get').mockReturnValue(stdout),
  ];
  onTestFinished(() => spies.forEach((spy) => spy.mockRestore()));
  const shows = (text) => vi.waitUntil(() => written.includes(text), 30_000);

  const ended = main(['sim', 'main.js', '--watch', '--svg', 'glass.svg']);
  await shows('says ONE');
  // The first picture clears the screen, which must not lose what was printed before it.
  await vi.waitUntil(() => /\[2J.*says ONE/s.test(written), 30_000);
  writeFileSync('word.js', 'export const word = ;');
  await shows('error: ');
  writeFileSync('draft', 'export const word = "TEN";');
  renameSync('draft', 'word.js');
  await shows('says TEN');
  stdin.write('\x04');
  await ended;
  expect(readFileSync('glass.svg', 'utf8')).toContain('An LCD that shows: TEN');
});

it('an edit that is saved during the first build is not missed', async () => {
  inFolderWith({ 'main.js': 'first' });
  const [stop, read, built] = [new AbortController(), [], []];
  const build = async () => {
    read.push('main.js');
    if (built.push(readFileSync('main.js', 'utf8')) > 1) return stop.abort();
    await sleep(30);
    writeFileSync('main.js', 'second');
  };
  await sleep(30);
  await afterEachEdit(() => read, build, stop.signal);
  expect(built).toEqual(['first', 'second']);
});
