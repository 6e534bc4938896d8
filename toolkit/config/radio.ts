import type { Band } from '../../firmware/radio/bands.js';
import type { RadioConfig } from '../../firmware/radio/config.js';
import { FINEST_HZ } from '../../firmware/radio/forms.js';
import { REGIONS } from '../../firmware/radio/regions.js';
import type { SourceSpec } from '../../firmware/radio/source.js';
import * as sourceSpecs from '../../firmware/radio/sources/index.js';
import { checkInteger, refuse } from '../../lib/check.js';
import type { Glass } from '../panel/panels.js';
import { withKnownKeys, type JsonObject } from '../text/json.js';
import { knownName } from '../text/suggest.js';
import { UserError } from '../user-error.js';
import type { BoardSpec, PinName, PinRole } from './boards.js';
import { findPin } from './pins.js';
import { resolveControls } from './radio-controls.js';
import { bandOnGlass, glassParts } from './radio-glass.js';

const SOURCES = sourceSpecs as Record<string, SourceSpec<unknown>>;
const KEYS = [
  'source',
  'region',
  'bands',
  'button',
  'keys',
  'edgesPerClick',
  'backlightPort',
  'presets',
  'refreshMs',
];
const REFRESH_MS = { usual: 1000, least: 200, most: 3_600_000 };
const NEEDS_PIO = ['counter', 'listener'];
const HIGHEST_HZ = 2e9;

type WiredBand = Band & { switchPin?: PinName };

interface BandChoices {
  regional: Band[];
  board: BoardSpec;
}

/** The radio's section of a config, checked. Its pins are resolved with the display's. */
export interface RadioProject {
  source: string;
  sourceSettings: unknown;
  part: SourceSpec<unknown>['part'];
  helperModule?: string;
  pinRoles: PinRole[];
  config: Omit<RadioConfig, 'pins'>;
}

function resolveBand(entry: unknown, { regional, board }: BandChoices): WiredBand {
  const names = regional.map(({ name }) => name);
  if (typeof entry === 'string') return regional[names.indexOf(knownName('band', entry, names))];
  const given = withKnownKeys('a band', entry, ['name', 'from', 'to', 'step', 'pin']);
  if (typeof given.name !== 'string' || !/^[\w -]{1,12}$/.test(given.name)) {
    refuse("a band's name", given.name, 'up to 12 letters or digits');
  }
  const name = given.name.toUpperCase();
  const band = { ...regional[names.indexOf(name)], ...given };
  const from = checkInteger(`${name}.from, in hertz,`, band.from, 1e4, HIGHEST_HZ);
  const to = checkInteger(`${name}.to, in hertz,`, band.to, from + 1, HIGHEST_HZ);
  return {
    name,
    from,
    to,
    step: checkInteger(`${name}.step, in hertz,`, band.step, FINEST_HZ, to - from),
    ...(given.pin !== undefined && { switchPin: findPin(board, `${name}.pin`, given.pin) }),
  };
}

function resolveBands(given: unknown, choices: BandChoices): WiredBand[] {
  if (!Array.isArray(given) || !given.length)
    refuse('bands', given, 'a list, such as ["FM", "MW"]');
  const bands = given.map((entry) => resolveBand(entry, choices));
  bands.forEach((band, i) => {
    if (bands.findIndex(({ name }) => name === band.name) < i) {
      throw new UserError(`bands has ${band.name} twice; remove one`);
    }
  });
  return bands;
}

/**
 * A click or a reply waits for the tick, so that comes as often as each runtime has time for. Only an
 * RP2040 has been timed.
 */
function tickMsFor({ runtime, chipFamily }: BoardSpec, part: RadioProject['part']): number {
  if (runtime === 'kaluma') return part === 'serial' ? 1 : 6;
  if (!chipFamily || part === 'i2c') return 16;
  return part === 'serial' ? 10 : 12;
}

