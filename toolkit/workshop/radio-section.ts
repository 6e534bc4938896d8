// The radio's section of a config that is being edited, and so may be incomplete or wrong.
import type { Band } from '../../firmware/radio/bands.js';
import { REGIONS } from '../../firmware/radio/regions.js';
import type { Chip } from '../../lib/chips/chip.js';
import { checkLadders, keysOn } from '../config/ladders.js';
import { ABILITIES, actionKind, buttonSettings, SCANNED_KEYS } from '../config/radio-controls.js';
import { RADIO_SETTINGS } from '../config/radio-settings.js';
import type { Glass } from '../panel/panels.js';
import { valueOrUsual, valuesOrUsual, type Setting } from '../settings/setting.js';
import { SOURCES } from '../sources/index.js';
import { hasBandInUse, type SourceSpec } from '../sources/spec.js';
import { isObject, type JsonObject } from '../text/json.js';
import { attempt } from '../user-error.js';
import { objectOf, valueAt, withValueAt } from './config-tree.js';

/** As the config has it: a name, and whatever differs from the region's band of that name. */
export type BandEntry = JsonObject & { name: string };

export class RadioSection {
  readonly source: string;
  readonly spec: SourceSpec;
  readonly regionalBands: Band[];
  /** The numbers that the faceplate's keys may have. */
  readonly keys: number[];
  /** Without what is kept for another source, another band or another chip. */
  readonly usable: JsonObject;

  constructor(
    private readonly given: unknown,
    private readonly chip: Chip,
    ladders: unknown,
    private readonly glass?: Glass,
  ) {
    const settled = (key: 'source' | 'region') =>
      valueOrUsual(RADIO_SETTINGS[key], valueAt(given, key), {});
    this.source = settled('source') as string;
    this.spec = SOURCES[this.source];
    this.regionalBands = REGIONS[settled('region') as keyof typeof REGIONS].bands;
    this.keys = chip.keyAddress
      ? SCANNED_KEYS
      : keysOn(attempt(() => checkLadders(ladders)) ?? []).sort((a, b) => a - b);
    this.usable = this.withoutUnused();
  }

  /** The values of the source's own settings, for those that depend on others. */
  get sourceValues(): JsonObject {
    return valuesOrUsual(this.spec.settings, (key) => valueAt(this.given, this.source, key));
  }

  get bandEntries(): BandEntry[] {
    const listed = valueAt(this.given, 'bands');
    if (!Array.isArray(listed)) {
      const settings = objectOf(valueAt(this.given, this.source));
      const received = this.regionalBands.filter(
        (band) => this.spec.receives?.(band, settings) ?? true,
      );
      return received.map(({ name }) => ({ name }));
    }
    return listed.map((entry) => {
      const name = String(valueAt(entry, 'name') ?? entry).toUpperCase();
      return { name, ...withValueAt(entry, ['name'], undefined) };
    });
  }

  get bands(): Band[] {
    return this.bandEntries.map(
      (entry) =>
        ({ ...this.regionalBands.find(({ name }) => name === entry.name), ...entry }) as Band,
    );
  }

  get abilities(): string[] {
    const hasBacklight =
      (this.chip.options.ports && valueAt(this.given, 'backlightPort')) ||
      this.glass?.panel.portNames.some((name) => /^backlight$/i.test(name));
    const hasSteps = this.canTune && this.bandEntries.some(({ step }) => [step].flat().length > 1);
    return [
      ...this.spec.abilities,
      ...(hasSteps ? ['steps'] : []),
      ...(hasBacklight ? ['backlight'] : []),
    ];
  }

  get canTune(): boolean {
    return this.spec.abilities.includes('tune');
  }

  get hasBandInUse(): boolean {
    return hasBandInUse(this.spec, objectOf(valueAt(this.given, this.source)));
  }

  private withoutUnused(): JsonObject {
    let radio = objectOf(this.given);
    for (const path of this.unusedPaths) radio = withValueAt(radio, path, undefined);
    if (this.canTune || !valueAt(radio, 'bands')) return radio;
    const plain = this.bandEntries.map((entry) => {
      const withOneStep = withValueAt(entry, ['step'], [valueAt(entry, 'step')].flat()[0]);
      return this.hasBandInUse ? withOneStep : withValueAt(withOneStep, ['pin'], undefined);
    });
    return withValueAt(radio, ['bands'], asListed(plain));
  }

  private get unusedPaths(): string[][] {
    const { given, source, spec, chip, abilities, sourceValues } = this;
    const keysAt = (...path: string[]) => Object.keys(objectOf(valueAt(given, ...path)));
    const paths = Object.keys(SOURCES).flatMap((name) => (name === source ? [] : [[name]]));
    for (const key of chip.keyAddress ? [] : keysAt('keys'))
      if (!this.keys.includes(Number(key))) paths.push(['keys', key]);
    if (!this.canTune) paths.push(['acceleration']);
    if (!chip.options.ports) paths.push(['backlightPort']);

    const names = this.bandEntries.map(({ name }) => name);
    for (const [key, { appliesTo, isPerBand }] of Object.entries(spec.settings)) {
      if (appliesTo?.(sourceValues) === false) paths.push([source, key]);
      for (const band of isPerBand ? keysAt(source, key) : [])
        if (!names.includes(band.toUpperCase())) paths.push([source, key, band]);
    }

    // What no radio can do is a mistake, and stays to be refused.
    const needsMore = (path: string[], now: Setting['takes'], atMost: Setting['takes']) => {
      const fits = (kind: Setting['takes']) =>
        attempt(() => kind.check('', valueAt(given, ...path)));
      if (fits(atMost) && !fits(now)) paths.push(path);
    };
    for (const key of keysAt('keys'))
      needsMore(['keys', key], actionKind(abilities), actionKind(ABILITIES));
    const [button, anyButton] = [abilities, ABILITIES].map(buttonSettings);
    for (const key of Object.keys(button) as (keyof typeof button)[])
      needsMore(['button', key], button[key].takes, anyButton[key].takes);
    return paths;
  }
}

/** A band that has only its name is written as that. */
export const asListed = (entries: JsonObject[]): unknown[] =>
  entries.map((entry) => (isObject(entry) && Object.keys(entry).length === 1 ? entry.name : entry));
