// Small programs of the kinds that people publish, as `sim` runs them.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { inProjectWith } from '../own-program.js';
import { runCli } from '../run-cli.js';

const BIN = resolve('cli/bin.js');
const ESPRUINO = '--board espruino-rp2040';
const opening = (runtime = 'kaluma') => `import { lc75823, lc75853 } from 'ccb-lcd/chips';
import { connect, picoPins, watchKeys } from 'ccb-lcd/${runtime}';
import { carRadio8x13, toyota8612008010 } from 'ccb-lcd/panels';
const lcd = connect({ chip: lc75823, panel: carRadio8x13, pins: picoPins });\n`;

/** Pipes lines into the simulator, on a computer that is not on UTC. */
function piped(main, lines, flags = '', files = {}) {
  inProjectWith({ 'main.js': main, ...files });
  const given = [BIN, ...`sim main.js --repl ${flags}`.trim().split(' ')];
  const env = { ...process.env, TZ: 'Europe/Paris' };
  return execFileSync(process.execPath, given, { input: lines.join('\n'), env, encoding: 'utf8' });
}
const textOf = (printed) => printed.replace(/^[╭│╰].*\n?/gm, '').trim();

async function simulated(main, flags = '', files = {}) {
  inProjectWith({ 'main.js': main, ...files });
  const { printed, status } = await runCli(`sim main.js --ms 700 ${flags}`.trim());
  return { status, printed: textOf(printed) };
}

it("time is the board's, whatever the computer's zone", () => {
  const main = `${opening()} console.log(new Date(1767261598000).getHours(), new Date().getFullYear())`;
  expect(textOf(piped(main, []))).toBe('9 1970');
});

it.each([
  [
    'kaluma',
    '',
    `board.uart(0, { baudrate: 9600 }).on('data', (bytes) => take(new TextDecoder().decode(bytes)))`,
  ],
  ['espruino', ESPRUINO, `Serial2.setup(4800, { tx: D8, rx: D9 }); Serial2.on('data', take)`],
])('.serial feeds the UART of %s', (runtime, flags, listening) => {
  const main = `${opening(runtime)} global.all = ''; const take = (text) => (global.all += text); ${listening}`;
  const lines = ['.serial two  words', '.serial \\x41;\\n', 'console.log(JSON.stringify(all))'];
  expect(textOf(piped(main, lines, flags))).toBe('"two  words\\r\\nA;\\n"');
});

it.each([0, 1])('.key reaches the chip that has keys, wherever it stands (%i)', (place) => {
  const chips = ['chip: lc75823, panel: carRadio8x13', 'chip: lc75853, panel: toyota8612008010'];
  const setups = (place ? chips : chips.reverse()).map(
    (chip) => `connect({ ${chip}, pins: { ...picoPins, inh: null } })`,
  );
  const main = `${opening().replace(/const lcd.*/, '')}
    watchKeys([${setups}][${place}], (key, down) => console.log(key, down));`;
  expect(textOf(piped(main, ['.key 2', '.wait 200']))).toBe('2 true\n2 false');
});

describe('hardware that is not there', () => {
  it('is told of once, and the program goes on', async () => {
    const main = `${opening('espruino')} setInterval(() => {
      new OneWire(D15).search(); E.getFlags(); require('neopixel').write(D16, [1]); }, 100);`;
    const { status, printed } = await simulated(main, ESPRUINO);
    expect([status, printed.match(/^Simulator: .{16}/gm)]).toEqual([
      0,
      ['Simulator: nothing is conne', 'Simulator: E.getFlags is no', 'Simulator: the module neopi'],
    ]);
  });

  it('fails on I2C as on a board, until --i2c puts a dummy there', async () => {
    const main = `console.log(board.i2c(0).memRead(2, 0x68, 0).join());\n${opening()}`;
    expect(await simulated(main)).toEqual({
      status: 1,
      printed: expect.stringMatching(
        /^Simulator: no I2C device .* --i2c 0x68 .*\nUncaught Error: Device Read Error/,
      ),
    });
    expect(await simulated(main, '--i2c 0x60,0x68')).toEqual({ status: 0, printed: '0,0' });
  });
});

it("a module in an Espruino project's own folder is bundled", async () => {
  const files = {
    'modules/Probe.js': 'exports.connect = function (n) { return require("Half").of(n); };',
    'modules/Half.min.js': 'exports.of=function(n){return n/2}',
  };
  const main = `${opening('espruino')} console.log(require('Probe').connect(42));`;
  expect(await simulated(main, ESPRUINO, files)).toEqual({ status: 0, printed: '21' });
});

