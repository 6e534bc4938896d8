import { PassThrough } from 'node:stream';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { terminalOutput } from '../../../cli/commands/decode-output.js';
import { FakeBoard } from '../../../simulator/fake/fake-board.js';
import { VirtualChip } from '../../../simulator/virtual/chip.js';
import { CANDIDATES } from '../../../toolkit/decode/candidates.js';
import { nameOf } from '../../../toolkit/decode/words.js';
import { findGlass } from '../../../toolkit/panel/panels.js';
import { FORMATS } from '../../bench/capture-formats.js';
import { ones, range } from '../virtual/wire.js';
import { captureFolder } from './capture-folder.js';
import {
  facts,
  FM_87_9,
  LIT_87_9,
  PINS,
  printedFor,
  ProbedWire,
  probeLibrary,
  toyota,
  TOYOTA,
} from './decode-analyser.js';

const save = captureFolder();

const decode = ({ analyser }, flags = {}, { format = 'VCD', ...sampling } = {}) =>
  printedFor(save(FORMATS[format](analyser.record(sampling))), flags);

const numbers = (list) =>
  [...list.matchAll(/D(\d+)(?:-(\d+))?/g)].flatMap(([, first, last = first]) =>
    range(+first, +last),
  );

describe('a factory radio', () => {
  it.each(Object.keys(FORMATS))('is named and read from a %s', async (format) => {
    const radio = toyota().write(...FM_87_9);
    expect(facts(await decode(radio, {}, { format }), 'read as')).toEqual([
      'LC75853, layout from a recording',
    ]);
    const printed = await decode(radio, TOYOTA, { format });
    expect(printed).toContain('42H   56 bits  70 55 00 00 00 00 80  D43-84');
    expect(facts(printed, 'lit')).toEqual([LIT_87_9]);
    expect(facts(printed, 'text')).toEqual(['main "   87.9 ", band "1", preset " 1", FM, CH']);
    expect(printed).toContain('━━━        ▪  ━━━');
    expect(printed).toContain('6 transactions, 1 picture, no faults found.');
  });

  it('is found on any channels, among spare ones that carry clocks and noise', () =>
    fc.assert(
      fc.asyncProperty(
        fc.shuffledSubarray(range(0, 7), { minLength: 8 }),
        fc.array(fc.nat(800_000), { minLength: 300, maxLength: 300 }),
        async (order, noise) => {
          const radio = toyota();
          const { edges } = radio.analyser;
          noise.forEach((ns, i) => edges.push([ns, 3 + (i % 2), (i >> 1) & 1]));
          for (const tick of range(0, 800)) {
            edges.push([tick * 1e3, 5, tick & 1], [tick * 1e3, 6, (tick >> 2) & 1]);
            edges.push([tick * 1e3, 7, (tick >> 5) & 1]);
          }
          const [cl, di, ce] = [0, 1, 2].map((pin) => order.indexOf(pin));
          const printed = await decode(radio, {}, { order });
          expect(printed).toContain(`CL is "D${cl}", DI is "D${di}", CE is "D${ce}"\n`);
          expect(facts(printed, 'lit')).toEqual([LIT_87_9]);
        },
      ),
      { seed: 1, numRuns: 15 },
    ));

  it('shows no false picture, wherever the capture starts and ends', () =>
    fc.assert(
      fc.asyncProperty(fc.nat(780_000), fc.nat(780_000), async (fromNs, beforeEndNs) => {
        const radio = toyota().write(...FM_87_9, ...FM_87_9);
        const printed = await decode(radio, {}, { fromNs, toNs: radio.ns - beforeEndNs });
        expect(facts(printed, 'lit').at(-1)).toBe(LIT_87_9);
        expect(numbers(LIT_87_9)).toEqual(
          expect.arrayContaining(numbers(facts(printed, 'lit')[0])),
        );
        expect(printed).toContain('no faults found');
      }),
      { seed: 2, numRuns: 30 },
    ));

  it('has its cut transfers listed, and the blocks that were not seen', async () => {
    const printed = await decode(toyota(), {}, { fromNs: 100_000, toNs: 700_000 });
    expect(printed).toMatch(/\?\?\?.*no whole address came before it/);
    expect(printed).toMatch(/42H.*cut off by the end of the capture/);
    expect(facts(printed, 'not seen')).toEqual(['D1-42 D85-126']);
  });

  it("is read through stray clocks and a tuner's traffic", async () => {
    const radio = new ProbedWire(0x42).write(FM_87_9[0]).send(0x28, '12 34 56');
    for (const level of [1, 0, 1, 0, 1, 0]) radio.set('cl', level, 2000);
    const printed = await decode(radio.write(FM_87_9[1], FM_87_9[2]));
    expect(printed).toContain('Address 28H: 1 transaction of 24 bits, for no known display chip');
    expect(printed).toContain('28H   24 bits  12 34 56');
    expect(printed).toContain('D43-84  (after 3 stray clocks)');
    expect(facts(printed, 'lit')).toEqual([LIT_87_9]);
  });

  it.each([
    ['low', { setUp: 10, ceSetUp: 10, ceHold: 10 }],
    ['high', { setUp: 10, ceWait: 10, ceHold: 10 }],
  ])('is read when edges share a sample, with CL idling %s', async (idle, timing) => {
    const radio = new ProbedWire(0x42, timing);
    radio.idleHigh = idle === 'high';
    radio
      .set('cl', Number(radio.idleHigh))
      .wait(0.0001)
      .write(...FM_87_9);
    expect(facts(await decode(radio, {}, { fromNs: 1000 }), 'lit')).toEqual([LIT_87_9]);
  });

  it('keeps its picture through a write that is no block', async () => {
    const printed = await decode(toyota().write('FFx6', 'FFx6 C0'), { chip: 'lc75853' });
    expect(printed).toContain('a write of 48 bits is passed over, as a block has 56 bits');
    expect(printed).toContain('write that is no block: 2 times');
    expect(facts(printed, 'lit')).toEqual([LIT_87_9]);
  });
});

