import { describe, expect, it } from 'vitest';
import { MODELS, VARIANTS } from '../../../simulator/virtual/models/index.js';
import { range, Wire } from './wire.js';

describe.each([false, true])('a Toyota radio captured driving an LC75853, idle high %s', (high) => {
  const faceplate = (...blocks: string[]) =>
    Object.assign(new Wire('lc75853', 0x42), { idleHigh: high }).write(...blocks);

  it('puts it to sleep, then wakes it blank', () => {
    const wire = faceplate('00x5 C0 10', '00x6 80', '00x6 40');
    expect(wire.chip.settings()).toEqual({ duty: 3, sleep: true, blank: true, keys: 30, ports: 0 });
    expect(wire.write('00x6 10').chip.settings()).toMatchObject({ sleep: false, blank: true });
    expect(wire.kinds).toEqual([]);
  });

  it('shows FM 1, CH 1, 87.9', () => {
    const { chip } = faceplate('00 00 00 D0 DD 02 00', '70 55 00x4 80', '06 04 0B 00x3 40');
    expect(chip.lit().join(' ')).toBe(
      '29 31 32 33 35 36 37 39 40 42 47 48 49 51 53 55 57 86 87 95 101 102 104',
    );
    expect(chip.transfers[1]).toMatchObject({ bits: 56, bytes: [0x70, 0x55, 0, 0, 0, 0, 0x80] });
    expect(chip.faults).toEqual([]);
  });
});

describe('bytes worked out from public drivers', () => {
  it.each(['lc75823', 'lc75850'])('light every segment of an %s, COM3 first', (name) => {
    const { chip } = new Wire(name, 0x41).show('FFx19 0F');
    expect(chip.lit()).toEqual(range(1, 156));
    expect(chip.litPins().slice(0, 4)).toEqual(['S1/COM3', 'S1/COM2', 'S1/COM1', 'S2/COM3']);
    expect(chip.settings().bias).toBe(2);
    expect(chip.faults).toEqual([]);
  });

  it('light every segment of an LC75824 at 1/2 bias', () => {
    const wire = new Wire('lc75824', 0x41);
    const { chip } = wire.show('FFx6 0F 08', 'FFx6 0F 80', 'FFx6 0F 40', 'FFx6 00 C0');
    expect(chip.lit()).toEqual(range(1, 204));
    expect(chip.settings()).toMatchObject({ bias: 2, lowCurrent: false, ports: 0 });
    expect(chip.faults).toEqual([]);
  });

  it('light an LC75854 but for S41, which scans keys', () => {
    const wire = new Wire('lc75854', 0x42);
    const { chip } = wire.write('FFx5 0F 22', 'FFx5 00 80', 'FFx5 00 40', 'FFx5 00 C0');
    expect(chip.lit()).toEqual(range(1, 160));
    expect(chip.settings()).toMatchObject({ bias: 2, keys: 25 });
    expect(chip.faults).toEqual([]);
  });

  it('give an LC75883 four ports, and leave undecoded the K that no source explains', () => {
    const { chip } = new Wire('lc75883', 0x42).write('00x8 0E', '00x8 80', '00x8 40');
    expect(chip.controlBits()).toEqual({ S0: 0, S1: 0, K0: 0, K1: 1, P0: 1, P1: 1, SC: 0, DR: 0 });
    expect(chip.settings()).toEqual({ duty: 3, blank: false, sleep: false, ports: 4 });
  });

  it("light a Kenwood's LEDs by D7 and D10 of an LC75883", () => {
    const { chip } = new Wire('lc75883', 0x42).write('40 12 00x6 0E', '00x8 80', '00x8 40');
    expect(chip.ports()).toMatchObject([false, false, true, true].map((high) => ({ high })));
    expect(chip.lit()).toEqual([13]);
  });

  it.each([
    ['lc75834', '00x6', { bias: 3, ports: 0 }],
    ['lc75836', '00x5 02', { clock: 'internal', ports: 2 }],
  ])('clear an %s', (name, first, settings) => {
    const { chip } = new Wire(name, 0x46).show(first, '00x5 80', '00x5 40', '00x5 C0');
    expect([chip.lit(), chip.undefinedSegments(), chip.faults]).toEqual([[], [], []]);
    expect(chip.settings()).toEqual({ duty: 4, blank: false, sleep: false, ...settings });
  });

  it('raise the two ports of an LC75836 by D1 and D5', () => {
    const { chip } = new Wire('lc75836', 0x46).show(
      '11 01 00x3 02',
      '00x5 80',
      '00x5 40',
      '00x3 80 00 C0',
    );
    expect(chip.ports()).toMatchObject([{ high: true }, { high: true }]);
    expect([chip.lit(), chip.faults]).toEqual([[9, 140], []]);
  });

  it('draw an animation frame on an LC75883', () => {
    const { chip } = new Wire('lc75883', 0x42).write(
      '08 11 20 08 00 04 40 00 00',
      '18 02 80 00 10 00 41 00 80',
      '00 10 DA 00 01 02 00 00 40',
    );
    expect(chip.lit().join(' ')).toBe(
      '4 9 13 22 28 43 55 61 62 67 81 94 106 112 127 132 134 135 137 138 147 156',
    );
    expect(chip.faults).toEqual([]);
  });

  it('raise two of four ports on a blank LC75826', () => {
    const { chip } = new Wire('lc75826', 0x41).show(
      '11 00x6 88 00',
      '00x8 80',
      '00x8 40',
      '00x8 C0',
    );
    expect(chip.lit()).toEqual([]);
    expect(chip.ports()).toEqual(
      [true, true, false, false].map((high) => ({ kind: 'level', high })),
    );
    expect(chip.settings().extraSegments).toBe(true);
    expect(chip.faults).toEqual([]);
  });

  it('read as P0 and DN when an LC75829 block is given to an LC75839', () => {
    const { chip } = new Wire('lc75839', 0x51).write('FFx6 0F 88 00');
    expect(chip.settings()).toMatchObject({ ports: 4, extraSegments: true });
    expect(chip.faults).toEqual([]);
  });

  it('clear an LC75813', () => {
    const { chip } = new Wire('lc75813', 0x40).show('00x13', '00x12 80', '00x12 40', '00x12 C0');
    expect([chip.lit(), chip.undefinedSegments(), chip.faults]).toEqual([[], [], []]);
  });
});

describe('every layout', () => {
  const models = [...Object.values(MODELS), ...Object.values(VARIANTS).flatMap(Object.values)];

  it('fills its blocks exactly, with whole pins and no gap in the D-numbers', () => {
    for (const { duty, bits, ddBits, blocks } of models.flatMap((model) => model.formats)) {
      let next = 1;
      for (const { first, last, zeros, control } of blocks) {
        const dontCare = ddBits === 0 ? 1 : 0;
        expect([first, last % duty]).toEqual([next, 0]);
        expect(last - first + 1 + zeros + control.length + ddBits + dontCare).toBe(bits);
        next = last + 1;
      }
    }
  });
});
