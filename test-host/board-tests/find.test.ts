import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { openEmulator } from '../../cli/sim/emulator.js';
import { blinks, plugFaceplate, runFind } from '../tests/find-rig.js';
import { inFolderWith } from '../tests/run-cli.js';

it.each([
  ['kaluma', 'pico', 'lc75826', undefined],
  ['espruino', 'espruino-rp2040', 'lc75844', 'a'],
])('ccb-lcd find on real %s, as %s, finds an %s', async (runtime, id, name, variant) => {
  const board = openEmulator({ runtime });
  const chip = plugFaceplate(board, name, [5, 2, 3], variant);
  board.powerOn();
  board.type('');
  inFolderWith();
  const { status, printed } = await runFind(
    ['--board', id, '--timeout', '300'],
    (socket) => board.bridge(socket),
    () => (blinks(board, chip) ? 'y' : 'n'),
  );
  expect(status, printed).toBe(0);
  const { chip: found, pins, options } = JSON.parse(readFileSync('ccb-lcd.json', 'utf8'));
  expect([found, pins, options?.variant]).toEqual([
    name,
    { cl: 5, di: 2, ce: 3, inh: null },
    variant,
  ]);
});
