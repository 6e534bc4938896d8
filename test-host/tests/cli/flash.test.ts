import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { PassThrough } from 'node:stream';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { converse } from '../../../cli/commands/repl.js';
import { choosePort } from '../../../cli/flash/choose-port.js';
import { findTool } from '../../../cli/flash/tool.js';
import { uploadByTool } from '../../../cli/flash/upload-by-tool.js';
import { findBoard } from '../../../toolkit/config/boards.js';
import { upload } from '../../../toolkit/flash/upload.js';
import { inFolderWith, runCli } from '../run-cli.js';
import { scratchFolder } from '../scratch-folder.js';
import { cable, cutIn, noisy } from './cable.js';
import { FakeEspruino, FakeKaluma } from './fake-runtimes.js';

const CODE = `var text = "${'require(\\"x\\") '.repeat(70)}";\nprint(text)`;

const plugIn = (runtime, tamper?, timeoutMs = 20_000) => runtime.open(timeoutMs, tamper);

const noReopening = () => expect.unreachable('the port was opened again');
const flash = (link, id, more = {}) =>
  upload(link, noReopening, { board: findBoard(id), code: CODE, ...more });

describe.each([
  {
    Runtime: FakeKaluma,
    id: 'pico',
    other: 'espruino-rp2040',
    writes: 13,
    ages: ['0.9.3', '1.2.0', '1.10.0'],
  },
  {
    Runtime: FakeEspruino,
    id: 'espruino-rp2040',
    other: 'pico',
    writes: 13,
    ages: ['1v99', '2v08', '2v29.104'],
  },
])('an upload to $id', ({ Runtime, id, other, writes, ages: [ancient, old, recent] }) => {
  it('saves the program, tells how far it is, and starts it', async () => {
    const runtime = new Runtime(recent);
    const [onFound, onProgress] = [vi.fn(), vi.fn()];
    await flash(plugIn(runtime), id, { onFound, onProgress });
    expect(runtime.started).toBe(CODE);
    expect(onFound.mock.calls).toEqual([[expect.objectContaining({ version: recent }), []]]);
    expect(onProgress.mock.calls.map(([{ step, percent }]) => `${step} ${percent}`).join()).toMatch(
      /^Sending 0,(Sending \d\d,)+Sending 100,Checking 0,.*Checking 100$/,
    );
  });

  it.concurrent.for([...Array(writes).keys()])(
    'fails if cut in write %i, and the next one succeeds',
    async (write, { expect }) => {
      const runtime = new Runtime();
      await expect(flash(plugIn(runtime, cutIn(write)), id)).rejects.toThrow('was disconnected');
      await flash(plugIn(runtime), id);
      expect(runtime.started).toBe(CODE);
    },
  );

  it('has no more writes than were cut', async () => {
    await expect(flash(plugIn(new Runtime(), cutIn(writes)), id)).resolves.toBeDefined();
  });

  it('refuses the other runtime and an ancient version, and erases nothing', async () => {
    const [wrong, aged] = [new Runtime(), new Runtime(ancient)];
    await expect(flash(plugIn(wrong), other)).rejects.toThrow(`Use ⟦board ${id}⟧, or install`);
    await expect(flash(plugIn(aged), id)).rejects.toThrow('too old');
    expect([wrong.saved, aged.saved]).toEqual(['old', 'old']);
  });

  it('has doubts of an old version and of another board', async () => {
    const onFound = vi.fn();
    await flash(plugIn(new Runtime(old, 'OTHER')), id, { onFound });
    expect(onFound.mock.lastCall[1].join()).toMatch(/older than any.*calls itself OTHER/);
  });

  it('does not start what the flash has damaged', async () => {
    const runtime = new Runtime();
    const onProgress = ({ step }) => {
      if (step === 'Checking') runtime.saved = CODE.replace('x', 'y');
    };
    await expect(flash(plugIn(runtime), id, { onProgress })).rejects.toThrow('arrived damaged');
    expect(runtime.started).toBe('');
  });
});

