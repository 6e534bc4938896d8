import type { Chip } from '../../lib/chips/chip.js';
import { makePlan } from '../../lib/chips/plan.js';
import { DISPLAY_ROLES, type BoardSpec, type PinName, type PinRole } from './boards.js';
import { INH_PULL_DOWN } from './circuit.js';
import { pinLabel } from './pins.js';
import type { Project } from './project.js';
import { bandWarning } from './radio-glass.js';

const ADDRESS_BITS = 8;
const PICTURE_MS = 30;
const BOARD_VOLTS = 3.3;
const USUAL_SUPPLY_VOLTS = 5;

const CONNECTS_TO: Record<PinRole, string> = {
  cl: 'CL',
  di: 'DI',
  ce: 'CE',
  inh: `INH, with ${INH_PULL_DOWN} to ground`,
  do: 'DO, with 4.7 kOhm to 3.3 V',
  knobA: 'knob A (common to ground)',
  knobB: 'knob B',
  push: 'push button to ground',
  counter: 'oscillator, as 3.3 V logic',
  sda: 'tuner SDA',
  scl: 'tuner SCL',
  tx: "the radio's RX",
  rx: "the radio's TX",
  pllCl: "the PLL's CL, brought down to 3.3 V",
  pllDi: "the PLL's DI, the same",
  pllCe: "the PLL's CE, the same",
};

/** What to do about a chip whose inputs a 3.3 V board may not reach; undefined if it does. */
export function levelWarning({ name, inputHigh }: Chip): string | undefined {
  const buffer = 'a buffer such as a 74HCT125';
  if (!inputHigh) return `${name}'s input level is not known; at 5 V it may need ${buffer}.`;
  const followsSupply = inputHigh.endsWith('VDD');
  const volts = parseFloat(inputHigh) * (followsSupply ? USUAL_SUPPLY_VOLTS : 1);
  if (volts <= BOARD_VOLTS) return undefined;
  const need = `${name} needs ${volts.toFixed(1)} V for a high${followsSupply ? ' at VDD = 5 V' : ''}`;
  const cure = followsSupply ? `${buffer}, or a lower VDD if the chip allows it` : buffer;
  return `${need}, and the board gives 3.3 V. Use ${cure}.`;
}

export interface Wire {
  pin: string;
  /** What is at its other end. */
  end: string;
  direction: 'out' | 'in' | 'ground';
}

/** The wires of the display, and those of the radio's knob, button and source. */
export function wiresOf({ board, pins, radio }: Project): { display: Wire[]; others: Wire[] } {
  const wire = (pin: PinName, end: string, isIn = false): Wire => ({
    pin: pinLabel(board, pin),
    end,
    direction: isIn ? 'in' : 'out',
  });
  const wires = (isForDisplay: boolean) =>
    Object.entries(pins)
      .filter(([role]) => DISPLAY_ROLES.some((each) => each === role) === isForDisplay)
      .map(([role, pin]) => wire(pin, CONNECTS_TO[role as PinRole], role === 'do'));
  const switches = (radio?.config.bands ?? []).flatMap(({ name, switchPin }) =>
    switchPin === undefined
      ? []
      : wire(switchPin as PinName, `a spare contact of the band switch, to ground on ${name}`),
  );
  return {
    display: [...wires(true), { pin: 'GND', end: 'VSS', direction: 'ground' }],
    others: [...wires(false), ...switches],
  };
}

export function wiringLines(project: Project): string[] {
  const { display, others } = wiresOf(project);
  const groundLast = [...display.slice(0, -1), ...others, ...display.slice(-1)];
  return [
    `Wiring of ${project.board.id} to ${project.glass.chip.name}:`,
    ...groundLast.map(({ pin, end }) => `  ${pin.padEnd(5)} ${end}`),
  ];
}

function consoleWarning({ board, pins }: Project): string | undefined {
  const taken = Object.values(pins).find((pin) => board.consolePins?.includes(pin));
  if (!board.consolePins || (taken === undefined && pins.tx === undefined)) return undefined;
  const cause =
    pins.tx === undefined
      ? `${pinLabel(board, taken as PinName)} belongs to`
      : 'a serial source takes the UART of';
  return `${cause} the console. To flash over it again, hold the button as the board starts.`;
}

export const mapperWarning = ({ id }: BoardSpec): string =>
  `${id} is too small for the mapper, so map() is left out. Map it with ccb-lcd web, or on an RP2040.`;

export function warningsFor(project: Project): string[] {
  const {
    glass: { chip, panel, claim },
    board,
    options,
    clockHz,
    radio,
  } = project;
  const { layout, blockBits, ends } = makePlan(chip, panel, panel.options, options).frame;
  const pictureMs = clockHz ? (1000 * (ADDRESS_BITS + blockBits) * ends.length) / clockHz : 0;
  return [
    claim,
    levelWarning(chip),
    consoleWarning(project),
    !radio && board.mapperRoom === 'none' && mapperWarning(board),
    ...['blank', 'sleep'].map(
      (name) => radio && options[name] && `the option ${name} is on, so the glass will start dark.`,
    ),
    layout.evidence === 'inferred' &&
      `${chip.name}'s frame layout is inferred, not confirmed; see docs/chips.md.`,
    ...(radio?.config.bands ?? []).map(bandWarning),
    pictureMs > PICTURE_MS &&
      `at ${clockHz} Hz a picture takes over the ${PICTURE_MS} ms that the chip allows, and may flicker.`,
  ].filter((text) => typeof text === 'string');
}
