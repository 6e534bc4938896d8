import { existsSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { openBoard } from '../../../cli/sim/open-board.js';
import { findBoard } from '../../../toolkit/config/boards.js';
import { blinks, plugFaceplate, runFind } from '../find-rig.js';
import { inFolderWith, runCli } from '../run-cli.js';
import { FakeEspruino } from './fake-runtimes.js';

const BOARD = 'espruino-rp2040';

/** The fake runtime takes the upload, and the fake board runs it. */
class Finder extends FakeEspruino {
  board;
  chip;

  constructor(private readonly faceplate) {
    super();
  }

  load() {
    void openBoard(findBoard(BOARD), this.saved, false).then((board) => {
      this.chip = plugFaceplate((this.board = board), ...this.faceplate);
      board.powerOn();
    });
  }

  evaluate(script, globals) {
    if (script.startsWith('blink(')) this.board.type(script);
    else super.evaluate(script, globals);
  }
}

function find(args, faceplate, typed = []) {
  const finder = new Finder(faceplate);
  const answer = () =>
    typed.length ? typed.shift() : blinks(finder.board, finder.chip) ? 'Y' : 'no';
  return runFind(['--board', BOARD, ...args], (socket) => finder.plugInto(socket), answer);
}

const configIn = (name) => JSON.parse(readFileSync(name, 'utf8'));

it('writes a config that builds, with the variant, and prints a report', async () => {
  inFolderWith();
  const { status, printed } = await find(
    ['--pins', 'GP7,8,9'],
    ['lc75844', [9, 7, 8], 'a'],
    ['what?', 'y', 'b'],
  );
  expect(printed).toMatch(
    /LC75844 fits.\nCL is GP9 \(pin 12\), DI is GP7.*variant a.*inferred.*address 44H, 2 x 56 bits/s,
  );
  expect([status, configIn('ccb-lcd.json')]).toMatchObject([
    0,
    { chip: 'lc75844', options: { variant: 'a' }, pins: { cl: 9, di: 7, ce: 8, inh: null } },
  ]);
  expect((await runCli('build --out console.js')).status).toBe(0);
});

it('keeps the rest of a config, and its old text', async () => {
  const old = {
    panel: 'honda-accord-cd',
    radio: { region: 'japan' },
    pins: { cl: 13, push: null },
  };
  inFolderWith({ 'ccb-lcd.json': JSON.stringify(old) });
  const { printed } = await find([], ['lc75850', [3, 13, 5]]);
  expect(printed).toContain('LC75823, PT6523, SC75823, LC75850. LC75823 is chosen.');
  expect(configIn('ccb-lcd.old.json')).toEqual(old);
  expect(configIn('ccb-lcd.json')).toEqual({
    ...{ version: 1, app: 'console', board: BOARD, chip: 'lc75823', radio: old.radio },
    pins: { cl: 3, di: 13, ce: 5, inh: null, push: null },
  });
});

it.each([
  ['nothing blinks', [], [], /never blinked/],
  ['the answers end', [], ['y', undefined], /ended too soon/],
  ['a pin is given twice', ['--pins', '2,3,3'], [], /GP3 is both/],
  ['a pin is missing', ['--pins', '2,3'], [], /three pins/],
])('writes nothing if %s', async (_, args, typed, message) => {
  inFolderWith();
  const { status, printed } = await find(args, ['lc75813', [2, 3, 20]], typed);
  expect(printed).toMatch(message);
  expect([status, existsSync('ccb-lcd.json')]).toEqual([1, false]);
});
