// The same page, with what `ccb-lcd web` lends it.
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { expect, it, onTestFinished } from 'vitest';
import { FakeEspruino } from '../tests/cli/fake-runtimes.js';
import { mapByClicks } from './clicking-user.js';
import {
  asks,
  button,
  ccbLcd,
  downloaded,
  field,
  glassText,
  goTo,
  question,
  settled,
  shows,
  TOYOTA,
  typeAtRepl,
  useBrowser,
} from './visit.js';

const { openServed } = useBrowser();
const MESSAGE = readFileSync('docs/examples/message.js', 'utf8');

it('keeps the answers of a simulated map when the command is stopped', async () => {
  const { page, stop, start } = await openServed(['--hidden', TOYOTA]);
  await goTo(page, 'Map');
  await mapByClicks(page, { most: 14 });
  const asked = await question(page);
  await page.reload();
  await asks(page, asked);
  await stop();
  await page.getByText('ccb-lcd web has stopped. Run it again').waitFor();
  const again = (await start()).page;
  await goTo(again, 'Map');
  await asks(again, asked);
});

it("finds a chip's hidden variant by buttons, and saves it in the folder", async () => {
  const { page, path } = await openServed(['--chip', 'lc75844', '--hidden-variant', 'a']);
  await goTo(page, 'Bring up');
  await button(page, "Check the chip's variant").click();
  while (await page.locator('.ask').count()) {
    await settled(page);
    const isBlank = (await glassText(page)).endsWith('nothing');
    const asksBlank = /blank/.test(await page.locator('.ask').textContent());
    await button(page, isBlank === asksBlank ? 'Yes' : 'No').click();
    await settled(page);
  }
  await page.getByText('Variant a fits').waitFor();
  await goTo(page, 'Flash');
  await button(page, 'Save the config').click();
  await page.getByText('Saved ccb-lcd.json').waitFor();
  const { options } = JSON.parse(readFileSync(path('ccb-lcd.json'), 'utf8'));
  expect(options).toEqual({ variant: 'a' });
});

it('replaces a config only when allowed to, and downloads what that builds', async () => {
  const config = JSON.stringify({ panel: TOYOTA });
  const { page, folder, path } = await openServed([], { files: { 'ccb-lcd.json': config } });
  await goTo(page, 'Try it');
  await field(page, 'Region').selectOption('japan');
  await goTo(page, 'Flash');
  await button(page, 'Save the config').click();
  await button(page, 'Replace').click();
  await page.getByText('npx ccb-lcd flash').waitFor();
  expect(readFileSync(path('ccb-lcd.old.json'), 'utf8')).toBe(config);
  const bytes = await downloaded(page, 'Download radio.uf2');
  ccbLcd(folder, 'build --out radio.uf2');
  expect(bytes.equals(readFileSync(path('radio.uf2')))).toBe(true);
});

it("runs a user's program, again after each edit, and writes its last picture", async () => {
  const files = { 'main.js': `${MESSAGE}lcd.print('1234');` };
  const args = ['main.js', '--board', 'espruino-rp2040', '--watch', '--svg', 'a.svg'];
  const { page, path, stop } = await openServed(args, { files });
  await shows(page, '1234');
  writeFileSync(path('main.js'), files['main.js'].replace('1234', '4321'));
  await shows(page, '4321');
  await stop();
  expect(readFileSync(path('a.svg'), 'utf8')).toContain('4321');
});

it("flashes a user's program through the command's port, and gives the REPL", async () => {
  const runtime = new FakeEspruino('2v29', 'ESP32');
  const server = createServer((socket) => runtime.plugInto(socket.on('error', () => {})));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const port = `tcp://127.0.0.1:${server.address().port}`;
  const files = { 'main.js': 'console.log("hello")' };
  const { page } = await openServed(['main.js', '--board', 'esp32', '--port', port], { files });
  await goTo(page, 'Flash');
  await button(page, 'Flash the board').click();
  await page.getByText('It has started').waitFor();
  await typeAtRepl(page, '6 * 7');
  await page
    .getByRole('log')
    .getByText(/hello[^]*^42$/m)
    .waitFor();
});
