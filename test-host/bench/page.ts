import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import type { Browser, Locator, Page } from 'playwright-core';
import { PAGE_FILE } from '../../cli/package-files.js';
import { SOURCES } from '../../toolkit/sources/index.js';
import { launchBrowser } from '../browser.js';
import { against, printTable } from './table.js';

const PANEL = 'honda-accord-cd';
const TARGET_MS = { open: 2000, build: 2000, click: 100 };
const STARTS = 5;
const CLICKS = 20;
const BETWEEN_CLICKS_MS = 300;
const SETTLE_MS = 3000;
const IDLE_MS = 5000;

/** Runs in the page: the time from each click until a frame with another glass has been painted. */
const STOPWATCH = `
  window.laps = [];
  let clickedAt;
  addEventListener('click', (event) => (clickedAt = event.timeStamp), true);
  document.addEventListener('load', ({ target }) => {
    const from = clickedAt;
    if (!from || !target.matches('.glass')) return;
    clickedAt = 0;
    requestAnimationFrame(() => setTimeout(() => laps.push(performance.now() - from)));
  }, true);`;

const button = (page: Page, name: string) => page.getByRole('button', { name }).first();
/** It looks at each frame. A locator would look ever more rarely, and add that to the figure. */
const settled = (page: Page) =>
  page.waitForFunction(`document.querySelector('main[data-settled=true]')`);

function figures(laps: number[], target: number): string[] {
  laps.sort((a, b) => a - b);
  return [laps[laps.length >> 1].toFixed(), against(laps[laps.length - 1], target)];
}

async function timed(job: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await job();
  return performance.now() - start;
}

async function open(page: Page): Promise<void> {
  await page.goto(pathToFileURL(PAGE_FILE).href);
  await settled(page);
}

/** Each is in a new browser, so that nothing is compiled or remembered from the last. */
async function timeStarts(): Promise<string[][]> {
  const [openings, builds]: number[][] = [[], []];
  for (let i = 0; i < STARTS; i++) {
    const browser = await launchBrowser();
    const page = await browser.newPage();
    openings.push(await timed(() => open(page)));
    await page.getByLabel('Glass', { exact: true }).selectOption(PANEL);
    builds.push(
      await timed(() =>
        button(page, 'Flash')
          .click()
          .then(() => settled(page)),
      ),
    );
    await browser.close();
  }
  return [
    ['Open the file', ...figures(openings, TARGET_MS.open), ''],
    ['Build the radio, the first time', ...figures(builds, TARGET_MS.build), ''],
  ];
}

async function timeClicks(page: Page, target: (i: number) => Locator): Promise<string[]> {
  await settled(page);
  await sleep(SETTLE_MS);
  await page.evaluate('laps = []');
  for (let i = 0; i < CLICKS; i++) {
    await target(i).click();
    await page.waitForFunction(`laps.length > ${i}`);
    await sleep(BETWEEN_CLICKS_MS);
  }
  return figures(await page.evaluate<number[]>('laps'), TARGET_MS.click);
}

async function idleLoad(browser: Browser): Promise<string> {
  const devTools = await browser.newBrowserCDPSession();
  async function spentMs(): Promise<number> {
    const { processInfo } = await devTools.send('SystemInfo.getProcessInfo');
    return processInfo.reduce((sum, { cpuTime }) => sum + cpuTime * 1000, 0);
  }
  await sleep(SETTLE_MS);
  const before = await spentMs();
  await sleep(IDLE_MS);
  return `${((100 * ((await spentMs()) - before)) / IDLE_MS).toFixed(1)}%`;
}

async function chooseSource(page: Page, source: string): Promise<void> {
  await page.getByLabel('Frequency from').selectOption(source);
  for (const { title, isRequired } of Object.values(SOURCES[source].settings))
    if (isRequired) await page.getByLabel(title).selectOption({ index: 1 });
}

export async function benchPage(): Promise<void> {
  const rows = await timeStarts();
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await open(page);
    await page.evaluate(STOPWATCH);
    const measure = async (name: string, target: (i: number) => Locator) =>
      rows.push([name, ...(await timeClicks(page, target)), await idleLoad(browser)]);
    const chooseGlass = () => page.getByLabel('Glass', { exact: true }).selectOption(PANEL);

    await chooseGlass();
    await button(page, 'Map').click();
    await button(page, 'Start over').click();
    await measure('Name a stroke', (i) => page.locator('.cell path').nth(i));
    await button(page, 'Choose').click();
    await chooseGlass();
    await button(page, 'Try it').click();
    // Only a user's own code moves the source `program`, so it has nothing to click.
    for (const source of Object.keys(SOURCES).filter((name) => name !== 'program')) {
      await chooseSource(page, source);
      await measure(`Turn, with ${source}`, () => button(page, 'Turn up'));
    }
  } finally {
    await browser.close();
  }
  printTable(
    'The page, from its file: ms until the result is on the screen',
    ['', 'Median', 'Worst (target)', 'Load when idle'],
    rows,
  );
}
