import type { Band } from '../../firmware/radio/bands.js';
import type { RadioConfig } from '../../firmware/radio/config.js';
import { REGIONS } from '../../firmware/radio/regions.js';
import { checkInteger } from '../../lib/check.js';
import type { Glass } from '../panel/panels.js';
import { mention } from '../settings/mention.js';
import { checkSection } from '../settings/setting.js';
import { SOURCES } from '../sources/index.js';
import { hasBandInUse, type SourceSpec } from '../sources/spec.js';
import { withKnownKeys, type JsonObject } from '../text/json.js';
import { UserError } from '../user-error.js';
import { resolveBands, type WiredBand } from './bands.js';
import type { BoardSpec, PinRole } from './boards.js';
import { resolveControls } from './radio-controls.js';
import { bandOnGlass, glassParts, kilohertzForm } from './radio-glass.js';
import { RADIO_SETTINGS } from './radio-settings.js';

const KEYS = [...Object.keys(RADIO_SETTINGS), 'bands', 'button', 'keys', ...Object.keys(SOURCES)];
const NEEDS_PIO = ['counter', 'listener'];

/** The radio's section of a config, checked. Its pins are resolved with the display's. */
export interface RadioProject {
  source: string;
  /** The source's section as it was checked, and what its code is given. */
  sourceValues: JsonObject;
  sourceSettings: unknown;
  part: SourceSpec['part'];
  helperModule?: string;
  pinRoles: PinRole[];
  /** A user's program starts it, and may listen to controls that are bound to nothing. */
  isInProgram?: true;
  config: Omit<RadioConfig, 'pins'>;
}

/**
 * A click or a reply waits for the tick, so that comes as often as each runtime has time for. Only an
 * RP2040 has been timed.
 */
function tickMsFor({ runtime, chipFamily }: BoardSpec, part: RadioProject['part']): number {
  if (runtime === 'kaluma') return part === 'serial' ? 1 : 6;
  return !chipFamily || part === 'i2c' ? 16 : 12;
}

/** The chip's port that drives the light, if the config or the panel names one. */
function resolveBacklight(given: number | undefined, { chip, panel }: Glass): number | undefined {
  const port = given ?? panel.ports[panel.portNames.findIndex((name) => /^backlight$/i.test(name))];
  if (port === undefined) return undefined;
  const most = Number(chip.options.ports?.values?.at(-1) ?? 0);
  if (!most)
    throw new UserError(`${chip.name} offers no ports; remove ${mention('radio.backlightPort')}`);
  return checkInteger('backlightPort', port, 1, most);
}

export function resolveRadio(given: unknown, board: BoardSpec, glass: Glass): RadioProject {
  const config = withKnownKeys('radio', given ?? {}, KEYS);
  const values = checkSection(RADIO_SETTINGS, config);
  const { source } = values;
  const spec = SOURCES[source];
  if (NEEDS_PIO.includes(spec.part ?? '') && !board.buses.includes('pio')) {
    throw new UserError(
      `the ${source} source needs PIO, which ${board.id} lacks; use ${mention('board', 'pico')} or another Pico`,
    );
  }
  const unused = Object.keys(SOURCES).find((name) => name !== source && name in config);
  if (unused)
    throw new UserError(
      `"${unused}" is set but the source is ${source}; add "source": "${unused}"`,
    );
  if (!glass.panel.rows.length)
    throw new UserError('the panel has no row for the frequency; add one');

  const region = REGIONS[values.region];
  const keys = Object.keys(spec.settings);
  const settings = keys.length ? withKnownKeys(source, config[source] ?? {}, keys) : {};
  if (!keys.length && source in config)
    throw new UserError(`${source} has no settings; remove "${source}"`);
  const receives = (band: Band) => spec.receives?.(band, settings) ?? true;
  const bands: WiredBand[] =
    config.bands === undefined
      ? region.bands.filter(receives)
      : resolveBands(config.bands, region.bands, board);
  const switched = bands.find((band) => band.switchPin !== undefined);
  if (switched && !hasBandInUse(spec, settings)) {
    throw new UserError(
      `the ${source} source tells the band by itself; remove ${switched.name}'s pin`,
    );
  }
  const stepped = bands.find((band) => band.stepList);
  const canTune = spec.abilities.includes('tune');
  if (!canTune && (stepped || values.acceleration)) {
    const fix = stepped
      ? `give ${stepped.name} one step`
      : `turn ${mention('radio.acceleration')} off`;
    throw new UserError(`the ${source} source is not tuned with the knob; ${fix}`);
  }
  const sourceValues = checkSection(spec.settings, settings, `${source}.`, bands);
  const sourceSettings = spec.resolve(sourceValues, { ...region, bands }, glass.panel.rows[0]);
  const stranger = bands.find((band) => !receives(band));
  if (stranger)
    throw new UserError(`${source} cannot receive the band ${stranger.name}; remove it`);
  const backlightPort = resolveBacklight(values.backlightPort, glass);
  const controls = resolveControls(config, [
    ...spec.abilities,
    ...(stepped ? ['steps'] : []),
    ...(backlightPort ? ['backlight'] : []),
  ]);
  const withoutMhz = values.hideMHz
    ? kilohertzForm(glass.panel, bands, sourceValues.resolutionHz as number | number[] | undefined)
    : undefined;
  return {
    source,
    sourceValues,
    sourceSettings,
    part: spec.part,
    helperModule: spec.helperModule?.(sourceSettings),
    pinRoles: [...spec.pins, 'push'],
    config: {
      bands: bands.map((band, i) =>
        bandOnGlass(band, glass.panel, spec.resolutionIn?.(i, sourceSettings), withoutMhz),
      ),
      ...glassParts(glass.panel, spec.abilities, spec.part === 'serial'),
      tickMs: tickMsFor(board, spec.part),
      canTune: canTune || undefined,
      accelerates: values.acceleration || undefined,
      kilohertzForm: withoutMhz,
      refreshMs: values.refreshMs || undefined,
      presetsPerBand: values.presets === 'perBand' || undefined,
      edgesPerClick: values.edgesPerClick,
      backlightPort,
      ...controls,
    },
  };
}
