import { once } from 'node:events';
import { createServer } from 'node:net';
import { PassThrough } from 'node:stream';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { findBoard } from '../../../toolkit/config/boards.js';
import { upload } from '../../../toolkit/flash/upload.js';
import { openShop, portAt } from '../page/open-shop.js';
import { inFolderWith, runCli } from '../run-cli.js';
import { FakeEspruino, FakeKaluma } from './fake-runtimes.js';

async function flash(runtime, code, timeoutMs = 20_000) {
  const board = findBoard(runtime instanceof FakeKaluma ? 'pico' : 'espruino-rp2040');
  let link = runtime.open(timeoutMs);
  const reopen = async () => (link = runtime.open(timeoutMs));
  return upload(link, reopen, { board, code }).finally(() => link.close());
}

const saying = (text) => `say(${JSON.stringify(text)});`;

describe.concurrent.for([FakeKaluma, FakeEspruino])('a start on %o', (Runtime) => {
  it('passes on what the program and its first timers print', async ({ expect }) => {
    const code = 'print("Error: a"); console.error("b"); setTimeout(() => print("c"), 100)';
    expect(await flash(new Runtime(), code)).toEqual({ printed: 'Error: a\nb\nc\n' });
  });

  it.for([
    ['at the top level', 'print("so far"); throw new Error("no")', '  so far\n.*Error: no'],
    ['in a first timer', 'setTimeout(() => { throw new Error("no") }, 100)', '.*Error: no'],
    ['in the syntax', '(}', '.*SyntaxError.*'],
  ])('fails for an error %s', async ([, code, said], { expect }) => {
    const runtime = new Runtime();
    await expect(flash(runtime, code)).rejects.toThrow(
      new RegExp(`^the program is saved, but did not start. The board said:\n${said}\nMend`),
    );
    expect(runtime.saved).toBe(code);
  });

  it.for(['hang()', 'setTimeout(hang, 0)'])('is in doubt after %s', async (code, { expect }) => {
    const runtime = new Runtime();
    expect(await flash(runtime, `print("on"); ${code}`, 3000)).toEqual({
      doubt: expect.stringContaining('has not given the prompt back'),
      printed: 'on\n',
    });
    expect(await flash(runtime, '')).toEqual({ printed: '' });
  });
});

describe.concurrent('Espruino', () => {
  it.for(['Execution Interrupted', 'New interpreter error: LOW_MEMORY,MEMORY'])(
    'has failed after "%s"',
    async (line, { expect }) => {
      await expect(flash(new FakeEspruino(), saying(`${line}\r\n`))).rejects.toThrow(line);
    },
  );

  it('has started though memory is low', async ({ expect }) => {
    const line = 'New interpreter error: LOW_MEMORY';
    expect(await flash(new FakeEspruino(), saying(`${line}\r\n`))).toEqual({
      printed: `${line}\n`,
    });
  });

  it('is in doubt when its console moves away', async ({ expect }) => {
    const { doubt } = await flash(new FakeEspruino(), `${saying('-> Bluetooth\r\n')} hang()`);
    expect(doubt).toContain('moved the console');
  });
});

