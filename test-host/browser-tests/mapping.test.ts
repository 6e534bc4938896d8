import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { segmentCount } from '../../lib/chips/pin-map.js';
import { drawLitSvg } from '../../toolkit/glass/svg.js';
import { findGlass } from '../../toolkit/panel/panels.js';
import { click, mapByClicks, strokeAt } from './clicking-user.js';
import { button, glassText, goTo, question, useBrowser } from './visit.js';

const visit = useBrowser();
const TOYOTA = 'toyota-86120-08010';

async function practise(panel, options?) {
  const visited = await visit(['--hidden', panel], options);
  await goTo(visited.page, 'Map');
  await asks(visited.page, 'D1,');
  return visited;
}

const asks = (page, words) => expect.poll(() => question(page)).toContain(words);

async function savedPanel({ page, path }) {
  await button(page, 'Save the panel').click();
  await page.getByText('Saved my.panel.json').waitFor();
  return JSON.parse(readFileSync(path('my.panel.json'), 'utf8'));
}

/** A panel has no places, so the order of icons, bars and small rows is the file's own. */
function inOrderOfWiring(panel) {
  const icons = panel.iconNames.map((name, i) => [panel.icons[i], name]).sort(([a], [b]) => a - b);
  const [main, ...minor] = panel.rows;
  return {
    ...panel,
    rows: [main, ...minor.sort((a, b) => a.cells[0][0] - b.cells[0][0])],
    bars: panel.bars.toSorted((a, b) => a[0] - b[0]),
    icons: icons.map(([segment]) => segment),
    iconNames: icons.map(([, name]) => name),
  };
}

it.each([TOYOTA, 'honda-accord-cd', 'car-radio-8x13'])(
  'a user who sees only the lit glass maps %s by clicks',
  async (name) => {
    const visited = await practise(name);
    const { actions } = await mapByClicks(visited.page);
    await savedPanel(visited);

    const [shipped, mapped] = [name, visited.path('my.panel.json')].map((panel) =>
      findGlass({ panel }),
    );
    const segments = segmentCount(shipped.chip);
    const pictures = ({ panel }) =>
      Array.from({ length: segments }, (_, i) =>
        drawLitSvg(inOrderOfWiring(panel), [i + 1]).replace(/<title>.*/, ''),
      );
    const expected = pictures(shipped);
    expect(pictures(mapped).flatMap((svg, i) => (svg === expected[i] ? [] : `D${i + 1}`))).toEqual(
      [],
    );
    console.log(`${name}: ${actions} actions for ${segments} segments`);
    expect(actions / segments).toBeLessThanOrEqual(1.3);
  },
);

it('takes an answer back, corrects one, and swaps two', async () => {
  const visited = await practise(TOYOTA);
  const { page } = visited;
  for (const [i, part] of ['a', 'b', 'c', 'd'].entries()) {
    await click(page, strokeAt(page, 'main', 1, part));
    await asks(page, `D${i + 2},`);
  }
  await button(page, 'Undo').click();
  await asks(page, 'D4,');
  for (const [wrong, right, segment] of [
    ['c', 'e', 3],
    ['a', 'b', 1],
  ]) {
    await click(page, strokeAt(page, 'main', 1, wrong));
    await asks(page, `Correct D${segment},`);
    await click(page, strokeAt(page, 'main', 1, right));
    await asks(page, 'What is lit? D4,');
  }
  expect((await savedPanel(visited)).rows.main).toEqual([{ b: 1, a: 2, e: 3 }]);
  await button(page, 'Undo').click();
  await expect.poll(() => strokeAt(page, 'main', 1, 'a').textContent()).toBe('D1');
});

it('works from the keyboard alone', async () => {
  const visited = await practise(TOYOTA);
  const { page } = visited;
  const keys = async (list, next) => {
    for (const key of list.split(' ')) await page.keyboard.press(key);
    await asks(page, next);
  };
  while (!(await page.locator('path:focus').count())) await page.keyboard.press('Tab');
  await keys('Enter', 'D2,');
  await keys('ArrowRight ArrowDown Shift+Enter ArrowDown Space', 'D3,');
  await keys('Delete', 'D4,');
  await keys('S T Enter', 'D5,');
  await keys('ArrowDown Enter', 'D6,');
  await keys('Enter', 'Correct D5,');
  await keys('Escape', 'What is lit? D6,');
  await keys('Control+z', 'D5,');
  expect(await savedPanel(visited)).toMatchObject({
    rows: { main: [{ a: 1 }, { b: 2, c: 2 }] },
    icons: { ST: 4 },
  });
});

it('ties strokes by touch', async () => {
  const visited = await practise(TOYOTA, { viewport: { width: 375, height: 700 }, hasTouch: true });
  const { page } = visited;
  await button(page, 'Tie').tap();
  for (const part of ['vu', 'vl']) await strokeAt(page, 'main', 2, part).tap();
  await button(page, 'Tie these').tap();
  await asks(page, 'D2,');
  expect((await savedPanel(visited)).rows.main).toEqual([{ vu: 1, vl: 1 }]);
});

it('loses no answer to a second tab, a closed tab or a reset', async () => {
  const { page, openTab } = await practise(TOYOTA);
  await mapByClicks(page, { most: 14 });
  const second = await openTab();
  await mapByClicks(second, { most: 2 });
  await asks(page, 'D17,');
  await Promise.all([page.close(), second.close()]);

  const third = await openTab();
  await third.getByLabel('A line for the REPL').fill('.reset');
  await third.keyboard.press('Enter');
  await expect.poll(() => third.getByRole('log').textContent()).toMatch(/\.reset[^]*What is D17/);
  await third.locator('h1').click();
  await mapByClicks(third, { most: 1 });
  await button(third, 'icon SCAN, D13').waitFor();
});

it('draws a dropped pin table, reads it another way, and corrects it by a click', async () => {
  const visited = await visit();
  const { page } = visited;
  await goTo(page, 'Map');
  await page.locator('[type=file]').setInputFiles('test-host/tests/cli/fixtures/pin-table.csv');
  await asks(page, 'Every segment');
  const top = strokeAt(page, 'main', 1, 'a');
  const segment = Number((await top.textContent()).slice(1));
  await page.getByLabel('First pin').fill('3');
  await page.keyboard.press('Enter');
  await expect.poll(() => top.textContent()).toBe(`D${segment + 8}`);

  await click(page, top);
  await asks(page, `Correct D${segment + 8},`);
  await click(page, strokeAt(page, 'main', 1, 'vu'));
  await asks(page, 'Every segment');
  const [cell] = (await savedPanel(visited)).rows.main;
  expect([cell.a, cell.vu]).toEqual([undefined, segment + 8]);
});

it('keeps names from a panel, and text from the board, as text', async () => {
  const name = '<img src=x onerror=alert(1)> °C|"';
  const panel = { version: 1, chip: 'lc75823', rows: { [name + 1]: [{ a: 1 }] } };
  const buffer = Buffer.from(JSON.stringify({ ...panel, icons: { [name]: 2 } }));
  const visited = await visit();
  const { page } = visited;
  await goTo(page, 'Map');
  await page.locator('[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer });
  await button(page, `icon ${name}, D2`).click();
  await expect.poll(() => glassText(page)).toContain(name);
  await page.getByLabel('A line for the REPL').fill('console.log("<" + "img src=x>")');
  await page.keyboard.press('Enter');
  await page.getByRole('log').getByText('<img src=x>').waitFor();
  expect(await page.locator('img').count()).toBe(1);
  expect(await savedPanel(visited)).toMatchObject({ rows: panel.rows, icons: { [name]: 2 } });
});
