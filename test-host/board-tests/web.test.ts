// The page's whole path: from the file on the disk, over Web Serial, to each real runtime.
import { describe, expect, it, onTestFinished } from 'vitest';
import { picoPins } from '../../boards/presets.js';
import { openEmulator } from '../../cli/sim/emulator.js';
import { readGlass } from '../../toolkit/glass/read.js';
import { drawLitSvg } from '../../toolkit/glass/svg.js';
import { findGlass } from '../../toolkit/panel/panels.js';
import { wireUp } from '../../toolkit/sim/rig.js';
import { mapByClicks } from '../browser-tests/clicking-user.js';
import {
  button,
  field,
  glassText,
  goTo,
  question,
  savedJson,
  settled,
  TOYOTA,
  typeAtRepl,
  useBrowser,
} from '../browser-tests/visit.js';
import { blinks, plugFaceplate } from '../tests/find-rig.js';

const PATIENCE = { timeout: 240_000 };
const BOOT_MS = 1000;

/** Runs in the page. The emulator is far slower than a board, so the page's timeouts are too. */
function waitLonger() {
  const [{ setTimeout }, { now }] = [globalThis, Date];
  const start = now();
  globalThis.setTimeout = (action, ms) => setTimeout(action, ms >= 5000 ? 16 * ms : ms);
  Date.now = () => start + (now() - start) / 16;
}

describe('the page', () => {
  const { openFile } = useBrowser();

  it.each([
    ['kaluma', 'pico'],
    ['espruino', 'espruino-rp2040'],
  ])('takes an unknown faceplate on real %s to a frequency', async (runtime, id) => {
    const board = openEmulator({ runtime });
    const faceplate = { ...findGlass({ panel: TOYOTA }), pins: picoPins };
    const { page, usb } = await openFile({
      prepare: (context) => context.addInitScript(waitLonger),
    });
    page.setDefaultTimeout(PATIENCE.timeout);
    let rig;
    function plugIn() {
      board.powerOff();
      rig = wireUp(board, faceplate);
      board.powerOn();
      board.run(BOOT_MS);
      usb.plugIn((stream) => board.bridge(stream));
    }
    const glass = () => drawLitSvg(rig.panel, rig.chip.lit());
    const shown = () => readGlass(rig.panel, rig.chip.lit()).rows.main.trim();
    onTestFinished(() => usb.unplug());

    plugIn();
    await field(page, 'Chip').selectOption('LC75853');
    await field(page, 'Board').selectOption(id);
    await button(page, 'Connected').click();
    await button(page, 'Flash the console').click();
    await page.getByText('The console runs on').waitFor();

    await goTo(page, 'Bring up');
    await button(page, 'All on').click();
    // Two of the chip's 42 pins scan keys.
    await expect.poll(() => rig.chip.lit().length, PATIENCE).toBe(120);

    await goTo(page, 'Map');
    await mapByClicks(page, { glass, most: 40 });
    const asked = await question(page);
    usb.unplug();
    await page.getByText('The board is unplugged').waitFor();
    plugIn();
    await expect.poll(() => question(page), PATIENCE).toBe(asked);
    await mapByClicks(page, { glass });

    await goTo(page, 'Try it');
    await field(page, 'Region').selectOption('americas');
    await expect.poll(() => glassText(page), PATIENCE).toContain('87.9');

    await goTo(page, 'Flash');
    await button(page, 'Flash the board').click();
    await page.getByText('It has started').waitFor();
    usb.unplug();
    await page.getByText('The board is unplugged').waitFor();
    plugIn();
    await expect.poll(shown, PATIENCE).toBe('87.9');
    await typeAtRepl(page, 'radio.tune(101700000), 6 * 7');
    await page
      .getByRole('log')
      .getByText(/^=?42$/m)
      .waitFor();
    await expect.poll(shown, PATIENCE).toBe('101.7');
    expect([usb.prompts, rig.chip.faults]).toEqual([1, []]);
  });

  it.each([
    ['kaluma', 'pico'],
    ['espruino', 'espruino-rp2040'],
  ])('finds a chip on real %s, and learns the keys of its ladder', async (runtime, id) => {
    const board = openEmulator({ runtime });
    const chip = plugFaceplate(board, 'lc75824', [3, 2, 5]);
    const { page, usb } = await openFile({
      prepare: (context) => context.addInitScript(waitLonger),
    });
    page.setDefaultTimeout(PATIENCE.timeout);
    board.setAnalog(26, 0.591);
    board.powerOn();
    board.run(BOOT_MS);
    usb.plugIn((stream) => board.bridge(stream));
    onTestFinished(() => usb.unplug());

    await field(page, 'Board').selectOption(id);
    await page.getByText('Mine is not listed').click();
    await button(page, 'Find the chip').click();
    await button(page, 'Flash the finder').click();
    await button(page, 'It blinks').waitFor();
    for (let asked = 1; !(await button(page, 'Done').count()); asked++) {
      await page.getByText(`${asked}. Does any part`).waitFor();
      await settled(page);
      await button(page, blinks(board, chip) ? 'It blinks' : 'It does not').click();
      await page.getByText(`${asked}. Does any part`).waitFor({ state: 'detached' });
    }
    await page.getByText('LC75824 is chosen').waitFor();
    await button(page, 'Done').click();
    await button(page, 'Flash the console').click();
    await page.getByText('The console runs on').waitFor();

    await goTo(page, 'Bring up');
    await button(page, 'All on').click();
    await expect.poll(() => chip.lit().length, PATIENCE).toBe(204);
    await button(page, 'Learn the keys').click();
    for (const [i, level] of [0.2, 0.4].entries()) {
      const restedAt = board.nanos + 1e9;
      await expect.poll(() => board.nanos > restedAt, PATIENCE).toBe(true);
      board.setAnalog(26, level);
      await page.getByText(`That is key ${i + 1}.`).waitFor();
      board.setAnalog(26, 0.591);
    }
    await goTo(page, 'Try it');
    await button(page, 'Key 2').click();
    await field(page, 'Key 2 does').selectOption('up');
    await settled(page);
    await button(page, 'Key 2').click();
    await expect.poll(() => glassText(page), PATIENCE).toContain('87.6');
    await goTo(page, 'Flash');
    expect(await savedJson(page, 'config')).toMatchObject({
      pins: { cl: 3, di: 2, ce: 5 },
      ladders: [{ rest: 591, keys: { 1: 200, 2: 400 } }],
    });
  });
});
