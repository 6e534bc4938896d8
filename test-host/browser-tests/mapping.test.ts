import { writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { segmentCount } from '../../lib/chips/pin-map.js';
import { drawLitSvg } from '../../toolkit/glass/svg.js';
import { checkGlass, findGlass } from '../../toolkit/panel/panels.js';
import { click, mapByClicks, strokeAt } from './clicking-user.js';
import {
  asks,
  button,
  drop,
  enter,
  field,
  goTo,
  question,
  savedJson,
  shows,
  TOYOTA,
  typeAtRepl,
  useBrowser,
} from './visit.js';

const { openFile } = useBrowser();

/** Maps from the start, on a simulated faceplate that has this glass. */
async function practise(panel, options?) {
  const visited = await openFile(options);
  const { page } = visited;
  await field(page, 'Glass').selectOption(panel);
  await goTo(page, 'Map');
  await button(page, 'Start over').click();
  await asks(page, 'D1,');
  return visited;
}

const savedPanel = ({ page }) => savedJson(page, 'panel');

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
    const shipped = findGlass({ panel: name });
    const mapped = checkGlass('the map', await savedPanel(visited));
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

it('loses no answer to a reload, a second tab or a closed tab', async () => {
  const { page, openTab } = await practise(TOYOTA);
  await mapByClicks(page, { most: 14 });
  const asked = await question(page);
  await page.reload();
  await asks(page, asked);
  const second = await openTab();
  await goTo(second, 'Map');
  await mapByClicks(second, { most: 2 });
  const askedLater = await question(second);
  await asks(page, askedLater);
  await Promise.all([page.close(), second.close()]);

  const third = await openTab();
  await goTo(third, 'Map');
  await asks(third, askedLater);
  await button(third, 'icon SCAN, D13').waitFor();
});

it('goes on from a file of the right half of a row, and adds a cell on the left', async () => {
  const visited = await practise(TOYOTA);
  const { page, path } = visited;
  for (const [i, cell] of [4, 8].entries()) {
    await click(page, strokeAt(page, 'main', cell, 'a'));
    await asks(page, `D${i + 2},`);
  }
  await click(page, strokeAt(page, 'main', 2, 'colon'));
  await asks(page, 'D4,');
  writeFileSync(path('half.panel.json'), JSON.stringify(await savedPanel(visited)));
  await button(page, 'Start over').click();
  await asks(page, 'D1,');

  await drop(page, path('half.panel.json'));
  await asks(page, 'What is lit? D4,');
  const names = (by) =>
    Promise.all(
      [
        [4, 'a'],
        [8, 'a'],
        [2, 'colon'],
      ].map(([cell, part]) => strokeAt(page, 'main', cell + by, part).textContent()),
    );
  expect(await names(0)).toEqual(['D1', 'D2', 'D3']);
  await button(page, 'Add a cell on the left of main').click();
  await expect.poll(() => names(1)).toEqual(['D1', 'D2', 'D3']);
});

it('gets past the unlit segments of the generic glass in a few answers', async () => {
  const visited = await openFile();
  const { page } = visited;
  await goTo(page, 'Map');
  const { blanks } = await mapByClicks(page);
  console.log(`the generic glass: ${blanks} answers that name nothing`);
  expect(blanks).toBeLessThanOrEqual(20);
  expect((await savedPanel(visited)).rows.main).toHaveLength(6);
  await page.getByRole('navigation').getByRole('button', { name: 'Finished: Map' }).waitFor();
});

it('has eight cells in one line at 1280 px', async () => {
  const { page } = await openFile();
  await goTo(page, 'Map');
  const top = async (cell) => (await strokeAt(page, 'main', cell, 'a').boundingBox()).y;
  expect(await top(8)).toBe(await top(1));
});

it('draws a dropped pin table, reads it another way, and corrects it by a click', async () => {
  const visited = await openFile();
  const { page } = visited;
  await goTo(page, 'Map');
  await drop(page, 'test-host/tests/cli/fixtures/pin-table.csv');
  await asks(page, 'Every segment');
  const top = strokeAt(page, 'main', 1, 'a');
  const segment = Number((await top.textContent()).slice(1));
  await enter(page, 'First pin', '3');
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
  const visited = await openFile();
  const { page } = visited;
  await goTo(page, 'Map');
  await drop(page, { name, mimeType: 'text/plain', buffer });
  await button(page, `icon ${name}, D2`).click();
  await shows(page, name);
  await goTo(page, 'Bring up');
  await typeAtRepl(page, 'console.log("<" + "img src=x>")');
  await page.getByRole('log').getByText('<img src=x>').waitFor();
  expect(await page.locator('img:not(.wiring img)').count()).toBe(1);
  await goTo(page, 'Map');
  expect(await savedPanel(visited)).toMatchObject({ rows: panel.rows, icons: { [name]: 2 } });
});
