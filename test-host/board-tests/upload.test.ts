import { execFile, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Duplex } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { openEmulator } from '../../cli/sim/emulator.js';
import { CONSOLE_FLAGS, frequencyShownAfterPowerOn } from './uploaded-console.js';

const HAS_SOCAT = !spawnSync('socat', ['-V']).error;

/** Loaded into every Node process, to end any that would look up a host or make a request. */
const OFFLINE = `
  import dns from 'node:dns'; import http from 'node:http'; import https from 'node:https';
  const stop = () => { console.error('went online'); process.exit(9); };
  dns.lookup = http.get = http.request = https.get = https.request = globalThis.fetch = stop;`;

function scratchFile(name, text?) {
  const folder = mkdtempSync(join(tmpdir(), 'ccb-lcd-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  if (text) writeFileSync(join(folder, name), text);
  return join(folder, name);
}

function ccbLcd(args, input = ''): Promise<{ status; output }> {
  const NODE_OPTIONS = `--import=${pathToFileURL(scratchFile('offline.mjs', OFFLINE))}`;
  const options = { env: { ...process.env, NODE_OPTIONS } };
  return new Promise((resolve) => {
    execFile(process.execPath, ['cli/bin.js', ...args], options, (error, out, err) =>
      resolve({ status: error?.code ?? 0, output: out + err }),
    ).stdin.end(input);
  });
}

const flash = (...args) => ccbLcd(['flash', ...args]);

async function overPty(board) {
  const port = scratchFile('tty');
  const socat = spawn('socat', [`PTY,link=${port},raw,echo=0`, 'STDIO']);
  const stream = Duplex.from({ readable: socat.stdout, writable: socat.stdin });
  stream.on('error', () => {});
  const running = board.bridge(stream);
  onTestFinished(() => (stream.destroy(), socat.kill(), running));
  await vi.waitUntil(() => existsSync(port), 30_000);
  return port;
}

async function overTcp(board) {
  const server = createServer((socket) => board.bridge(socket.on('error', () => {})));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `tcp://127.0.0.1:${server.address().port}`;
}

describe.each([
  { runtime: 'kaluma', id: 'pico', connect: overPty, halfWay: 150, way: '' },
  { runtime: 'espruino', id: 'espruino-rp2040', connect: overPty, halfWay: 20, way: '' },
  { runtime: 'kaluma', id: 'pico', connect: overPty, halfWay: 150, way: '--tool' },
  // Espruino's tool refuses a pty.
  { runtime: 'espruino', id: 'espruino-rp2040', connect: overTcp, halfWay: 20, way: '--tool' },
] as const)('ccb-lcd flash --board $id $way', ({ runtime, id, connect, halfWay, way }) => {
  const test = it.skipIf(connect === overPty && !HAS_SOCAT);
  async function plugIn() {
    const board = openEmulator({ runtime, program: 'setInterval(() => print("old"), 100)' });
    board.powerOn();
    board.type('');
    const port = await connect(board);
    const flags = (seconds) =>
      ['--board', id, '--port', port, '--timeout', `${seconds}`, way].filter(Boolean);
    return { board, flags };
  }

  test('replaces a running program with one that starts at power-on', async () => {
    const { board, flags } = await plugIn();
    const { status, output } = await flash(...CONSOLE_FLAGS, ...flags(300));
    expect(output).toMatch(/GP5.*Sending.*Saved and checked/s);
    expect(status).toBe(0);
    expect(frequencyShownAfterPowerOn(board)).toBe('87.9');
  });

  test('uploads a tiny program with its text intact, and starts it', async () => {
    const { board, flags } = await plugIn();
    const program = scratchFile('tiny.js', 'global.mark = "°\\"\\n`$&".charCodeAt(0);');
    expect(await flash(program, ...flags(300))).toMatchObject({ status: 0 });
    expect(board.type('mark')).toBe('176');
  });

  test('fails when the board loses power half way', async () => {
    const { board, flags } = await plugIn();
    board.cutPowerAfterFlashOperations(halfWay);
    const { status, output } = await flash(...CONSOLE_FLAGS, ...flags(20));
    expect(output).toMatch(/error: (the upload stalled|sending stopped at [1-9]\d?%)/);
    expect([status, board.powered]).toEqual([1, false]);
  });

  test('fails on a silent board', async () => {
    const { board, flags } = await plugIn();
    board.powerOff();
    const { status, output } = await flash(...CONSOLE_FLAGS, ...flags(3));
    expect(output).toMatch(/error: neither Kaluma nor Espruino answers/);
    expect(status).toBe(1);
  });
});

it("says when an Espruino's Storage is full", async () => {
  const board = openEmulator({ runtime: 'espruino' });
  board.powerOn();
  expect(board.type('require("Storage").write("big", "x", 0, 260000)')).toBe('true');
  const target = ['--board', 'espruino-rp2040', '--port', await overTcp(board)];
  const { status, output } = await flash(...CONSOLE_FLAGS, ...target, '--timeout', '60');
  expect(output).toContain('Storage is full');
  expect(status).toBe(1);
});

it.each([
  ['kaluma', 'pico'],
  ['espruino', 'espruino-rp2040'],
] as const)('flash --repl and repl talk to %s', async (runtime, id) => {
  const board = openEmulator({ runtime });
  board.powerOn();
  const port = ['--port', await overTcp(board), '--timeout', '60'];
  const program = scratchFile('hello.js', 'global.n = 40; console.log("started");');
  expect(await ccbLcd(['flash', program, '--board', id, '--repl', ...port], '++n\n')).toEqual({
    status: 0,
    output: expect.stringMatching(/Saved and checked.*\bstarted\n41\n$/s),
  });
  expect(await ccbLcd(['repl', ...port], '++n\nconsole.log("hi")\n')).toEqual({
    status: 0,
    output: '42\nhi\n',
  });
});

it.each([
  ['kaluma', 'pico'],
  ['espruino', 'espruino-rp2040'],
] as const)(
  "an error on %s names the user's line, in flash --repl and in repl",
  async (runtime, id) => {
    const board = openEmulator({ runtime });
    board.powerOn();
    const flags = ['--board', id, '--port', await overTcp(board), '--timeout', '60'];
    const line = 'global.fail = (thing?: Thing) => thing!.name;';
    const program = scratchFile('main.ts', `interface Thing { name: string }\n\n${line}`);
    await ccbLcd(['build', program, '--board', id, '--out', `${program}.js`]);
    for (const command of [
      ['flash', program, '--repl'],
      ['repl', program],
      ['repl', `${program}.js.map`],
    ]) {
      // Kaluma gives no trace for a typed line itself. The second line waits for the first's timer.
      const { output } = await ccbLcd([...command, ...flags], 'setTimeout(fail, 0)\n0\n');
      expect(output).toContain(`main.ts, line 3: ${line}\n`);
      expect(output).not.toContain('.bootcde');
    }
  },
);

describe.each([
  { runtime: 'kaluma', id: 'pico' },
  { runtime: 'espruino', id: 'espruino-rp2040' },
] as const)('the start on $runtime', ({ runtime, id }) => {
  async function plugIn(connect = overTcp) {
    const board = openEmulator({ runtime });
    board.powerOn();
    const flags = ['--board', id, '--port', await connect(board), '--timeout', '300'];
    const flashText = (text, ...more) => flash(scratchFile('main.js', text), ...flags, ...more);
    return { board, flags, flashText };
  }

  it.each([
    ['the top level', 'throw new Error("no luck");'],
    ['a first timer', 'setTimeout(() => { throw new Error("no luck"); }, 300);'],
    ['a promise', 'Promise.resolve().then(() => { throw new Error("no luck"); });'],
  ])('fails for an error in %s', async (place, line) => {
    const { flashText } = await plugIn();
    const { status, output } = await flashText(`console.log("so far");\n${line}`);
    expect(output).toMatch(/error: the program is saved, but did not start.*so far\n.*no luck/s);
    if (place !== 'a promise') expect(output).toContain(`main.js, line 2: ${line}\n`);
    expect(status).toBe(1);
  });

  it('succeeds with errors that are only logged or are handled', async () => {
    const { flashText } = await plugIn();
    const { status, output } = await flashText(`
      console.log(new Error("logged"));
      console.error("\\x1b[31mred\\x1b[0m");
      async function open() { throw new Error("handled"); }
      open().then(() => {}).catch(() => setTimeout(() => console.log("went on"), 100));`);
    expect(output).toMatch(/The program has started.*logged.*\nred\n.*went on\n$/s);
    expect(output).not.toMatch(/Rebooting|watched|undefined/);
    expect(status).toBe(0);
  });

  it('takes one radio after another', async () => {
    const { flags } = await plugIn(HAS_SOCAT ? overPty : overTcp);
    const pll = (chip) => ({ source: 'pll', pll: { chip } });
    const radios = [{ source: 'dial' }, pll('lc72131'), pll('lm7001'), pll('lc7218')];
    for (const radio of [...radios, { source: 'counter' }]) {
      const config = JSON.stringify({ app: 'radio', chip: 'lc75813', radio });
      expect(await flash('--config', scratchFile('radio.json', config), ...flags)).toEqual({
        status: 0,
        output: expect.stringMatching(/The program has started.*\n(Warning: .*\n)*$/),
      });
    }
  });

  if (runtime === 'espruino') {
    it('fails when memory runs out', async () => {
      const { flashText } = await plugIn();
      expect(await flashText('global.all = []; for (;;) all.push(new Uint8Array(9000));')).toEqual({
        status: 1,
        output: expect.stringMatching(/did not start.*MEMORY/s),
      });
    });

    it('is in doubt when the console moves away', async () => {
      const { flashText } = await plugIn();
      expect(await flashText('E.setConsole("Serial1", { force: true });')).toEqual({
        status: 0,
        output: expect.stringMatching(/not known.*moved the console/),
      });
    });
    return;
  }

  it('is in doubt for an endless loop, which the next program replaces', async () => {
    const { flashText } = await plugIn();
    const loop = '{ console.log("looping"); for (;;) global.n = 1; }';
    for (const program of [loop, `setTimeout(() => ${loop}, 0);`]) {
      expect(await flashText(program, '--timeout', '15')).toEqual({
        status: 0,
        output: expect.stringMatching(/not known.*\nlooping\n$/),
      });
    }
    expect((await flashText('print("no newline");')).output).toMatch(/started.*\nno newline\n$/);
  });

  it.skipIf(!HAS_SOCAT).each(['', '--tool'])(
    'has room for a long PIO program each time %s',
    async (way) => {
      const { flags, flashText } = await plugIn(overPty);
      const program = `
        const { ASM, StateMachine } = require("rp2");
        const asm = new ASM();
        for (let i = 0; i < 20; i++) asm.nop();
        global.offset = new StateMachine(0, asm).offset;`;
      for (let time = 0; time < 2; time++) {
        expect(await flashText(program, ...[way].filter(Boolean))).toMatchObject({ status: 0 });
        // The first line may meet a board that is still rebooting.
        await expect
          .poll(() => ccbLcd(['repl', ...flags, '--timeout', '5'], 'offset\n'), { timeout: 60_000 })
          .toEqual({ status: 0, output: '12\n' });
      }
    },
  );
});
