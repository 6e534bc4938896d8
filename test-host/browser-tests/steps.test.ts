import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import { expect, it } from 'vitest';
import { SOURCES } from '../../toolkit/sources/index.js';
import { mapByClicks } from './clicking-user.js';
import {
  asks,
  button,
  ccbLcd,
  downloaded,
  drop,
  enter,
  field,
  goTo,
  savedJson,
  settled,
  shows,
  TOYOTA,
  typeAtRepl,
  useBrowser,
} from './visit.js';

const { openFile } = useBrowser();
const FLAG = /(^|\s)--[a-z]/;

async function tryToyota(options?) {
  const visited = await openFile(options);
  await field(visited.page, 'Glass').selectOption(TOYOTA);
  await goTo(visited.page, 'Try it');
  await shows(visited.page, '87.5');
  return visited;
}

it('draws the wiring of the chosen chip and board', async () => {
  const { page } = await openFile();
  const saved = async () => String(await downloaded(page, 'Save the drawing'));
  await field(page, 'Chip').selectOption('LC75853');
  await page.getByText('The same in words').click();
  await page.getByText(/GP4 \(pin 6\).*faceplate DO/).waitFor();
  expect(await saved()).toMatch(/^<svg.*Raspberry Pi Pico, from above.*74HCT125.*faceplate DO/s);
  await field(page, "The faceplate's supply").selectOption('3.3');
  await field(page, 'Board').selectOption('esp32');
  await page.getByText(/D18 +-- \(4.7 kOhm to GND\) -- faceplate CL/).waitFor();
  expect(await saved()).not.toMatch(/74HCT125|from above/);
});

