import type { Band } from '../../firmware/radio/bands.js';
import { choose } from '../../lib/check.js';
import type { OptionValue } from '../../lib/chips/chip.js';
import { isObject, type JsonObject } from '../text/json.js';
import { attempt, refusing, UserError } from '../user-error.js';
import type { Kind } from './kinds.js';

/** What a default may depend on: the settings before it in its section, and the band. */
export type Context = JsonObject & { band: Band };

/** The one description of a setting. It checks a config, and makes its control and its manual. */
export interface Setting<Value = unknown> {
  title: string;
  help: string;
  takes: Kind<Value>;
  usual?: OptionValue | ((context: Context) => OptionValue);
  /** For a default that depends on something, or that is no value. */
  usualInWords?: string;
  /** No default would be safe. */
  isRequired?: true;
  /** It is one value, or an object with one for each band by name. */
  isPerBand?: true;
  /** The page then asks for each band's only once the config lists its bands. */
  isMostlyOne?: true;
  /** For one that goes only with some values of the others in its section. */
  appliesTo?(values: JsonObject): boolean;
}

export type Section = Record<string, Setting>;

type ValueOf<Described> = Described extends { takes: Kind<infer Value> }
  ? Described extends { isPerBand: true }
    ? Value[]
    : Described extends { usual: unknown } | { isRequired: true }
      ? Value
      : Value | undefined
  : never;

export type ValuesOf<Described extends Section> = {
  [Key in keyof Described]: ValueOf<Described[Key]>;
};

export const usualOf = ({ usual }: Setting, context: JsonObject): OptionValue | undefined =>
  typeof usual === 'function' ? usual(context as Context) : usual;

function checkValue(name: string, setting: Setting, given: unknown, context: JsonObject): unknown {
  const { takes, isRequired } = setting;
  if (given !== undefined && given !== null) return refusing(() => takes.check(name, given));
  if (isRequired) throw new UserError(`give ${name}, one of ${takes.inWords.replaceAll('`', '')}`);
  return usualOf(setting, context);
}

/** What is given for each band, in their order. */
function byBand(name: string, given: unknown, bands: Band[]): unknown[] {
  if (!isObject(given)) return bands.map(() => given);
  const names = bands.map((band) => band.name.toUpperCase());
  const values: unknown[] = bands.map(() => undefined);
  for (const [band, value] of Object.entries(given))
    values[choose(`a band in ${name}`, band.toUpperCase(), names)] = value;
  return values;
}

/** Checks each value and fills in the defaults. Errors name a key after `prefix`. */
export function checkSection<Described extends Section>(
  section: Described,
  given: JsonObject,
  prefix = '',
  bands: Band[] = [],
): ValuesOf<Described> {
  const values: JsonObject = {};
  for (const [key, setting] of Object.entries(section)) {
    values[key] = setting.isPerBand
      ? byBand(key, given[key], bands).map((value, i) =>
          checkValue(prefix + key, setting, value, { ...values, band: bands[i] }),
        )
      : checkValue(prefix + key, setting, given[key], values);
  }
  return values as ValuesOf<Described>;
}

/** For a config that is being edited: what is missing or wrong counts as the usual. */
export const valueOrUsual = (setting: Setting, given: unknown, context: JsonObject): unknown =>
  attempt(() => checkValue('', setting, given, context)) ?? usualOf(setting, context);

/** The same for a section, without the settings that each band has. */
export function valuesOrUsual(section: Section, givenFor: (key: string) => unknown): JsonObject {
  const values: JsonObject = {};
  for (const [key, setting] of Object.entries(section))
    if (!setting.isPerBand) values[key] = valueOrUsual(setting, givenFor(key), values);
  return values;
}
