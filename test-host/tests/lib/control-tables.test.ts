import { describe, expect, it } from 'vitest';
import { LAYOUTS } from './chip-facts.js';
import { open, range } from './setup.js';

// A row is the option's value, the control bits, and what they mean if that is not the value.
const table = (option, bits, ...rows) => ({ option, bits, rows });
const flag = (option, bit) => table(option, bit, [false, '0'], [true, '1']);
const raw = (...bits) => bits.map((bit) => table(bit, bit, [0, '0', {}], [1, '1', {}]));

/** Rates are offered in whole hertz. */
const rates = (option, bits, oscillator, divisors) =>
  table(
    option,
    bits,
    ...divisors.split(' ').map((entry) => {
      const [code, divisor] = entry.split('=');
      return [Math.round(oscillator / divisor), code, { [option]: oscillator / divisor }];
    }),
  );

function ports(bits, most) {
  const width = bits.split(' ').length;
  return table('ports', bits, ...range(0, most).map((n) => [n, n.toString(2).padStart(width, 0)]));
}

const blank = flag('blank', 'SC');
const sleep = flag('sleep', 'BU');
const bias = table('bias', 'DR', [3, '0'], [2, '1']);
const reversedBias = table('bias', 'DR', [2, '0'], [3, '1']);
const extraSegments = flag('extraSegments', 'DN');
const fourPorts = ports('P0 P1 P2', 4);
const eightPorts = ports('P0 P1 P2 P3', 8);
const portsOfKeyChips = table('ports', 'P0 P1', [0, '00'], [2, '01'], [3, '10'], [4, '11']);
const twoRates = rates('frameHz', 'FC', 38_000, '0=384 1=192');
const contrast = table(
  'contrast',
  'CT0 CT1 CT2',
  ...['000', '100', '010', '110', '001', '101', '011'].map((code, i) => [100 - 5 * i, code]),
);
const frameHz = (divisors) => rates('frameHz', 'FC0 FC1 FC2', 300_000, divisors);
const pwmFamily = [
  sleep,
  extraSegments,
  table('clock', 'OC', ['internal', '0'], [300_000, '1']),
  table('clock', 'OC EXF', [38_000, '11']),
  rates(
    'pwmHz',
    'PF0 PF1 PF2 PF3',
    300_000,
    '1000=1408 0100=1280 1100=1152 0010=1024 1010=896 0110=768 1110=640 0001=512 1001=384 0101=256',
  ),
];

const TABLES = {
  lc75813: [sleep, bias, eightPorts, twoRates],
  lc75823: [sleep, reversedBias],
  lc75824: [sleep, bias, ports('P0 P1 P2 P3', 12), flag('lowCurrent', 'CU')],
  lc75826: [
    ...[sleep, bias, eightPorts, extraSegments, ...raw('FC0', 'FC1', 'FC2')],
    table('clock', 'OC', ['internal', '0'], ['external', '1']),
  ],
  lc75834: [sleep, bias, eightPorts],
  lc75836: [sleep, fourPorts, ...raw('FC0', 'FC1', 'FC2', 'OC')],
  lc75839: [
    ...[...pwmFamily, fourPorts],
    frameHz('000=6144 001=4608 010=3072 011=2304 100=1536 101=1152 110=768'),
  ],
  lc75844: [sleep, bias, fourPorts],
  lc75847: [sleep, bias, eightPorts, twoRates, contrast],
  lc75850: [sleep, reversedBias],
  lc75853: [
    table('sleep', 'S0 S1', [false, '00'], [true, '11']),
    table('keys', 'K0 K1', [30, '00'], [20, '11']),
    ...raw('P0', 'P1', 'DR'),
  ],
  lc75854: [
    bias,
    table(
      'sleep',
      'S0 S1',
      [false, '00'],
      ['KS6', '01', { sleep: true, wakeRows: 1 }],
      ['KS5-6', '10', { sleep: true, wakeRows: 2 }],
      [true, '11', { sleep: true, wakeRows: 6 }],
    ),
    table('keys', 'K0 K1', [30, '00'], [25, '01'], [20, '10']),
    portsOfKeyChips,
  ],
  lc75874: [sleep, bias, eightPorts],
  lc75879: [
    ...[...pwmFamily, eightPorts, contrast],
    frameHz('110=6144 111=4608 000=3072 001=2304 010=1536 011=1152 100=768'),
  ],
  lc75883: [portsOfKeyChips, ...raw('S0', 'S1', 'K0', 'K1', 'P0', 'P1', 'DR')],
};

describe.each(LAYOUTS)('$title', ({ name, options }) => {
  it.each([blank, ...TABLES[name]])('sets $bits, and no other bit, for $option', (field) => {
    const dimming = field.option === 'pwmHz' && { ports: 1, p1: 'pwm' };
    const { lcd, chip, bits } = open(name, { options: { ...options, ...dimming } });
    const othersSet = () =>
      Object.entries(chip.controlBits()).filter(
        ([bit, level]) => level && !field.bits.split(' ').includes(bit),
      );
    const before = othersSet();
    for (const [value, code, meaning = { [field.option]: value }] of field.rows) {
      expect(lcd.configure({ [field.option]: value })[field.option]).toBe(value);
      expect(bits(field.bits), `${value}`).toBe(code);
      expect(chip.settings()).toMatchObject(meaning);
      expect(othersSet()).toEqual(before);
    }
  });

  it.each(['blank', 'sleep'].slice(0, name === 'lc75883' ? 1 : 2))(
    'goes dark for %s, and comes back with what was drawn meanwhile',
    (option) => {
      const { lcd, lit } = open(name, { options });
      lcd.segment(20);
      lcd.configure({ [option]: true });
      lcd.segment(80);
      expect(lit()).toEqual([]);
      lcd.configure({ [option]: false });
      expect(lit()).toEqual([20, 80]);
    },
  );
});

it.each(['lc75813', 'lc75839', 'lc75847', 'lc75879'])(
  '%s starts in 1/4 duty, and keeps its D-numbers when DT changes',
  (name) => {
    const { lcd, chip, bits, lit } = open(name);
    const state = () => [bits('DT'), chip.settings().duty, lit()];
    [1, 52, 88, 150].forEach((d) => lcd.segment(d));
    expect(state()).toEqual(['0', 4, [1, 52, 88, 150]]);
    lcd.configure({ duty: 3 });
    expect(state()).toEqual(['1', 3, [1, 52, 88, 150]]);
    lcd.configure({ duty: 4 });
    expect(state()).toEqual(['0', 4, [1, 52, 88, 150]]);
  },
);

it.each([
  ['lc75839', { extraSegments: false }, 200],
  ['lc75839', { extraSegments: false, duty: 3 }, 153],
  ['lc75879', { extraSegments: false }, 264],
  ['lc75879', { extraSegments: false, duty: 3 }, 201],
  ['lc75879', { clock: 300_000 }, 268],
  ['lc75826', { extraSegments: false }, 200],
  ['lc75853', { keys: 30 }, 120],
  ['lc75854', { keys: 30 }, 156],
  ['lc75854', { keys: 25 }, 160],
])('%s with %o lights up to D%i', (name, options, last) => {
  const { lcd, lit } = open(name, { options });
  lcd.fill();
  expect(lit()).toEqual(range(1, last));
});
