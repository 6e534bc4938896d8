import { describe, expect, it } from 'vitest';
import { VirtualTuner } from '../../../simulator/virtual/tuner.js';
import { assemble } from '../bundle-rig.js';

const SEEK_BIT = 0x100;
const STATIONS = [
  { hz: 87_200_000, rssi: 50, stereo: false },
  { hz: 90_000_000, rssi: 24, stereo: false },
  { hz: 101_100_000, rssi: 60, stereo: true, name: 'CAFE 42' },
];

async function bootTuner({
  region = 'europe',
  stations = STATIONS,
  fault = undefined,
  bands = undefined,
  settleMs = 450,
} = {}) {
  const rig = await assemble({
    app: 'radio',
    board: 'pico',
    chip: 'lc75813',
    radio: { source: 'rda5807m', bands, ...(region !== 'europe' && { region }) },
  });
  const tuner = (rig.board.i2c = new VirtualTuner(() => rig.board.nanos / 1e6, stations));
  tuner.fault = fault;
  tuner.crystalMs = 500;
  rig.powerOn();
  rig.run(settleMs);
  const writesTo = (register) =>
    tuner.writes.filter((write) => write.register === register).map(({ value }) => value);
  return { ...rig, tuner, writesTo };
}

describe('the RDA5807M radio', () => {
  it('tunes 101.1 MHz as register 03 = 2350H, and shows stereo and signal', async () => {
    const rig = await bootTuner();
    rig.enter('radio.tune(101100000)');
    rig.run(200);
    expect(rig.writesTo(3).at(-1)).toBe(0x2350);
    expect(rig.glass()).toMatchObject({ icons: ['MHz', 'FM', 'ST'], bars: { signal: 5 } });
    rig.enter('radio.tune(90000000)');
    rig.run(200);
    expect(rig.glass()).toMatchObject({ icons: ['MHz', 'FM'], bars: { signal: 2 } });
    expect([rig.tuner.deEmphasisUs, rig.tuner.muted]).toEqual([50, false]);
  });

  it('seeks past a station below the band, and round the edge', async () => {
    const rig = await bootTuner();
    rig.enter('radio.seek(false)');
    rig.run(3000);
    expect([rig.text(), rig.tuner.hz]).toEqual(['101.1', 101_100_000]);
  });

  it('goes back to its station when a seek finds nothing', async () => {
    const rig = await bootTuner({ stations: [] });
    rig.turn(5);
    rig.push(100);
    rig.run(4000);
    expect([rig.text(), rig.tuner.hz]).toEqual(['88.0', 88_000_000]);
  });

  it('clears the seek bit in the write that mutes during a seek', async () => {
    const rig = await bootTuner();
    rig.tuner.writes.length = 0;
    rig.enter('radio.seek(true); radio.mute(true)');
    rig.run(500);
    expect(
      rig
        .writesTo(2)
        .slice(0, 2)
        .map((value) => value & SEEK_BIT),
    ).toEqual([SEEK_BIT, 0]);
    expect([rig.tuner.muted, rig.glass().icons]).toEqual([true, ['MHz', 'FM', 'MUTE']]);
  });

  it('sets the volume with the knob pushed, and is silent asleep', async () => {
    const rig = await bootTuner();
    rig.board.drive(rig.gpios.push, 0);
    rig.turn(3);
    rig.board.drive(rig.gpios.push, 1);
    expect([rig.tuner.volume, rig.text()]).toEqual([11, 'L 11']);
    rig.enter('radio.sleep(true)');
    expect(rig.tuner.muted).toBe(true);
    rig.enter('radio.sleep(false)');
    expect(rig.tuner.muted).toBe(false);
  });

  it('takes turns with the station name, and never shows a damaged one', async () => {
    const rig = await bootTuner();
    rig.tuner.corruptShare = 0.3;
    rig.enter('radio.tune(101100000)');
    rig.run(100);
    const seen = new Set();
    for (let ms = 0; ms < 30_000; ms += 100) {
      rig.run(100);
      seen.add(rig.text());
    }
    expect([...seen].sort()).toEqual(['101.1', 'AFE 42', 'CAFE 4']);
  });

  it('drops the name of a station that has faded, and finds it again', async () => {
    const rig = await bootTuner();
    const wordsIn = (ms) => {
      const seen = new Set();
      rig.board.run(ms, () => void seen.add(rig.text()));
      return [...seen].filter((text) => text !== '101.1');
    };
    rig.enter('radio.tune(101100000)');
    rig.run(3000);
    rig.tuner.loses = () => true;
    rig.run(6000);
    expect(wordsIn(9000)).toEqual([]);
    rig.tuner.loses = () => false;
    expect(wordsIn(12_000)).toContain('CAFE 4');
  });

  it.each([
    [{ step: 25_000 }, 100_025_000, 100_025_000],
    [{ step: 25_000, from: 76e6 }, 76_075_000, 76_075_000],
    [{ step: 25_000, from: 76e6 }, 107_975_000, 107_975_000],
    [{}, 100_025_000, 100_050_000],
    [{}, 100_010_000, 100_000_000],
    [{}, 107_990_000, 108_000_000],
  ])('on FM with %j, when told %i, both shows and tunes %i', async (band, asked, hz) => {
    const rig = await bootTuner({ bands: [{ name: 'FM', ...band }] });
    rig.enter(`radio.tune(${asked})`);
    rig.run(200);
    expect([Math.round(rig.text() * 1e6), rig.tuner.hz]).toEqual([hz, hz]);
  });

  it('gives its crystal time to start, and keeps a seek asked for meanwhile', async () => {
    const rig = await bootTuner({ settleMs: 0 });
    rig.enter('radio.seek(true)');
    expect([rig.text(), rig.writesTo(3)]).toEqual(['87.5', []]);
    rig.run(2000);
    expect([rig.text(), rig.tuner.hz, rig.board.printed.match(/not working/)]).toEqual([
      '90.0',
      90e6,
      null,
    ]);
  });

  it.each(['absent', 'all-ones', 'stuck'])(
    'shows a tuner that is %s as an error, once, and recovers',
    async (fault) => {
      const rig = await bootTuner({ fault });
      const seen = new Set();
      rig.run(2000);
      rig.chip.onLatch = () => seen.add(rig.text());
      rig.enter('radio.tune(90000000)');
      rig.run(6000);
      expect([...seen]).toEqual(['ERR']);
      expect(rig.enter('radio.frequency()')).toBe('undefined');
      expect(rig.board.printed.match(/not working/g)).toHaveLength(1);
      rig.tuner.fault = undefined;
      rig.run(3000);
      expect([rig.text(), rig.tuner.hz]).toEqual(['90.0', 90_000_000]);
    },
  );

  it('sets a tuner up again that lost power between two reads', async () => {
    const rig = await bootTuner();
    rig.tuner.powerCycle();
    rig.run(1500);
    expect([rig.tuner.enabled, rig.tuner.hz, rig.text()]).toEqual([true, 87_500_000, '87.5']);
  });

  it('reaches the odd tenths of the Americas, and seeks past even ones', async () => {
    const rig = await bootTuner({ region: 'americas' });
    expect([rig.tuner.hz, rig.tuner.deEmphasisUs]).toEqual([87_900_000, 75]);
    rig.enter('radio.seek(true)');
    rig.run(3000);
    expect(rig.text()).toBe('101.1');
  });
});