describe('pictures', () => {
  it.each(CANDIDATES.map((each) => [nameOf(each), each]))(
    'of the %s come back as they were drawn',
    (name, { chip, duty, variant, layouts }) =>
      fc.assert(
        fc.asyncProperty(
          fc.uniqueArray(fc.integer({ min: 1, max: layouts[0].ends.at(-1) - 2 * duty }), {
            size: 'medium',
            minLength: 1,
          }),
          fc.constantFrom('low', 'high'),
          async (lit, clockIdle) => {
            const panel = save('{ "version": 1 }');
            const options = variant ? { duty, variant } : { duty };
            const source = probeLibrary({ chip: chip.name, panel }, { options, clockIdle });
            source.lcd.batch(() => lit.forEach((d) => source.lcd.segment(d, true)));
            expect(await decode(source)).toMatch(new RegExp(`(read as|fits as well:) ${name}[ ,]`));
            const printed = await decode(source, { chip: chip.name, ...options });
            expect(facts(printed, 'lit').map(numbers)).toEqual([[], lit.toSorted((a, b) => a - b)]);
            expect(printed).toContain('no faults found');
          },
        ),
        { seed: 3, numRuns: 3 },
      ),
  );

  it('are handed to a caller as data', async () => {
    const onPicture = vi.fn();
    await decode(toyota(), { onPicture });
    expect(onPicture.mock.calls.map(([{ chip }, , { lit }]) => [chip.name, lit])).toEqual([
      ['LC75853', numbers(LIT_87_9)],
    ]);
  });

  it('follow partial updates, and leave out repeats', async () => {
    const source = probeLibrary(TOYOTA);
    for (const hz of [87.9e6, 87.9e6, 87.7e6, 101.7e6]) {
      source.lcd.frequency(hz);
      source.board.run(50);
      source.lcd.refresh();
    }
    const printed = await decode(source, { ...TOYOTA, transactions: false });
    const texts = facts(printed, 'text').map((text) => text.split('"')[1].trim());
    expect(texts).toEqual(['', '87.9', '87.7', '101.7']);
    expect(printed).not.toContain('42H   56 bits');
  });

  it("follow the LC75879 from short blocks to long, in the datasheet's units", async () => {
    const source = probeLibrary(
      { chip: 'lc75879', panel: save('{ "version": 1 }') },
      { options: { contrast: 85, frameHz: 195 } },
    );
    source.lcd.batch(() => {
      source.lcd.configure({ ports: 2, p1: 'pwm', pwm1: 0.25, pwmHz: 391, clock: 300000 });
      source.lcd.port(2, true);
    });
    const printed = await decode(source);
    const settings = facts(printed, 'settings');
    expect(printed).toMatch(/transactions of 80, 88 bits\n {2}read as LC75879 1\/4 duty/);
    expect(settings[0]).toBe(
      'duty 1/4, blank off, sleep off, extraSegments on, clock internal, ports 0, contrast 85%, frameHz 195',
    );
    expect(settings.at(-1)).toMatch(/clock 300 kHz, p1 pwm, .*pwm1 25%, .*pwmHz 391, ports 2/);
    expect(facts(printed, 'ports')).toEqual(['P2 high']);
    expect(facts(printed, 'lit').at(-1)).toBe('nothing');
  });

  it('are dark while the chip sleeps, even by a code that no source explains', async () => {
    const printed = await decode(new ProbedWire(0x42).write('01 00x4 80 00', '00x6 80', '00x6 40'));
    expect(printed).toContain('sleep unknown (S0 S1 = 01)');
    expect(printed).toContain('lit: nothing\n  set, unlit: D1\n');
  });

  it("take a shift register's short transfer as its last segments", async () => {
    const printed = await decode(new ProbedWire(0x41).write(ones(67, 1, 63, 64)));
    expect(printed).toContain(
      'settings: bias 1/3, blank off, sleep off\n  lit: D94 D156\n  not seen: D1-93',
    );
  });
});

