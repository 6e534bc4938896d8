import { describe, expect, it } from 'vitest';
import { boot, BOTH_RUNTIMES, hex, range } from '../bundle-rig.js';
import { connectWith } from './connecting-program.js';

describe.each(BOTH_RUNTIMES)('the console on %s', (board) => {
  it('sends the three blocks that the factory radio sent for FM 1 CH 1 87.9', async () => {
    const rig = await boot({ app: 'console', board, panel: 'toyota-86120-08010' });
    rig.enter('lcd.frequency(87900000)');
    rig.enter('lcd.icon("FM", true); lcd.icon("CH", true)');
    rig.enter('lcd.print("1", "band"); lcd.print(" 1", "preset")');
    const latest = (dd) => rig.chip.transfers.findLast(({ bytes }) => (bytes[6] & 0xc0) === dd);
    expect([0x00, 0x80, 0x40].map((dd) => hex(latest(dd).bytes))).toEqual([
      '00 00 00 D0 DD 02 00',
      '70 55 00 00 00 00 80',
      '06 04 0B 00 00 00 40',
    ]);
    expect(rig.chip.faults).toEqual([]);
  });

  it.each([
    ['lc75813', 344, 'bias: 2, frameHz: 198, ports: 2', { bias: 2, ports: 2 }],
    ['lc75839', 208, 'ports: 3, p2: "pwm", pwm2: 0.25, pwmHz: 391', { ports: 3, pwmHz: 390.625 }],
    [
      'lc75879',
      272,
      'ports: 1, p1: "pwm", pwm1: 0.5, contrast: 80',
      { mode: 'normal', contrast: 80 },
    ],
    ['lc75844', 88, 'bias: 2, ports: 4', { bias: 2, ports: 4 }],
    ['lc75850', 156, 'bias: 2', { bias: 2 }],
  ])('drives %s to the liking of the virtual chip', async (chip, segments, options, settings) => {
    const rig = await connectWith({ board, chip });
    expect(rig.chip.undefinedSegments()).toEqual([]);
    expect(rig.chip.lit()).toEqual([]);
    rig.enter('lcd.fill(true)');
    expect(rig.chip.lit()).toEqual(range(1, segments));
    rig.enter('lcd.clear(); lcd.frequency(101700000)');
    rig.enter(`lcd.configure({ ${options} })`);
    expect(rig.chip.settings()).toMatchObject(settings);
    expect(rig.glass()).toMatchObject({ rows: { main: '  101.7' }, icons: ['MHz'] });
    expect(rig.chip.faults).toEqual([]);
  });

  it('writes numbers and text alike, whatever the runtime makes of arithmetic and strings', async () => {
    const rig = await boot({ app: 'console', board, chip: 'lc75813' });
    for (const [call, shown] of [
      ['number(4.35, {places: 2})', '4.35'],
      ['number(1.96, {places: 1})', '2.0'],
      ['number(-2.5, {places: 0})', '-3'],
      ['number(-0.04, {places: 1})', '0.0'],
      ['number(9.999996)', '10.0000'],
      ['number(Math.PI)', '3.14159'],
      ['frequency(118025000)', '118.025'],
      ['frequency(Infinity)', '------'],
      ['print("CAFÉ")', 'CAFE'],
      // Typed as they are: Espruino's RP2040 port keeps only the low byte of a \u escape.
      ['print("\\xc0\u010cE\u0301\\n1")', 'ACE 1'],
      ['print("\u0421\u0415\u0420\u0414\u03917")', 'CEP A7'],
      ['number(NaN)', '------'],
      ['number(1e30)', '------'],
      ['frequency(531000)', '531'],
      ['frequency(7200000)', '7.200'],
      ['frequency(87550000)', '87.55'],
      ['frequency(9999950, {places: 4})', '10.0000'],
      ['frequency(2400000000)', '2400.0'],
      ['print("12:34")', '12:34'],
      ['print("0...9")', '0. . .9'],
      ['print("21\\xb0C")', '21*C'],
    ]) {
      rig.enter(`lcd.${call}`);
      expect(rig.text(), call).toBe(shown);
    }
  });

  it('scrolls and blinks while the REPL stays free, and sends nothing for an unchanged picture', async () => {
    const rig = await boot({ app: 'console', board, chip: 'lc75813' });
    const seen = new Set();
    rig.enter('lcd.print("1.234567", "main", {scrollMs: 250})');
    rig.chip.onLatch = () => seen.add(rig.text());
    rig.run(700);
    expect([...seen].sort()).toEqual(['1.23456', '234567']);
    rig.enter('lcd.print("42"); lcd.icon("ST", true); lcd.blink("ST", 100)');
    const states = new Set();
    rig.chip.onLatch = () => states.add(rig.glass().icons.join());
    rig.run(350);
    expect([...states].sort()).toEqual(['', 'ST']);

    rig.enter('lcd.blink("ST", 0)');
    const sent = rig.chip.transfers.length;
    rig.enter('lcd.batch(function () { lcd.clear(); lcd.print("42"); lcd.icon("ST", true); })');
    rig.run(300);
    expect(rig.chip.transfers.length).toBe(sent);
  });

  it('refuses bad calls by name, and changes nothing', async () => {
    const rig = await boot({ app: 'console', board, chip: 'lc75813' });
    rig.enter('lcd.print("123")');
    expect(rig.type('lcd.segment(0, true)')).toMatch(/D0.*1 to 344/);
    expect(rig.type('lcd.icon("on", true)')).toMatch(/icon must be one of \[kHz/);
    expect(rig.type('lcd.configure({contrast: 90})')).toMatch(/LC75813 option.*contrast/);
    expect(rig.type('lcd.batch(function () { lcd.print("9"); lcd.bar("signal", "6"); })')).toMatch(
      /steps must be a number/,
    );
    rig.enter('lcd.refresh()');
    expect(rig.text()).toBe('123');
  });
});
