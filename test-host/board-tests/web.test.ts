import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { Duplex } from 'node:stream';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { picoPins } from '../../boards/presets.js';
import { openEmulator } from '../../cli/sim/emulator.js';
import { readGlass } from '../../toolkit/glass/read.js';
import { drawLitSvg } from '../../toolkit/glass/svg.js';
import { findGlass } from '../../toolkit/panel/panels.js';
import { wireUp } from '../../toolkit/sim/rig.js';
import { findChromium } from '../browser.js';
import { mapByClicks } from '../browser-tests/clicking-user.js';
import { button, glassText, goTo, question, useBrowser } from '../browser-tests/visit.js';

const PATIENCE = { timeout: 240_000 };

/** Switches the board on, and makes its port. The function that it gives pulls the cable out. */
async function plugIn(board, port) {
  board.powerOn();
  board.run(700);
  const socat = spawn('socat', [`PTY,link=${port},raw,echo=0`, 'STDIO']);
  const exited = once(socat, 'exit');
  const stream = Duplex.from({ readable: socat.stdout, writable: socat.stdin });
  const running = board.bridge(stream.on('error', () => {}));
  const unplug = () => (stream.destroy(), socat.kill(), Promise.all([running, exited]));
  onTestFinished(unplug);
  await vi.waitUntil(() => existsSync(port), PATIENCE);
  return unplug;
}

describe.skipIf(!findChromium() || spawnSync('socat', ['-V']).error)('ccb-lcd web', () => {
  const visit = useBrowser();

  /** Flashes the console, brings the glass up, and answers so many times before a pulled cable. */
  async function startMapping(runtime, id, answers) {
    const board = openEmulator({ runtime });
    const faceplate = findGlass({ panel: 'toyota-86120-08010' });
    const { chip, panel } = wireUp(board, { ...faceplate, pins: picoPins });
    const { page, path } = await visit(['--timeout', '120']);
    page.setDefaultTimeout(PATIENCE.timeout);
    const unplug = await plugIn(board, path('tty'));

    await page.getByLabel('Chip').selectOption('LC75853');
    await page.getByLabel('Board', { exact: true }).selectOption(id);
    await button(page, 'Connected').click();
    await page.getByLabel('Serial port').fill(path('tty'));
    await button(page, 'Flash the console').click();
    await page.getByText('The console runs on').waitFor();

    await goTo(page, 'Bring up');
    await button(page, 'All on').click();
    // Two of the chip's 42 pins scan keys.
    await expect.poll(() => chip.lit().length, PATIENCE).toBe(120);

    await goTo(page, 'Map');
    const glass = () => drawLitSvg(panel, chip.lit());
    await mapByClicks(page, { glass, most: answers });
    expect(await question(page)).toContain(`D${answers + 1},`);
    await unplug();
    await page.getByText('The board is unplugged').waitFor();
    await plugIn(board, path('tty'));
    await expect.poll(() => question(page), PATIENCE).toContain(`D${answers + 1},`);
    return { board, faceplate, panel, page, glass };
  }

  it('takes an unknown faceplate on real Kaluma to a frequency after a power cycle', async () => {
    const { board, faceplate, panel, page, glass } = await startMapping('kaluma', 'pico', 40);
    await mapByClicks(page, { glass });
    await button(page, 'Save the panel').click();

    await goTo(page, 'Try it');
    await page.getByLabel('Region').selectOption('americas');
    await expect.poll(() => glassText(page), PATIENCE).toContain('87.9');

    await goTo(page, 'Flash');
    await button(page, 'Flash the board').click();
    await page.getByText('It has started').waitFor();
    board.powerOff();
    const blankChip = wireUp(board, { ...faceplate, pins: picoPins }).chip;
    board.powerOn();
    const shown = () => readGlass(panel, blankChip.lit()).rows.main.trim();
    await expect.poll(shown, PATIENCE).toBe('87.9');
  });

  // A whole map would take the emulator half an hour.
  it('maps on real Espruino, and goes on after a pulled cable', async () => {
    const { page } = await startMapping('espruino', 'espruino-rp2040', 24);
    await page.getByText('24 of 126 answered').waitFor();
  });
});
