import { describe, expect, it } from 'vitest';
import { VirtualPllSet } from '../../../simulator/virtual/pll/pll-set.js';
import { FORMATS } from '../../bench/capture-formats.js';
import { hex, range } from '../virtual/wire.js';
import { captureFolder } from './capture-folder.js';
import { Analyser, facts, PINS, printedFor, ProbedWire } from './decode-analyser.js';

const save = captureFolder();
const decode = (analyser, flags = {}) =>
  printedFor(save(FORMATS.VCD(analyser.record({ sampleHz: 1e7, order: [3, 2, 0, 1] }))), flags);

/** Decodes what a virtual set sends while `play` tunes it. */
function decodeSet(options, play, flags = {}) {
  const analyser = new Analyser();
  const alarms = [];
  const board = {
    nanos: 0,
    at: (ns, action) => alarms.push([ns, action]),
    drive: (pin, level) => analyser.edges.push([board.nanos, pin, level]),
  };
  play(new VirtualPllSet(board, { pins: PINS, ...options }));
  for (const [ns, action] of alarms) {
    board.nanos = ns;
    action();
  }
  return decode(analyser, flags);
}

const stationsOf = (printed, chip) =>
  [...printed.matchAll(new RegExp(`${chip.toUpperCase()}[^:\\n]*: ([\\d.]+ .Hz) \\(`, 'g'))].map(
    (match) => match[1],
  );

describe.each(['lc72131', 'lc72122', 'lm7001', 'lc7218'])('an %s', (chip) => {
  const isNamed = new RegExp(`(read as|fits as well:) ${chip.toUpperCase()}`);

  it.each([0, 1])('is named, with its frequencies, when CL idles at %i', async (idle) => {
    const printed = await decodeSet({ chip, idle }, (set) => set.seek(87.5e6, 87.9e6, 2e5));
    expect(printed).toContain('CL is "D2", DI is "D3", CE is "D1"');
    expect(printed).toMatch(isNamed);
    expect(stationsOf(printed, chip)).toEqual(['87.50 MHz', '87.70 MHz', '87.90 MHz']);
    expect(printed).not.toMatch(/Address|\?\?\?/);
  });

  it('is found among a display, an EEPROM and a word that is cut short', async () => {
    const printed = await decodeSet({ chip, uneven: true }, (set) => {
      set.cutShort(90.1e6, 11);
      for (const hz of [101.7e6, 107.9e6]) {
        set.eeprom();
        set.tune(hz);
        set.displayBlock();
      }
    });
    expect(printed).toMatch(isNamed);
    expect(stationsOf(printed, chip)).toEqual(['101.70 MHz', '107.90 MHz']);
    expect(printed).toContain('read as LC75823');
    expect(facts(printed, 'lit')).toHaveLength(1);
  });
});

it("a Sony tuner's words give what its display showed", async () => {
  const sony = new ProbedWire(0x28);
  for (const word of ['AC 07 2A', '07 08 2A', 'D0 06 98', '80 2B B8']) {
    sony.write(word).send(0x29, 'C7 32 11').send(0x29, 'C7 32 11');
  }
  const printed = await decode(sony.analyser);
  expect(printed).toContain("Tuner's PLL: 12 words, 4 for a station\n  read as LC72131 (also");
  expect(printed).not.toContain('LC72122');
  expect(printed).toContain('28H   24 bits  AC 07 2A  LC72131: 87.50 MHz (oscillator 98.20 MHz)');
  expect(printed).toContain('29H   24 bits  C7 32 11  LC72131: control word or read');
  expect(stationsOf(printed, 'lc72131')).toEqual(['87.50 MHz', '92.05 MHz', '531 kHz', '246 kHz']);
});

it('a Japanese set has its oscillator below, even where a word could be read either way', async () => {
  const printed = await decode(new ProbedWire(0x28).write('6A 05 2A', '32 06 2A').analyser);
  expect(stationsOf(printed, 'lc72131')).toEqual(['80.00 MHz', '90.00 MHz']);
  expect(printed).toContain(
    'runs below the station, as in Japan; the radio needs fmIfHz -10700000',
  );
});

it('a set for 65 to 74 MHz has its oscillator above', async () => {
  const printed = await decode(new ProbedWire(0x28).write('32 06 2A').analyser);
  expect(stationsOf(printed, 'lc72131')).toEqual(['68.60 MHz']);
  expect(printed).not.toContain('below');
});

it('two chips that both fit each give their reading', async () => {
  const printed = await decode(new ProbedWire(0x28).write('58 11 A1').analyser);
  expect(printed).toMatch(/LC72131: 21750 kHz .*; LC72122: 10650 kHz/);
});

it("an LC7218's short words keep the band of the last long one", async () => {
  const printed = await decodeSet({ chip: 'lc7218' }, (set) => {
    set.tune(530e3);
    set.tune(1700e3, { short: true });
    set.read();
    set.tune(87.9e6);
    set.tune(88.1e6, { short: true });
  });
  expect(stationsOf(printed, 'lc7218')).toEqual(['530 kHz', '1700 kHz', '87.90 MHz', '88.10 MHz']);
  expect(printed).toMatch(/ 3 {3}28 bits .*LC7218: control word or read/);
});

it('a word that no source explains gets the reason, and no frequency', async () => {
  const printed = await decodeSet({ chip: 'lm7001' }, (set) => {
    set.tune(94e6);
    for (const n of range(1, 3)) set.send({ address: [], data: hex(`${n}0 06 54`) });
  });
  expect(printed).toContain('---   24 bits  2E 08 C3  LM7001: 94.00 MHz');
  expect(printed).toContain('10 06 54  LM7001: no frequency, as no source says where');
});

it('a line that stays high is no tuner', async () => {
  const ones = (set) => range(1, 3).forEach(() => set.send({ address: [], data: hex('FFx3') }));
  await expect(decodeSet({ chip: 'lm7001' }, ones)).rejects.toThrow('does not look like CCB');
});

it('--no-transactions prints each change of frequency once', async () => {
  const tune = (set) => [90e6, 90e6, 90.05e6].forEach((hz) => set.tune(hz));
  const printed = await decodeSet({ chip: 'lc72131' }, tune, { transactions: false });
  expect(stationsOf(printed, 'lc72131')).toEqual(['90.00 MHz', '90.05 MHz']);
  expect(printed).not.toContain('control word');
});
