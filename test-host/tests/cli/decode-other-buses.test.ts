import { describe, expect, it } from 'vitest';
import { FORMATS } from '../../bench/capture-formats.js';
import { runCli } from '../run-cli.js';
import { hex, range } from '../virtual/wire.js';
import { captureFolder } from './capture-folder.js';
import { facts, FM_87_9, LIT_87_9, printedFor, ProbedWire, toyota } from './decode-analyser.js';

const save = captureFolder();
const saved = ({ analyser }, sampling?) => save(FORMATS.VCD(analyser.record(sampling)));

/** Clocks out bits with the third line at `select`, which is CE's place. */
function shift(wire, select, bits) {
  wire.set('ce', select, 2000);
  for (const bit of bits) wire.set('di', bit, 2000).set('cl', 1, 2000).set('cl', 0, 2000);
  return wire;
}
const msbFirst = (bytes) => bytes.split(' ').flatMap((byte) => hex(byte).reverse());

/** Each command is a byte with D/C low, then its data with D/C high. */
function tft(...commands) {
  const wire = new ProbedWire(0);
  for (const bits of commands.map(msbFirst)) {
    shift(wire, 0, bits.slice(0, 8));
    if (bits.length > 8) shift(wire, 1, bits.slice(8));
  }
  return wire.set('ce', 0, 2000);
}
const pixel = (x) => [`2A 00 0${x} 00 0${x}`, '2B 00 05 00 05', '2C F8 00 00'];

function eeprom(select, words) {
  const wire = new ProbedWire(0);
  for (const bits of words) shift(wire, select, bits).set('ce', 1 - select, 2000);
  return wire;
}
const SPI_READS = range(1, 9).map((n) => msbFirst(`03 00 4${n} 82 ${n}7 C2`));
/** A dummy byte with CS low, then a start bit, WRITE, an address and 16 bits. */
function microwire() {
  const wire = new ProbedWire(0);
  for (const n of range(1, 9)) {
    shift(shift(wire, 0, msbFirst(`${n}1`)), 1, [1, ...msbFirst(`4${n} 12 3${n}`)]);
  }
  return wire.set('ce', 0, 2000);
}

describe('another bus', () => {
  it.each([
    [
      'a TFT that starts up',
      tft('01', '11', 'B1 01 2C 2D', 'C2 0A 00 00 00', '3A 05', ...pixel(1)),
    ],
    ['a TFT that draws pixels', tft(...range(1, 9).flatMap(pixel))],
    ['an SPI EEPROM', eeprom(0, SPI_READS)],
    ['a chip with an active-high select', eeprom(1, SPI_READS)],
    ['a Microwire EEPROM', microwire()],
  ])('such as %s is called that, and fails', async (_, wire) => {
    const { printed, status } = await runCli(`decode ${saved(wire)}`);
    expect(printed).toMatch(/^error: this does not look like CCB traffic/);
    expect(status).toBe(1);
  });

  it('is listed for whoever names the lines, and still fails', async () => {
    const path = saved(tft(...pixel(1), ...pixel(2)));
    const { printed, status } = await runCli(`decode ${path} --cl 0 --di 1 --ce 2`);
    expect(printed).toContain('54H   32 bits  00 80 00 80');
    expect(printed).toContain('error: this does not look like CCB traffic');
    expect(printed).not.toContain('no faults');
    expect(status).toBe(1);
  });
});

describe('CCB', () => {
  it('of a chip that is not known is listed, with no claim that it is sound', async () => {
    const printed = await printedFor(saved(new ProbedWire(0x47).write('FFx4 0F 00', 'FFx4 0F 80')));
    expect(printed).toContain('Address 47H: 2 transactions of 48 bits, for no known display chip');
    expect(printed).toContain('not checked, as no supported display chip fits them');
  });

  it.each([
    ['one block', ['55x20']],
    ['several blocks', FM_87_9],
  ])('whose CE stays high after %s is told so', async (_, blocks) => {
    const wire = shift(new ProbedWire(0), 0, hex('41'));
    for (const block of blocks) shift(wire, 1, hex(block));
    await expect(printedFor(saved(wire))).rejects.toThrow(
      'CE never fell after the data (CL is "D0", DI is "D1", CE is "D2")',
    );
  });

  it('whose CE is high throughout is told so', async () => {
    const path = saved(shift(new ProbedWire(0), 1, hex('41 55x20')), { fromNs: 3000 });
    await expect(printedFor(path)).rejects.toThrow('If CE is D2, it never fell');
  });

  it("is found among an EEPROM's clocks and a far busier chip's words", async () => {
    const radio = toyota();
    for (const n of range(1, 60)) radio.send(0x82, `${n} 00 00 00`);
    for (const block of FM_87_9) shift(radio, 0, SPI_READS[0]).write(block);
    expect(facts(await printedFor(saved(radio)), 'lit')).toEqual([LIT_87_9]);
  });

  it('that was sampled too slowly gets advice', async () => {
    await expect(printedFor(saved(toyota(), { sampleHz: 3e5 }))).rejects.toThrow(
      'record CL, DI and CE at 4 samples a clock or more',
    );
  });
});
