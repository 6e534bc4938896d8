import { REGIONS } from '../../firmware/radio/regions.js';
import { pllChips } from '../../firmware/radio/sources/pll-chips.js';
import { choose } from '../../lib/check.js';
import { actionKind } from '../../toolkit/config/radio-controls.js';
import { SOURCES as sources } from '../../toolkit/sources/index.js';
import { isObject, type JsonObject } from '../../toolkit/text/json.js';
import { knownName } from '../../toolkit/text/suggest.js';
import type { OptionValue, Setting } from './protocol.js';

const SOURCES = Object.keys(sources) as (keyof typeof sources)[];
const USUAL_SOURCE = 'dial';
const UNBOUND = 'none';

/** By their paths in the config's radio section. The first of each is what its absence means. */
const CHOICES: Record<string, readonly (string | number)[]> = {
  source: [...new Set([USUAL_SOURCE, ...SOURCES])],
  'pll.chip': ['', ...pllChips().flatMap(({ names }) => names)],
  'serial.protocol': ['kenwood', 'yaesu', 'ft817', 'icom'],
  'counter.prescaler.FM': ['', 8, 10, 16, 32, 64],
  region: Object.keys(REGIONS),
};

const objectOf = (value: unknown): JsonObject => (isObject(value) ? value : {});

/** A setting may have one value for all that could be named below it. */
const valueAt = (tree: unknown, [key, ...below]: string[]): unknown =>
  key && isObject(tree) ? valueAt(tree[key], below) : tree;

/** Leaves no empty object behind. */
function withValueAt(tree: unknown, [key, ...below]: string[], value: unknown): unknown {
  if (!key) return value;
  const changed = { ...objectOf(tree), [key]: withValueAt(objectOf(tree)[key], below, value) };
  const kept = Object.entries(changed).filter(([, part]) => part !== undefined);
  return kept.length ? Object.fromEntries(kept) : undefined;
}

const sourceOf = ({ source }: JsonObject) =>
  SOURCES.find((name) => name === String(source).toLowerCase()) ?? USUAL_SOURCE;

/** What a key of the faceplate can do with this source. */
export const keyActionsFor = (section: unknown): string[] =>
  (
    actionKind(sources[sourceOf(objectOf(section))].abilities).control as {
      choices: [string, string][];
    }
  ).choices.map(([name]) => name);

export const boundKeys = (section: unknown): Record<string, string> =>
  objectOf(objectOf(section).keys) as Record<string, string>;

/** The source, the region, and what that source has a list of choices for. */
export function radioSettings(section: unknown): Setting[] {
  const radio = objectOf(section);
  return Object.entries(CHOICES).flatMap(([name, choices]) => {
    const path = name.split('.');
    if (path.length > 1 && path[0] !== sourceOf(radio)) return [];
    const given = valueAt(radio, path) ?? choices[0];
    const value = typeof given === 'number' ? given : String(given).toLowerCase();
    return { name, value, values: [...new Set([...choices, value])] };
  });
}

export const withKey = (section: unknown, key: number, action: string): JsonObject =>
  objectOf(withValueAt(section, ['keys', `${key}`], action === UNBOUND ? undefined : action));

/** A config may not keep the settings of another source, nor keys that need another. */
function withSource(radio: JsonObject, source: string): JsonObject {
  const isStale = (key: string) => key !== source && Object.hasOwn(sources, key);
  const kept = Object.fromEntries(Object.entries(radio).filter(([key]) => !isStale(key)));
  const [before, after] = [radio, { source }].map(keyActionsFor);
  return Object.entries(boundKeys(radio))
    .filter(([, action]) => before.includes(action) && !after.includes(action))
    .reduce<JsonObject>((rest, [key]) => withKey(rest, Number(key), UNBOUND), { ...kept, source });
}

export function withRadioSetting(section: unknown, name: string, value: OptionValue): JsonObject {
  const choices = CHOICES[knownName('setting', name, Object.keys(CHOICES))];
  choose(name, value, choices);
  if (name === 'source') return withSource(objectOf(section), String(value));
  return objectOf(withValueAt(section, name.split('.'), value || undefined));
}
