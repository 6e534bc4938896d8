import type { LearntLadder } from '../../firmware/ladder/learn.js';
import type { RadioConfig } from '../../firmware/radio/config.js';
import { checkInteger } from '../../lib/check.js';
import type { Chip, Settings } from '../../lib/chips/chip.js';
import { makePlan } from '../../lib/chips/plan.js';
import { portCountFor } from '../../lib/panel/load-panel.js';
import type { PanelFile } from '../../lib/panel/panel.js';
import { checkSupply } from '../circuit/display.js';
import { findGlass, type Glass, type PanelReader } from '../panel/panels.js';
import { mention } from '../settings/mention.js';
import { checkSection } from '../settings/setting.js';
import { withKnownKeys, type JsonObject } from '../text/json.js';
import { knownName } from '../text/suggest.js';
import { blaming, UserError } from '../user-error.js';
import { findBoard, PIN_ROLES, type BoardSpec, type BusName, type PinMap } from './boards.js';
import { spellOptions } from './chips.js';
import { checkLadders, keysOn, laddersToRead } from './ladders.js';
import { checkSwitchPins, displayRolesOf, ladderRolesOf, resolvePins } from './pins.js';
import { PROJECT_SETTINGS } from './project-settings.js';
import { resolveRadio, type RadioProject } from './radio.js';

export const APPS = ['console', 'radio'] as const;

/** A checked choice of firmware, board, glass and wiring. */
export interface Project {
  app: (typeof APPS)[number] | 'finder';
  board: BoardSpec;
  glass: Glass;
  options: Settings;
  faceplateVolts: number;
  pins: PinMap;
  ladders: LearntLadder[];
  bus: BusName;
  clockHz?: number;
  clockIdle: 'low' | 'high';
  radio?: RadioProject;
}

function optionalText(key: string, value: unknown): string | undefined {
  if (value === undefined || typeof value === 'string') return value;
  throw new UserError(`${key} must be a name in quotes, not ${JSON.stringify(value)}`);
}

type BusChoice = Pick<Project, 'bus' | 'clockHz' | 'clockIdle'>;

function resolveBus(board: BoardSpec, { bus, clockIdle, clockHz }: BusChoice): BusChoice {
  if (!board.buses.includes(bus)) {
    throw new UserError(
      `${board.id} has no ${bus} bus; use ${board.buses.map((each) => mention('bus', each)).join(' or ')}`,
    );
  }
  if (clockHz === undefined) return { bus, clockIdle };
  if (bus === 'spi')
    throw new UserError(`software SPI has no clock setting; use ${mention('bus', 'gpio')}`);
  const slowestHz = board.slowestClockHz[bus] as number;
  blaming(`the ${bus} bus of ${board.id}`, () =>
    checkInteger(mention('clockHz'), clockHz, slowestHz, 1e9),
  );
  return { bus, clockIdle, clockHz };
}

/** Where each key that is bound comes from. */
function findKeys(
  { config: { keyActions }, isInProgram }: RadioProject,
  chip: Chip,
  pins: PinMap,
  ladders: LearntLadder[],
): Pick<RadioConfig, 'keyLadders' | 'scansKeys'> {
  const bound = Object.keys(keyActions).map(Number);
  const scanned = bound.find((key) => !keysOn(ladders).includes(key));
  if (scanned && !chip.keyAddress) {
    throw new UserError(
      `${chip.name} does not scan keys, and no ladder has a key ${scanned}. If the keys are on a ` +
        'resistor ladder, learn them first, as docs/faceplate.md says; or else remove the key',
    );
  }
  if (scanned && pins.do === undefined)
    throw new UserError('radio.keys needs the DO line; give pins.do');
  const keyLadders = laddersToRead(ladders, pins);
  return {
    scansKeys: !!scanned || (isInProgram && pins.do !== undefined) || undefined,
    keyLadders: (bound.length || isInProgram) && keyLadders.length ? keyLadders : undefined,
  };
}

/** A program may use a knob that its source has no use for, if the config gives that a pin. */
function putInProgram(radio: RadioProject, pins: unknown = {}): void {
  const { knobA = null } = withKnownKeys('pins', pins, PIN_ROLES);
  radio.isInProgram = true;
  if (knobA !== null && !radio.pinRoles.includes('knobA')) radio.pinRoles.push('knobA', 'knobB');
}

/** Checks all that can be checked before a board is involved. */
export function resolveProject(
  config: JsonObject,
  readPanel?: PanelReader,
  isInProgram = false,
): Project {
  if (config.app === undefined)
    throw new UserError(
      `give ${APPS.map((app) => mention('app', app)).join(' or ')}, or a program of your own`,
    );
  const app = knownName('app', config.app, APPS);
  const board = findBoard(config.board);
  const duty = (config.duty ?? (config.options as Settings | undefined)?.duty) as
    number | undefined;
  const glass = findGlass(
    { panel: optionalText('panel', config.panel), chip: optionalText('chip', config.chip), duty },
    readPanel,
  );
  const { chip, panel } = glass;
  const { faceplateVolts, ...busChoice } = checkSection(PROJECT_SETTINGS, config);
  checkSupply(chip, faceplateVolts);

  const topLevel = Object.entries({ duty, variant: config.variant }).filter(
    ([, value]) => value !== undefined,
  );
  const options = {
    ...spellOptions(chip, config.options),
    ...spellOptions(chip, Object.fromEntries(topLevel)),
  };
  const radio =
    app === 'radio' ? blaming('radio', () => resolveRadio(config.radio, board, glass)) : undefined;
  if (radio && isInProgram) putInProgram(radio, config.pins);
  const backlightPort = radio?.config.backlightPort;
  const hasOtherPorts = panel.ports.length
    ? panel.ports.some((port) => port !== backlightPort)
    : Number(options.ports ?? panel.options.ports ?? 0) > (backlightPort ? 1 : 0);
  if (backlightPort && backlightPort > Number(options.ports ?? panel.options.ports ?? 0)) {
    options.ports = portCountFor(chip, backlightPort);
  }
  blaming('options', () => makePlan(chip, panel, panel.options, options));

  const ladders = checkLadders(config.ladders);
  const roles = [
    ...displayRolesOf(chip),
    ...ladderRolesOf(ladders.length, config.pins),
    ...(radio?.pinRoles ?? []),
  ];
  const pins = resolvePins(board, roles, config.pins);
  if (radio) {
    checkSwitchPins(board, pins, radio.config.bands);
    Object.assign(radio.config, findKeys(radio, chip, pins, ladders));
    // A chip with keys comes up in reset. A low INH also holds every port low, which suits only a light.
    radio.config.staysDark =
      !!chip.keyAddress || (pins.inh !== undefined && !hasOtherPorts) || undefined;
  }
  return {
    app,
    board,
    glass,
    options,
    faceplateVolts,
    pins,
    ladders,
    radio,
    ...resolveBus(board, busChoice),
  };
}

/** A project as plain data, which can cross to another thread. */
export interface Recipe {
  config: JsonObject;
  /** Takes the place of the panel that the config names. */
  panelFile?: PanelFile;
  /** The finder is built for the config's board and pins, in place of its app. */
  isFinder?: true;
}

export function projectOf({ config, panelFile, isFinder }: Recipe): Project {
  if (isFinder) return { ...resolveProject(config), app: 'finder' };
  return panelFile
    ? resolveProject({ ...config, panel: 'the panel' }, () => panelFile)
    : resolveProject(config);
}
