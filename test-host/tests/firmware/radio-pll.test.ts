import { describe, expect, it } from 'vitest';
import { bitsOf, bitsOfBytes, ccbBlock } from '../../../simulator/virtual/pll/words.js';
import { resolveProject } from '../../../toolkit/config/project.js';
import { BOTH_RUNTIMES } from '../bundle-rig.js';
import { bootPll } from '../pll-rig.js';

const bytes = (hex) => hex.split(' ').map((byte) => parseInt(byte, 16));
const in1 = (hex) => ccbBlock(0x28, bytes(hex));
const bare = (hex) => ({ address: [], data: bitsOfBytes(bytes(hex)) });
const long = (hex) => ({ address: bitsOf(1, 4), data: [...bitsOfBytes(bytes(hex)), 0, 0, 0, 0] });

describe('published words', () => {
  it.each([
    ['lc72131', in1('DE 07 32'), '90.00 MHz FM'],
    ['lc72131', in1('58 11 A1'), '21.750 MHz SW'],
    ['lc72131', in1('10 09 80'), '1000 kHz MW'],
    ['lc72131', in1('AC 07 2A'), '87.50 MHz FM'],
    ['lc72131', in1('07 08 2A'), '92.05 MHz FM'],
    ['lc72131', in1('D1 08 2A'), '102.15 MHz FM'],
    ['lc72131', in1('D0 06 98'), '531 kHz MW'],
    ['lc72131', in1('80 2B B8'), '246 kHz LW'],
    ['lc72122', in1('DE 07 02'), '90.00 MHz FM'],
    ['lm7001', bare('2E 08 C3'), '94.00 MHz FM'],
    ['lc7218', long('ED 01 00 50'), '87.9 MHz FM'],
    ['lc7218', long('20 06 00 81'), '530 kHz'],
  ])('%s reads word %# as its set showed it', async (chip, word, shown) => {
    const rig = await bootPll({ chip });
    rig.after(rig.set.send(word));
    expect([rig.text(), ...rig.glass().icons].join(' ')).toBe(shown);
  });
});

describe.each(BOTH_RUNTIMES)('on %s', (board) => {
  describe.each(['lc72131', 'lm7001', 'lc7218'])('the %s', (chip) => {
    it.each([5e3, 667e3].flatMap((clockHz) => [0, 1].map((idle) => ({ clockHz, idle }))))(
      'is read among other traffic at %o',
      async (wires) => {
        const { set, after, stations } = await bootPll(
          { chip },
          { board, wires: { ...wires, uneven: true } },
        );
        set.displayBlock();
        after(set.tune(88.1e6));
        set.eeprom();
        set.cutShort(95.1e6, 13);
        if (chip !== 'lm7001') set.read();
        after(set.displayBlock(0x41, [0, 0, 0, 0x80, 0x2e, 0x08, 0xc3]));
        set.cutShort(96.1e6, 23);
        set.tune(107.9e6);
        after(set.displayBlock());
        expect(stations()).toEqual([88.1e6, 107.9e6]);
      },
    );

    it('ends a fast seek on its last frequency, and shows none that was not sent', async () => {
      const { set, after, stations } = await bootPll(
        { chip },
        { board, wires: { clockHz: 667e3 } },
      );
      for (const [to, gapMs] of [
        [107.9e6, 0],
        [99.9e6, 0.7],
        [88.7e6, 0],
        [88.9e6, 0],
        [89.1e6, 0],
      ]) {
        set.tune(87.9e6);
        after(set.seek(88.1e6, to, 200e3, gapMs, { short: chip === 'lc7218' }));
        expect(stations().at(-1)).toBe(to);
      }
      expect(stations().filter((hz) => (hz - 87.9e6) % 200e3 || hz > 107.9e6)).toEqual([]);
    });
  });
});

it('keeps the band of a long word that a burst of short ones has hidden', async () => {
  const { set, after, text } = await bootPll({ chip: 'lc7218' });
  set.seek(88.1e6, 90.1e6, 200e3);
  set.tune(530e3);
  after(set.seek(540e3, 700e3, 10e3, 0, { short: true }));
  expect(text()).toBe('700');
});

it.each([
  ['a stopped loop', in1('DE 07 F2')],
  ['a frequency in no band', in1('FF FF 02')],
  ['a control word', ccbBlock(0x29, bytes('DE 07 32'))],
])('%s changes nothing', async (_, word) => {
  const { set, after, text } = await bootPll({ chip: 'lc72131' });
  set.tune(999e3);
  after(set.send(word));
  expect(text()).toBe('999');
});

it.each([
  ['lm7001', bare('2E 08 53'), /divider on AM/],
  ['lc7218', long('ED 01 00 51'), /bits 24 to 31/],
])(
  '%s shows dashes for a word that no source explains, and says why once',
  async (chip, word, why) => {
    const { set, after, text, board } = await bootPll({ chip });
    after(set.tune(88.1e6));
    [1, 2].forEach(() => after(set.send(word)));
    expect([text(), board.printed.match(/radio: .*/g)]).toEqual([
      '------',
      [expect.stringMatching(why)],
    ]);
  },
);

describe('with settleMs', () => {
  const PLL = { chip: 'lc72131', settleMs: 30 };

  it("keeps a set's looks at another frequency off the glass", async () => {
    const { set, after, stations } = await bootPll(PLL);
    for (let second = 0; second < 10; second++) {
      set.tune(88.1e6);
      set.pause(987);
      set.tune(104.9e6);
      set.pause(10);
    }
    after(set.tune(88.1e6));
    expect(stations()).toEqual([88.1e6]);
  });

  it('shows dashes during a long seek that never settles, and then where it ends', async () => {
    const { set, after, run, text } = await bootPll(PLL);
    after(set.tune(88.1e6));
    const endNs = set.seek(88.2e6, 107.9e6, 100e3, 15);
    run(2500);
    expect(text()).toBe('------');
    after(endNs);
    expect(text()).toBe('107.90');
  });
});

it('shows nothing for a DI that is stuck high', async () => {
  const { set, after, text } = await bootPll({ chip: 'lm7001' });
  after(set.send(bare('FF FF FF')));
  expect(text()).toBe('------');
});

it('takes another IF, and the names on packages', async () => {
  const { set, after, text } = await bootPll(
    { chip: 'LC72130M', amIfHz: 455e3 },
    { wires: { chip: 'lc72131', amIfHz: 455e3 } },
  );
  after(set.tune(1_005_000));
  expect(text()).toBe('1005');
});

it.each([
  [{ radio: { source: 'pll' } }, /give pll\.chip, one of lc72131/],
  [{ radio: { source: 'pll', pll: { chip: 'lc72137' } } }, /pll\.chip must be one of/],
  [
    { board: 'esp32', radio: { source: 'pll', pll: { chip: 'lm7001' } } },
    /needs PIO, which esp32 lacks/,
  ],
])('refuses %j', (config, message) => {
  expect(() => resolveProject({ app: 'radio', chip: 'lc75813', ...config })).toThrow(message);
});
