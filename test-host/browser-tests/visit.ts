import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchBrowser, startWeb } from '../browser.js';
import { UsbSocket } from './serial-stand-in.js';

export const TOYOTA = 'toyota-86120-08010';

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const field = (page, name) => page.getByLabel(name, { exact: true });
export const question = (page) => page.locator('.question h2').textContent();
export const glassText = (page) => page.locator('img.glass').first().getAttribute('alt');
export const asks = (page, words) => expect.poll(() => question(page)).toContain(words);
export const shows = (page, text) => expect.poll(() => glassText(page)).toContain(text);
export const settled = (page) => page.locator('main[data-settled=true]').waitFor();
export const drop = (page, files) => page.locator('[type=file]').setInputFiles(files);

export const ccbLcd = (cwd, args) =>
  execFileSync(process.execPath, [resolve('cli/bin.js'), ...args.split(' ')], {
    cwd,
    stdio: 'pipe',
  });

export async function goTo(page, step) {
  const link = page.getByRole('navigation').getByRole('button', { name: step });
  await link.click();
  await link.and(page.locator('[aria-current=step]')).waitFor();
  await settled(page);
}

export async function enter(page, label, text) {
  await field(page, label).fill(text);
  await page.keyboard.press('Enter');
}

export const typeAtRepl = (page, line) => enter(page, 'A line for the REPL', line);

/** Clicks the button, and gives the bytes that it downloads. */
export async function downloaded(page, name) {
  const download = page.waitForEvent('download');
  await button(page, name).click();
  return readFileSync(await (await download).path());
}

export const savedJson = async (page, kind) =>
  JSON.parse(await downloaded(page, `Save the ${kind}`));

/**
 * Gives the two ways to the page: the file from the disk, and the command in a folder of its own.
 * A test fails if its page has logged an error, or has asked for anything but itself.
 */
export function useBrowser() {
  let browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser.close());

  async function begin({ files = {}, prepare, ...contextOptions }) {
    const folder = mkdtempSync(join(tmpdir(), 'ccb-lcd-'));
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    const viewport = { width: 1280, height: 860 };
    const context = await browser.newContext({ viewport, ...contextOptions });
    context.setDefaultTimeout(30_000);
    await prepare?.(context);
    const [faults, addresses] = [[], []];
    const isOwn = (url) => [...addresses, 'blob:', 'data:'].some((own) => url.startsWith(own));
    context.on('weberror', (error) => faults.push(error.error().message));
    context.on('console', (line) => line.type() === 'error' && faults.push(line.text()));
    context.on('request', (sent) => isOwn(sent.url()) || faults.push(sent.url()));
    onTestFinished(async () => {
      await context.close();
      rmSync(folder, { recursive: true });
      expect(faults).toEqual([]);
    });
    async function openTab(address = addresses.at(-1)) {
      addresses.push(address);
      const page = await context.newPage();
      await page.goto(address);
      await settled(page);
      return page;
    }
    return { context, faults, openTab, folder, path: (name) => join(folder, name) };
  }

  /** With `hasSerial` off, `navigator.serial` is the browser's own. */
  async function openFile({ hasSerial = true, ...options } = {}) {
    const visit = await begin({ offline: true, ...options });
    const usb = hasSerial ? await new UsbSocket().attachTo(visit.context) : undefined;
    ccbLcd(visit.folder, 'web --out page.html');
    return {
      ...visit,
      usb,
      page: await visit.openTab(pathToFileURL(visit.path('page.html')).href),
    };
  }

  async function openServed(args = [], options = {}) {
    const visit = await begin(options);
    async function start() {
      const { address, stop } = await startWeb(args, visit.folder);
      onTestFinished(async () => expect(await stop()).toBe(0));
      return { stop, page: await visit.openTab(address) };
    }
    return { ...visit, ...(await start()), start };
  }

  return { openFile, openServed };
}
