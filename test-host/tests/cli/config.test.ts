import { describe, expect, it } from 'vitest';
import { panelsIn } from '../../../cli/files/project-files.js';
import { BOARDS } from '../../../toolkit/config/boards.js';
import { parseConfig } from '../../../toolkit/config/config-file.js';
import { resolveProject } from '../../../toolkit/config/project.js';
import { warningsFor } from '../../../toolkit/config/warnings.js';
import { UserError } from '../../../toolkit/user-error.js';

const RADIO = { app: 'radio', chip: 'lc75813' };
const resolve = (changes) => resolveProject({ ...RADIO, ...changes }, panelsIn());

it('a version 1 config keeps its meaning', () => {
  const stored = `{
    "version": 1, "app": "radio", "board": "pico-w", "chip": "LC75839PW", "duty": 3, "variant": "a",
    "bus": "pio", "clockHz": 250000, "clockIdle": "high",
    "pins": { "cl": "GP18", "inh": null, "counter": 21, "push": 20 },
    "options": { "frameHz": 130 },
    "radio": {
      "source": "counter", "region": "japan", "backlightPort": 2, "edgesPerClick": 1,
      "bands": ["FM", { "name": "MW", "to": 1629000 }],
      "button": { "press": "backlight", "hold": "band", "longHold": "none", "turn": "none" },
      "counter": { "gateMs": 500, "calibrationPpm": -3.5, "prescaler": { "FM": 4 },
                   "offsetHz": { "FM": 10700000 }, "resolutionHz": { "FM": 50000 } }
    }
  }`;
  const { board, glass, ...project } = resolveProject(parseConfig(stored, 'ccb-lcd.json'));
  expect([board.id, glass.chip.name]).toEqual(['pico-w', 'LC75839']);
  expect(project).toMatchObject({
    ...{ bus: 'pio', clockHz: 250000, clockIdle: 'high' },
    options: { duty: 3, variant: 'a', frameHz: 130, ports: 2 },
    radio: {
      sourceSettings: {
        gateMs: 500,
        ppm: -3.5,
        prescalers: [4, 1],
        offsets: [10700000, -455000],
        resolutions: [50000, 1000],
      },
      config: {
        bands: [
          { name: 'FM', from: 76e6, to: 95e6, step: 1e5 },
          { name: 'MW', from: 531e3, to: 1629e3, step: 9e3 },
        ],
        button: { press: 'backlight', hold: 'band', longHold: 'none' },
      },
    },
  });
  expect(project.pins).toEqual({ cl: 18, di: 3, ce: 5, counter: 21, push: 20 });
});

it("a version 1 config keeps its faceplate's ladders and its voltages", () => {
  const stored = `{
    "version": 1, "app": "radio", "chip": "75813", "faceplateVolts": 3.3, "pins": { "ladder2": 28 },
    "ladders": [{ "rest": 591, "keys": { "1": 32 } }, { "rest": 600, "keys": { "7": 300 } }],
    "radio": { "source": "pll", "pll": { "chip": "lc72131", "volts": 5.6 }, "keys": { "7": "sleep" } }
  }`;
  const { faceplateVolts, radio } = resolveProject(parseConfig(stored, 'ccb-lcd.json'));
  expect([faceplateVolts, radio.sourceValues.volts, radio.config.keyLadders]).toMatchObject([
    3.3,
    5.6,
    [
      { pin: 26, windows: [1, 12, 52] },
      { pin: 28, windows: [7, 280, 320] },
    ],
  ]);
});

it.each(BOARDS.map(({ id }) => id))("%s's default pins serve every source", (board) => {
  for (const source of ['dial', 'rda5807m', 'serial']) {
    for (const chip of ['lc75813', 'lc75854']) {
      const pins = Object.values(resolve({ board, chip, radio: { source } }).pins);
      expect(new Set(pins).size).toBeGreaterThanOrEqual(7);
    }
  }
});

it("warns of what takes an MDBT42Q's console", () => {
  const warnings = (config) => warningsFor(resolve({ board: 'mdbt42q', ...config })).join();
  expect(warnings({ pins: { push: 8 } })).toMatch(/D8 .*console.*hold the button/);
  expect(warnings({ radio: { source: 'serial' }, pins: { tx: 19, rx: 20 } })).toMatch(
    /hold the button/,
  );
  expect(warnings({})).not.toMatch(/console/);
});

it('a counter has FM among its bands only once it has a prescaler', () => {
  const first = (counter) =>
    resolve({ radio: { source: 'counter', counter } }).radio.config.bands[0].name;
  expect([first({}), first({ prescaler: { FM: 8 } })]).toEqual(['LW', 'FM']);
});