describe('naming the chip', () => {
  it('says when several fit', async () => {
    const printed = await decode(new ProbedWire(0x41).write('FFx19 0F'));
    expect(printed).toContain('read as LC75823 (also PT6523, SC75823), layout from the datasheet');
    expect(printed).toContain('fits as well: LC75850, layout only inferred');
    expect(printed).toContain('Several fit this capture equally');
  });

  it('tells chips of one address and length apart by their blocks', async () => {
    const printed = await decode(
      new ProbedWire(0x42).write('FFx5 0F 22', 'FFx5 00 80', 'FFx5 00 40', 'FFx5 00 C0'),
    );
    expect(facts(printed, 'read as')).toEqual(['LC75854, layout from the datasheet']);
    expect(printed).toContain('fits less well: LC75853, layout from a recording: would refuse 1');
  });

  it('does not take careless blocks for short transfers to a shift register', async () => {
    const careless = new ProbedWire(0x41).write('FFx7 00 00', 'FFx8 80', 'FFx8 40', 'FFx8 C0');
    expect(await decode(careless)).toContain('read as LC75826');
  });

  it('finds the duty of a short transfer by its DT bit', async () => {
    const printed = await decode(new ProbedWire(0x40).write(ones(104, 99)));
    expect(printed).toContain('read as LC75813 1/3 duty');
    expect(printed).toContain('contradicted by 1 write (DT = 1 selects 1/3 duty)');
  });

  it('ranks variants by their fixed zeros, and reports those that are set', async () => {
    const radio = new ProbedWire(0x44).write(ones(56, 49), ones(56, 56));
    const ranked = await decode(radio);
    expect(ranked).toContain('read as LC75844 variant a, layout only inferred\n');
    expect(ranked).toContain('Nothing here contradicts the inferred layout');

    const forced = await decode(radio, { variant: 'B' });
    expect(forced).toContain('fits better: LC75844 variant a');
    expect(forced).toContain('This capture is evidence against the inferred layout.');
    expect(forced).toMatch(/Fault at .*LC75844: block 1 has a 1 in fixed-zero bit 49/);
  });

  it('reads two displays on one bus', async () => {
    const printed = await decode(toyota().send(0x41, '01 00x19'), TOYOTA);
    expect(facts(printed, 'lit')).toEqual([LIT_87_9, 'D1']);
    expect(facts(printed, 'text')).toHaveLength(1);
  });

  it('says when only the address is known', async () => {
    expect(await decode(new ProbedWire(0x51).write('00x6'))).toContain(
      '48 bits, which do not fit LC75839',
    );
  });
});