describe('a bad link', () => {
  it('has a damaged packet sent again, three times in all', async () => {
    const runtime = new FakeKaluma();
    await flash(plugIn(runtime, noisy(2)), 'pico');
    expect(runtime.started).toBe(CODE);
    await expect(flash(plugIn(runtime, noisy(3)), 'pico')).rejects.toThrow('refused one packet');
  });

  it('times out, and says how far it came', async () => {
    const goesDeaf = (bytes, number) => (number < 6 ? bytes : '');
    await expect(
      flash(plugIn(new FakeEspruino(), goesDeaf, 1000), 'espruino-rp2040'),
    ).rejects.toThrow(/sending stopped at 35%: the board on the cable was silent for 1 s/);
  });

  it.each([
    ['', 'hold GP22 low'],
    ['SyntaxError: invalid syntax\r\n>>> ', 'seems to run Python'],
  ])('that answers %j is no runtime of ours', async (reply, hint) => {
    const { link, far } = cable(50);
    far.on('data', () => far.write(reply));
    await expect(flash(link, 'pico')).rejects.toThrow(hint);
  });
});

it("says when an Espruino's Storage is full", async () => {
  const runtime = Object.assign(new FakeEspruino(), { room: 100 });
  await expect(flash(plugIn(runtime), 'espruino-rp2040')).rejects.toThrow('Storage is full');
});

describe("the runtimes' own tools", () => {
  const save = scratchFolder();
  const HANG = 'setInterval(() => {}, 1000);';
  let projects = 0;

  /** Installs a fake tool. What it leaves in the file that its port names is what the board holds. */
  async function byTool(runtime, id, script, timeoutMs?) {
    const modules = `project ${++projects}/node_modules`;
    save(`${modules}/tool/package.json`, '{ "bin": { "tool": "tool.js" } }');
    save(
      `${modules}/tool/tool.js`,
      `const fs = require('fs'), args = process.argv.slice(2); ${script}`,
    );
    const port = save('$(port) & echo', 'old');
    const link = Object.assign(plugIn(runtime, undefined, timeoutMs), { name: port });
    const reopen = async () =>
      plugIn(Object.assign(runtime, { saved: readFileSync(port, 'utf8') }));
    const job = { board: findBoard(id), code: CODE };
    await uploadByTool(findTool('tool', [save(modules)]), link, reopen, job);
    return runtime.started;
  }

  const kalumaTool = (command, change = '') => `
    if (args[0] === '--help') return console.log('  ${command} [options] <file>');
    if (args[0] !== '${command}') return console.log('unknown command');
    fs.writeFileSync(args[2].slice('--port='.length), fs.readFileSync(args[1], 'utf8')${change});
    console.log('Done.');`;

  const espruinoTool = (fault = '') => `
    let file = '';
    const write = (name, text, at) => { ${fault}; fs.writeFileSync(args.at(-1), (file += text)); };
    require('vm').runInNewContext(fs.readFileSync(args[0], 'utf8'), {
      atob, require: () => ({ erase() {}, write }), print: (...words) => console.log('--]', ...words),
    });
    ${HANG}`;

  it.each(['espruino', '@kaluma/cli'])('says how to get a missing %s', (name) => {
    expect(() => findTool(name, [save('empty')])).toThrow(`npm install --save-dev ${name}`);
  });

  it.each(['write', 'flash'])("uses Kaluma's %s, with the port as mere text", async (command) => {
    expect(await byTool(new FakeKaluma(), 'pico', kalumaTool(command))).toBe(CODE);
  });

  it.each([
    ['stops half way', kalumaTool('write', '.slice(0, 500)'), /damaged.*said:\n {2}Done/s],
    ['damages one byte', kalumaTool('write', '.replace("x", "y")'), 'arrived damaged'],
    ['leaves the end unmarked', kalumaTool('write', '+ "more"'), 'arrived damaged'],
    ['lacks its addon', 'throw new Error("Could not locate the bindings file")', 'npm rebuild'],
  ])("fails when Kaluma's tool %s", async (_, script, message) => {
    await expect(byTool(new FakeKaluma(), 'pico', script)).rejects.toThrow(message);
  });

  it.each([
    ['mdbt42q', 9600],
    ['esp32', 115200],
  ])('talks to an %s at %i baud, without Bluetooth, and stops the tool', async (id, baud) => {
    const check = `if (!/--no-ble .* -b ${baud} /.test(args.join(' '))) return;`;
    expect(await byTool(new FakeEspruino(), id, check + espruinoTool())).toBe(CODE);
  });

  it.each([
    ['cannot connect', 'console.error("Unable to connect!")', /took nothing.*Unable to connect/s],
    ['only echoes', 'console.log(fs.readFileSync(args[0], "utf8"))', 'took nothing'],
    ['stops half way', espruinoTool('if (at) process.exit(0)'), 'stopped at 17%'],
    ['loses a piece', espruinoTool('if (!at) return'), 'arrived damaged'],
    ['finds no room', 'console.log("Error: Unable to find or create file")', 'Storage is full'],
  ])("fails when Espruino's tool %s", async (_, script, message) => {
    await expect(byTool(new FakeEspruino(), 'esp32', script)).rejects.toThrow(message);
  });

  it('stops a tool that hangs', async () => {
    await expect(byTool(new FakeKaluma(), 'pico', HANG, 200)).rejects.toThrow('stalled');
    await expect(byTool(new FakeEspruino(), 'esp32', HANG, 200)).rejects.toThrow('took nothing');
  });
});

