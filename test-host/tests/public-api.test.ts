// What is listed here is released. Add to it; never take away.
import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { createProgram } from '../../cli/main.js';
import manifest from '../../package.json';
import { ENTRY_POINTS } from '../../toolkit/build/device-code.js';
import { boot } from './bundle-rig.js';

const program = await createProgram();

const words = (text) => text.trim().split(/\s+/).sort();

it('the entry points export these names, and Node can import each', () => {
  const script = `for (const entry of ${JSON.stringify([...Object.keys(ENTRY_POINTS), 'ccb-lcd/testing'])})
    console.log(entry + ':', Object.keys(await import(entry)).join(' '))`;
  expect(
    execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' }),
  ).toBe(
    `ccb-lcd: defineChip loadPanel tunerGlass
ccb-lcd/chips: lc75813 lc75823 lc75824 lc75826 lc75834 lc75836 lc75839 lc75844 lc75847 lc75850 lc75853 lc75854 lc75874 lc75879 lc75883 pt6523 pt6524 sc75823
ccb-lcd/panels: carCd8x13 carRadio8x13 hondaAccordCd toyota8612008010
ccb-lcd/kaluma: connect picoPins pioBus watchKeys
ccb-lcd/espruino: connect esp32Pins espruinoPicoPins mdbt42qPins picoPins pioBus spiBus watchKeys
ccb-lcd/radio: startRadio
ccb-lcd/testing: FakeBoard VirtualChip
`,
  );
  for (const [entry, module] of Object.entries(ENTRY_POINTS)) {
    expect(manifest.exports[entry.replace('ccb-lcd', '.')]).toBe(`./dist/${module}.js`);
  }
});

it('the REPL has these names', async () => {
  const radio = await boot({ app: 'radio', board: 'pico', chip: 'lc75813' });
  const keysOf = (name) =>
    words(radio.enter(`console.log(Object.keys(${name}).join(" "))`).replace('undefined', ''));
  expect(keysOf('lcd')).toEqual(
    words(
      'print number frequency icon bar segment fill clear blink glyph port batch refresh configure close',
    ),
  );
  expect(keysOf('radio')).toEqual(
    words(
      'tune frequency step band preset store seek volume mute backlight contrast sleep calibrate onChange help',
    ),
  );

  const console = await boot({ app: 'console', board: 'pico', chip: 'lc75813' });
  const help = console.enter('help()');
  for (const name of words(
    'allOn allOff only walk checklist variant keys map is skip back done yes no',
  )) {
    expect([console.enter(`typeof ${name}`), help]).toEqual([
      "'function'",
      expect.stringContaining(`${name}(`),
    ]);
  }
});

describe('the commands', () => {
  const TARGET = 'app board chip duty variant panel bus clock-hz clock-idle config';

  it.each([
    ['init', 'board chip panel radio'],
    ['build', `${TARGET} out kaluma`],
    ['flash', `${TARGET} port timeout repl tool`],
    ['repl', 'board config port timeout'],
    ['sim', `${TARGET} emulate vcd hidden hidden-variant repl ms watch svg i2c`],
    [
      'web',
      `${TARGET} emulate vcd hidden hidden-variant repl ms watch svg i2c port timeout no-open out`,
    ],
    ['find', 'pins board config out port timeout'],
    ['decode', 'panel chip duty variant sample-rate threshold no-transactions cl di ce do'],
    [
      'panel',
      'chip duty out first-pin reverse-pins digits-from-right points-before colon-after letters',
    ],
  ])('%s has these flags, and an example in its help', (name, flags) => {
    const command = program.commands.find((command) => command.name() === name);
    expect(command.options.map((option) => option.name()).sort()).toEqual(words(flags));
    let help = '';
    command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
    expect(help).toMatch(new RegExp(`Examples?:\\n +ccb-lcd ${name} `));
  });
});