it.each([
  ['kaluma', ''],
  ['espruino', ESPRUINO],
])('a trace on %s has no line that never ran', async (runtime, flags) => {
  const main = `var chips = require('ccb-lcd/chips'), panels = require('ccb-lcd/panels');
var { connect, picoPins } = require('ccb-lcd/${runtime}');
var lcd = connect({ chip: chips.lc75823, panel: panels.carRadio8x13, pins: picoPins });
lcd.icon('x', true);\nsetInterval(function () {\n  lcd.print('A');\n}, 500);`;
  expect((await simulated(main, flags)).printed.match(/line \d+/g)).toEqual(['line 4']);
});

describe('a program that starts the radio', () => {
  const START = `import { startRadio } from 'ccb-lcd/radio'; const radio = startRadio();\n`;

  it('is what init --radio writes, and builds with the wiring of its knob', async () => {
    inProjectWith({});
    expect((await runCli('init --radio')).status).toBe(0);
    const built = await runCli('build main.ts --out main.js');
    expect(built).toEqual({ status: 0, printed: expect.stringContaining('knob') });
    expect(built.printed).not.toContain('Warning');
    const main = readFileSync('main.ts', 'utf8');
    const config = { 'ccb-lcd.json': readFileSync('ccb-lcd.json', 'utf8') };
    expect(textOf(piped(main, ['.turn 2', '.push'], '', config))).toBe(
      '87600000 Hz\n87700000 Hz\n153000 Hz',
    );
  });

  it('reads a virtual set, and may have a knob of its own beside it', () => {
    const config = {
      version: 1,
      chip: 'lc75813',
      pins: { knobA: 10 },
      radio: { source: 'serial' },
    };
    const main = `${START} radio.onTurn((clicks) => console.log(clicks, radio.frequency()));`;
    const printed = piped(main, ['.tune 7074000', '.wait 600', '.turn -1'], '', {
      'ccb-lcd.json': JSON.stringify(config),
    });
    expect(textOf(printed)).toBe('-1 7074000');
  });

  it("reads an analogue set on each band, and follows that set's band switch", () => {
    const radio = {
      source: 'counter',
      bands: [{ name: 'FM', pin: 19 }, 'MW'],
      counter: { prescaler: { FM: 8 }, offsetHz: { MW: -468_000 } },
    };
    const main = `${START} global.tell = () => console.log(radio.band(), radio.frequency());`;
    const lines = [999_000, 101_700_000].flatMap((hz) => [`.tune ${hz}`, '.wait 500', 'tell()']);
    const printed = piped(main, lines, '', {
      'ccb-lcd.json': JSON.stringify({ version: 1, chip: 'lc75813', radio }),
    });
    expect(printed.match(/^(MW|FM) \d+$/gm)).toEqual(['MW 999000', 'FM 101700000']);
  });

  it('shares its bus with another chip, and takes the flags of the app', async () => {
    const main = `${START}${opening()} lcd.print('HI'); console.log(radio.stepSize());`;
    expect(await simulated(main, '--panel toyota-86120-08010')).toEqual({
      status: 0,
      printed: '100000',
    });
  });

  it("keeps its knob through Espruino's clearWatch()", () => {
    const main = `${START} radio.onChange(console.log); setWatch(() => console.log('mine'), B4); clearWatch();`;
    expect(textOf(piped(main, ['.press B4', '.turn 1'], '--board espruino-pico'))).toBe('87600000');
  });

  it.each([
    [`radio.onKey(() => {})`, 'this radio has no keys'],
    [`radio.report(7e6)`, 'report needs "source": "program"'],
    [`radio.stepSize(7)`, 'the step must be one of [100000], not 7'],
    [`radio.takeGlass(-1)`, 'ms must be'],
    [`radio.tuen(7e6)`, "'tuen' does not exist"],
    [`startRadio()`, 'on these pins already'],
  ])('is told what is wrong with %s', async (line, reason) => {
    const { status, printed } = await simulated(START + line);
    expect([status, printed]).toEqual([1, expect.stringContaining(reason)]);
  });

  it('is told of the import, if it lacks that', async () => {
    expect((await simulated('radio.tune(98e6)')).printed).toContain(
      "Import startRadio from 'ccb-lcd/radio'",
    );
  });
});
