import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { buildTarget } from '../../../cli/commands/target.js';
import { assemble, BOTH_RUNTIMES } from '../bundle-rig.js';
import { inFolderWith } from '../run-cli.js';

const TOYOTA = { panel: 'toyota-86120-08010' };
const START = `import { startRadio } from 'ccb-lcd/radio'; const radio = startRadio();`;

async function start(main, config) {
  inFolderWith({ 'main.ts': main, 'ccb-lcd.json': JSON.stringify({ version: 1, ...config }) });
  const warnings = [];
  const { code, project } = await buildTarget(
    'main.ts',
    {},
    { warn: (text) => warnings.push(text) },
  );
  expect(warnings.filter((text) => !text.includes('UTF-8'))).toEqual([]);
  const rig = await assemble({ ...config, app: 'radio' }, { pins: project.pins }, code);
  return {
    ...rig,
    code,
    heard: () => rig.enter('console.log(heard.splice(0, 99).join(" "))').split('\n')[0],
  };
}

function example(name, board) {
  const [main, config] = ['main.ts', 'ccb-lcd.json'].map((file) =>
    readFileSync(`docs/examples/${name}/${file}`, 'utf8'),
  );
  return start(main, { ...JSON.parse(config), board });
}

it("the VFO example sends each frequency to an AD9850, and the knob's press changes the step", async () => {
  const rig = await example('vfo', 'pico');
  const [bits, tuned] = [[], []];
  let data = 0;
  rig.board.onEdge((_, gpio, level) => {
    if (gpio === 18) data = level;
    if (gpio === 16 && level) bits.unshift(data);
    if (gpio === 17 && level && bits.splice(40).length + bits.length >= 40)
      tuned.push(Math.round((parseInt(bits.splice(0).join(''), 2) * 125e6) / 2 ** 32));
  });
  rig.powerOn();
  rig.turn(2, { clicksASecond: 8 });
  rig.push(100);
  expect(rig.text()).toBe('7002._');
  rig.turn(1);
  expect([rig.text(), tuned]).toEqual(['7002.1', [7_000_000, 7_001_000, 7_002_000, 7_002_100]]);
  expect(rig.code).not.toMatch(/RTS\/CTS|calibrate on|RDA/);
});

