// What goes wrong with Web Serial. The whole path, on the real runtimes, is in the board tests.
import { describe, expect, it, vi } from 'vitest';
import { FakeEspruino, FakeKaluma } from '../tests/cli/fake-runtimes.js';
import { button, downloaded, field, goTo, typeAtRepl, useBrowser } from './visit.js';

const { openFile } = useBrowser();

/** The fakes cannot run an app, so they run this in its place. */
function startingWith(script, Runtime) {
  return new (class extends Runtime {
    idleMs = 1000;

    load(globals) {
      this.evaluate(script, globals);
    }
  })();
}

async function atLastStep(runtime?, options?) {
  const visited = await openFile(options);
  const { page, usb } = visited;
  if (runtime instanceof FakeEspruino) await field(page, 'Board').selectOption('espruino-rp2040');
  if (runtime) usb.plugIn((stream) => runtime.plugInto(stream));
  await goTo(page, 'Flash');
  return visited;
}

const alerts = (page, text) => page.getByRole('alert').getByText(text).waitFor();

async function flash(page) {
  await button(page, 'Flash the board').click();
  await page.getByText('It has started').waitFor();
}

async function expectRepl(page, number) {
  await typeAtRepl(page, `${number} + 1`);
  await page
    .getByRole('log')
    .getByText(new RegExp(`^${number + 1}$`, 'm'))
    .waitFor();
}

describe.each([FakeKaluma, FakeEspruino])('on %o', (Runtime) => {
  it('flashes, gives the REPL, and lets go of the port', async () => {
    const runtime = startingWith('print("hello")', Runtime);
    const { page, usb } = await atLastStep(runtime);
    await flash(page);
    expect(runtime.saved).toContain('radio');
    await page.getByRole('log').getByText('hello').waitFor();
    await expectRepl(page, 41);
    await button(page, 'Disconnect').click();
    await expect.poll(() => usb.isOpen).toBe(false);
    await button(page, 'Only open its REPL').click();
    await expectRepl(page, 51);
  });

  it('sends with no timer, which a tab in the background would hold up', async () => {
    function stopTimersWhileSending() {
      const { setTimeout } = globalThis;
      const isSending = () =>
        /Sending: \d\d?%/.test(document.querySelector('.toasts')?.textContent);
      globalThis.setTimeout = (action, ms) => (ms && isSending() ? 0 : setTimeout(action, ms));
    }
    const prepare = (context) => context.addInitScript(stopTimersWhileSending);
    const runtime = startingWith('', Runtime);
    const { page } = await atLastStep(runtime, { prepare });
    await flash(page);
    expect(runtime.saved.length).toBeGreaterThan(20_000);
  });

  it('says where a pulled cable stopped the upload, and then flashes', async () => {
    const runtime = startingWith('', Runtime);
    const { page, usb } = await atLastStep();
    if (Runtime === FakeEspruino) {
      await goTo(page, 'Choose');
      await field(page, 'Board').selectOption('espruino-rp2040');
      await goTo(page, 'Flash');
    }
    usb.plugIn((stream) => {
      runtime.plugInto(stream);
      stream.on('data', () => runtime.saved.length > 9000 && usb.unplug());
    });
    await button(page, 'Flash the board').click();
    await alerts(page, /Sending stopped at \d+%: .* disconnected/);
    usb.plugIn((stream) => startingWith('', Runtime).plugInto(stream));
    await flash(page);
  });
});

it.each([
  ['X11; Linux x86_64', 'dialout'],
  ['Windows NT 10.0', 'driver'],
  ['Macintosh; Intel Mac OS X', 'allow the accessory'],
])('on %s, a port that will not open gets advice on "%s"', async (system, advice) => {
  const userAgent = `Mozilla/5.0 (${system})`;
  const { page, usb } = await atLastStep(startingWith('', FakeKaluma), { userAgent });
  usb.isTaken = true;
  await button(page, 'Flash the board').click();
  await alerts(page, new RegExp(`Close any other tab.*${advice}`));
  usb.isTaken = false;
  await flash(page);
});

it('with no board in the list, names the power, the cable and the runtime', async () => {
  const { page } = await atLastStep();
  await button(page, 'Flash the board').click();
  await alerts(page, /power, and a cable that carries data[^]*until Kaluma is on it/);
});

it.each([
  [true, 'it has no Web Serial'],
  [false, 'at an http: address'],
])('without Web Serial, secure being %s, says "%s" and still downloads', async (isSecure, why) => {
  function remove(value) {
    delete Navigator.prototype.serial;
    Object.defineProperty(globalThis, 'isSecureContext', { value });
  }
  const prepare = (context) => context.addInitScript(remove, isSecure);
  const { page } = await atLastStep(undefined, { hasSerial: false, prepare });
  await page.getByText(why).waitFor();
  expect((await downloaded(page, 'Download radio.uf2')).toString('latin1', 0, 3)).toBe('UF2');
});

it("finds the browser's own Web Serial under a file: address", async () => {
  const { page } = await atLastStep(undefined, { hasSerial: false });
  expect(await button(page, 'Flash the board').isEnabled()).toBe(true);
});

it.each(['BreakError', 'FramingError', 'ParityError', 'BufferOverrunError'])(
  'reads on after a %s',
  async (name) => {
    const { page, usb } = await atLastStep(startingWith('', FakeKaluma));
    usb.firstReadFails = name;
    await flash(page);
    usb.failRead(name);
    await expectRepl(page, 41);
  },
);

it('opens the port again after a pulled cable, with no new prompt', async () => {
  const runtime = startingWith('', FakeKaluma);
  const { page, usb } = await atLastStep(runtime);
  await flash(page);
  usb.unplug();
  await page.getByText('The board is unplugged').waitFor();
  usb.plugIn((stream) => runtime.plugInto(stream));
  await expectRepl(page, 41);
  expect(usb.prompts).toBe(1);
});

it('follows a board through the reboot that an upload may need', async () => {
  const runtime = Object.assign(startingWith('claimPio("a", 14)', FakeKaluma), { pioUsed: 30 });
  const { page, usb } = await atLastStep(runtime);
  await button(page, 'Flash the board').click();
  await vi.waitUntil(() => runtime.reboots, { timeout: 30_000, interval: 5 });
  usb.unplug();
  usb.plugIn((stream) => runtime.plugInto(stream));
  await page.getByText('It has started').waitFor();
  expect(usb.prompts).toBe(1);
});

it('says that a board does not answer, and keeps its terminal live', async () => {
  const { page, usb } = await atLastStep();
  let cable;
  usb.plugIn((stream) => (cable = stream));
  await button(page, 'Flash the board').click();
  await alerts(page, /Neither Kaluma nor Espruino answers[^]*hold GP22 low/);
  expect(await page.getByRole('alert').innerText()).not.toContain('--');
  cable.write('still busy\r\n');
  await page.getByRole('log').getByText('still busy').waitFor();
});
