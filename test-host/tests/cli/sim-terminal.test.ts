import { PassThrough } from 'node:stream';
import { expect, it, onTestFinished, vi } from 'vitest';
import { interact } from '../../../cli/sim/interactive.js';
import { resolveProject } from '../../../toolkit/config/project.js';
import { Session } from '../../../toolkit/sim/session.js';
import { surround } from '../../../toolkit/sim/surroundings.js';
import { boot } from '../bundle-rig.js';

const [LEFT, RIGHT, TAB, CTRL_D] = ['\x1b[D', '\x1b[C', '\t', '\x04'];

it('on a terminal, the simulator takes keys for the knob and button, and REPL lines', async () => {
  const config = { app: 'radio', board: 'pico', chip: 'lc75813' };
  const rig = await boot(config);
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  const stdin = new PassThrough();
  const stdout = Object.assign(new PassThrough(), { isTTY: true, rows: 24, columns: 80 });
  let written = '';
  stdout.on('data', (text) => (written += text));
  const press = async (keys) => {
    stdin.write(keys);
    await new Promise(setImmediate);
    vi.advanceTimersByTime(500);
    await new Promise(setImmediate);
  };

  const hands = surround(rig, resolveProject(config).radio);
  const { play, ended, screen } = interact({ stdin, stdout });
  play({ session: Object.assign(new Session(rig.board, [rig], screen), { hands }), steps: [] });
  await press(RIGHT + RIGHT + RIGHT + LEFT);
  expect(rig.text()).toBe('87.7');
  await press(TAB);
  expect(written).toContain('kHz  LW');
  // Within a line, the arrows edit it.
  for (const keys of ['radio.frequency)', LEFT, '(', '\r']) await press(keys);
  expect(written).toContain('153000\n');
  await press(CTRL_D);
  await ended;
  expect(written).toContain('\x1b[r');
});