describe('a chip that cannot be driven', () => {
  const blocks = (body, ...lastBytes) => lastBytes.map((last) => `${body} ${last}`);
  const THREE = blocks('FFx7 00', '00', '80', '40');
  const FOUR = [...THREE, 'FFx7 00 C0'];
  const sent = (address, writes, flags?) => decode(new ProbedWire(address).write(...writes), flags);

  it.each([
    ['LC75884', 0x42, [...FOUR, ...FOUR, FOUR[0]]],
    ['LC75808', 0x42, [...blocks('55x15', '00', '80', '40', 'C0'), '00 00 20']],
    ['LP6578', 0x4b, [...blocks('55x15', '00', '80', '40', 'C0', '20'), '00 A0']],
    ['LC75832', 0xa2, ['55x6 00 00 01', '55x6 00 00 80']],
  ])('such as %s is named, and read as no other', async (name, address, writes) => {
    const printed = await sent(address, writes);
    expect(printed).toContain(`No supported chip fits. It looks like ${name},`);
    expect(printed).not.toMatch(/read as|Picture|Fault/);
  });

  it('is named beside a supported chip whose blocks have the same shape', async () => {
    expect(await sent(0x41, ['FFx6 0F 88 00'])).toMatch(/read as LC75826[^]*may also be LC75829/);
    expect(await sent(0x42, THREE)).not.toContain('LC75884');
  });

  it('is read as another for whoever names that', async () => {
    expect(await sent(0x42, FOUR)).toContain('To read it as LC75883 anyway, give --chip LC75883');
    expect(await sent(0x42, FOUR, { chip: 'lc75883' })).toMatch(/as LC75883[^]*Picture 1/);
  });

  it('is not taken for a shift register, even if nothing is known of it', async () => {
    const printed = await sent(0x41, blocks('55x4 00', '00', '80', '40', 'C0'));
    expect(printed).toContain('48 bits, which do not fit LC75823');
    expect(printed).not.toContain('Picture');
  });

  it.each([
    ['a stray fourth block', 0x42, [...THREE, ...FOUR, ...THREE], 'LC75883'],
    ['more bad writes than good', 0x42, [...THREE, ...Array(4).fill('FFx8')], 'LC75883'],
    ['a byte too few', 0x41, ['55x19', '55x19', 'AAx19', 'AAx19'], 'LC75823'],
  ])('is not suspected of a supported chip that gets %s', async (_, address, writes, name) => {
    expect(await sent(address, writes)).toMatch(new RegExp(`read as ${name}[^]*Picture 1`));
  });
});

describe("a radio's own font", () => {
  const CAR = { panel: 'car-cd-8x13' };
  async function textOf(...glyphs) {
    const cells = findGlass(CAR).file.rows.main;
    const lit = glyphs.flatMap((glyph, i) => glyph.split(' ').map((name) => cells[i][name]));
    const printed = await decode(new ProbedWire(0x41).write(ones(160, ...lit)), CAR);
    return facts(printed, 'text')[0].replace(/, preset.*/, '');
  }

  it('is read by the nearest characters, and marked so', async () => {
    const glyphs = ['a e f g1', 'b c e f ul ur', 'c d e f g1 g2', 'b c ur', 'a b c d e f ur ll'];
    expect(await textOf(...glyphs, 'a ur ll point', 'a b c d g2', 'ul g2')).toBe(
      'main "FMb107.3?" (nearest reading)',
    );
  });

  it('is not suspected in a row whose characters are all known', async () => {
    expect(await textOf('a e f g1', 'b c')).toBe('main "f1      "');
  });
});

describe('key reads', () => {
  it.each(['low', 'high'])('give the keys that were down, with CL idling %s', async (clockIdle) => {
    const board = new FakeBoard();
    const chip = new VirtualChip('lc75853');
    board.attach(chip, PINS);
    const source = probeLibrary(TOYOTA, { clockIdle }, board);
    board.gpio.onEdge((ns) =>
      source.analyser.edges.push([ns + 2000, PINS.do, chip.dataOut(ns + 2000)]),
    );
    board.watchKeys(source.lcd, () => {});
    chip.press(1);
    chip.press(30);
    board.run(30);
    const order = [4, 0, 1, 2, 3];
    expect(await decode(source, {}, { order })).toMatch(
      /DO is "D4"[^]*43H {3}32 bits {2}keys: KD1 KD30\n/,
    );
  });

  it('are not made up when DO is missing, or did not ask', async () => {
    const radio = toyota().set('do', 1).send(0x43, '00x4');
    expect(await decode(radio)).toContain('no channel acts as DO');
    expect(await decode(radio, { do: '3' })).toContain('key read while DO was high');
  });
});

