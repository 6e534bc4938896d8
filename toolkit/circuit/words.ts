// A circuit in words. They are ASCII, for a REPL too.
import type { BoardSpec, PinName } from '../config/boards.js';
import { pinLabel } from '../config/pins.js';
import {
  RAILS,
  railsOf,
  terminalsOf,
  type Circuit,
  type Part,
  type PartPin,
  type Step,
  type Terminal,
} from './circuit.js';
import { headerNumber } from './pico-header.js';

export function onHeader(board: BoardSpec, name: string): string {
  const number = headerNumber(board, name);
  return number ? `${name} (pin ${number})` : name;
}

export const boardPinInWords = (board: BoardSpec, pin: PinName): string =>
  onHeader(board, pinLabel(board, pin));

export const pinInWords = ({ pinNumbers }: Part, pin: string): string =>
  pinNumbers ? `pin ${pinNumbers[pin]}` : pin;

/** Those of one part go together, as in "U1 pins 1, 4". */
export function pinsInWords(pins: PartPin[]): string {
  const ofPart = (part: Part) => {
    const names = pins.filter((each) => each.part === part).map(({ pin }) => pin);
    const numbers = names.map((name) => part.pinNumbers?.[name] ?? 0).sort((a, b) => a - b);
    const list = part.pinNumbers
      ? `${names[1] ? 'pins' : 'pin'} ${numbers.join(', ')}`
      : names.join(', ');
    return `${part.reference ?? part.name} ${list}`;
  };
  return [...new Set(pins.map(({ part }) => part))].map(ofPart).join('; ');
}

export function terminalInWords(board: BoardSpec, terminal: Terminal): string {
  if ('rail' in terminal) return terminal.rail;
  return 'part' in terminal ? pinsInWords([terminal]) : boardPinInWords(board, terminal.boardPin);
}

function stepInWords({ part, pins, toRail }: Step): string {
  const [first, second] = pins.map((pin) => pinInWords(part, pin));
  if (toRail) return `(${part.name}${part.value ? '' : `, ${second}`} to ${toRail})`;
  return part.value ? `[${part.name}]` : `[${part.reference ?? part.name}: ${first} | ${second}]`;
}

export function partsList(circuits: Circuit[]): string[] {
  const parts = new Set([
    ...circuits.flatMap(({ runs }) => runs.flatMap(({ steps }) => steps.map(({ part }) => part))),
    ...circuits.flatMap(terminalsOf).flatMap((end) => ('part' in end ? end.part : [])),
  ]);
  const bought = [...parts]
    .filter(({ kind }) => kind !== 'device')
    .sort((a, b) => b.kind.localeCompare(a.kind) || Number(a.value) - Number(b.value) || 0);
  return [...new Set(bought.map(({ name }) => name))].map((name) => {
    const alike = bought.filter((part) => part.name === name);
    const references = alike.flatMap(({ reference }) => reference ?? []).join(', ');
    return `${alike.length} x ${name} ${alike[0].kind}${references && ` (${references})`}`;
  });
}

/** Where the rails are to be had. */
export function supplyInWords(board: BoardSpec, circuits: Circuit[]): string {
  const places = board.chipFamily
    ? {
        '5V': `5V is ${onHeader(board, 'VBUS')}.`,
        '3V3': '3V3 is pin 36.',
        GND: 'GND is pin 38, or any other GND.',
      }
    : {
        '5V': '5V is a regulated supply, such as a USB charger, that comes on with the board.',
        '3V3': "3V3 is the board's own.",
        GND: "GND is the board's, joined to every other ground.",
      };
  return railsOf(circuits)
    .map((rail) => places[rail])
    .join(' ');
}

function circuitLines(board: BoardSpec, { title, runs, ties, notes, warning }: Circuit): string[] {
  const line = (start: string, rest: string[]) =>
    `  ${start.padEnd(14)} ${['', ...rest].join(' -- ').trim()}`;
  return [
    title,
    ...runs.map(({ from, steps, to }) =>
      line(terminalInWords(board, from), [...steps.map(stepInWords), terminalInWords(board, to)]),
    ),
    ...RAILS.flatMap((rail) => (ties[rail]?.length ? line(rail, [pinsInWords(ties[rail])]) : [])),
    ...notes.concat(warning ?? []).map((note) => `  ${note}`),
  ];
}

export const wiringLines = (board: BoardSpec, to: string, circuits: Circuit[]): string[] => [
  `Wiring of ${board.id} to ${to}. A part in [ ] is in series; one in ( ) branches off.`,
  supplyInWords(board, circuits),
  ...circuits.flatMap((circuit) => circuitLines(board, circuit)),
  `Parts: ${partsList(circuits).join(', ')}.`,
];
