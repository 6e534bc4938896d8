import { readFileSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { buildApp } from '../../cli/build/build.js';
import { imagesFromEnvironment, openEmulator } from '../../cli/sim/emulator.js';
import { findBoard } from '../../toolkit/config/boards.js';
import { resolveProject } from '../../toolkit/config/project.js';
import { kalumaUf2 } from '../../toolkit/uf2/kaluma-uf2.js';
import { blocksOf, joinBlocks, plainUf2 } from '../tests/cli/uf2-files.js';
import { scratchFolder } from '../tests/scratch-folder.js';
import { CONSOLE, frequencyShownAfterPowerOn } from './uploaded-console.js';

const pico = findBoard('pico');
const save = scratchFolder();
const image = imagesFromEnvironment('kaluma').runtime;
const kalumaPath = /\.uf2$/i.test(image)
  ? image
  : save('kaluma.uf2', plainUf2(readFileSync(image)));
let code;

beforeAll(async () => {
  code = await buildApp(resolveProject(CONSOLE));
});

it.each([...new Set([kalumaPath, image])])('boots a blank board in one drag, from %s', (path) => {
  const board = openEmulator({
    runtime: 'kaluma',
    flashUf2: kalumaUf2(code, pico, { name: path, bytes: readFileSync(path) }),
  });
  expect(frequencyShownAfterPowerOn(board)).toBe('87.9');
});

it("replaces a longer program, and keeps Kaluma and the user's files", () => {
  const board = openEmulator({ runtime: 'kaluma', program: '0;'.repeat(code.length) });
  board.powerOn();
  board.type('require("fs").writeFile("/kept", new Uint8Array([42]))');
  board.dragUf2(kalumaUf2(code, pico));
  expect(frequencyShownAfterPowerOn(board)).toBe('87.9');
  expect(board.type('require("fs").readFile("/kept")[0]')).toBe('42');
});

it('would not start from the two files simply joined, because of RP2040-E14', () => {
  const kaluma = blocksOf(readFileSync(kalumaPath));
  expect(kaluma.length % 16).not.toBe(0);
  const flashUf2 = joinBlocks([...kaluma, ...blocksOf(kalumaUf2(code, pico))]);
  const board = openEmulator({ runtime: 'kaluma', flashUf2 });
  board.powerOn();
  expect(board.type('typeof lcd')).toBe("'undefined'");
});
