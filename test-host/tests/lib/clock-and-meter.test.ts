import { describe, expect, it } from 'vitest';
import { cells, DIGIT, openGlass, openRow } from './glass.js';

const MARKED = `${DIGIT} point colon`;

describe('a colon that a program blinks with a space', () => {
  it.each([
    [4, ['10 59', '10:59', '10 59', '10 59', '11 00'], ['1059', '10:59', '1059', '1059', '1100']],
    [6, [' 9:59', ' 9 59', '10 00'], ['   9:59', '   959', '  1000']],
    [6, ['10:59:58', '10 59 59'], ['10:59:58', '105959']],
    [6, ['21 45', '10:59', '21 45'], [' 21 45', '  10:59', ' 21 45']],
    [4, ['10 590'], ['10 5']],
  ])('on %i cells, %j', (count, texts, shown) => {
    const { lcd, read } = openRow(count, MARKED);
    expect(texts.map((text) => (lcd.print(text), read()))).toEqual(shown);
  });

  it('still scrolls on a glass with no colon', () => {
    const { lcd, read, board } = openRow(4, DIGIT);
    lcd.print('10 59');
    board.run(310);
    expect(read()).toBe('0 59');
  });
});

describe("blink(':')", () => {
  it('blinks the colons alone, until it is stopped', () => {
    const { lcd, read, board } = openRow(4, MARKED);
    lcd.print('1.0:59');
    lcd.blink(':');
    expect([510, 500, 500].map((ms) => (board.run(ms), read()))).toEqual([
      '1.059',
      '1.0:59',
      '1.059',
    ]);
    lcd.blink(':', 0);
    expect([read(), board.loop.timerCount]).toEqual(['1.0:59', 0]);
  });

  it('is refused on a glass with none', () => {
    const { lcd, refuses } = openRow(4, DIGIT);
    refuses(() => lcd.blink(':'), 'one of [main], not ":"');
  });
});

it('a bar shows the nearest that it can', () => {
  const { lcd, lit, refuses } = openGlass({
    rows: { main: cells(1) },
    bars: { vu: [21, 22, 23, 24] },
  });
  const steps = [2.4, 2.5, 9, -3, Infinity, -Infinity].map(
    (value) => (lcd.bar('vu', value), lit().length),
  );
  expect(steps).toEqual([2, 3, 4, 0, 4, 0]);
  refuses(() => lcd.bar('vu', NaN), 'steps must be a number');
});
