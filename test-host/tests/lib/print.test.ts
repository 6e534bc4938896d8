import { describe, expect, it } from 'vitest';
import toyota from '../../../lib/panel/shipped/toyota-86120-08010.js';
import { cells, DIGIT, openGlass, openRow } from './glass.js';
import { open, range } from './setup.js';

const GLASSES = {
  'every mark': { rows: { main: cells(5, `${DIGIT} point colon`) } },
  'no marks': { rows: { main: cells(5, DIGIT) } },
  Toyota: toyota,
};

describe('print', () => {
  it.each([
    ['every mark', 'HELP', undefined, 'HELP '],
    ['every mark', '42', undefined, '   42'],
    ['every mark', -4.5, undefined, '  -4.5'],
    ['every mark', 0, undefined, '    0'],
    ['every mark', '', undefined, '     '],
    ['every mark', '42', 'left', '42   '],
    ['every mark', 'HELP', 'right', ' HELP'],
    ['every mark', 'A.C.E.', 'center', ' A.C.E. '],
    ['every mark', 'AC', 'center', ' AC  '],
    ['every mark', '1:23.4', undefined, ' 1:23.4'],
    ['every mark', '.5', undefined, '    .5'],
    ['every mark', '1.2.3.4.5.', undefined, '1.2.3.4.5.'],
    ['every mark', '.....', undefined, ' . . . . .'],
    ['every mark', '1.:2', 'left', '1. :2  '],
    ['every mark', '1😀.2', 'left', '1 .2  '],
    ['no marks', '3.14', undefined, ' 3_14'],
    ['no marks', '1:2', 'left', '1[a d]2  '],
    ['Toyota', '87.9', undefined, '   87.9 '],
    ['Toyota', '87.9', 'left', '   87.9 '],
    ['Toyota', '12:34', undefined, ' 12:34  '],
    ['Toyota', '1:23.45', undefined, '  1:23.45'],
    ['Toyota', '1.234', undefined, '  1_234'],
  ])('on glass with %s places %j, aligned %s, as %j', (glass, text, align, expected) => {
    const { board, lcd, read } = openGlass(GLASSES[glass]);
    lcd.fill();
    lcd.print(text, undefined, { align });
    expect([read(), board.loop.timerCount]).toEqual([expected, 0]);
  });

  it('leaves the other rows alone', () => {
    const { lcd, read } = openGlass(toyota);
    lcd.print(12, 'preset');
    lcd.print('2', 'band');
    lcd.print('');
    expect([read('band'), read('preset')]).toEqual(['2', '12']);
  });

  it.each([
    ['clear', (lcd) => lcd.clear()],
    ['fill', (lcd) => lcd.fill()],
    ['a segment of a cell', (lcd) => lcd.segment(1)],
    ['a segment of a point', (lcd) => lcd.segment(8, false)],
  ])('draws the same text again after %s', (_, spoil) => {
    const { lcd, read } = openRow(2);
    lcd.print('1.4');
    spoil(lcd);
    expect(read()).not.toBe('1.4');
    lcd.print('1.4');
    expect(read()).toBe('1.4');
  });

  it('does not show 25 as 5 where the tens are a half digit', () => {
    const { lcd, read } = openGlass(toyota);
    lcd.print(25, 'preset');
    expect(read('preset')).not.toBe(' 5');
  });
});

describe('an accented letter', () => {
  it.each([
    ['Café', 'Cafe'],
    ['Cafe\u0301', 'Cafe'],
    ['ÖÇŁŠ', 'OCLS'],
    ['Țǎÿß', 'T ys'],
    ['РАДИ', 'PA  '],
    ['ёхоІ', 'EXOI'],
    ['ΈΡΤΩ', 'EPT '],
    ['νότα', 'NOTA'],
  ])('in %s shows as the plain one', (text, plain) => {
    const { lcd, lit } = openRow(4);
    const seen = [text, plain].map((one) => (lcd.print(one), lit()));
    expect(seen[0]).toEqual(seen[1]);
  });

  it("takes a glyph of its own, or else its plain letter's", () => {
    const { lcd, strokes } = openRow(2);
    lcd.glyph('é', 'a');
    lcd.glyph('e', 'd');
    lcd.print('éè');
    expect(strokes()).toEqual(['a', 'd']);
  });
});

describe('on a row that starts with a half digit', () => {
  const main = [{ b: 40, c: 40 }, ...cells(3, DIGIT)];

  it.each([
    ['HAL', undefined, ' HAL'],
    ['HA', undefined, ' HA '],
    ['HAL', 'center', ' HAL'],
    ['HA', 'right', '  HA'],
    ['1 CH', undefined, '1 CH'],
    ['2A', undefined, ' 2A '],
    ['1999', undefined, '1999'],
    ['HELP', undefined, ' HEL'],
  ])('%s, aligned %s, loses no letter', (text, align, expected) => {
    const { lcd, read } = openGlass({ rows: { main } });
    lcd.print(text, 'main', { align });
    expect(read()).toBe(expected);
  });

  it('a word scrolls through the whole cells', () => {
    const { board, lcd, read } = openGlass({ rows: { main } });
    lcd.print('HELP');
    board.run(310);
    expect(read()).toBe(' ELP');
  });
});

describe('icons and bars', () => {
  const glass = { icons: { ST: 9 }, bars: { level: [7, 3, 5], long: range(101, 130) } };

  it('an icon takes true, 1 or nothing for on, and false or 0 for off', () => {
    const { lcd, lit } = open('lc75813', { glass });
    const seen = [true, false, 1, 0, undefined].map((on) => (lcd.icon('ST', on), lit()));
    expect(seen).toEqual([[9], [], [9], [], [9]]);
  });

  it('a bar grows and shrinks in the order of its steps', () => {
    const { lcd, lit } = open('lc75813', { glass });
    const seen = [1, 3, 2, 0].map((steps) => (lcd.bar('level', steps), lit()));
    expect(seen).toEqual([[7], [3, 5, 7], [3, 7], []]);
    lcd.bar('long', 30);
    expect(lit()).toEqual(range(101, 130));
  });
});
