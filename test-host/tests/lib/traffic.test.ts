import { describe, expect, it } from 'vitest';
import { cells, openGlass } from './glass.js';
import { open } from './setup.js';

/** The numbers, from 1, that the DD bits of these blocks give. */
const numbers = (blocks) => blocks.map((block) => [1, 3, 2, 4][parseInt(block.slice(-2), 16) >> 6]);

function station() {
  const display = openGlass({
    rows: { main: cells(4, undefined, 73) },
    icons: { ST: 200, MHz: 201 },
    bars: { signal: [300, 301, 302] },
    ports: { lamp: 1 },
  });
  const { lcd } = display;
  const draw = () => {
    lcd.frequency(101_700_000);
    lcd.icon('ST');
    lcd.bar('signal', 2);
    lcd.segment(344);
    lcd.port('lamp', true);
    lcd.configure({ bias: 2 });
  };
  draw();
  return { ...display, draw, blocksOf: (action) => numbers(display.sentBy(action)) };
}

describe('a call', () => {
  it('sends only the blocks that it changed', () => {
    const { lcd, blocksOf } = station();
    expect(blocksOf(() => lcd.frequency(101_800_000))).toEqual([2]);
    expect(blocksOf(() => lcd.frequency(87_900_000))).toEqual([1, 2]);
    expect(blocksOf(() => lcd.icon('ST', false))).toEqual([3]);
    expect(blocksOf(() => lcd.bar('signal', 3))).toEqual([4]);
    expect(blocksOf(() => lcd.configure({ blank: true }))).toEqual([1]);
  });

  it('sends each block that a fill changes once, also where only its last bit does', () => {
    const { lcd, blocksOf } = station();
    const sentByFill = (on) => blocksOf(() => lcd.fill(on)).sort();
    expect([true, true, false, false].map(sentByFill)).toEqual([
      [1, 2, 3, 4],
      [],
      [1, 2, 3, 4],
      [],
    ]);
    lcd.segment(176);
    lcd.segment(177);
    expect(sentByFill(false)).toEqual([2, 3]);
  });

  it('sends only the block that holds a control bit', () => {
    const { lcd, sentBy } = open('lc75879', { options: { ports: 1, p1: 'pwm' } });
    expect(numbers(sentBy(() => lcd.configure({ contrast: 80 })))).toEqual([2]);
    expect(numbers(sentBy(() => lcd.configure({ pwm1: 0.5 })))).toEqual([3]);
  });

  it('sends the required blocks along with any other, if asked to', () => {
    const { lcd, sentBy, refuses } = open('lc75879', { options: { sendRequired: true } });
    expect(numbers(sentBy(() => lcd.segment(272)))).toEqual([1, 2, 4]);
    expect(sentBy(() => lcd.segment(272))).toEqual([]);
    refuses(() => lcd.configure({ sendRequired: 'yes' }), /sendRequired .*not "yes"/);
    lcd.configure({ sendRequired: false });
    expect(numbers(sentBy(() => lcd.segment(271)))).toEqual([4]);
  });

  it('sends nothing for an unchanged picture, however it is written', () => {
    const { board, lcd, draw, blocksOf } = station();
    const again = () => {
      draw();
      lcd.print('101.7');
      lcd.number(101.7);
      lcd.print('1O1.7');
      board.run(5000);
    };
    expect(blocksOf(again)).toEqual([]);
  });

  it('to refresh sends every block, and mends a chip that browned out', () => {
    const { lcd, chip, lit, blocksOf } = station();
    const picture = lit();
    chip.powerCycle();
    expect(lit()).not.toEqual(picture);
    expect(blocksOf(lcd.refresh)).toEqual([1, 2, 3, 4]);
    expect([lit(), chip.settings().bias]).toEqual([picture, 2]);
  });
});

describe('a batch', () => {
  it('sends each changed block once, when the outermost batch ends', () => {
    const { lcd, read, blocksOf } = station();
    const changes = () => {
      lcd.print('8888');
      lcd.batch(() => lcd.print('1234'));
      lcd.bar('signal', 0);
      expect(read()).toBe('101.7');
    };
    expect(blocksOf(() => lcd.batch(changes))).toEqual([1, 2, 4]);
    expect(read()).toBe('1234');
  });

  it('sends nothing if it clears and redraws the same picture', () => {
    const { lcd, draw, blocksOf } = station();
    const redraw = () => {
      lcd.clear();
      lcd.configure({ bias: 3 });
      draw();
    };
    expect(blocksOf(() => lcd.batch(redraw))).toEqual([]);
  });

  it('changes nothing if it throws: picture, options, glyphs or timers', () => {
    const { lcd, read, refuses } = station();
    const changes = () => {
      lcd.fill();
      lcd.configure({ duty: 4, blank: true, ports: 3 });
      lcd.glyph('7', 'd');
      lcd.print('123456789');
      lcd.blink('ST');
      throw new Error('no signal');
    };
    refuses(() => lcd.batch(changes), 'no signal');
    lcd.print('7777');
    expect(read()).toBe('7777');
  });

  it('goes on without an inner batch whose error it catches', () => {
    const { lcd, chip, read } = station();
    const inner = () => {
      lcd.configure({ blank: true });
      lcd.print('2');
      lcd.icon('no such icon');
    };
    lcd.batch(() => {
      lcd.print('1');
      expect(() => lcd.batch(inner)).toThrow('no such icon');
      lcd.configure({ bias: 3 });
    });
    expect([read(), chip.settings().bias]).toEqual(['   1', 3]);
  });

  it('checks each call against the options that it has set so far', () => {
    const { lcd, chip } = station();
    lcd.batch(() => {
      lcd.configure({ ports: 2 });
      lcd.port(2, true);
    });
    expect(chip.ports().map(({ high }) => high)).toEqual([true, true]);
  });

  it('leaves the display open if it closes it and then throws', () => {
    const { lcd, refuses } = station();
    const changes = () => {
      lcd.close();
      throw new Error('no signal');
    };
    refuses(() => lcd.batch(changes));
  });
});
