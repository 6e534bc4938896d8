// A user who looks at a picture of the lit glass, and clicks. They never read a D-number.
import { partInWords } from '../../web/mapper/words.js';
import { button, question, settled } from './visit.js';

/** Runs in the browser. They call the large row main, and number the other rows and the bars. */
function readPicture(svg) {
  const ink = new DOMParser().parseFromString(svg, 'image/svg+xml').querySelector('g[fill]');
  const rows = [...ink.querySelectorAll('[transform*=skewX]')].map((row, i, all) => ({
    name: i === all.length - 1 ? 'main' : `row ${i + 1}`,
    cells: [...row.children].map((cell) =>
      [...cell.querySelectorAll(':scope > use')].map((use) => use.getAttribute('href').slice(1)),
    ),
  }));
  const steps = [...ink.querySelectorAll('rect')];
  const bars = [...new Set(steps.map((step) => step.parentNode.parentNode))].map((bar, i) => ({
    name: `bar ${i + 1}`,
    cells: [...bar.querySelectorAll('rect')].map((step) => !step.hasAttribute('opacity')),
  }));
  const litIn = (kind, { name, cells }) =>
    cells.flatMap((parts, i) =>
      parts === true || parts.length
        ? { kind, name, index: i + 1, length: cells.length, parts }
        : [],
    );
  return [
    ...rows.flatMap((row) => litIn('row', row)),
    ...bars.flatMap((bar) => litIn('bar', bar)),
    ...[...ink.querySelectorAll('text:not([opacity])')].map(({ textContent }) => ({
      kind: 'icon',
      name: textContent,
    })),
  ];
}

/** Runs in the browser: a point on the screen that is inside a stroke. A colon's middle is not. */
function aimAt(path) {
  path.scrollIntoView({ block: 'center' });
  const { x, y, width, height } = path.getBoundingClientRect();
  return [x + width / 2, y + height * (path.dataset.target === 'colon' ? 0.1 : 0.5)];
}

export const strokeAt = (page, row, cell, part) =>
  page.locator(`path[data-target="${part}"][aria-label^="${row} cell ${cell}:"]`);

export async function click(page, stroke, withShift = false) {
  const [x, y] = await stroke.evaluate(aimAt);
  if (withShift) await page.keyboard.down('Shift');
  await page.mouse.click(x, y);
  if (withShift) await page.keyboard.up('Shift');
}

async function faceplateOn(page) {
  const source = await page.locator('.faceplate img').getAttribute('src');
  return decodeURIComponent(source.slice(source.indexOf(',') + 1));
}

/**
 * Maps until the page says that it is done, or for so many answers. Every click, key and filled
 * field counts as an action, but the letters of an icon's name and a held Shift do not.
 */
export async function mapByClicks(page, { most = Infinity, glass = () => faceplateOn(page) } = {}) {
  const count = { actions: 0, answers: 0, blanks: 0 };
  const look = async () => page.evaluate(readPicture, await glass());
  const act = (doing) => (count.actions++, doing);
  function press(name) {
    if (name.endsWith('thing is lit')) count.blanks++;
    return act(button(page, name).click());
  }

  async function makeRoom({ kind, name, index, length }) {
    const adder = button(page, `Add a ${kind === 'row' ? 'cell' : 'step'} to ${name}`);
    if (!(await adder.count())) {
      await press(`Add a ${kind}`);
      await act(page.getByLabel(`Name of the ${kind}`).fill(name));
      await act(page.getByLabel('Number of').fill(`${length}`));
      await press('Add');
    }
    const list = page.locator('.list', { has: adder });
    await adder.waitFor();
    for (let has = await list.locator('[data-group]').count(); has < index; has++) {
      await act(adder.click());
      await list.locator('[data-group]').nth(has).waitFor();
    }
  }

  async function nameSegment() {
    const [lit] = await look();
    if (!lit) return press('Nothing is lit');
    if (lit.kind === 'icon') {
      await page.keyboard.type(lit.name);
      return act(page.keyboard.press('Enter'));
    }
    await makeRoom(lit);
    if (lit.kind === 'bar') return press(`${lit.name} step ${lit.index}`);
    for (const part of lit.parts) {
      const stroke = strokeAt(page, lit.name, lit.index, part);
      if (!(await stroke.count())) await press('Half bars');
      await act(click(page, stroke, part !== lit.parts.at(-1)));
    }
  }

  const judgeStretch = async () =>
    press((await look()).length ? 'Something is lit' : 'Nothing is lit');

  /** Watches from one dark pause to the next. */
  async function judgeProposal(heading) {
    const seen = [];
    for (let pauses = 0, last; pauses < 2;) {
      const [lit] = await look();
      const parts = lit?.parts?.map?.(partInWords).sort().join();
      const now = lit ? `${lit.name} cell ${lit.index} ${parts}` : '';
      if (now !== last && !now) pauses++;
      if (now !== last && now && pauses) seen.push(now);
      last = now;
    }
    const [, place] = /Does (.*) light/.exec(heading);
    const order = (await page.locator('.question .hint').textContent()).split(' → ');
    const told = order.map((words) => `${place} ${words.split(' with ').sort().join()}`);
    await press(seen.join() === told.join() ? 'Yes' : 'No');
  }

  await page.getByRole('heading', { name: 'Waiting for the board' }).waitFor({ state: 'hidden' });
  for (; count.answers < most; count.answers++) {
    const heading = await question(page);
    if (heading.startsWith('Every')) break;
    const asked = await page.locator('.question [aria-live]').textContent();
    await settled(page);
    if (heading.startsWith('Does')) await judgeProposal(heading);
    else await (heading.startsWith('Is anything') ? judgeStretch() : nameSegment());
    await page.waitForFunction(
      ([selector, before]) => document.querySelector(selector).textContent !== before,
      heading.startsWith('Does') ? ['.question [aria-live]', asked] : ['.question h2', heading],
    );
  }
  return count;
}