describe('the build refuses', () => {
  it.each([
    [{ chip: 'lc75831' }, /No other chip will do/],
    [{ board: 'piko' }, /Did you mean pico\?/],
    [{ chip: undefined, panel: 'toyota' }, /Did you mean toyota-86120-08010\?/],
    [{ panel: 'toyota-86120-08010' }, /wired to lc75853, not LC75813/],
    [{ chip: undefined }, /give ⟦chip⟧/],
    [{ chip: ['lc75813'] }, /chip must be a name/],
    [{ board: { toString: 1 } }, /unknown board/],
    [{ chip: 'lc75844', duty: 3 }, /LC75844 duty must be one of \[4\]/],
    [{ pins: { cl: 3 } }, /GP3 is both cl and di \(by default\)/],
    [{ pins: { ce: 10 } }, /GP10 is both ce and knobA/],
    [{ pins: { cl: 25 } }, /pico has no free pin 25/],
    [{ pins: { cl: null } }, /pins.cl/],
    [{ pins: { push: 22 } }, /GP22 is low at boot/],
    [{ pins: { clk: 2 } }, /Did you mean cl\?/],
    [{ pins: { knobA: null } }, /both knobA and knobB/],
    [{ pins: { sda: 7 }, radio: { source: 'rda5807m' } }, /not the SDA and SCL of one I2C port/],
    [{ pins: { rx: 13 }, radio: { source: 'serial' } }, /not the TX and RX of one UART/],
    [{ options: { contrast: 90 } }, /LC75813 option must be one of .*"contrast"/],
    [{ options: { constructor: 1 } }, /LC75813 option must be one of .*"constructor"/],
    [{ board: 'esp32', bus: 'spi' }, /esp32 has no spi bus/],
    [{ board: 'espruino-pico', bus: 'pio' }, /has no pio bus/],
    [{ clockHz: 5 }, /clockHz must be/],
    [{ board: 'mdbt42q', radio: { source: 'counter' } }, /needs PIO, which mdbt42q lacks/],
    [{ board: 'mdbt42q', pins: { cl: 9 } }, /pins\.cl: D9 .*NFC/],
    [{ board: 'esp32', pins: { inh: 0 } }, /pins\.inh: Espruino inverts D0/],
    [{ board: 'esp32', pins: { knobA: 12 } }, /pins\.knobA: .*cannot watch D12/],
    [
      { radio: { source: 'counter', bands: ['FM'] } },
      /FM puts 98.2 MHz on the pin.*raise ⟦counter.prescaler⟧/,
    ],
    [{ chip: 'lc75853', pins: { inh: 99 } }, /no free pin 99/],
    [{ radio: { counter: {} } }, /the source is dial/],
    [{ radio: { source: 'counter', counter: { prescaler: { UKW: 8 } } } }, /a band in prescaler/],
    [{ radio: { source: 'rda5807m', bands: ['MW'] } }, /cannot receive the band MW/],
    [{ radio: { bands: [{ name: 'FM', to: 108 }] } }, /FM.to, in hertz/],
    [{ radio: { button: { press: 'seekUp' } } }, /cannot do seekUp/],
    [{ radio: { keys: { 1: 'up' } } }, /LC75813 does not scan keys/],
    [{ chip: 'lc75854', radio: { keys: { 31: 'up' } } }, /a key number must be/],
    [{ chip: 'lc75854', pins: { do: null }, radio: { keys: { 1: 'up' } } }, /needs the DO line/],
    [{ clockHz: 5000 }, /gpio bus of pico: ⟦clockHz⟧ must be .* from 9000/],
    [{ board: 'pico2', bus: 'pio', clockHz: 1000 }, /⟦clockHz⟧ must be .* from 1150/],
    [{ radio: { refreshMs: 20 } }, /refreshMs, unless 0, must be .* from 200/],
    [{ radio: { bands: [{ name: 'FM', pin: 2 }] } }, /GP2 is both cl and the pin of FM/],
    [{ radio: { bands: [{ name: 'FM', pin: 22 }] } }, /FM\.pin: Kaluma skips/],
    [{ radio: { bands: ['FM', 'MW'].map((name) => ({ name, pin: 19 })) } }, /FM and the pin of MW/],
    [{ radio: { source: 'serial', bands: [{ name: 'FM', pin: 19 }] } }, /remove FM's pin/],
    [{ radio: { source: 'rda5807m', bands: [{ name: 'FM', step: 10000 }] } }, /tunes by 25 kHz/],
    [{ radio: { source: 'tea5767', bands: [{ name: 'FM', step: 1000 }] } }, /10000 or more/],
    [{ radio: { source: 'tea5767', tea5767: { restAfterMs: '5 s' } } }, /restAfterMs/],
    [{ radio: { source: 'pll', pll: { chip: 'lm7001', settleMs: -1 } } }, /settleMs/],
    [{ chip: 'lc75850', radio: { backlightPort: 1 } }, /offers no ports/],
  ])('%j', (changes, message) => {
    expect(() => resolve(changes)).toThrow(message);
    expect(() => resolve(changes)).toThrow(UserError);
  });

  it('a config from a newer release, before it looks at the keys', () => {
    expect(() => parseConfig('{ "version": 2, "novel": 1 }', 'f')).toThrow(
      /version 1, not 2.*update/,
    );
  });
});

it.each([
  [{ chip: 'lc75813' }, []],
  [{ chip: 'lc75850' }, [/inferred, not confirmed/]],
  [{ chip: 'lc75839' }, [/inferred, not confirmed/]],
  [{ chip: 'lc75847', clockHz: 15000 }, [/over the 30 ms/]],
])('the build warns of what %j needs', (changes, warnings) => {
  expect(warningsFor(resolve(changes))).toEqual(
    warnings.map((warning) => expect.stringMatching(warning)),
  );
});