describe('timing faults', () => {
  it.each([
    ['data set-up time', { setUp: 100 }],
    ['data hold time', { setUp: 3900 }],
    ['CL high time', { high: 100, ceWait: 2000 }],
    ['CL low time', { low: 100 }],
    ['CE wait time', { ceWait: 100 }],
    ['CE set-up time', { ceSetUp: 100 }],
    ['CE hold time', { ceHold: 100 }],
  ])('name a short %s once, and count the rest', async (name, timing) => {
    const printed = await decode(toyota(timing), {}, { sampleHz: 1e8 });
    expect(printed.split(`${name} is 100 ns; the minimum is 160 ns`)).toHaveLength(2);
    expect(printed).toContain(`${name} too short: 3 times`);
  });

  it.each(['VCD', 'Saleae CSV'])('leave out what the sampling of a %s explains', async (format) => {
    const sampled = (setUp, sampleHz) =>
      decode(toyota({ setUp, low: 2013 }), {}, { sampleHz, format });
    for (const sampleHz of [1e6, 8e6, 12e6, 24e6]) {
      expect(await sampled(160, sampleHz)).toContain('no faults found');
    }
    expect(await sampled(70, 24e6)).toContain('data set-up time too short');
  });

  it('hold a shift register to its own minimum', async () => {
    const radio = new ProbedWire(0x41, { setUp: 100 }).write('55x20');
    expect(await decode(radio, {}, { sampleHz: 1e8 })).toContain('no faults found');
  });

  it('pass over a glitch that comes before the address', async () => {
    const radio = new ProbedWire(0x42)
      .set('cl', 1, 10)
      .set('cl', 0, 10)
      .write(...FM_87_9);
    expect(await decode(radio, {}, { sampleHz: 1e8 })).toContain('no faults found');
  });

  it('include a picture that takes over 30 ms', async () => {
    const radio = new ProbedWire(0x42);
    for (const block of FM_87_9) radio.write(block).wait(20);
    expect(await decode(radio)).toContain('the picture took 40.8 ms; the limit is 30 ms');
  });
});

describe('flags', () => {
  it('choose between two channels that carry the same line', async () => {
    for (const di of ['d3', '3']) {
      expect(await decode(toyota(), { di }, { order: [0, 1, 2, 1] })).toContain('DI is "D3"');
    }
  });

  it.each([
    [{ cl: '9' }, '⟦cl 9⟧ is no channel. The channels are: D0, D1, D2, D3'],
    [{ cl: '0', ce: 'D0' }, '⟦cl⟧ and ⟦ce⟧ name the same channel'],
    [{ cl: '3' }, 'does not look like CCB traffic'],
    [{ chip: 'lc75835' }, 'unknown chip'],
    [{ chip: 'lc75813' }, 'nothing in this capture is written to LC75813, at 40H'],
    [{ chip: 'lc75853', duty: 4 }, 'LC75853 has no layout with 1/4 duty'],
    [{ variant: 'a' }, 'has no layout with variant a. The choices are: LC75853; LC75854'],
  ])('%j are refused with the cause', async (flags, message) => {
    await expect(decode(toyota(), flags)).rejects.toThrow(message);
  });
});

describe('output', () => {
  it('starts the same for a capture that has too much traffic to keep in memory', async () => {
    const [few, many] = [1, 1700].map((count) => {
      const radio = toyota();
      for (let i = count; i--;) radio.write(...FM_87_9);
      return radio;
    });
    const [short, long] = [await decode(few, TOYOTA), await decode(many, TOYOTA)];
    const report = (printed) =>
      printed.split('\n\n').slice(1).join('\n\n').split('\n').slice(0, 12);
    expect(report(long)).toEqual(report(short));
    expect(long).toContain('5103 transactions, 1 picture, no faults found.');
  });

  it('shows progress on stderr, only once the run is long', () => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const [stdout, stderr] = [new PassThrough(), new PassThrough()];
    const output = terminalOutput(stdout, stderr);
    output.progress('Decoding', 0.1);
    vi.advanceTimersByTime(2000);
    output.progress('Decoding', 0.5);
    expect([stdout.read(), String(stderr.read())]).toEqual([null, 'Decoding: 50%\n']);
  });

  it('waits for a slow reader', async () => {
    const stdout = new PassThrough({ highWaterMark: 1 });
    const writing = terminalOutput(stdout, new PassThrough()).write('text');
    expect(await Promise.race([writing, new Promise(setImmediate).then(() => 'waits')])).toBe(
      'waits',
    );
    stdout.resume();
    await writing;
  });
});
