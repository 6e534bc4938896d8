import type { Chip } from '../../lib/chips/chip.js';
import { mention } from '../settings/mention.js';
import { UserError } from '../user-error.js';
import { ELECTRICAL } from '../../lib/chips/catalog/electrical.js';
import {
  capacitor,
  decoupling,
  device,
  levelShifter,
  pinsOf,
  resistor,
  run,
  runFrom,
  through,
} from './circuit.js';
import type { Circuit, Hookup, Rail } from './circuit.js';
import { LADDER_ROLES } from '../config/boards.js';

/** A 3.3 V regulator at its lowest, and USB at its highest. */
const BOARD_HIGH_VOLTS = 3.2;
const USB_MOST_VOLTS = 5.25;
/** An RP2350 can hold an input near 2.2 V against more than 8.2 kOhm (its erratum E9). */
const PULL_DOWN_OHMS = 4.7e3;
/** The most that any datasheet of the family asks. */
const ASSUMED_HIGH = '0.8 VDD';

const BUFFER_PINS = '/1OE 1A 1Y /2OE 2A 2Y GND 3Y 3A /3OE 4Y 4A /4OE VCC'.split(' ');

export interface DisplayHookup extends Hookup {
  /** Absent while it is being looked for. */
  chip?: Chip;
  faceplateVolts: number;
}

function highVolts(chip: Chip | undefined, supplyVolts: number): number {
  const needed = chip?.inputHigh ?? ASSUMED_HIGH;
  return parseFloat(needed) * (needed.endsWith('VDD') ? supplyVolts : 1);
}

const needsBuffer = (chip: Chip | undefined, faceplateVolts: number): boolean =>
  faceplateVolts === 5 && highVolts(chip, USB_MOST_VOLTS) > BOARD_HIGH_VOLTS;

export function checkSupply(chip: Chip, faceplateVolts: number): void {
  const least = Math.max(ELECTRICAL[chip.name]?.volts[0] ?? 0, highVolts(chip, faceplateVolts));
  if (faceplateVolts >= least) return;
  throw new UserError(
    `${chip.name} needs ${least} V or more; measure again, or use ${mention('faceplateVolts', 5)}`,
  );
}

function levelNote({ chip, faceplateVolts }: DisplayHookup): string {
  const need = chip?.inputHigh
    ? `${chip.name} needs ${highVolts(chip, faceplateVolts).toFixed(1)} V for a high`
    : `The chip's input level is not known, so ${ASSUMED_HIGH} is assumed for a high`;
  const verdict = needsBuffer(chip, faceplateVolts) ? 'too little without the buffer' : 'enough';
  return `${need}. The board's 3.3 V is ${verdict}.`;
}

export function displayCircuit(hookup: DisplayHookup): Circuit {
  const { chip, pins, faceplateVolts } = hookup;
  const supply: Rail = faceplateVolts === 5 ? '5V' : '3V3';
  const faceplate = device('faceplate');
  const isBuffered = needsBuffer(chip, faceplateVolts);
  const buffer = pinsOf({
    kind: 'chip',
    name: '74HCT125',
    reference: 'U1',
    pinNumbers: Object.fromEntries(BUFFER_PINS.map((pin, i) => [pin, i + 1])),
  });
  // The resistors keep the lines low until the board has started.
  const lines = (['cl', 'di', 'ce', 'inh'] as const).flatMap((role, i) => {
    const gate = isBuffered ? [through(buffer(`${i + 1}A`), buffer(`${i + 1}Y`))] : [];
    const steps = [resistor(PULL_DOWN_OHMS, 'GND'), ...gate];
    return runFrom(hookup, role, steps, faceplate(role.toUpperCase()));
  });
  // Some faceplates pull DO up to their own supply.
  const shifter = pins.do !== undefined && supply === '5V' ? [levelShifter('Q1')] : [];
  const toKeys = [resistor(4.7e3, '3V3'), ...shifter.map(({ step }) => step)];
  const keys = runFrom(hookup, 'do', toKeys, faceplate('DO'));
  const heldHigh = chip?.keyAddress
    ? ['RES, if it has one']
    : pins.inh === undefined
      ? ['INH']
      : [];
  const grounded = [
    'GND',
    '/1OE',
    '/2OE',
    '/3OE',
    '/4OE',
    ...(pins.inh === undefined ? ['4A'] : []),
  ];
  return {
    title: 'The display',
    runs: [
      ...lines,
      ...keys,
      run({ rail: supply }, [], faceplate('VDD')),
      ...(isBuffered ? [decoupling(buffer('VCC'), '5V')] : []),
    ],
    ties: {
      '3V3': shifter.map(({ gate }) => gate),
      [supply]: heldHigh.map(faceplate),
      GND: [faceplate('VSS'), ...(isBuffered ? grounded.map(buffer) : [])],
    },
    notes: [
      `This is for a faceplate that runs on ${faceplateVolts} V. A separate VLCD takes the glass's own voltage.`,
      levelNote(hookup),
      ...shifter.map(
        () => 'Q1 can be one channel of a level shifter module. DO is only for the keys.',
      ),
    ],
  };
}

/** The divider makes it safe even if the faceplate pulls its ladder up to 5 V. */
export function laddersCircuit(hookup: Hookup): Circuit {
  const faceplate = device('faceplate');
  const steps = () => [
    capacitor(10e-9, 'GND'),
    resistor(68e3, 'GND'),
    resistor(47e3),
    resistor(4.7e3, '3V3'),
  ];
  return {
    title: 'The key ladders',
    runs: LADDER_ROLES.flatMap((role, i) =>
      runFrom(hookup, role, steps(), faceplate(`KEY${i + 1}`)),
    ),
    ties: {},
    notes: [],
  };
}
