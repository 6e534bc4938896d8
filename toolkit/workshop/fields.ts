// The page's controls, made from the descriptions that also check a config.
import type { OptionValue } from '../../lib/chips/chip.js';
import { resolveBands } from '../config/bands.js';
import type { PinRole } from '../config/boards.js';
import { chipSettings } from '../config/chip-settings.js';
import { pinKind, pinSetting } from '../config/pins.js';
import { PROJECT_SETTINGS } from '../config/project-settings.js';
import { actionKind, buttonSettings } from '../config/radio-controls.js';
import { BAND_SETTINGS, RADIO_SETTINGS } from '../config/radio-settings.js';
import type { Control } from '../settings/kinds.js';
import { usualOf, type Section, type Setting } from '../settings/setting.js';
import { isObject, type JsonObject } from '../text/json.js';
import { attempt } from '../user-error.js';
import { valueAt, withValueAt } from './config-tree.js';
import type { Draft } from './draft.js';
import { asListed, type BandEntry } from './radio-section.js';

export interface Field {
  title: string;
  help: string;
  control: Control;
  /** What the user has given, if anything. */
  value?: OptionValue;
  /** What holds otherwise: a value, or words for it. */
  usual?: OptionValue;
  usualInWords?: string;
  isRequired: boolean;
  /** Undefined goes back to the usual. What is refused changes nothing. */
  set(given: OptionValue | undefined): void;
}

type Put = (given: unknown, checked: unknown) => void;

function fieldOf(setting: Setting, given: unknown, put: Put, context: JsonObject = {}): Field {
  const { title, help, takes, usualInWords, isRequired = false } = setting;
  const checked = given === undefined ? undefined : attempt(() => takes.check(title, given));
  const shown = takes.control.type === 'text' ? takes.spell?.(given) : checked;
  return {
    ...{ title, help, control: takes.control, usualInWords, isRequired },
    value: (shown ?? given) as OptionValue | undefined,
    usual: usualOf(setting, context),
    set(typed) {
      if (typed === undefined) return put(undefined, undefined);
      const value = takes.read?.(String(typed)) ?? typed;
      put(value, takes.check(title, value));
    },
  };
}

const mapSection = <Key extends string>(
  section: Record<Key, Setting>,
  make: (key: Key, setting: Setting) => Field,
) =>
  Object.fromEntries(
    Object.entries<Setting>(section).map(([key, setting]) => [key, make(key as Key, setting)]),
  ) as Record<Key, Field>;

const fieldAt = (draft: Draft, path: string[], setting: Setting, context?: JsonObject) =>
  fieldOf(setting, valueAt(draft.rest, ...path), (value) => draft.set(path, value), context);

const fieldsAt = <Key extends string>(
  draft: Draft,
  path: string[],
  section: Record<Key, Setting>,
) => mapSection(section, (key, setting) => fieldAt(draft, [...path, key], setting));

/** For facts that are no part of a config, such as those of a dropped file. */
export const fieldsOf = (section: Section, given: JsonObject, put: (all: JsonObject) => void) =>
  Object.values(
    mapSection(section, (key, setting) =>
      fieldOf(setting, given[key], (value) => put(withValueAt(given, [key], value))),
    ),
  );

export const projectFields = (draft: Draft) => fieldsAt(draft, [], PROJECT_SETTINGS);

export const optionFields = (draft: Draft): Record<string, Field> =>
  mapSection(chipSettings(draft.chip), (name, setting) =>
    fieldOf(setting, draft.sheet.options[name], (_, checked) =>
      // A panel file may hold another value, so the usual one is spelled out.
      draft.setOption(name, checked ?? setting.usual),
    ),
  );

/** In a config, a pin that is not wired is null. */
export const pinFields = (draft: Draft, roles: PinRole[]): Field[] =>
  roles.map((role) => {
    const given = valueAt(draft.rest, 'pins', role);
    return fieldOf(pinSetting(draft.board, role), given === null ? '' : given, (value) =>
      draft.set(['pins', role], value === '' ? null : value),
    );
  });

export const radioFields = (draft: Draft) => fieldsAt(draft, ['radio'], RADIO_SETTINGS);

export const buttonFields = (draft: Draft) =>
  fieldsAt(draft, ['radio', 'button'], buttonSettings(draft.radio.abilities));

export function keyField(draft: Draft, key: number): Field {
  const takes = actionKind(draft.radio.abilities);
  const setting = { title: `Key ${key} does`, help: 'Press another key to set that.', takes };
  const path = ['radio', 'keys', `${key}`];
  const given = valueAt(draft.radio.usable, ...path.slice(1));
  return fieldOf({ ...setting, usual: 'none' }, given, (action) =>
    draft.set(path, action === 'none' ? undefined : action),
  );
}

/** The source's own settings. One that each band has gives a field for each. */
export function sourceFields(draft: Draft): Field[] {
  const { source, spec, sourceValues, bands } = draft.radio;
  return Object.entries(spec.settings).flatMap(([key, setting]) => {
    const path = ['radio', source, key];
    if (setting.appliesTo?.(sourceValues) === false) return [];
    const given = valueAt(draft.rest, ...path);
    const isOne = setting.isMostlyOne && !isObject(given) && !valueAt(draft.rest, 'radio', 'bands');
    if (!setting.isPerBand || isOne) return fieldAt(draft, path, setting, sourceValues);
    const each = isObject(given)
      ? given
      : Object.fromEntries(given === undefined ? [] : bands.map(({ name }) => [name, given]));
    return bands.map((band, i) =>
      fieldOf(
        { ...setting, title: `${setting.title} on ${band.name}`, help: i ? '' : setting.help },
        valueAt(each, band.name),
        (value) => draft.set(path, withValueAt(each, [band.name], value)),
        { ...sourceValues, band },
      ),
    );
  });
}

const setBands = (draft: Draft, entries: BandEntry[]) =>
  draft.set(['radio', 'bands'], entries.length ? asListed(entries) : undefined);

export function bandFields(draft: Draft, name: string): Field[] {
  const { bandEntries, regionalBands, hasBandInUse } = draft.radio;
  const entry = bandEntries.find((each) => each.name === name);
  const regional = regionalBands.find((each) => each.name === name);
  const { from, to, step, pin } = BAND_SETTINGS;
  const section: Section = {
    from: { ...from, usual: regional?.from },
    to: { ...to, usual: regional?.to },
    step: { ...step, usual: regional?.step },
    ...(hasBandInUse && { pin: { ...pin, takes: pinKind(draft.board, 'pin') } }),
  };
  return Object.entries(section).map(([key, setting]) =>
    fieldOf(setting, valueAt(entry, key), (value) => {
      const changed = withValueAt(entry, [key], value) as BandEntry;
      setBands(
        draft,
        bandEntries.map((each) => (each === entry ? changed : each)),
      );
    }),
  );
}

export function addBand(draft: Draft, band: BandEntry): void {
  const { bandEntries, regionalBands } = draft.radio;
  const entries = [...bandEntries, band];
  resolveBands(entries, regionalBands, draft.board);
  setBands(draft, entries);
}

/** Only a band of the region can be put back. */
export function setBandUsed(draft: Draft, name: string, isUsed: boolean): void {
  const others = draft.radio.bandEntries.filter((each) => each.name !== name);
  setBands(draft, isUsed ? [...others, { name }] : others);
}
