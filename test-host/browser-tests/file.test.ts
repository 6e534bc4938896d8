import { once } from 'node:events';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect, it, onTestFinished } from 'vitest';
import { plainUf2 } from '../tests/cli/uf2-files.js';
import {
  button,
  ccbLcd,
  downloaded,
  drop,
  field,
  goTo,
  question,
  TOYOTA,
  typeAtRepl,
  useBrowser,
} from './visit.js';

const { openFile } = useBrowser();

it('is under 5 MB', async () => {
  const { path } = await openFile();
  expect(statSync(path('page.html')).size).toBeLessThan(5e6);
});

it.each([
  ['radio.uf2', { panel: TOYOTA }],
  ['radio.uf2', { chip: 'lc75826', bus: 'pio', radio: { source: 'counter', region: 'japan' } }],
  ['console.uf2', { app: 'console', board: 'pico-w', panel: 'honda-accord-cd' }],
  ['radio.js', { board: 'espruino-rp2040', panel: TOYOTA, radio: { source: 'rda5807m' } }],
  [
    'radio.js',
    { board: 'esp32', chip: 'lc75823', radio: { source: 'serial', serial: { protocol: 'icom' } } },
  ],
])('downloads the %s that the command builds from %j', async (name, config) => {
  const files = { 'ccb-lcd.json': JSON.stringify({ app: 'radio', ...config }) };
  const { page, folder, path } = await openFile({ files });
  await drop(page, path('ccb-lcd.json'));
  await expect.poll(() => field(page, 'Chip').inputValue()).not.toBe('LC75813');
  await goTo(page, 'Flash');
  const bytes = await downloaded(page, `Download ${name}`);
  ccbLcd(folder, `build --out ${name}`);
  expect(bytes.equals(readFileSync(path(name)))).toBe(true);
  await button(page, 'Finished: Flash').waitFor();
});

it('tells where Kaluma is, and merges its file into the download', async () => {
  const { page, folder, path } = await openFile({
    files: { 'kaluma.uf2': plainUf2(Buffer.alloc(9000, 'Welcome to Kaluma')) },
  });
  await goTo(page, 'Flash');
  await page.getByRole('link', { name: 'kalumajs.org' }).first().waitFor();
  writeFileSync(path('other.uf2'), 'no firmware');
  await drop(page, path('other.uf2'));
  await page.getByRole('alert').getByText('other.uf2').waitFor();
  await drop(page, path('kaluma.uf2'));
  await page.getByText('It includes Kaluma, from kaluma.uf2').waitFor();
  const bytes = await downloaded(page, 'Download radio.uf2');
  ccbLcd(folder, 'build --app radio --chip lc75813 --kaluma kaluma.uf2 --out radio.uf2');
  expect(bytes.equals(readFileSync(path('radio.uf2')))).toBe(true);
});

it('is kept from any request by its policy, and so are its workers', async () => {
  let requests = 0;
  const server = createServer((_, response) => (requests++, response.end()));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const address = `http://127.0.0.1:${server.address().port}/`;
  const { page, faults } = await openFile({ offline: false });
  await goTo(page, 'Try it');
  const tryToReach = (url) => {
    const request = new XMLHttpRequest();
    request.open('GET', url);
    return new Promise((done) => ((request.onloadend = done), request.send())).then(() => {});
  };
  expect(page.workers().length).toBeGreaterThan(1);
  for (const thread of [page, ...page.workers()]) await thread.evaluate(tryToReach, address);
  await page.evaluate(
    (src) =>
      Object.assign(new Image(), { src })
        .decode()
        .catch(() => {}),
    address,
  );
  expect(faults.splice(0).join()).toContain('Content Security Policy');
  expect(requests).toBe(0);
});

it('shows how far a long capture has come, and can be worked and stopped meanwhile', async () => {
  const { page, folder, path } = await openFile();
  ccbLcd(folder, `sim --panel ${TOYOTA} --vcd bus.vcd`);
  const [heading, changes] = readFileSync(path('bus.vcd'), 'utf8').split(/(?=^#0$)/m, 2);
  const again = (_, i) => changes.replace(/^#(\d+)/gm, (_, time) => `#${i * 1e11 + Number(time)}`);
  const copies = Math.ceil(60e6 / changes.length);
  writeFileSync(path('long.vcd'), heading + Array.from({ length: copies }, again).join(''));
  await goTo(page, 'Map');
  await drop(page, path('long.vcd'));
  await page.locator('.toast', { hasText: /\d%/ }).waitFor();
  await button(page, 'Nothing is lit').click();
  await expect.poll(() => question(page)).toContain('D2,');
  await button(page, 'Stop').click();
  await page.locator('.toast').waitFor({ state: 'detached' });
  await page.getByText('1 of 344 answered').waitFor();
});

it('outlives an endless loop at the REPL', async () => {
  const { page } = await openFile();
  await goTo(page, 'Try it');
  await typeAtRepl(page, 'for (;;);');
  await page.getByText('did not answer for 10 s').waitFor();
  await goTo(page, 'Try it');
  await typeAtRepl(page, '6 * 7');
  await page.getByRole('log').getByText(/^42$/m).waitFor();
});

it('says so when the browser will not keep the work', async () => {
  const forbid = () =>
    Object.defineProperty(globalThis, 'localStorage', {
      get: () => {
        throw new Error('denied');
      },
    });
  const { page } = await openFile({ prepare: (context) => context.addInitScript(forbid) });
  await field(page, 'Chip').selectOption('LC75823');
  await page.getByText('Your work cannot be kept (denied)').waitFor();
});
