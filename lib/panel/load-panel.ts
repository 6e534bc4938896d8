import { checkInteger, checkKeys, choose, fail, refuse } from '../check.js';
import type { Chip, Settings } from '../chips/chip.js';
import { makePlan } from '../chips/plan.js';
import { DEGREE } from './fonts.js';
import { codeOf, withCharacter } from './characters.js';
import { defineGlyph } from './glyphs.js';
import { loadRow } from './load-row.js';
import { LONGEST_LIST, type Panel, type PanelFile, type Shape } from './panel.js';
import { segmentOwners } from './segment-owners.js';
import { parseStrokes } from './strokes.js';

export const PANEL_VERSION = 1;
export const PANEL_KEYS =
  'version name credit chip options rows mainRow icons bars ports glyphs unfinished'.split(' ');

/** The names in one section of the file, which may be absent. */
function namesIn(section: string, entries: unknown): string[] {
  if (entries === undefined) return [];
  if (!entries || typeof entries !== 'object' || Array.isArray(entries)) {
    refuse(section, entries, 'an object of names');
  }
  return Object.keys(entries);
}

/** Comes before all other checks, since a newer file may have keys that this release lacks. */
export function checkVersion(version: unknown): void {
  if (typeof version === 'number' && version > PANEL_VERSION) {
    fail(`this panel is format version ${version}; update ccb-lcd to read it`);
  }
}

function checkHeader(file: PanelFile, chip: Chip): void {
  if (!chip || !chip.layouts) fail('the chip must come from ccb-lcd/chips or defineChip()');
  checkVersion(file && file.version);
  checkKeys('panel key', file, PANEL_KEYS);
  choose('the panel version', file.version, [PANEL_VERSION]);
  (['name', 'credit', 'chip'] as const).forEach((key) => {
    if (file[key] !== undefined && typeof file[key] !== 'string') refuse(key, file[key], 'text');
  });
  // A package's letters may follow the name, as in LC75853N.
  const wiredTo = (file.chip || chip.name).toUpperCase();
  const isThisChip = (name: string) =>
    wiredTo.startsWith(name.toUpperCase()) && !(wiredTo[name.length] <= '9');
  if (![chip.name].concat(chip.aliases || []).some(isThisChip)) {
    fail(`this panel is wired to ${file.chip}, not ${chip.name}`);
  }
}

/** The fewest ports that include this one. Some chips switch them on two at a time. */
export function portCountFor(chip: Chip, port: number): number {
  const counts = ((chip.options.ports && chip.options.ports.values) || []) as number[];
  return counts.find((count) => count >= port) || port;
}

/** Ports that the panel names are ports from the start. */
function loadPorts(file: PanelFile, chip: Chip, options: Settings): number[] {
  const ports = namesIn('ports', file.ports).map((name) =>
    checkInteger(`ports.${name}`, (file.ports || {})[name], 1, 99),
  );
  const highest = ports.reduce((most, port) => Math.max(most, port), 0);
  if (highest && options.ports === undefined) options.ports = portCountFor(chip, highest);
  if (highest > (options.ports as number)) {
    refuse('options.ports', options.ports, `at least ${highest}, the highest port named`);
  }
  return ports;
}

function loadGlyphs(file: PanelFile, panel: Panel): void {
  function add(character: string, strokes: number): void {
    panel.extraCharacters = withCharacter(panel.extraCharacters, character);
    defineGlyph(panel.rows, codeOf(character, panel.extraCharacters), strokes);
  }
  add('\xb0', DEGREE);
  namesIn('glyphs', file.glyphs).forEach((character) =>
    add(character, parseStrokes(`glyphs.${character}`, (file.glyphs || {})[character])),
  );
}

/** Checks a glass against its chip, and works out all that drawing on it will need. */
export function loadPanel(file: PanelFile, chip: Chip): Panel {
  checkHeader(file, chip);
  const { rows = {}, icons = {}, bars = {} } = file;
  const rowNames = namesIn('rows', rows);
  const iconNames = namesIn('icons', icons);
  const barNames = namesIn('bars', bars);
  rowNames.concat(iconNames, barNames).forEach((name, index, all) => {
    if (all.indexOf(name) < index) fail(`two of the rows, icons and bars are named "${name}"`);
  });
  const main =
    file.mainRow === undefined
      ? rowNames.indexOf('main')
      : choose('mainRow', file.mainRow, rowNames);
  if (main > 0) rowNames.unshift(rowNames.splice(main, 1)[0]);

  namesIn('options', file.options);
  const options: Settings = Object.assign({}, file.options);
  const duties = chip.options.duty.values || [];
  if (options.duty !== undefined) choose(`${chip.name} duty`, options.duty, duties);
  const owners = segmentOwners(chip, options.duty as number | undefined);
  const shapes: Record<string, Shape> = {};
  const iconSegments = iconNames.map((name) => owners.claim(`icons.${name}`, icons[name]));
  const lowerCaseIcons = iconNames.map((name) => name.toLowerCase());

  const panel: Panel = {
    chip: chip.name,
    options,
    rowNames,
    rows: rowNames.map((name) => loadRow(`rows.${name}`, rows[name], owners, shapes)),
    iconNames,
    icons: new Uint16Array(iconSegments),
    barNames,
    bars: barNames.map((name) => {
      const steps = bars[name];
      if (!Array.isArray(steps) || !steps.length)
        refuse(`bars.${name}`, steps, 'a list of segments');
      checkInteger(`the number of steps in bars.${name}`, steps.length, 1, LONGEST_LIST);
      return new Uint16Array(steps.map((ref, i) => owners.claim(`bars.${name}[${i}]`, ref)));
    }),
    units: ['khz', 'mhz'].map((unit) =>
      lowerCaseIcons.includes(unit) ? iconSegments[lowerCaseIcons.indexOf(unit)] : 0,
    ),
    portNames: namesIn('ports', file.ports),
    ports: loadPorts(file, chip, options),
    extraCharacters: [],
    extremes: owners.extremes(),
  };
  loadGlyphs(file, panel);
  const duty = owners.impliedDuty();
  if (duty) options.duty = duty;
  makePlan(chip, panel, {}, options);
  return panel;
}
