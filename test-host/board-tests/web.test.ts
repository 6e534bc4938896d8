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
  TOYOTA,
  typeAtRepl,
  useBrowser,
} from '../browser-tests/visit.js';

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
});
