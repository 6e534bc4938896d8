import { describe, expect, it } from 'vitest';
import { cells, openGlass } from './glass.js';
import { open } from './setup.js';

/** A display with a scroll under way, which a refused call must not stop. */
function busy() {
  const display = openGlass(
    {
      rows: { main: cells(4, undefined, 41) },
      icons: { ST: 100 },
      bars: { level: [101, 102] },
      ports: { lamp: 5 },
    },
    'lc75879',
  );
  display.lcd.print('123456', 'main', { scrollMs: 60_000 });
  return display;
}

describe('a bad call names its cause and changes nothing', () => {
  it.each([
    ['print', [], /text must be a string, not undefined/],
    ['print', [null], /text .*not null/],
    ['print', [['1']], /text .*not \["1"\]/],
    ['print', ['1', 'top'], /row .*\[main\], not "top"/],
    ['print', ['1', { align: 'left' }], /row .*align/],
    ['print', ['1', 'main', { align: 'centre' }], /align .*center.*not "centre"/],
    ['print', ['1', 'main', { scroll: 1 }], /scrollMs.*not "scroll"/],
    ['print', ['1', 'main', { scrollMs: -1 }], /scrollMs .*not -1/],
    ['print', ['1', 'main', null], /options must be an object/],
    ['number', ['1'], /a number, not "1"/],
    ['number', [1, 2], /options must be an object, not 2/],
    ['number', [1, { places: -1 }], /places .*not -1/],
    ['number', [1, { places: 1.5 }], /places .*not 1\.5/],
    ['number', [1, { unit: 'kHz' }], /not "unit"/],
    ['frequency', [], /a number, not undefined/],
    ['frequency', [87.9], /in hertz.*not 87\.9/],
    ['frequency', [-87_900_000], /in hertz.*not -87900000/],
    ['frequency', [1e8, { unit: 'GHz' }], /kHz, MHz.*not "GHz"/],
    ['frequency', [1e8, { row: 'top' }], /row .*not "top"/],
    ['icon', ['st'], /icon .*\[ST\], not "st"/],
    ['icon', ['ST', 'off'], /on .*not "off"/],
    ['bar', ['signal', 1], /bar .*\[level\], not "signal"/],
    ['bar', ['level', '1'], /steps .*a number, not "1"/],
    ['bar', ['level'], /steps .*not undefined/],
    ['segment', ['5'], /not "5"/],
    ['segment', [NaN], /not NaN/],
    ['segment', [5, 2], /on .*not 2/],
    ['fill', [null], /on .*not null/],
    ['blink', ['lamp'], /main, level, ST.*not "lamp"/],
    ['blink', ['ST', true], /ms .*not true/],
    ['glyph', ['ab', 'a'], /one character, not "ab"/],
    ['glyph', ['', 'a'], /one character/],
    ['glyph', ['x', 'abc'], /stroke .*not "abc"/],
    ['glyph', ['x', 0x3f], /text like "a b g", not 63/],
    ['port', [0, true], /port .*not 0/],
    ['port', [6, true], /option ports.*1 to 5, not 6/],
    ['port', ['led', true], /\[lamp\], not "led"/],
    ['port', [1], /level .*not undefined/],
    ['port', [1, 128], /level .*not 128/],
    ['port', ['lamp', 0.5], /level .*not 0\.5/],
    ['configure', [], /options must be an object/],
  ])('%s with %j', (call, args, message) => {
    const { lcd, refuses } = busy();
    refuses(() => lcd[call](...args), message);
  });

  it('print on glass with no rows', () => {
    const { lcd, refuses } = open('lc75813');
    refuses(() => lcd.print('1'), /row/);
  });

  it('frequency with a BigInt', () => {
    expect(() => busy().lcd.frequency(87_900_000n)).toThrow(/must be a number/);
  });

  it('batch with no function', () => {
    expect(() => busy().lcd.batch()).toThrow(/a batch must be a function/);
  });
});