it('lights the glass, marks the step, and puts the bias in the config', async () => {
  const { page } = await openFile();
  await goTo(page, 'Bring up');
  await button(page, 'All on').click();
  await shows(page, '8.8.8');
  await button(page, '1/2').click();
  await button(page, 'Go through the checklist').click();
  await page.getByText('try “Bus clock: 50000”').waitFor();
  expect(await page.locator('main').innerText()).not.toMatch(/--[a-z]|allOff\(/);
  await button(page, 'Next: Map').click();
  await button(page, 'Finished: Bring up').waitFor();
  await goTo(page, 'Flash');
  expect((await savedJson(page, 'config')).options).toMatchObject({ bias: 2 });
});

it('tunes by the knob and a key, and keeps a preset while it is switched off', async () => {
  const { page } = await tryToyota();
  await page.getByRole('spinbutton').press('ArrowUp');
  await shows(page, '87.6');
  await button(page, 'Key 7').click();
  await field(page, 'Key 7 does').selectOption('up');
  await field(page, 'Region').selectOption('japan');
  await shows(page, '76.0');
  await button(page, 'Key 7').click();
  await shows(page, '76.1');
  await button(page, 'Hold Store a preset').click();
  await shows(page, 'P1');
  await button(page, 'Switch off and on').click();
  await shows(page, '76.1');
  await typeAtRepl(page, 'let twice = (n) => 2 * n');
  await typeAtRepl(page, 'twice(21)');
  await page.getByRole('log').getByText(/^42$/m).waitFor();
});

it('the source that a program feeds has no knob, and says what to type', async () => {
  const { page } = await tryToyota();
  await field(page, 'Frequency from').selectOption('program');
  await settled(page);
  await typeAtRepl(page, await page.locator('.hands kbd').textContent());
  await shows(page, '7074');
  expect(await button(page, 'Turn up').count()).toBe(0);
});

const TURNED = Object.keys(SOURCES).filter((source) => source !== 'program');

it.each(TURNED)('the simulated %s follows a turn', async (source) => {
  const { page } = await tryToyota();
  await field(page, 'Frequency from').selectOption(source);
  const required = Object.values(SOURCES[source].settings).filter((each) => each.isRequired);
  for (const { title } of required) {
    await page.getByText(`Which ${title.toLowerCase()} does your set have?`).waitFor();
    expect(await page.locator('.error').count()).toBe(0);
    await field(page, title).selectOption({ index: 1 });
  }
  await settled(page);
  // With no prescaler, the counter starts on long wave.
  const [first, third] = source === 'counter' ? ['153', '171'] : ['87.5', '87.7'];
  await shows(page, first);
  await button(page, 'Turn up').click({ clickCount: 2 });
  await shows(page, third);
});

it("has a control for a set's speed and address, and refuses a wrong value", async () => {
  const { page } = await tryToyota();
  await field(page, 'Frequency from').selectOption('serial');
  await field(page, 'Make').selectOption('icom');
  await enter(page, 'Speed', '19200');
  await enter(page, 'CI-V address', '94');
  await enter(page, 'Speed', 'fast');
  await page.getByRole('alert').getByText('Speed must be').waitFor();
  expect(await field(page, 'Speed').inputValue()).toBe('19200');
  await goTo(page, 'Flash');
  expect((await savedJson(page, 'config')).radio).toEqual({
    source: 'serial',
    serial: { protocol: 'icom', baud: 19200, address: '94' },
  });
});

it('says when nothing is mapped, and gives no file for a build that fails', async () => {
  const { page } = await openFile();
  await goTo(page, 'Flash');
  await page.getByText('Nothing is mapped yet').waitFor();
  expect(await button(page, 'Download radio.uf2').isEnabled()).toBe(true);
  await goTo(page, 'Try it');
  await page.getByText('Other pins').click();
  await field(page, 'Knob A').selectOption('2');
  await goTo(page, 'Flash');
  expect(await page.locator('.notice.error').innerText()).toMatch(/GP2/);
  expect(await page.locator('main').innerText()).not.toMatch(FLAG);
  for (const name of ['Download radio.uf2', 'Flash the board', 'Save the config'])
    expect(await button(page, name).isEnabled(), name).toBe(false);
});

it('reads the chip and the pictures from a capture', async () => {
  const { page, folder, path } = await openFile();
  ccbLcd(folder, `sim --panel ${TOYOTA} --vcd bus.vcd`);
  ccbLcd(folder, `panel ${TOYOTA} --out toyota.panel.json`);
  await goTo(page, 'Map');
  await drop(page, path('toyota.panel.json'));
  await button(page, 'icon FM, D104').waitFor();
  await drop(page, path('bus.vcd'));
  await page.getByText('Read as LC75853 in 1/3 duty, which').waitFor();
  await page.getByLabel('Picture').press('Home');
  await page.getByLabel('Picture').press('ArrowRight');
  await page
    .locator('.card')
    .getByAltText(/87\.\d/)
    .waitFor();
  await button(page, 'icon FM, D104').and(page.locator('.captured')).waitFor();
});

it('brings a half-made map back by one click, after a capture of another chip', async () => {
  const { page, folder, path } = await openFile();
  ccbLcd(folder, `sim --panel ${TOYOTA} --vcd bus.vcd`);
  await goTo(page, 'Map');
  await mapByClicks(page, { most: 2 });
  await drop(page, {
    name: 'a.vcd',
    mimeType: 'text/plain',
    buffer: readFileSync(path('bus.vcd')),
  });
  await asks(page, 'D1,');
  await button(page, 'Go back to LC75813').click();
  await page.getByText('2 of 344 answered').waitFor();
});

// With SCREENSHOTS set to a folder, this also leaves a picture of each step there.
it.each([
  ['desktop', 'light', 1280, 860],
  ['desktop', 'dark', 1280, 860],
  ['phone', 'light', 360, 740],
  ['phone', 'dark', 360, 740],
])(
  'each step fits a %s in %s, and axe finds no fault',
  async (size, colorScheme, width, height) => {
    const { page } = await openFile({
      colorScheme,
      viewport: { width, height },
    });
    const steps = {
      Choose: async () => {
        await field(page, 'Glass').selectOption(TOYOTA);
        await page.getByText('What a bare chip needs').click();
      },
      'Bring up': async () => {
        await button(page, 'Go through the checklist').click();
        await page.locator('.said').getByRole('checkbox').first().check();
      },
      Map: async () => {
        await button(page, 'Start over').click();
        await asks(page, 'D1,');
        await mapByClicks(page, { most: 62 });
      },
      'Try it': async () => {
        await goTo(page, 'Choose');
        await page.getByLabel('Glass').selectOption(TOYOTA);
        await goTo(page, 'Try it');
        await shows(page, '87.5');
        await page.getByText('Bands', { exact: true }).click();
      },
      Flash: () => button(page, 'Save the config').click(),
    };
    for (const [step, use] of Object.entries(steps)) {
      await goTo(page, step);
      await use();
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate('axe.run()');
      const faults = violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html }) => `${id}: ${html}`),
      );
      expect.soft(faults, step).toEqual([]);
      expect.soft(await page.evaluate('document.documentElement.scrollWidth'), step).toBe(width);
      expect.soft(await page.locator('main').textContent(), step).not.toMatch(FLAG);
      if (!process.env.SCREENSHOTS) continue;
      await page.mouse.move(0, 0);
      await page.evaluate('scrollTo(0, 0)');
      const name = `${size}-${colorScheme}-${step.replace(' ', '-').toLowerCase()}.png`;
      await page.screenshot({ path: join(process.env.SCREENSHOTS, name), fullPage: true });
    }
  },
);