describe.concurrent('Kaluma', () => {
  const REJECTION = saying('Uncaught (in promise) Error: no\n\r');
  const ownPio = (length) => `const rp2 = require("rp2"); rp2.StateMachine(rp2.ASM(${length}));`;

  it.for([
    ['a logged Error', 'console.log("\\x1b[31mError: no\\x1b[0m")'],
    ['red text', 'console.log("\\x1b[31mred\\r\\n\\x1b[0m")'],
    ['a rejection that is handled later', REJECTION + REJECTION],
  ])('does not take %s for a failure', async ([, code], { expect }) => {
    const runtime = new FakeKaluma();
    expect(await flash(runtime, code)).toEqual({ printed: expect.stringMatching(/no|red/) });
    expect(runtime.reboots).toBe(0);
  });

  it('has failed after a rejection that is not handled', async ({ expect }) => {
    await expect(flash(new FakeKaluma(), REJECTION)).rejects.toThrow('(in promise) Error: no');
  });

  it('is rebooted only when PIO memory has filled up', async ({ expect }) => {
    const runtime = new FakeKaluma();
    const reboots = [];
    for (const name of 'abcd') {
      const code = `claimPio("${name}", 14); print("${name}")`;
      expect(await flash(runtime, code)).toEqual({ printed: `${name}\n` });
      reboots.push(runtime.reboots);
    }
    expect(reboots).toEqual([0, 0, 1, 1]);
  });

  it('is rebooted once for a program that never starts', async ({ expect }) => {
    const runtime = new FakeKaluma();
    await expect(flash(runtime, 'claimPio("a", 33)')).rejects.toThrow('no room');
    expect(runtime.reboots).toBe(1);
  });

  it("gives a user's PIO program all of the memory", async ({ expect }) => {
    const runtime = Object.assign(new FakeKaluma(), { saved: ownPio(20), pioUsed: 20 });
    await flash(runtime, ownPio(32));
    expect(runtime).toMatchObject({ pioOffset: 0, reboots: 1 });
  });

  it.for([
    ['throw new Error("no")', /did not start.*Error: no\n.*did not come back on the cable/s],
    [ownPio(1), /did not come back on the cable.*old program is erased/s],
  ])('says that it has not come back, for %s', async ([code, message], { expect }) => {
    const runtime = Object.assign(new FakeKaluma(), { staysAway: true });
    await expect(flash(runtime, code, 3000)).rejects.toThrow(message);
  });

  it('1.0, which cannot reboot, is flashed all the same', async ({ expect }) => {
    const runtime = new FakeKaluma('1.0.0');
    expect(await flash(runtime, ownPio(1))).toEqual({ printed: '' });
    await expect(flash(runtime, 'throw new Error("no")')).rejects.toThrow(/Error: no\nMend/);
  });
});

describe('a program of the user', () => {
  const FAILS = 'throw new Error("no");';
  const SAID = `saved, but did not start. The board said:\n  Uncaught Error: no\n`;

  async function serve(program, runtime = new FakeEspruino('2v29', 'ESP32')) {
    inFolderWith({ 'main.js': program, 'ccb-lcd.json': '{ "board": "esp32", "chip": "lc75813" }' });
    const server = createServer((socket) => runtime.plugInto(socket));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    return `tcp://127.0.0.1:${server.address().port}`;
  }

  async function flashOnPage(port, flags = {}) {
    const { shop, act } = await openShop('flash', { timeout: 20, ...flags }, 'main.js');
    const error = await act(() => shop.flash(shop.outputs.order, portAt(port))).catch(String);
    return { error, ...shop.benches.connected };
  }

  it.each([
    ['print("hello")', 0, /The program has started.*\nhello\n$/],
    ['global.hang()', 0, /Saved and checked. The program runs at each power-on.\nWhether it/],
    [FAILS, 1, SAID],
  ])('%s makes flash exit with %i', async (program, status, text) => {
    const result = await runCli(`flash main.js --timeout 3 --port ${await serve(program)}`);
    expect(result).toEqual({ status, printed: expect.stringMatching(text) });
    expect(result.printed.includes('has started')).toBe(program.startsWith('print'));
  });

  it('that fails leaves flash --repl at the REPL', async () => {
    const stdin = vi.spyOn(process, 'stdin', 'get').mockReturnValue(new PassThrough().end('6*7\n'));
    onTestFinished(() => stdin.mockRestore());
    expect(await runCli(`flash main.js --repl --port ${await serve(FAILS)}`)).toEqual({
      status: 1,
      printed: expect.stringMatching(new RegExp(`${SAID}.*\n42\n$`, 's')),
    });
  });

  it('that starts has its first words on the page', async () => {
    const { flashed, log } = await flashOnPage(await serve('print("hello")'));
    expect([flashed.doubt, log.text]).toEqual([undefined, 'hello\n']);
  });

  it('that loops is in doubt on the page', async () => {
    const { flashed } = await flashOnPage(await serve('global.hang()'), { timeout: 3 });
    expect(flashed.doubt).toContain('not known');
  });

  it('that fails on Kaluma is an error on the page, which keeps the REPL', async () => {
    const runtime = new FakeKaluma();
    const { error, flashed, bench } = await flashOnPage(await serve(FAILS, runtime), {
      board: 'pico',
    });
    expect(error).toMatch(/did not start.*Error: no\n +at main.js, line 1/s);
    expect([flashed, await bench.ask('6*7')]).toEqual([undefined, '42']);
    expect(runtime.reboots).toBe(1);
  });
});
