// `npm run docs` rewrites what these tests compare.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { expect, it } from 'vitest';
import { REGIONS } from '../../firmware/radio/regions.js';
import { circuitsOf } from '../../toolkit/circuit/project-circuits.js';
import { drawWiring } from '../../toolkit/circuit/svg.js';
import { BOARDS, DISPLAY_ROLES } from '../../toolkit/config/boards.js';
import { OPTION_WORDS } from '../../toolkit/config/chip-settings.js';
import { CHIPS, CLONE_MARKINGS } from '../../toolkit/config/chips.js';
import { pinLabel } from '../../toolkit/config/pins.js';
import { PROJECT_SETTINGS } from '../../toolkit/config/project-settings.js';
import { resolveProject } from '../../toolkit/config/project.js';
import { ABILITIES, buttonSettings } from '../../toolkit/config/radio-controls.js';
import { BAND_SETTINGS, RADIO_SETTINGS } from '../../toolkit/config/radio-settings.js';
import { UNDRIVEN_NAMES } from '../../toolkit/decode/undriven-chips.js';
import { drawFontSheet, drawLitSvg } from '../../toolkit/glass/svg.js';
import { SOURCES } from '../../toolkit/sources/index.js';
import { boot } from './bundle-rig.js';
import {
  addressOf,
  chipSections,
  circuitSections,
  evidenceOf,
  named,
  segmentsOf,
  table,
} from './chip-pages.js';

function chipRow(chip) {
  const extras = {
    ports: chip.options.ports,
    PWM: chip.pwmChannels,
    contrast: chip.options.contrast,
    keys: chip.keyAddress,
  };
  const variants = chip.options.variant
    ? `; variants ${chip.options.variant.values.join(', ')}`
    : '';
  return [
    named(chip),
    addressOf(chip),
    segmentsOf(chip),
    Object.keys(extras)
      .filter((name) => extras[name])
      .join(', '),
    evidenceOf(chip) + variants,
  ];
}

const bandText = ({ name, from, to, step }) =>
  `${name} ${from >= 2e6 ? `${from / 1e6}–${to / 1e6} MHz` : `${from / 1e3}–${to / 1e3} kHz`} by ${step / 1e3} kHz`;

function usualText({ usual, usualInWords, isRequired }) {
  if (isRequired) return 'It must be given';
  return usualInWords ?? (typeof usual === 'number' ? usual : `\`${usual}\``);
}

const settingsTable = (heading, section) => () =>
  table(
    [heading, 'Takes', 'Default', 'Meaning'],
    Object.entries(section).map(([key, setting]) => [
      `\`${key}\``,
      setting.takes.inWords + (setting.isPerBand ? ', or one for each band' : ''),
      usualText(setting),
      setting.help,
    ]),
  );

const TABLES = {
  project: settingsTable('Key', PROJECT_SETTINGS),
  radio: settingsTable('`radio` key', RADIO_SETTINGS),
  band: settingsTable("A band's key", BAND_SETTINGS),
  button: () =>
    table(
      ['`button` key', 'Gesture', 'Default action'],
      Object.entries(buttonSettings(ABILITIES)).map(([key, setting]) => [
        `\`${key}\``,
        setting.help,
        usualText(setting),
      ]),
    ),
  ...Object.fromEntries(
    Object.entries(SOURCES).map(([name, { settings }]) => [
      name,
      settingsTable(`\`${name}\` key`, settings),
    ]),
  ),
  meanings: () =>
    table(
      ['Option', 'Meaning'],
      Object.entries(OPTION_WORDS).map(([name, [title, help]]) => [
        `\`${name.replace('#', '1')}\`${name.includes('#') ? ' and so on' : ''}`,
        `${title.replace(' #', '')}. ${help}`,
      ]),
    ),
  chips: () =>
    table(
      ['Chip', 'Address', 'Segments, by duty', 'Also', 'Frame layout from'],
      CHIPS.map(chipRow),
    ),
  options: chipSections,
  circuits: circuitSections,
  clones: () => `${CLONE_MARKINGS.join(', ')}.`,
  undriven: () => `${UNDRIVEN_NAMES.join(', ')}.`,
  boards: () =>
    table(
      ['`--board`', 'Runtime', 'CL, DI, CE, INH, DO', 'Knob A, B, push', 'SDA, SCL, TX, RX'],
      BOARDS.map((board) => [
        `\`${board.id}\``,
        board.runtime,
        ...[DISPLAY_ROLES, ['knobA', 'knobB', 'push'], ['sda', 'scl', 'tx', 'rx']].map((roles) =>
          roles.map((role) => pinLabel(board, board.defaultPins[role])).join(', '),
        ),
      ]),
    ),
  regions: () =>
    table(
      ['`region`', 'Bands'],
      Object.entries(REGIONS).map(([name, { bands }]) => [
        `\`${name}\``,
        bands.map(bandText).join('; '),
      ]),
    ),
};

it.each(['README.md', 'docs/chips.md', 'docs/wiring.md', 'docs/radio.md'])(
  'the tables of %s match the code',
  async (page) => {
    const path = resolve(page);
    const text = readFileSync(path, 'utf8');
    const region = /(<!-- generated: (\w+) -->)[^]*?(<!-- end -->)/g;
    expect(text).toMatch(region);
    const filled = text.replace(
      region,
      (_, start, name, end) => `${start}\n\n${TABLES[name]()}\n\n${end}`,
    );
    await expect(
      await format(filled, { ...(await resolveConfig(path)), filepath: path }),
    ).toMatchFileSnapshot(path);
  },
);

it.each([
  ['display', {}],
  ['ladders', { pins: { ladder1: 26 } }],
  ['pll', { radio: { source: 'pll', pll: { chip: 'lc72131' } } }],
  ['counter', { radio: { source: 'counter' } }],
  ['rs232', { radio: { source: 'serial' } }],
  ['5v', { radio: { source: 'serial', serial: { level: '5v' } } }],
  ['civ', { radio: { source: 'serial', serial: { protocol: 'icom' } } }],
  ['fm-module', { radio: { source: 'rda5807m' } }],
])("the manual's %s circuit is the one that is built", async (name, config) => {
  const project = resolveProject({ app: 'radio', chip: 'lc75823', ...config });
  const circuits = circuitsOf(project);
  const isWhole = name === 'display';
  const drawing = drawWiring(project.board, isWhole ? circuits : [circuits[1]], isWhole);
  await expect(drawing).toMatchFileSnapshot(resolve(`docs/circuits/${name}.svg`));
});

it('the font sheet matches the fonts', async () => {
  await expect(drawFontSheet()).toMatchFileSnapshot(resolve('docs/font.svg'));
});

it("the README's picture is what the simulator shows", async () => {
  const rig = await boot({ app: 'console', board: 'pico', panel: 'toyota-86120-08010' });
  rig.enter(
    'lcd.frequency(87900000); lcd.icon("FM"); lcd.icon("CH"); lcd.print(1, "band"); lcd.print(1, "preset")',
  );
  await expect(drawLitSvg(rig.panel, rig.chip.lit())).toMatchFileSnapshot(
    resolve('docs/glass.svg'),
  );
});
