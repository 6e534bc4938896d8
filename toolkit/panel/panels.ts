import { refuse } from '../../lib/check.js';
import type { Chip } from '../../lib/chips/chip.js';
import { checkVersion, loadPanel, PANEL_KEYS, PANEL_VERSION } from '../../lib/panel/load-panel.js';
import type { Panel, PanelFile } from '../../lib/panel/panel.js';
import carCd from '../../lib/panel/shipped/car-cd-8x13.js';
import carRadio from '../../lib/panel/shipped/car-radio-8x13.js';
import honda from '../../lib/panel/shipped/honda-accord-cd.js';
import toyota from '../../lib/panel/shipped/toyota-86120-08010.js';
import { tunerGlass } from '../../lib/panel/tuner-glass.js';
import { claimAbout, findChip, spellOptions } from '../config/chips.js';
import { mention } from '../settings/mention.js';
import {
  isObject,
  parseJsonObject,
  versionOf,
  withKnownKeys,
  type JsonObject,
} from '../text/json.js';
import { knownName } from '../text/suggest.js';
import { blaming, UserError } from '../user-error.js';

export const SHIPPED_PANELS: Record<string, PanelFile> = {
  'toyota-86120-08010': toyota,
  'honda-accord-cd': honda,
  'car-radio-8x13': carRadio,
  'car-cd-8x13': carCd,
};

/** A checked panel, the file that it came from, and its chip. */
export interface Glass {
  chip: Chip;
  file: PanelFile;
  panel: Panel;
  /** Why a clone's marking was taken for this chip. */
  claim?: string;
}

const mapValues = (object: unknown, change: (value: unknown, key: string) => unknown) =>
  isObject(object)
    ? Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]))
    : object;

const lowerCase = (value: unknown) => (typeof value === 'string' ? value.toLowerCase() : value);

/** A cell or a regular row, whose keys are the format's own. */
function inLowerCase(place: string, value: unknown): unknown {
  if (!isObject(value)) return value;
  const result = new Map<string, unknown>();
  for (const [key, entry] of Object.entries(value)) {
    const name = key.toLowerCase();
    if (result.has(name)) throw new UserError(`${place} has "${name}" twice; remove one`);
    result.set(name, name === 'order' ? lowerCase(entry) : entry);
  }
  return Object.fromEntries(result);
}

const spellRow = (row: unknown, name: string) =>
  Array.isArray(row)
    ? row.map((cell, i) => inLowerCase(`rows.${name}[${i}]`, cell))
    : inLowerCase(`rows.${name}`, row);

function checkTexts(file: JsonObject): void {
  for (const key of ['name', 'credit', 'chip', 'mainRow']) {
    const value = file[key];
    if (value !== undefined && typeof value !== 'string') refuse(key, value, 'text in quotes');
  }
}

function spellMainRow({ rows, mainRow }: JsonObject): unknown {
  const names = isObject(rows) ? Object.keys(rows) : [];
  const isExact = !names.length || names.includes(mainRow as string);
  return isExact ? mainRow : knownName('mainRow', mainRow, names);
}

/** The format's own words may be in any letter case. The user's names stay as they are written. */
function spellPanel(json: JsonObject): PanelFile {
  const version = versionOf(json);
  if (version === undefined)
    throw new UserError(`it has no version; add "version": ${PANEL_VERSION}`);
  if (typeof version !== 'number') refuse('version', version, 'a number');
  checkVersion(version);
  const file = withKnownKeys('the panel', json, PANEL_KEYS);
  checkTexts(file);
  if (file.mainRow) file.mainRow = spellMainRow(file);
  if (file.rows) file.rows = mapValues(file.rows, spellRow);
  if (file.glyphs) file.glyphs = mapValues(file.glyphs, lowerCase);
  return file as unknown as PanelFile;
}

export function parsePanel(text: string, source: string): PanelFile {
  const json = parseJsonObject(text, source);
  return blaming(source, () => spellPanel(json));
}

/** Gives the panel file of this name or path, or undefined if there is none. */
export type PanelReader = (name: string) => PanelFile | undefined;

function findPanelFile(name: string, readPanel?: PanelReader): PanelFile {
  const own = Object.hasOwn(SHIPPED_PANELS, name) ? undefined : readPanel?.(name);
  return own ?? SHIPPED_PANELS[knownName('panel', name, Object.keys(SHIPPED_PANELS))];
}

const knownOptions = (chip: Chip, options: unknown = {}) =>
  withKnownKeys('options', options, [...Object.keys(chip.options), 'segments']);

/** Checks a panel file against its chip, or against the chip and duty that the user named. */
export function checkGlass(
  source: string,
  given: PanelFile,
  chipName?: string,
  duty?: number,
): Glass {
  return blaming(source, () => {
    const name = chipName ?? given.chip;
    if (name === undefined)
      throw new UserError(`it names no chip; add "chip" to it, or give ${mention('chip')}`);
    const chip = findChip(name);
    const options = spellOptions(chip, knownOptions(chip, given.options));
    if (duty !== undefined && (options.duty ??= duty) !== duty) {
      throw new UserError(`it is for 1/${options.duty} duty, not 1/${duty}`);
    }
    const file = { ...given, chip: findChip(given.chip ?? name).name.toLowerCase(), options };
    return { chip, file, panel: loadPanel(file, chip), claim: claimAbout(name) };
  });
}

export interface GlassChoice {
  /** A shipped panel's name or a file's path. The generic tuner glass if absent. */
  panel?: string;
  chip?: string;
  duty?: number;
}

export function findGlass({ panel, chip, duty }: GlassChoice, readPanel?: PanelReader): Glass {
  if (chip !== undefined) findChip(chip);
  if (panel !== undefined) return checkGlass(panel, findPanelFile(panel, readPanel), chip, duty);
  if (chip === undefined)
    throw new UserError(
      `give ${mention('chip')}, such as ${mention('chip', 'lc75813')}, or ${mention('panel')}`,
    );
  return checkGlass('the generic glass', tunerGlass(findChip(chip)), chip);
}
