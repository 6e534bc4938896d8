import { describe, expect, it } from 'vitest';
import { plugIn } from '../../../simulator/serial-cable.js';
import { VirtualPllSet } from '../../../simulator/virtual/pll/pll-set.js';
import { VirtualKenwood } from '../../../simulator/virtual/transceivers/kenwood.js';
import { bundle } from '../../bundle.js';
import { assemble, BOTH_RUNTIMES, EMULATED, range } from '../bundle-rig.js';

const WRAPS = [
  ["the timer's low word", 2 ** 32 / 1000],
  ['31 bits of milliseconds', 2 ** 31],
  ['32 bits of milliseconds', 2 ** 32],
];

describe.each(BOTH_RUNTIMES)('on %s', (board) => {
  const config = { app: 'radio', board, chip: 'lc75813' };
  const runtime = board === 'pico' ? 'kaluma' : 'espruino';

  it.each(WRAPS)("the radio keeps a PLL's word, and goes on, across %s", async (_, wrapMs) => {
    const rig = await assemble({ ...config, radio: { source: 'pll', pll: { chip: 'lc72131' } } });
    const set = new VirtualPllSet(rig.board, { chip: 'lc72131', pins: { cl: 16, di: 17, ce: 18 } });
    rig.board.uptimeMs = Math.round(wrapMs) - 2000;
    rig.powerOn();
    set.tune(999e3);
    rig.run(2100 - rig.board.nanos / 1e6);
    expect(rig.text()).toBe('999');
    set.tune(693e3);
    rig.run(200);
    expect(rig.text()).toBe('693');
  });

  it.each([1500, 300])(
    'text scrolls and blinks, and keys come, across a wrap %i ms after reset',
    async (ms) => {
      const program = bundle(`
      import { connect, picoPins, watchKeys } from 'ccb-lcd/${runtime}';
      import { lc75853 } from 'ccb-lcd/chips';
      import { toyota8612008010 } from 'ccb-lcd/panels';
      var lcd = connect({ chip: lc75853, panel: toyota8612008010, pins: picoPins });
      lcd.print('0123456789 0123456789');
      lcd.icon('FM', true);
      lcd.blink('FM', 200);
      watchKeys(lcd, function (key) { console.log('key ' + key); });`);
      const rig = await assemble(
        { app: 'console', board, panel: 'toyota-86120-08010' },
        {},
        program,
      );
      rig.board.uptimeMs = 2 ** 32 - ms;
      rig.powerOn();
      rig.run(1600 - rig.board.nanos / 1e6);
      rig.chip.press(7);
      const looks = range(1, 6).map(() => (rig.run(130), [rig.text(), rig.glass().icons.join()]));
      expect([0, 1].map((part) => new Set(looks.map((look) => look[part])).size > 1)).toEqual([
        true,
        true,
      ]);
      expect(rig.board.printed).toContain('key 7');
    },
  );

  it.each([
    [115200, {}],
    [1200, {}],
    [38400, { bus: 'pio', pins: { tx: 8, rx: 9 } }],
  ])('replies at %i baud are read whole while the glass is drawn, with %j', async (baud, more) => {
    const rig = await assemble({
      ...config,
      ...more,
      radio: { source: 'serial', serial: { baud, ask: false } },
    });
    const set = new VirtualKenwood((bytes) => rig.port.send(bytes));
    rig.board.isUnlucky = true;
    rig.powerOn();
    const shown = range(1, 6).map((n) => {
      // The second reply comes as the first is sent to the chip.
      let second = () => [set.tune(7e6 + 111_000 * n), set.receive('IF;')];
      rig.board.onEdge(
        (_, gpio) => gpio === rig.gpios.cl && rig.port.isIdle && (second?.(), (second = undefined)),
      );
      set.tune(28e6);
      set.receive('IF;');
      rig.run(220 + 800_000 / baud);
      return rig.text();
    });
    expect(shown).toEqual(range(1, 6).map((n) => (7 + 0.111 * n).toFixed(3)));
  });

  it('a transceiver is followed after each of several reloads', async () => {
    const rig = await assemble({ ...config, radio: { source: 'serial' } });
    const set = plugIn(rig.board, rig.port, (send) => new VirtualKenwood(send));
    rig.powerOn();
    const shown = range(1, 3).map((n) => {
      set.tune(7e6 + 1000 * n);
      rig.board.reload();
      // The reload spoils the first question and its reply, so the third may be the first to count.
      rig.run(EMULATED ? 1500 : 700);
      return rig.text();
    });
    expect(shown).toEqual(['7.001', '7.002', '7.003']);
  });

  it('a knob that starts between two detents gives a step for each click', async () => {
    const rig = await assemble(config);
    [rig.gpios.knobA, rig.gpios.knobB].forEach((pin) => rig.board.drive(pin, 0));
    rig.powerOn();
    const shown = [1, 1, -1, -1, 1].map((clicks) => (rig.turn(clicks, { bounces: 2 }), rig.text()));
    expect(shown).toEqual(['87.6', '87.7', '87.6', '87.5', '87.6']);
  });

  it('a preset and a sleep outlast a power cut at the moment that the glass confirms them', async () => {
    const rig = await assemble(config);
    const hold = (ms) => {
      rig.board.drive(rig.gpios.push, 0);
      rig.run(ms);
      rig.board.drive(rig.gpios.push, 1);
    };
    rig.powerOn();
    rig.turn(3);
    hold(800);
    expect(rig.board.run(2000, () => rig.text() === 'P1')).toBe(true);
    rig.powerOn();
    expect(rig.glass().rows).toEqual({ main: '   87.8', preset: '1' });
    hold(3400);
    rig.powerOn();
    expect(rig.chip.lit()).toEqual([]);
    rig.push(100);
    expect([rig.text(), rig.chip.faults]).toEqual(['87.8', []]);
  });
});

it.skipIf(EMULATED)(
  "the radio's timer is started anew at each of Kaluma's wraps, however far off",
  async () => {
    const rig = await assemble({ app: 'radio', board: 'pico', chip: 'lc75813' });
    rig.board.uptimeMs = 2 ** 32 - 610_000;
    rig.powerOn();
    rig.run(611_000);
    rig.turn(1);
    expect(rig.text()).toBe('87.6');
  },
);
