import { describe, expect, it } from 'vitest';
import { layoutsOf } from './chip-facts.js';
import { open, range } from './setup.js';

const MOST_PORTS = {
  ...{ lc75813: 8, lc75824: 12, lc75826: 8, lc75839: 4 },
  ...{ lc75844: 4, lc75847: 8, lc75854: 4, lc75874: 8, lc75879: 8 },
};
const level = (high) => ({ kind: 'level', high });
const pwm = (duty, hz = 300_000 / 1536) => ({ kind: 'pwm', duty, hz });

describe.each(layoutsOf(...Object.keys(MOST_PORTS)))('$title', ({ name, options }) => {
  const all = range(1, MOST_PORTS[name]);

  it('raises each port alone, and lights nothing', () => {
    const { lcd, chip, lit } = open(name, { options: { ...options, ports: all.length } });
    for (const port of all) {
      lcd.port(port, true);
      expect(chip.ports()).toEqual(all.map((other) => level(other === port)));
      expect(lit()).toEqual([]);
      lcd.port(port, false);
    }
  });

  it('keeps port levels through fill, clear and sleep', () => {
    const { lcd, chip, lit } = open(name, { options: { ...options, ports: 2 } });
    lcd.port(2, 1);
    lcd.fill();
    expect([chip.ports(), lit()[0]]).toEqual([[level(false), level(true)], 2 * options.duty + 1]);
    lcd.clear();
    lcd.configure({ sleep: true });
    expect(chip.ports()).toEqual([level(false), level(true)]);
  });
});

describe.each(layoutsOf('lc75839', 'lc75879'))('$title', ({ name, options }) => {
  const fourPorts = (more) =>
    open(name, { options: { ...options, ports: 4, pwmHz: 195, ...more } });

  it.each([
    [1, 'PS10 PS11', '11', 1],
    [2, 'PS2', '1', 2],
    [3, 'PS3', '1', 3],
    [4, 'PS4', '1', 1],
  ])('gives P%i all 64 pulse widths', (port, functionBits, code, channel) => {
    const { lcd, chip, bits } = fourPorts({ [`p${port}`]: 'pwm' });
    const highBitFirst = [5, 4, 3, 2, 1, 0].map((bit) => `W${channel}${bit}`).join(' ');
    const seen = range(1, 64).map((steps) => {
      lcd.configure({ [`pwm${channel}`]: steps / 64 });
      return [parseInt(bits(highBitFirst), 2), chip.ports()[port - 1].duty];
    });
    expect(seen).toEqual(range(1, 64).map((steps) => [steps - 1, steps / 64]));
    expect(bits(`${functionBits} PF0 PF1 PF2 PF3`)).toBe(`${code}0000`);
    expect(chip.ports()).toEqual(range(1, 4).map((n) => (n === port ? pwm(1) : level(false))));
  });

  it.each([
    ['clock/2', 'internal', '10', 150_000],
    ['clock/8', 'internal', '01', 37_500],
    ['clock/2', 38_000, '10', 19_000],
    ['clock/8', 38_000, '01', 4750],
  ])('puts %s of the %s clock on P1', (p1, clock, code, hz) => {
    const { chip, bits } = fourPorts({ p1, clock });
    expect([bits('PS10 PS11'), chip.ports()[0]]).toEqual([code, { kind: 'clock', hz }]);
  });

  it('dims an RGB backlight, and turns a colour fully off or on', () => {
    const { lcd, chip } = fourPorts({ pwmHz: 1172 });
    [0.25, 0.5, 0.75].forEach((duty, i) => lcd.port(i + 1, duty));
    const dimmed = [0.25, 0.5, 0.75].map((duty) => pwm(duty, 300_000 / 256));
    expect(chip.ports()).toEqual([...dimmed, level(false)]);
    lcd.port(1, 0);
    lcd.port(2, 1);
    expect(chip.ports()).toEqual([level(false), level(true), dimmed[2], level(false)]);
  });
});

it.each([
  [0.001, 1],
  [0.3, 19],
  [0.31, 20],
  [0.999, 64],
])('rounds a duty of %f to %i steps', (duty, steps) => {
  const { lcd, chip } = open('lc75839', { options: { ports: 1 } });
  lcd.port(1, duty);
  expect(chip.ports()).toEqual([pwm(steps / 64)]);
});

