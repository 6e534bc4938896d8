// The types that we ship, the fake runtimes and the real ones have the same globals and modules.
import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { BUILT_IN_MODULES } from '../../../cli/build/program/runtime-modules.js';
import { runtimeTypesPath } from '../../../cli/package-files.js';
import { openBoard } from '../../../cli/sim/open-board.js';
import { BOARDS, findBoard } from '../../../toolkit/config/boards.js';
import { BOTH_RUNTIMES, EMULATED } from '../bundle-rig.js';

const OBJECTS = {
  kaluma: ['board', 'process', 'console'],
  espruino: ['E', 'Modules', 'process', 'console'],
};
/** How to get at one of each class. */
const INSTANCES = {
  kaluma: {
    ...Object.fromEntries(
      ['adc', 'button', 'gpio', 'led', 'pwm'].map((name) => [name, `board.${name}(26)`]),
    ),
    ...Object.fromEntries(['i2c', 'spi', 'uart'].map((name) => [name, `board.${name}(0)`])),
    eventemitter: `new (require('events').EventEmitter)()`,
    stats: `require('fs').stat('/')`,
    wdt: `new (require('wdt').WDT)(8000)`,
    textencoder: 'new TextEncoder()',
    textdecoder: 'new TextDecoder()',
    systemerror: 'new SystemError(-2)',
  },
  espruino: {
    pin: 'D15',
    i2c: 'I2C1',
    spi: 'SPI1',
    serial: 'Serial1',
    onewire: 'new OneWire(D15)',
  },
};
/** The build supplies these. */
const FROM_THE_BUILD = /^(module|exports|queueMicrotask|console\.(warn|info|debug))$/;
/** These are on other boards than the emulated one. */
const ELSEWHERE =
  /^([ABC]\d+|D3\d|LED2|BTN1?|Bluetooth|setDeepSleep|NRF|ESP32|E\.getBattery|pico_cyw43)$/;
/** The runtimes' own workings, what every Espruino object has, and the test's own global. */
const NOT_FOR_USERS = /^(ArrayBufferView|arguments|fs|E\.internal|.*__\w+|\W+|kept)$/;
const OF_THE_LANGUAGE = runInNewContext('Object.getOwnPropertyNames(globalThis)');

/** Each name as an expression, such as `E.clip` or `require('fs').open`. */
function declaredFor(runtime) {
  const path = runtimeTypesPath(runtime);
  const program = ts.createProgram([path], { lib: ['lib.es2023.d.ts'], types: [] });
  const [checker, file] = [program.getTypeChecker(), program.getSourceFile(path)];
  // The keys of a Record have no declarations.
  const isOurs = ({ declarations }) =>
    declarations?.some((each) => each.getSourceFile() === file) ?? true;
  const namesIn = (type) =>
    type
      .getProperties()
      .filter(isOurs)
      .map(({ name }) => name);
  const symbols = checker
    .getSymbolsInScope(file, ts.SymbolFlags.Value)
    .filter((each) => each.declarations?.length && isOurs(each));
  const globals = symbols.filter(({ name }) => name[0] !== '"');
  const modules = checker.getAmbientModules().filter(isOurs);
  const owners = [
    ...globals
      .filter(({ name }) => OBJECTS[runtime].includes(name))
      .map((each) => [each.name, each]),
    ...modules.map((each) => [`require('${each.name.slice(1, -1)}')`, each]),
  ].map(([name, symbol]) => [name, namesIn(checker.getTypeOfSymbol(symbol))]);
  const classes = [
    ...globals,
    ...modules.flatMap((each) => checker.getExportsOfModule(each)),
  ].filter(({ flags }) => flags & ts.SymbolFlags.Class);
  return {
    globals: globals.map(({ name }) => name),
    modules: modules.map(({ name }) => name.slice(1, -1)),
    members: owners.filter(([, names]) => names.length),
    instances: classes.map((symbol) => [
      INSTANCES[runtime][symbol.name.toLowerCase()],
      namesIn(checker.getDeclaredTypeOfSymbol(symbol)),
    ]),
  };
}

async function start(spec) {
  const board = await openBoard(spec, 'global.kept = 0;', EMULATED);
  board.powerOn();
  board.run(500);
  const wordsFrom = (list) =>
    /<(.*)>/.exec(board.type(`console.log('<' + ${list}.join(' ') + '>')`))[1].match(/\S+/g) ?? [];
  return {
    namesOf: (owner) => wordsFrom(`Object.getOwnPropertyNames(${owner})`),
    lacking(owner, names) {
      board.type(`global.kept = ${owner}; 0`);
      return names.flatMap((_, i) =>
        i % 40
          ? []
          : wordsFrom(
              `${JSON.stringify(names.slice(i, i + 40))}.filter((n) => kept[n] === undefined)`,
            ),
      );
    },
  };
}

describe.each(BOTH_RUNTIMES)('%s', (id) => {
  const spec = findBoard(id);
  const { runtime } = spec;
  const declared = declaredFor(runtime);

  it('has all that the types declare', async () => {
    const { lacking } = await start(spec);
    const lacked = [
      ...lacking('global', declared.globals),
      ...[...declared.members, ...declared.instances].flatMap(([owner, names]) =>
        lacking(owner, names).map((name) => `${owner}.${name}`),
      ),
    ];
    expect(declared.globals.length).toBeGreaterThan(50);
    expect(lacked.filter((name) => !FROM_THE_BUILD.test(name) && !ELSEWHERE.test(name))).toEqual(
      [],
    );
  });

  it('has nothing that the types lack', async () => {
    const { namesOf } = await start(spec);
    const undeclared = [
      ...namesOf('global').filter(
        (name) => ![...declared.globals, ...OF_THE_LANGUAGE].includes(name),
      ),
      ...declared.members.flatMap(([owner, names]) =>
        namesOf(owner).flatMap((name) => (names.includes(name) ? [] : `${owner}.${name}`)),
      ),
    ];
    expect(undeclared.filter((name) => !NOT_FOR_USERS.test(name))).toEqual([]);
    expect(declared.modules.sort()).toEqual([...BUILT_IN_MODULES[runtime]].sort());
  });

  it.skipIf(EMULATED)('a name that it lacks is on another fake board', async () => {
    const boards = await Promise.all(BOARDS.filter((each) => each.runtime === runtime).map(start));
    const nowhere = boards.reduce(
      (names, { lacking }) => lacking('global', names),
      declared.globals,
    );
    expect(nowhere.filter((name) => !FROM_THE_BUILD.test(name))).toEqual([]);
  });

  it.skipIf(EMULATED)('every module loads, and one that does nothing says so once', async () => {
    const typed = readFileSync(runtimeTypesPath(runtime), 'utf8');
    for (const name of BUILT_IN_MODULES[runtime]) {
      const isAbsent = typed.includes(`declare module '${name}';`) && name !== 'rp2';
      const use = isAbsent ? 'new it.Thing().go(); it.go()' : 'Object.keys(it)[0].length';
      const board = await openBoard(spec, `var it = require('${name}'); ${use};`, false);
      board.powerOn();
      const notice = `Simulator: the module ${name} is not simulated, and does nothing here.\n`;
      expect(board.printed).toBe(isAbsent ? notice : '');
    }
  });
});
