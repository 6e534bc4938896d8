import { describe, expect, it } from 'vitest';
import { VirtualTea5767 } from '../../../simulator/virtual/tea5767.js';
import { assemble, range } from '../bundle-rig.js';

const station = (hz, level = 12, stereo = true) => ({ hz, level, stereo });

async function bootTuner(stations, region = undefined) {
  const rig = await assemble({
    app: 'radio',
    chip: 'lc75813',
    radio: { source: 'tea5767', region },
  });
  const tuner = (rig.board.i2c = new VirtualTea5767(() => rig.board.nanos / 1e6, stations));
  rig.powerOn();
  const seek = (up) => (rig.enter(`radio.seek(${up})`), rig.run(6000), rig.text());
  return { ...rig, tuner, seek };
}

describe('the TEA5767 radio', () => {
  it('tunes 100.0 MHz as 2F CA 10 10 00, and shows stereo and signal', async () => {
    const rig = await bootTuner([station(100e6, 15)]);
    rig.enter('radio.tune(100e6)');
    rig.run(300);
    expect(rig.tuner.writes.at(-1).bytes).toEqual([0x2f, 0xca, 0x10, 0x10, 0]);
    expect(rig.glass()).toMatchObject({ icons: ['MHz', 'FM', 'ST'], bars: { signal: 5 } });
  });

  it('finds every channel as itself, and is then tuned to it', async () => {
    const channels = range(0, 205).map((n) => 87.5e6 + n * 1e5);
    const rig = await bootTuner(channels.map((hz) => station(hz)));
    const found = channels.map(() => {
      rig.enter('radio.seek(true)');
      rig.run(400);
      return [rig.text(), Math.round(rig.tuner.hz / 1e5) * 1e5];
    });
    const expected = [...channels.slice(1), channels[0]];
    expect(found).toEqual(expected.map((hz) => [(hz / 1e6).toFixed(1), hz]));
  });

  it('seeks both ways round the edges, and goes back if it finds nothing', async () => {
    const rig = await bootTuner([station(90e6), station(101.1e6)]);
    expect([false, true, false].map(rig.seek)).toEqual(['101.1', '90.0', '101.1']);
    const empty = await bootTuner([]);
    empty.turn(5);
    expect([empty.seek(true), empty.tuner.muted]).toEqual(['88.0', false]);
  });

  it("seeks across the chip's two ranges in Japan, and past even tenths in the Americas", async () => {
    const japan = await bootTuner([station(80e6), station(93e6), station(100e6)], 'japan');
    expect([true, true, true, false].map(japan.seek)).toEqual(['80.0', '93.0', '80.0', '93.0']);
    const americas = await bootTuner([station(90e6), station(101.1e6)], 'americas');
    expect([americas.seek(true), americas.tuner.deEmphasisUs]).toEqual(['101.1', 75]);
  });

  it('shows no digit that it cannot tune to', async () => {
    const rig = await bootTuner([]);
    rig.enter('radio.tune(100_013_000)');
    rig.run(200);
    expect([rig.text(), Math.round(rig.tuner.hz / 1e4)]).toEqual(['100.01', 10_001]);
  });

  it('mutes, and has no volume', async () => {
    const rig = await bootTuner([]);
    rig.enter('radio.mute(true)');
    expect([rig.tuner.muted, rig.type('radio.volume(3)')]).toEqual([
      true,
      expect.stringMatching(/no volume/),
    ]);
  });

  it.each(['absent', 'all-ones'])(
    'shows a tuner that is %s as an error, and recovers',
    async (fault) => {
      const rig = await bootTuner([]);
      rig.tuner.fault = fault;
      rig.run(3000);
      expect([rig.text(), rig.board.printed.match(/not working/g)]).toEqual([
        'ERR',
        ['not working'],
      ]);
      rig.tuner.fault = undefined;
      rig.tuner.powerCycle();
      rig.run(2500);
      expect([rig.text(), Math.round(rig.tuner.hz / 1e5)]).toEqual(['87.5', 875]);
    },
  );
});