function resolveRefresh(given: unknown = REFRESH_MS.usual): number | undefined {
  if (given === 0) return undefined;
  return checkInteger('refreshMs, unless 0,', given, REFRESH_MS.least, REFRESH_MS.most);
}

function resolveBacklight(config: JsonObject, { chip, panel }: Glass): number | undefined {
  const named = panel.ports[panel.portNames.findIndex((name) => /^backlight$/i.test(name))];
  const port = config.backlightPort ?? named;
  if (port === undefined) return undefined;
  const most = Number(chip.options.ports?.values?.at(-1) ?? 0);
  if (!most) throw new UserError(`${chip.name} offers no ports; remove backlightPort`);
  return checkInteger('backlightPort', port, 1, most);
}

export function resolveRadio(given: unknown, board: BoardSpec, glass: Glass): RadioProject {
  const config = withKnownKeys('radio', given ?? {}, [...KEYS, ...Object.keys(SOURCES)]);
  const source = knownName('source', config.source ?? 'dial', Object.keys(SOURCES));
  const spec = SOURCES[source];
  if (NEEDS_PIO.includes(spec.part ?? '') && !board.buses.includes('pio')) {
    throw new UserError(
      `the ${source} source needs PIO, which ${board.id} lacks; use --board pico or espruino-rp2040`,
    );
  }
  const unused = Object.keys(SOURCES).find((name) => name !== source && name in config);
  if (unused)
    throw new UserError(
      `"${unused}" is set but the source is ${source}; add "source": "${unused}"`,
    );
  if (!glass.panel.rows.length)
    throw new UserError('the panel has no row for the frequency; add one');

  const regionNames = Object.keys(REGIONS) as (keyof typeof REGIONS)[];
  const region = REGIONS[knownName('region', config.region ?? 'europe', regionNames)];
  const settings = spec.keys.length ? withKnownKeys(source, config[source] ?? {}, spec.keys) : {};
  if (!spec.keys.length && source in config)
    throw new UserError(`${source} has no settings; remove "${source}"`);
  const receives = (band: Band) => spec.receives?.(band, settings) ?? true;
  const bands: WiredBand[] =
    config.bands === undefined
      ? region.bands.filter(receives)
      : resolveBands(config.bands, { regional: region.bands, board });
  const switched = bands.find((band) => band.switchPin !== undefined);
  if (switched && !spec.abilities.length) {
    throw new UserError(
      `the ${source} source tells the band by itself; remove ${switched.name}'s pin`,
    );
  }
  const sourceSettings = spec.check(settings, { ...region, bands }, glass.panel.rows[0]);
  const stranger = bands.find((band) => !receives(band));
  if (stranger)
    throw new UserError(`${source} cannot receive the band ${stranger.name}; remove it`);
  const backlightPort = resolveBacklight(config, glass);
  const controls = resolveControls(config, [
    ...spec.abilities,
    ...(backlightPort ? ['backlight'] : []),
  ]);
  if (Object.keys(controls.keyActions).length && !glass.chip.keyAddress) {
    throw new UserError(`${glass.chip.name} does not scan keys; remove "keys"`);
  }
  return {
    source,
    sourceSettings,
    part: spec.part,
    helperModule: spec.helperModule?.(sourceSettings),
    pinRoles: [...(spec.pins as PinRole[]), 'push'],
    config: {
      bands: bands.map((band, i) =>
        bandOnGlass(band, glass.panel, spec.resolutionIn?.(i, sourceSettings)),
      ),
      ...glassParts(glass.panel, spec.abilities, spec.part === 'serial'),
      tickMs: tickMsFor(board, spec.part),
      canTune: spec.abilities.includes('tune') || undefined,
      refreshMs: resolveRefresh(config.refreshMs),
      presetsPerBand:
        knownName('presets', config.presets ?? 'shared', ['shared', 'perBand']) === 'perBand' ||
        undefined,
      edgesPerClick: checkInteger('edgesPerClick', config.edgesPerClick ?? 2, 1, 2),
      backlightPort,
      ...controls,
    },
  };
}