describe.each(BOTH_RUNTIMES)('on %s', (board) => {
  it('the idle clock example comes and goes, and the touch that ends it does not tune', async () => {
    const rig = await example('idle-clock', board);
    rig.powerOn();
    const radioPicture = rig.chip.lit();
    rig.enter('setClock(13, 37)');
    rig.board.run(11_000, () => rig.text() === '13:37');
    expect([rig.text(), rig.glass().icons]).toEqual(['13:37', []]);
    rig.turn(1);
    expect(rig.chip.lit()).toEqual(radioPicture);
    rig.turn(1);
    expect([rig.text(), rig.chip.faults]).toEqual(['87.6', []]);
  });

  it('the example of an own source shows its frequency, or dashes', async () => {
    const rig = await example('own-source', board);
    rig.board.setAnalog(26, 0.7);
    rig.powerOn();
    rig.run(400);
    expect(rig.text()).toBe('1251');
    rig.board.setAnalog(26, 0.95);
    rig.run(400);
    expect(rig.text()).toBe('------');
  });

  it('a program hears the controls, draws beside the radio, and borrows the glass', async () => {
    const rig = await start(
      `${START} const heard: unknown[] = (global.heard = []);
      radio.onTurn((clicks, isPushed) => heard.push(clicks, isPushed));
      radio.onButton((gesture) => heard.push(gesture));
      radio.onKey((key, pressed) => heard.push(key, pressed));
      radio.lcd.icon('ST', true);`,
      { ...TOYOTA, board, radio: { keys: { 7: 'up' } } },
    );
    const touchAll = () => {
      rig.turn(1);
      for (const isDown of [true, false]) rig.run((rig.setKey(7, isDown), 250));
      rig.push(900);
    };
    rig.powerOn();
    touchAll();
    expect([rig.heard(), rig.text()]).toEqual(['1 false 7 true 7 false hold', 'P1']);
    expect(rig.glass().icons).toContain('ST');

    rig.enter('radio.takeGlass(3500); lcd.print("HELL0"); radio.tune(90e6)');
    touchAll();
    expect([rig.heard(), rig.text()]).toEqual(['1 false 7 true 7 false hold', 'HELL0']);
    rig.board.run(3000, () => rig.text() === '90.0');
    expect([rig.text(), rig.chip.faults]).toEqual(['90.0', []]);
  });

  it('tells a hold from a press on a board that is too busy to keep up with its ticks', async () => {
    const micros = board === 'pico' ? 'micros()' : 'getTime() * 1e6';
    const busy = `${START} const heard = (global.heard = []); let way = 1;
      radio.onButton((gesture) => heard.push(gesture));
      radio.onChange(() => { for (const end = ${micros} + 20000; ${micros} < end; ); radio.step((way = -way)); });`;

    const rig = await start(`// @ts-nocheck\n${busy}`, {
      ...{ ...TOYOTA, board },
      radio: { button: { press: 'none', hold: 'none' }, keys: { 1: 'preset1' } },
    });
    rig.powerOn();
    rig.enter('radio.step(1)');
    rig.push(1000);
    rig.run(200);
    rig.push(300);
    rig.run(200);
    expect(rig.heard()).toBe('hold press');
    rig.chip.press(1);
    rig.run(1500);
    expect(rig.enter('radio.preset(1)')).not.toContain('empty');
  });

  it('a listener that throws is reported once, and the dial goes on', async () => {
    const rig = await start(`${START} radio.onTurn(() => { throw new Error('oops'); });`, {
      ...TOYOTA,
      board,
    });
    rig.powerOn();
    rig.turn(2, { clicksASecond: 5 });
    expect([rig.text(), rig.board.printed.match(/Error: oops/g).length]).toEqual(['87.7', 1]);
  });

  it('a band may have any name, and keeps its step through a power cut', async () => {
    const bands = [
      'MW',
      { name: 'укв', from: 65.9e6, to: 74e6, step: [1e5, 1e4] },
      { name: '1.25m', from: 222e6, to: 225e6, step: 2e4 },
    ];
    const rig = await start(`${START} global.ukv = () => radio.band('УКВ');`, {
      ...{ chip: 'lc75813', board },
      radio: { bands, button: { press: 'step' } },
    });
    rig.powerOn();
    expect(rig.enter('radio.band("1.25m")')).toContain('1.25M');
    rig.enter('ukv(); 0');
    rig.push(100);
    expect(rig.text()).toBe('65.9_');
    rig.run(1500);
    rig.powerOn();
    rig.turn(1);
    expect([rig.text(), rig.board.printed]).toEqual([
      '65.91',
      expect.not.stringContaining('corrupt'),
    ]);
  });

  it('a slow turn is a step a click, and a spin goes further, with the megahertz hidden', async () => {
    const bands = [{ name: '20m', from: 14_060_000, to: 14_350_000, step: 100 }];
    const config = {
      app: 'radio',
      chip: 'lc75813',
      board,
      radio: { bands, acceleration: true, hideMHz: true },
    };
    const rig = await assemble(config);
    rig.powerOn();
    rig.turn(13, { clicksASecond: 15 });
    expect(rig.text()).toBe('061.3');
    rig.turn(30, { clicksASecond: 80 });
    expect(Number(rig.text())).toBeGreaterThan(61.3 + 10);
  });
});

it("on Espruino, clearInterval() ends the user's timers alone, and so does an old id", async () => {
  const rig = await start(
    `import { startRadio } from 'ccb-lcd/radio';
    const stale = setTimeout(() => {}, 1); clearTimeout(stale);
    const radio = startRadio(); const heard: unknown[] = (global.heard = []);
    clearTimeout(stale); clearTimeout(stale + 1);
    setInterval(() => (heard.push('tick'), clearInterval()), 100);
    radio.onKey((key, pressed) => pressed && heard.push(key));`,
    { ...TOYOTA, board: 'espruino-rp2040' },
  );
  rig.powerOn();
  rig.enter('clearTimeout(); clearInterval()');
  rig.setKey(3, true);
  rig.turn(1);
  expect([rig.heard(), rig.text()]).toEqual(['tick 3', '87.6']);
});
