import type { TunedBand } from '../../firmware/radio/config.js';
import type { Chip } from '../../lib/chips/chip.js';
import type { Choice, Kind } from '../settings/kinds.js';
import type { Setting } from '../settings/setting.js';
import { withKnownKeys } from '../text/json.js';
import { UserError } from '../user-error.js';
import {
  LADDER_ROLES,
  PIN_ROLES,
  type BoardSpec,
  type PinMap,
  type PinName,
  type PinRole,
} from './boards.js';

const OPTIONAL_ROLES: PinRole[] = ['inh', 'do', 'knobA', 'knobB', 'push'];

const PIN_TITLES: Record<PinRole, string> = {
  cl: 'CL',
  di: 'DI',
  ce: 'CE',
  inh: 'INH',
  do: 'DO',
  ladder1: 'Key ladder 1',
  ladder2: 'Key ladder 2',
  knobA: 'Knob A',
  knobB: 'Knob B',
  push: 'Button',
  counter: 'Oscillator',
  sda: 'SDA',
  scl: 'SCL',
  tx: 'TX',
  rx: 'RX',
  pllCl: "PLL's CL",
  pllDi: "PLL's DI",
  pllCe: "PLL's CE",
};

export const pinLabel = (board: BoardSpec, pin: PinName): string => board.pinPrefix + pin;

const isForLadder = (setting: string) => setting.startsWith('pins.ladder');
const pinsFor = (board: BoardSpec, setting: string) =>
  isForLadder(setting) ? board.analogPins : board.pins;

/** `setting` is its name in the config, such as `pins.cl`. */
export function findPin(board: BoardSpec, setting: string, given: unknown): PinName {
  const name = typeof given === 'object' ? '' : String(given).toUpperCase();
  const pin = pinsFor(board, setting).find((pin) =>
    [String(pin), pinLabel(board, pin), `D${pin}`].includes(name),
  );
  if (pin === undefined) {
    const all = pinsFor(board, setting)
      .map((pin) => pinLabel(board, pin))
      .join(' ');
    const kind = isForLadder(setting) ? 'analogue' : 'free';
    throw new UserError(
      `${setting}: ${board.id} has no ${kind} pin ${JSON.stringify(given)}. It has ${all}`,
    );
  }
  const trap = board.pinTraps?.find(
    (trap) =>
      trap.pins.includes(pin) && (trap.roles?.some((role) => setting === `pins.${role}`) ?? true),
  );
  if (trap) throw new UserError(`${setting}: ${trap.reason}; use another pin`);
  return pin;
}

export const pinKind = (board: BoardSpec, setting: string, more: Choice[] = []): Kind<PinName> => ({
  control: {
    type: 'menu',
    choices: [
      ...pinsFor(board, setting).map((pin): Choice => [pin, pinLabel(board, pin)]),
      ...more,
    ],
  },
  inWords: "One of the board's pins",
  check: (_, given) =>
    more.find(([value]) => value === given)?.[0] ?? findPin(board, setting, given),
});

export const pinSetting = (board: BoardSpec, role: PinRole): Setting<PinName> => ({
  title: PIN_TITLES[role],
  help: '',
  takes: pinKind(board, `pins.${role}`, OPTIONAL_ROLES.includes(role) ? [['', 'Not wired']] : []),
  usual: board.defaultPins[role],
});

/** The chips that scan keys have a DO pin, and a reset circuit in place of INH. */
export const displayRolesOf = (chip: Chip): PinRole[] => [
  'cl',
  'di',
  'ce',
  chip.keyAddress ? 'do' : 'inh',
];

/** A ladder is wired if it has been learnt, or has been given a pin so that it can be. */
export function ladderRolesOf(learnt: number, given: unknown = {}): PinRole[] {
  const pins = withKnownKeys('pins', given, PIN_ROLES);
  const named = LADDER_ROLES.findLastIndex((role) => (pins[role] ?? null) !== null) + 1;
  return LADDER_ROLES.slice(0, Math.max(learnt, named));
}

/** On an RP2040 or RP2350, a pin's number decides which I2C or UART line it can be. */
function checkPeripheralPins(pins: PinMap): void {
  const { sda, scl, tx, rx } = pins as Record<PinRole, number | undefined>;
  if (sda !== undefined && scl !== undefined && (sda % 2 !== 0 || scl % 4 !== (sda % 4) + 1)) {
    throw new UserError(
      `GP${sda} and GP${scl} are not the SDA and SCL of one I2C port; try 8 and 9`,
    );
  }
  if (tx !== undefined && rx !== undefined && (![0, 4, 8, 12, 16].includes(tx) || rx !== tx + 1)) {
    throw new UserError(`GP${tx} and GP${rx} are not the TX and RX of one UART; try 0 and 1`);
  }
}

/** The pin of each role in use: the user's, or else the board's default. Null leaves one unwired. */
export function resolvePins(board: BoardSpec, roles: PinRole[], config: unknown = {}): PinMap {
  const given = withKnownKeys('pins', config, PIN_ROLES);
  // A pin that this program does not use is checked too, as the same file may serve one that does.
  for (const role of PIN_ROLES)
    if ((given[role] ?? null) !== null) findPin(board, `pins.${role}`, given[role]);
  const pins: PinMap = {};
  const owners = new Map<PinName, PinRole>();
  for (const role of roles) {
    if (given[role] === null && OPTIONAL_ROLES.includes(role)) continue;
    const pin = findPin(
      board,
      `pins.${role}`,
      role in given ? given[role] : board.defaultPins[role],
    );
    const owner = owners.get(pin);
    if (owner) {
      const note = (role: PinRole) => (role in given ? role : `${role} (by default)`);
      throw new UserError(
        `${pinLabel(board, pin)} is both ${note(owner)} and ${note(role)}; give one of them another pin`,
      );
    }
    owners.set((pins[role] = pin), role);
  }
  if ((pins.knobA === undefined) !== (pins.knobB === undefined)) {
    throw new UserError('pins: a knob needs both knobA and knobB; set both to null for no knob');
  }
  if (board.chipFamily) checkPeripheralPins(pins);
  return pins;
}

/** Refuses a band's pin that has another job. */
export function checkSwitchPins(board: BoardSpec, pins: PinMap, bands: TunedBand[]): void {
  const owners = new Map<unknown, string>(Object.entries(pins).map(([role, pin]) => [pin, role]));
  for (const { name, switchPin } of bands) {
    if (switchPin === undefined) continue;
    const owner = owners.get(switchPin);
    if (owner) {
      throw new UserError(
        `${pinLabel(board, switchPin as PinName)} is both ${owner} and the pin of ${name}; move one`,
      );
    }
    owners.set(switchPin, `the pin of ${name}`);
  }
}
