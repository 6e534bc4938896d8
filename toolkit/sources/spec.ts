import type { Band } from '../../firmware/radio/bands.js';
import { FINEST_HZ } from '../../firmware/radio/forms.js';
import type { Region } from '../../firmware/radio/regions.js';
import type { Source } from '../../firmware/radio/source.js';
import type { Row } from '../../lib/panel/panel.js';
import type { Circuit, Hookup } from '../circuit/circuit.js';
import type { PinRole } from '../config/boards.js';
import { whole } from '../settings/kinds.js';
import type { Section, Setting, ValuesOf } from '../settings/setting.js';
import { isObject, type JsonObject } from '../text/json.js';

/** All that the computer knows of a source. Its code is in firmware/radio/sources/. */
export interface SourceSpec<Described extends Section = Section, Settings = unknown> {
  /** In a listener's words. */
  title: string;
  pins: PinRole[];
  /** What goes between those pins and the set. */
  circuit?(hookup: Hookup, values: ValuesOf<Described>): Circuit;
  /** The module under boards/ whose `open` function the source is given. */
  part?: 'counter' | 'i2c' | 'serial' | 'listener';
  /** A module beside the source's own, whose export `helper` it is given. */
  helperModule?(settings: Settings): string;
  /** What it can be told to do, which the config's bindings are checked against. */
  abilities: (keyof Source)[];
  /**
   * The Espruino variables that the radio's code takes with it at its peak, fitted from above to runs
   * of real Espruino 2v29 for the MDBT42Q. Absent if it needs PIO, since a Pico has plenty.
   */
  variables?: number;
  /** The bands that it can receive with the settings given, if not all. */
  receives?(band: Band, given: JsonObject): boolean;
  /** What the last digit should count in a band, if that is not the band's step. */
  resolutionIn?(bandIndex: number, settings: Settings): number;
  /** Its section of the config. */
  settings: Described;
  /** Makes what its code is given, and refuses values that do not go together. */
  resolve(values: ValuesOf<Described>, region: Region, mainRow: Row): Settings;
}

/** Whether the radio must be told the band, by a control or a switch. Else the frequency tells it. */
export const hasBandInUse = (spec: SourceSpec, given: JsonObject): boolean =>
  spec.abilities.length > 0 ||
  Object.entries(spec.settings).some(([key, { isPerBand }]) => isPerBand && isObject(given[key]));

/** For a source that is tied to no band. */
export const LAST_DIGIT = {
  title: 'Last digit',
  help: 'What the last digit on the glass counts.',
  takes: whole(FINEST_HZ, 1e6, 'Hz'),
  usualInWords: 'As each frequency needs',
} satisfies Setting;