describe('ccb-lcd flash', () => {
  it('looks for the port before it builds', async () => {
    inFolderWith({ 'broken.js': '(' });
    const { printed } = await runCli('flash broken.js --port no-port');
    expect(printed).toMatch(/^error: cannot open no-port \(.*\)\.\nCheck --port/);
  });

  it('builds for the board of the config, and uploads over TCP', async () => {
    inFolderWith({ 'main.js': 'print("hello")', 'ccb-lcd.json': '{ "board": "esp32" }' });
    const runtime = new FakeEspruino('2v29', 'ESP32');
    const server = createServer((socket) => runtime.plugInto(socket));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    const { printed } = await runCli(
      `flash main.js --port tcp://127.0.0.1:${server.address().port}`,
    );
    expect(printed).toMatch(/^Uploading \d+ bytes to Espruino 2v29 \(ESP32\).*Saved and checked/s);
    expect(runtime.started).toContain('hello');
  });
});

describe.each([FakeKaluma, FakeEspruino])('the REPL of %o', (Runtime) => {
  async function pipe(text, tamper?) {
    const stdout = new PassThrough();
    await converse(plugIn(new Runtime(), tamper), { stdin: new PassThrough().end(text), stdout });
    return String(stdout.read());
  }

  it('takes lines from a pipe, and prints the replies alone', async () => {
    expect(await pipe('6 * 7\nconsole.log("hi")\n')).toBe('42\nhi\n');
  });

  it('fails when the board goes away', async () => {
    await expect(pipe('1\n2\n', cutIn(2))).rejects.toThrow('was disconnected');
  });
});

describe('choosing a port', () => {
  const builtIn = { path: 'COM1' };
  const adapter = { path: 'COM2', vendorId: '0403', manufacturer: 'FTDI' };
  const pico = { path: 'COM3', vendorId: '2E8A' };
  const stm32 = { path: 'COM4', vendorId: '0483' };
  const choose = (board, ...ports) => choosePort(findBoard(board), ports);

  it("takes the one port from the board's maker", () => {
    expect(choose('pico', builtIn, adapter, pico, stm32)).toBe('COM3');
    expect(choose('espruino-pico', builtIn, adapter, pico, stm32)).toBe('COM4');
  });

  it('lists the candidates, and never guesses', () => {
    expect(() => choose('pico', adapter, pico, { ...pico, path: 'COM5' })).toThrow(
      /one:\n {2}⟦port COM3⟧\n {2}⟦port COM5⟧$/,
    );
    expect(() => choose('esp32', builtIn, adapter)).toThrow(/one:\n {2}⟦port COM2⟧ {2}\(FTDI\)$/);
    expect(() => choose('pico', builtIn)).toThrow('no USB serial port');
  });
});