it('dims P4 together with P1, whose pulse width it shares', () => {
  const { lcd, chip } = open('lc75839', { options: { ports: 4 } });
  [0.25, 0.5, 0.75, 0.125].forEach((duty, i) => lcd.port(i + 1, duty));
  expect(chip.ports().map(({ duty }) => duty)).toEqual([0.125, 0.5, 0.75, 0.125]);
});

it('makes the ports that a panel names ports from the start', () => {
  const { lcd, chip } = open('lc75813', { glass: { ports: { backlight: 2 } } });
  lcd.port('backlight', true);
  expect(chip.ports()).toEqual([level(false), level(true)]);
});

it('gives a panel that names only P1 of LC75854 the two ports that come together', () => {
  const { chip } = open('lc75854', { glass: { ports: { backlight: 1 } } });
  expect(chip.settings().ports).toBe(2);
});

describe('a change of options moves no level', () => {
  const highs = (chip) => chip.ports().map(({ high }) => high);

  it('a new port starts low, even on a lit glass', () => {
    const { lcd, chip, lit } = open('lc75813');
    lcd.fill(true);
    const seen = [];
    chip.onLatch = () => seen.push(highs(chip));
    lcd.configure({ ports: 2 });
    expect([seen, lit()[0]]).toEqual([[[false, false]], 9]);
  });

  it('levels stay when the duty changes, and nothing lights', () => {
    const { lcd, chip, lit } = open('lc75813', { options: { ports: 4 } });
    [2, 4].forEach((port) => lcd.port(port, true));
    const seen = new Set();
    chip.onLatch = () => seen.add(highs(chip).join());
    for (const duty of [3, 4]) {
      lcd.configure({ duty });
      expect([[...seen], lit()]).toEqual([['false,true,false,true'], []]);
    }
  });

  it('a freed pin is dark, and low when it is a port again', () => {
    const { lcd, chip, lit } = open('lc75813', { options: { ports: 2 } });
    lcd.port(2, true);
    lcd.configure({ ports: 1 });
    expect(lit()).toEqual([]);
    lcd.configure({ ports: 2 });
    expect(highs(chip)).toEqual([false, false]);
  });

  it.each(['lc75839', 'lc75879'])('a dimmed port of %s is off while it sleeps', (name) => {
    const { lcd, chip } = open(name, { options: { ports: 2 } });
    lcd.port(1, 0.5);
    lcd.port(2, true);
    lcd.configure({ sleep: true });
    lcd.port(1, 0.25);
    lcd.clear();
    expect(chip.ports()).toEqual([level(false), level(true)]);
    lcd.configure({ sleep: false });
    expect(chip.ports()).toEqual([pwm(0.25), level(true)]);
  });
});

it('keeps LC75879 in simple mode whenever nothing needs the long blocks', () => {
  const { lcd, chip } = open('lc75879', { options: { ports: 1, pwmHz: 391 } });
  const modes = [0.5, true, 0.25, false].map((duty) => (lcd.port(1, duty), chip.settings().mode));
  expect(modes).toEqual(['normal', 'simple', 'normal', 'simple']);
  lcd.port(1, 0.5);
  expect(chip.ports()).toEqual([pwm(0.5, 300_000 / 768)]);
});

describe.each(['lc75839', 'lc75879'])('an external clock on %s', (name) => {
  it.each([
    [10_000, '11'],
    [32_768, '11'],
    [250_000, '10'],
    [600_000, '10'],
  ])('may run at %i Hz', (clock, code) => {
    const { lcd, chip } = open(name);
    expect(lcd.configure({ clock }).clock).toBe(clock);
    const { OC, EXF = 0 } = chip.controlBits();
    expect(`${OC}${EXF}`).toBe(code);
  });

  it("is refused outside the datasheet's range, and PWM with a slow one", () => {
    const { lcd, refuses } = open(name, { options: { ports: 1, clock: 32_768 } });
    refuses(() => lcd.configure({ clock: 9999 }), /clock .*10000 to 600000, not 9999/);
    refuses(() => lcd.port(1, 0.5), /p1: pwm with clock: 32768/);
  });
});

it('a port is refused with the way to get one, while there are none', () => {
  const { lcd, refuses } = open('lc75883');
  refuses(() => lcd.port(3, true), 'set the option ports first');
});

it('writes every bit of an option, also one that a raw option has changed meanwhile', () => {
  const { lcd, chip } = open('lc75883');
  lcd.configure({ P1: 1 });
  lcd.configure({ ports: 3 });
  expect(chip.ports()).toHaveLength(3);
});
