import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { createBirpc } from 'birpc';
import { describe, expect, it, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { PAGE_FILE } from '../../../cli/package-files.js';
import { Lending } from '../../../cli/web/lender.js';
import { serve } from '../../../cli/web/server.js';
import { ON_THE_WIRE } from '../../../toolkit/workshop/lending.js';
import { inFolderWith, runCli } from '../run-cli.js';

const PANEL = '{ "version": 1, "name": "new" }';

async function started(files = {}) {
  inFolderWith(files);
  const { address, close } = await serve(new Lending(undefined, { ms: 0, timeout: 1 }));
  onTestFinished(close);
  const send = (path, options = {}) =>
    new Promise((resolve, reject) => {
      request(new URL(path, address), options, async (response) =>
        resolve({ status: response.statusCode, text: (await response.toArray()).join('') }),
      )
        .on('error', reject)
        .end();
    });
  async function connect(path = '', headers = { origin: new URL(address).origin }) {
    const socket = new WebSocket(new URL(path, address), { headers });
    await once(socket, 'open');
    const on = (listener) => socket.on('message', (data) => listener(String(data)));
    const post = (text) => socket.send(text);
    return { socket, lender: createBirpc({}, { ...ON_THE_WIRE, post, on }) };
  }
  return { address, send, connect, save: (await connect()).lender.save };
}

describe('the server', () => {
  it('listens on loopback, with another token each time', async () => {
    inFolderWith();
    const lending = new Lending(undefined, { ms: 0, timeout: 1 });
    const servers = [await serve(lending), await serve(lending)];
    await Promise.all(servers.map(({ close }) => close()));
    const [first, second] = servers.map(({ address }) => new URL(address));
    expect(first.href).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\da-f]{32}\/$/);
    expect(first.pathname).not.toBe(second.pathname);
  });

  it('gives the page only to its own address, and no other file', async () => {
    const { send } = await started();
    expect((await send('')).text).toMatch(/^<!doctype html>\s*<html data-lent/);
    for (const path of ['/', `/${'0'.repeat(32)}/`, 'package.json', '..%2f..%2fpackage.json'])
      expect((await send(path)).status).toBe(403);
    expect((await send('', { headers: { host: 'other.invalid' } })).status).toBe(403);
    expect((await send('', { method: 'POST' })).status).toBe(403);
  });

  it('lends nothing without the token, or to another page', async () => {
    const { connect } = await started();
    await expect(connect('/')).rejects.toThrow('403');
    for (const headers of [{}, { origin: 'null' }, { origin: 'http://other.invalid' }])
      await expect(connect('', headers)).rejects.toThrow('403');
  });

  it('goes on after a call that it lacks, and a message that is none', async () => {
    const { connect, save } = await started();
    const { socket, lender } = await connect();
    await expect(lender.$call('constructor')).rejects.toThrow('not found');
    socket.send('hello');
    await once(socket, 'close');
    expect((await save('config', 'a.json', '{}', false)).message).toBe('Saved a.json.');
  });

  it('is not started with flags that sim refuses', async () => {
    inFolderWith();
    expect(await runCli('web --no-open --board pico3')).toMatchObject({
      status: 1,
      printed: expect.stringMatching(/unknown board/),
    });
  });
});

describe('--out', () => {
  it('writes the page that the package ships', async () => {
    inFolderWith();
    expect((await runCli('web --out a.html')).status).toBe(0);
    expect(readFileSync('a.html').equals(readFileSync(PAGE_FILE))).toBe(true);
  });

  it.each([
    ['a.json', 'ends in .html'],
    ['a.html --chip lc75823', 'drop --chip'],
    ['a.html main.js', 'drop main.js'],
    ['in/a.html', 'in/a.html'],
  ])('%s is refused', async (args, why) => {
    inFolderWith();
    const printed = expect.stringContaining(why);
    expect(await runCli(`web --out ${args}`)).toEqual({ status: 1, printed });
    expect(readdirSync('.')).toEqual([]);
  });
});

describe('saving', () => {
  it.each(['../a.panel.json', 'in/a.panel.json', 'c:a.panel.json', '.a.panel.json', 'a.js', ''])(
    'refuses the name "%s"',
    async (name) => {
      const { save } = await started();
      await expect(save('panel', name, PANEL, true)).rejects.toThrow('ends in .panel.json');
      expect(readdirSync('.')).toEqual([]);
    },
  );

  it('replaces a file only when allowed to, and keeps a copy', async () => {
    const old = '{ "version": 1 }';
    const { save } = await started({ 'a.panel.json': old });
    expect((await save('panel', 'a.panel.json', PANEL, false)).needsConsent).toBe(true);
    expect(readFileSync('a.panel.json', 'utf8')).toBe(old);
    await save('panel', 'a.panel.json', PANEL, true);
    expect(readFileSync('a.panel.json', 'utf8')).toBe(PANEL);
    expect(readFileSync('a.old.panel.json', 'utf8')).toBe(old);
  });

  it('never replaces a file of another kind', async () => {
    const { save } = await started({ 'package.json': '{ "name": "mine" }' });
    await expect(save('config', 'package.json', '{}', true)).rejects.toThrow('is no config file');
    expect(readdirSync('.')).toEqual(['package.json']);
  });

  it.skipIf(process.platform === 'win32')('never writes through a link', async () => {
    const { connect, save } = await started();
    for (const link of ['link.json', 'ccb-lcd.work.json']) symlinkSync('elsewhere.json', link);
    await expect(save('config', 'link.json', '{}', true)).rejects.toThrow('is a link');
    await expect((await connect()).lender.keepWork('{}')).rejects.toThrow('is a link');
    expect(existsSync('elsewhere.json')).toBe(false);
  });
});
