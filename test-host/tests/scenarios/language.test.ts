import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { compileProgram } from '../../../cli/build/build.js';
import { openBoard } from '../../../cli/sim/open-board.js';
import { findBoard } from '../../../toolkit/config/boards.js';
import { BOTH_RUNTIMES, EMULATED } from '../bundle-rig.js';
import { scratchFolder } from '../scratch-folder.js';
import {
  DIFFERENT_ON_BOTH,
  DIFFERENT_ON_ESPRUINO,
  REFUSED_ON_BOTH,
  REFUSED_ON_ESPRUINO,
  SAME_AS_NODE,
} from './language-programs.js';

const SHOW =
  'global.show=function(){console.log("shown "+JSON.stringify([].slice.call(arguments)))};';
const file = scratchFolder();
const preload = file('show.cjs', SHOW);
let count = 0;

/** Returns the path of the main file. */
function save(program) {
  const files = typeof program === 'string' ? { 'main.mjs': program } : program;
  count++;
  return Object.entries(files).map(([name, text]) => file(`${count}/${name}`, text))[0];
}

const shownIn = (printed) =>
  [...printed.matchAll(/shown (.*)/g)].map(([, json]) => JSON.parse(json));

function onNode(path) {
  const script = path.replace(/\.ts$/, '.cjs');
  if (script !== path)
    writeFileSync(
      script,
      ts.transpile(readFileSync(path, 'utf8'), { target: ts.ScriptTarget.ES2020 }),
    );
  return shownIn(execFileSync(process.execPath, ['-r', preload, script], { encoding: 'utf8' }));
}

async function expectShown(path, id, expected) {
  const { code } = await compileProgram(path, findBoard(id));
  // What a board prints before its USB is up is lost.
  const delayed = `${SHOW}setTimeout(function(){console.log();${code}\n},100)`;
  const board = await openBoard(findBoard(id), delayed, EMULATED);
  board.powerOn();
  board.run(5000, () => shownIn(board.printed).length >= expected.length);
  board.run(50);
  expect
    .soft(shownIn(board.printed), `on ${id}, which printed:\n${board.printed}`)
    .toEqual(expected);
}

async function expectSameAsNode(program, boardIds) {
  const path = save(program);
  const expected = onNode(path);
  expect(expected).not.toEqual([]);
  for (const id of boardIds) await expectShown(path, id, expected);
}

async function expectRefused(line, words, id) {
  const path = save(`// The first line\n\n${line}\n`);
  const { message } = await compileProgram(path, findBoard(id)).catch((error) => error);
  expect(message).toMatch(/^\S*main\.mjs, line 3: /);
  expect(message.replace(/\n .*/g, '')).toContain(words);
  expect(message.split('\n')[0]).not.toMatch(/__|shim/);
  expect(message.split('\n')[1]).toContain(line.slice(0, 90));
}

describe('a program means on a board what it means on Node', () => {
  it.each(Object.keys(SAME_AS_NODE))('%s', (name) =>
    expectSameAsNode(SAME_AS_NODE[name], BOTH_RUNTIMES),
  );
});

describe('or is refused at its own line', () => {
  it.each(REFUSED_ON_BOTH)('on both: %s', async (line, words) => {
    for (const id of BOTH_RUNTIMES) await expectRefused(line, words, id);
  });

  it.each(REFUSED_ON_ESPRUINO)('on Espruino: %s', (line, words) =>
    expectRefused(line, words, 'espruino-rp2040'),
  );

  it('and Kaluma runs all that Espruino alone refuses', () =>
    expectSameAsNode(REFUSED_ON_ESPRUINO.map(([line]) => `{ ${line} }`).join('\n'), ['pico']));
});

// The fake board is Node underneath.
it.runIf(EMULATED).each([
  ['pico', DIFFERENT_ON_BOTH],
  ['espruino-rp2040', [...DIFFERENT_ON_BOTH, ...DIFFERENT_ON_ESPRUINO]],
])('the differences that the manual lists are still there on %s', async (id, rows) => {
  const path = save(rows.map(([expression]) => `show(${expression});`).join('\n'));
  const expected = rows.map(([, value]) => [value]);
  onNode(path).forEach((shown, i) => expect(shown).not.toEqual(expected[i]));
  await expectShown(path, id, expected);
});
