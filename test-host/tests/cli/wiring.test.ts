import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { blankGlassChecks } from '../../../toolkit/circuit/checklist.js';
import { circuitsOf } from '../../../toolkit/circuit/project-circuits.js';
import { drawWiring } from '../../../toolkit/circuit/svg.js';
import { wiringOfApp } from '../../../cli/commands/wiring.js';
import { resolveProject } from '../../../toolkit/config/project.js';
import { inFolderWith, runCli } from '../run-cli.js';

const projectOf = (config) => resolveProject({ app: 'radio', chip: 'lc75813', ...config });
const printedFor = (config) => wiringOfApp(projectOf(config)).lines.join('\n');

describe('the printed wiring', () => {
  it.each([
    [{}, /GP6 \(pin 9\) +-- \(4\.7 kOhm to GND\) -- \[U1: pin 12 \| pin 11\] -- faceplate INH/],
    [{}, /5V is VBUS \(pin 40\).*5V +-- faceplate VDD.*U1 pins 1, 4, 7, 10, 13\n.*1 x 74HCT125/s],
    [
      { faceplateVolts: 3.3 },
      /GP2 \(pin 4\) +-- \(4\.7 kOhm to GND\) -- faceplate CL.*3V3 +-- faceplate VDD/s,
    ],
    [{}, /LC75813 needs 4.0 V for a high.*too little without the buffer/],
    [{ chip: 'lc75839' }, /LC75839 needs 2.0 V for a high.*enough/],
    [{ chip: 'lc75847' }, /level is not known, so 0.8 VDD is assumed/],
    [{ board: 'mdbt42q' }, /5V is a regulated supply.*D14 +--/s],
    [
      { radio: { source: 'serial' } },
      /U2: pin 11 \| pin 14\] -- 9-pin socket pin 3.*mains.*MAX3232/s,
    ],
    [
      { radio: { source: 'serial', serial: { protocol: 'icom' } } },
      /CI-V jack tip.*BAT85: cathode \| anode\] -- GP1/s,
    ],
    [
      { radio: { source: 'pll', pll: { chip: 'lc72131' } } },
      /\(18 kOhm to GND\) -- \[10 kOhm\] -- PLL chip CL.*mains/s,
    ],
    [
      { radio: { source: 'pll', pll: { chip: 'lc72122' } } },
      /\(pin 21\) +-- \[4\.7 kOhm\] -- PLL chip CL.*bus of 3 V.*measure/s,
    ],
    [{ radio: { source: 'counter' } }, /GND +-- set ground.*mains/s],
    [{ radio: { source: 'tea5767' } }, /3V3 .*FM module VCC.*GND +-- FM module GND/s],
  ])('for %j has %s', (config, pattern) => {
    expect(printedFor(config)).toMatch(pattern);
  });

  it("names a Pico's pins with their numbers in the checklist too", () => {
    const checks = blankGlassChecks(projectOf({})).join('\n');
    expect(checks).toMatch(
      /At 5V: faceplate VDD; U1 pin 14.*CL is GP2 \(pin 4\), DI is GP3 \(pin 5\), CE is GP5 \(pin 7\).*supply too high/s,
    );
  });

  it("is drawn with the same pins, on a Pico's header", () => {
    const project = projectOf({ pins: { cl: 28 } });
    const drawing = drawWiring(project.board, circuitsOf(project));
    expect(drawing).toContain('>GP28 (pin 34)<');
    expect(drawing).toMatch(/>34<\/text><text [^>]*bold[^>]*>GP28</);
    expect(drawing).not.toMatch(/bold[^>]*>GP2<|NaN|undefined/);
  });

  it.each(['do', 'push', 'rx', 'sda'])(
    'keeps %s from the pin that stops an ESP32 booting',
    (role) => {
      expect(() => projectOf({ board: 'esp32', pins: { [role]: 12 } })).toThrow('does not boot');
    },
  );
});

describe("a user's program", () => {
  function build(pins, board = 'pico') {
    inFolderWith({
      'main.js': `
        import { lc75853 } from 'ccb-lcd/chips';
        import { connect } from 'ccb-lcd/${board === 'pico' ? 'kaluma' : 'espruino'}';
        import { toyota8612008010 } from 'ccb-lcd/panels';
        connect({ chip: lc75853, panel: toyota8612008010, pins: ${pins} });`,
    });
    return runCli(`build main.js --board ${board} --out out.js`);
  }

  it.each([
    ['{ cl: 7, di: 8, ce: 9 }', 'pico', /GP9 \(pin 12\).*faceplate CE/],
    ['{ cl: B3, di: "B5", ce: A8 }', 'espruino-pico', /B3 .*CL\n +B5 .*DI\n +A8 .*CE/],
    ['{ cl: 2, di: 3, ce: 23 }', 'pico', /Warning: pins.ce is 23, which is no free pin/],
    ['{ cl: 2, di: 3 }', 'pico', /Warning: .*connect\(\) failed: pins.ce/],
  ])('with %s on %s has its wiring told', async (pins, board, pattern) => {
    expect(await build(pins, board)).toEqual({
      status: 0,
      printed: expect.stringMatching(pattern),
    });
  });

  it.each([
    ['{ cl: 2, di: 3, ce: 22 }', /main.js: pins.ce: Kaluma skips the program/],
    ['{ cl: 2, di: 3, ce: 3 }', /main.js: GP3 is both di and ce/],
  ])('with %s is refused', async (pins, pattern) => {
    expect(await build(pins)).toEqual({ status: 1, printed: expect.stringMatching(pattern) });
    expect(existsSync('out.js')).toBe(false);
  });
});
