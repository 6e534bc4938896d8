import { describe, expect, it } from 'vitest';
import * as catalog from '../../../lib/chips/catalog/index.js';
import { tunerGlass } from '../../../lib/index.js';
import carCd from '../../../lib/panel/shipped/car-cd-8x13.js';
import carRadio from '../../../lib/panel/shipped/car-radio-8x13.js';
import honda from '../../../lib/panel/shipped/honda-accord-cd.js';
import * as shipped from '../../../lib/panel/shipped/index.js';
import toyota from '../../../lib/panel/shipped/toyota-86120-08010.js';
import { LAYOUTS } from './chip-facts.js';
import { openGlass, STARBURST } from './glass.js';
import { open, range } from './setup.js';

// The bits that the published maps leave unassigned.
const TOYOTA_GAPS = [...range(1, 12), 24, ...range(106, 126)];
const HONDA_GAPS = [142, 148, 151, ...range(157, 171)];
const CAR_CD_GAPS = [73, 121, 122, 123, 127, 128, 129, 137, 145, 147, 149, 151, 154, 156];
const CAR_RADIO_GAPS = [
  ...range(0, 6).flatMap((cell) => [13 + 15 * cell, 16 + 15 * cell]),
  ...[118, 122, ...range(137, 143), 145, 154],
];

it.each([
  ['toyota8612008010', toyota, 126, TOYOTA_GAPS],
  ['hondaAccordCd', honda, 171, HONDA_GAPS],
  ['carRadio8x13', carRadio, 156, CAR_RADIO_GAPS],
  ['carCd8x13', carCd, 156, CAR_CD_GAPS],
])('%s reaches every mapped bit through its rows, icons and bars', (name, file, count, gaps) => {
  const { lcd, lit } = open(file.chip, { panel: shipped[name] });
  lcd.glyph('#', STARBURST);
  for (const [row, cells] of Object.entries(file.rows)) {
    lcd.print(
      cells.map((cell) => `#${cell.point ? '.' : ''}${cell.colon ? ':' : ''}`).join(''),
      row,
    );
  }
  Object.keys(file.icons).forEach((icon) => lcd.icon(icon));
  Object.entries(file.bars ?? {}).forEach(([bar, steps]) => lcd.bar(bar, steps.length));
  expect(lit()).toEqual(range(1, count).filter((d) => !gaps.includes(d)));
});

it.each([
  [
    'toyota8612008010',
    'lc75853',
    {
      a: [27, 36, 39, 48, 63, 72, 84],
      b: [23, 33, 42, 51, 60, 69, 78],
      c: [22, 29, 40, 47, 58, 65, 74],
      d: [25, 31, 43, 49, 61, 67, 76],
      e: [28, 34, 46, 55, 64, 73, 79],
      f: [30, 35, 45, 57, 66, 75, 81],
    },
  ],
  [
    'hondaAccordCd',
    'lc75883',
    {
      a: [94, 106, 112, 127],
      b: [97, 107, 121, 130],
      c: [98, 108, 122, 131],
      d: [93, 102, 120, 129],
      e: [90, 101, 114, 126],
      f: [88, 100, 113, 125],
    },
  ],
])('%s has the outer strokes of its main row where the published map does', (panel, chip, map) => {
  const { lcd, lit } = open(chip, { panel: shipped[panel] });
  for (const [stroke, segments] of Object.entries(map)) {
    lcd.glyph('#', stroke);
    lcd.print('#'.repeat(segments.length));
    expect(lit(), stroke).toEqual(segments);
  }
});

it('carRadio8x13 has eight like cells, 15 bits apart', () => {
  const { lcd, lit } = open('lc75823', { panel: shipped.carRadio8x13 });
  lcd.print('77777777');
  expect(lit()).toEqual(range(0, 7).flatMap((cell) => [8, 14, 15].map((d) => d + 15 * cell)));
});

it('carCd8x13 shows a frequency with its point, and a preset', () => {
  const { lcd, lit, read } = openGlass(carCd);
  lcd.print(3, 'preset');
  expect(lit()).toEqual([16, 31, 46, 61, 103]);
  lcd.print('CH 101.70');
  expect([read(), lit().includes(88)]).toEqual(['CH 101.70', true]);
});

it('hondaAccordCd shows a time, a frequency and the start of its ring', () => {
  const { lcd, lit, read } = openGlass(honda);
  lcd.bar('ringClockwiseFromTop', 3);
  expect(lit()).toEqual([64, 67, 85]);
  lcd.print('12:59', 'clock');
  lcd.frequency(107_900_000);
  expect([read('clock'), read('right')]).toEqual(['12:59', '107.9']);
});

describe('the generic glass', () => {
  it('starts at the segment that programs know', () => {
    const firstOn = (name) => tunerGlass(catalog[name]).rows.main[0].a;
    expect(['lc75813', 'lc75823', 'lc75853', 'lc75883'].map(firstOn)).toEqual([33, 1, 1, 1]);
  });

  it.each(LAYOUTS)('shows a station on $title', ({ name, options }) => {
    const glass = tunerGlass(catalog[name]);
    const { lcd, lit, read, icons } = openGlass(glass, name, { options });
    lcd.frequency(101_700_000);
    lcd.icon('FM');
    lcd.icon('ST');
    lcd.print(6, 'preset');
    expect([read(), read('preset'), icons()]).toEqual(['  101.7', '6', ['MHz', 'FM', 'ST']]);
    lcd.clear();
    lcd.bar('signal', 4);
    expect(lit()).toEqual(glass.bars.signal.slice(0, 4));
  });

  it.each([
    ['lc75824', { ports: 12 }],
    ['lc75844', { ports: 4 }],
    ['lc75854', { ports: 4, keys: 30 }],
    ['lc75839', { ports: 4, clock: 38_000, extraSegments: false, duty: 3 }],
    ['lc75879', { ports: 8, clock: 38_000, extraSegments: false }],
  ])('leaves %s room for %o', (name, options) => {
    const { lcd, read } = openGlass(tunerGlass(catalog[name]), name, { options });
    lcd.print('8888:88');
    expect(read()).toBe('8888:88');
  });
});
