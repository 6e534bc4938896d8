import { existsSync, readFileSync } from 'node:fs';
import { Command } from 'commander';
import fc from 'fast-check';
import { encodeBlock } from 'uf2';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { addBuildCommand } from '../../../cli/commands/build.js';
import { loadUf2 } from '../../../simulator/emulator/uf2-loader.js';
import { findBoard } from '../../../toolkit/config/boards.js';
import { kalumaUf2 } from '../../../toolkit/uf2/kaluma-uf2.js';
import { scratchFolder } from '../scratch-folder.js';
import { blocksOf, joinBlocks, plainUf2, RP2040 } from './uf2-files.js';

const RP2350 = 0xe48bff59;
const PROGRAM = 0x10_0000;
const OLD = 0x55;
const [pico, pico2] = ['pico', 'pico2'].map(findBoard);
const save = scratchFolder();
const named = (name, bytes) => ({ name, bytes: Buffer.from(bytes) });
const kaluma = (length = 5000) => Buffer.alloc(length, 'Welcome to Kaluma');

function dragged(file) {
  const flash = Buffer.alloc(2 << 20, OLD);
  loadUf2(flash, file);
  return flash;
}
const holds = (flash, offset, bytes) => flash.subarray(offset, offset + bytes.length).equals(bytes);

describe('a UF2 for Kaluma', () => {
  it('puts the program and a NUL at 0x10100000, in numbered blocks', () => {
    const blocks = blocksOf(kalumaUf2('go()', pico));
    expect([...blocks[0].payload.subarray(0, 6)]).toEqual([0x67, 0x6f, 0x28, 0x29, 0, 0xff]);
    expect(blocks).toMatchObject(
      Array.from({ length: 16 }, (_, i) => ({
        ...{ flags: 0x2000, boardFamily: RP2040, flashAddress: 0x1010_0000 + 256 * i },
        ...{ blockNumber: i, totalBlocks: 16 },
      })),
    );
  });

  it('comes through the boot ROM whole, whatever the sizes, and spares stored data', () => {
    const sizes = [fc.integer({ min: 20, max: 20_000 }), fc.integer({ min: 0, max: 20_000 })];
    const property = fc.property(...sizes, (imageBytes, codeBytes) => {
      const code = 'x'.repeat(codeBytes);
      const flash = dragged(kalumaUf2(code, pico, named('k.uf2', plainUf2(kaluma(imageBytes)))));
      expect(holds(flash, 0, kaluma(imageBytes))).toBe(true);
      expect(holds(flash, PROGRAM, Buffer.from(`${code}\0`))).toBe(true);
      expect([flash[0xf_c000], flash[PROGRAM - 1], flash[0x18_0000]]).toEqual([OLD, OLD, OLD]);
    });
    fc.assert(property, {
      seed: 14,
      numRuns: 25,
      examples: [
        [4096, 4096],
        [4097, 4095],
      ],
    });
  });

  it('would not come through without its padding', () => {
    const code = 'x'.repeat(9000);
    const blocks = [plainUf2(kaluma()), kalumaUf2(code, pico)].flatMap(blocksOf);
    expect(holds(dragged(joinBlocks(blocks)), PROGRAM, Buffer.from(code))).toBe(false);
  });

  it('takes a raw binary too', () => {
    const flash = dragged(kalumaUf2('go()', pico, named('k.BIN', kaluma())));
    expect(holds(flash, 0, kaluma())).toBe(true);
  });

  it("has the RP2350's family on a Pico 2, without the SDK's extra first block", () => {
    const [page] = blocksOf(plainUf2(Buffer.alloc(256, 0xef), 0xe48bff57, 0x10ff_ff00));
    const image = Buffer.concat([
      encodeBlock({ ...page, totalBlocks: 2 }),
      plainUf2(kaluma(), RP2350),
    ]);
    const blocks = blocksOf(kalumaUf2('go()', pico2, named('k2.uf2', image)));
    expect(blocks.map((block) => block.boardFamily)).toEqual(Array(48).fill(RP2350));
  });

  it.each([
    ['a web page', Buffer.alloc(1024, '<html>'), 'not a UF2'],
    ['an empty file', Buffer.alloc(0), 'not a UF2'],
    ['a download cut inside a block', plainUf2(kaluma()).subarray(0, 5000), 'damaged'],
    ['a download cut between blocks', plainUf2(kaluma()).subarray(0, 5120), 'not one complete'],
    ["a Pico 2's image", plainUf2(kaluma(), RP2350), 'is for rp2350, but pico has an rp2040'],
    ["an nRF52's image", plainUf2(kaluma(), 0xada52840), 'is for Nordic NRF52840'],
    ['another runtime', plainUf2(Buffer.alloc(999, 'MicroPython')), 'is not Kaluma'],
    ['an image below the flash', plainUf2(kaluma(), RP2040, 0), 'outside the flash'],
    ['an image one page too long', plainUf2(kaluma(512), RP2040, 0x100f_ff00), 'overlaps'],
  ])('refuses %s', (_, file, message) => {
    expect(() => kalumaUf2('go()', pico, named('bad.uf2', file))).toThrow(message);
  });

  it("refuses a Pico 2 W's image, a Pico 2's binary on a Pico, and a program with no room for its NUL", () => {
    const wireless = plainUf2(Buffer.from('Welcome to Kaluma pico2-w'), RP2350);
    expect(() => kalumaUf2('', pico2, named('w.uf2', wireless))).toThrow('Pico 2 W');
    const binary = Buffer.concat([Buffer.of(0xd3, 0xde, 0xff, 0xff), kaluma()]);
    expect(() => kalumaUf2('', pico, named('two.bin', binary))).toThrow('is for rp2350');
    expect(() => kalumaUf2('x'.repeat(512 << 10), pico)).toThrow('no room');
  });
});

describe('ccb-lcd build', () => {
  const image = save('kaluma.uf2', plainUf2(kaluma()));
  const source = save('hello.js', 'console.log("hello")');
  async function build(...args) {
    vi.spyOn(console, 'log').mockImplementation(() => {});
    const program = new Command();
    addBuildCommand(program);
    await program.parseAsync(['build', source, ...args], { from: 'user' });
  }
  afterEach(() => vi.restoreAllMocks());

  it('writes the same program to a .js and to a merged .uf2', async () => {
    await build('--out', save('out.js'));
    await build('--out', save('out.uf2'), '--kaluma', image);
    const flash = dragged(readFileSync(save('out.uf2')));
    expect(flash.toString('latin1', PROGRAM, flash.indexOf(0, PROGRAM))).toBe(
      readFileSync(save('out.js'), 'latin1'),
    );
    expect(holds(flash, 0, kaluma())).toBe(true);
  });

  it.each([
    ['no.uf2', ['--board', 'espruino-rp2040'], 'runs Espruino; use ccb-lcd flash'],
    ['no.js', ['--kaluma', image], 'ends in .uf2'],
    ['no.hex', [], 'must end in .js or .uf2'],
    ['no.uf2', ['--kaluma', save('absent.uf2')], 'no such file'],
  ])('refuses case %#, and writes no %s', async (out, flags, message) => {
    await expect(build('--out', save(out), ...flags)).rejects.toThrow(message);
    expect(existsSync(save(out))).toBe(false);
  });
});
