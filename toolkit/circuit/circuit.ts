// A circuit as data. The printed wiring, the drawing and the parts list are all made from it.
import type { BoardSpec, PinMap, PinName, PinRole } from '../config/boards.js';

export const RAILS = ['5V', '3V3', 'GND'] as const;
export type Rail = (typeof RAILS)[number];

export interface Part {
  /** A device is something that the user has already, such as the faceplate or the set. */
  kind: 'resistor' | 'capacitor' | 'diode' | 'transistor' | 'chip' | 'device';
  /** What to ask for in a shop, or what a device is called. */
  name: string;
  /** For a transistor or a chip, whose pins are named in several places. */
  reference?: string;
  /** In ohms or farads. */
  value?: number;
  /** Where its package numbers them. */
  pinNumbers?: Record<string, number>;
}

export interface PartPin {
  part: Part;
  pin: string;
}

export type Terminal = PartPin | { boardPin: PinName } | { rail: Rail };

/** What a wire meets on its way: a part in series, or one that goes from the wire to a rail. */
export interface Step {
  part: Part;
  /** The pin that the wire comes to, and the other one. */
  pins: [string, string];
  toRail?: Rail;
}

/** Each stretch between two parts in series is a net. */
export interface Run {
  from: Terminal;
  steps: Step[];
  to: Terminal;
}

export interface Circuit {
  title: string;
  runs: Run[];
  /** The pins that go straight to each rail. */
  ties: Partial<Record<Rail, PartPin[]>>;
  notes: string[];
  warning?: string;
}

/** What a circuit is wired to. */
export interface Hookup {
  board: BoardSpec;
  pins: PinMap;
}

export const LIVE_CHASSIS =
  'Never connect to a set whose chassis is on the mains, as in many valve radios. That can kill.';

export const run = (from: Terminal, steps: Step[], to: Terminal): Run => ({ from, steps, to });

/** No run, if that pin is not wired. */
export function runFrom({ pins }: Hookup, role: PinRole, steps: Step[], to: Terminal): Run[] {
  const boardPin = pins[role];
  return boardPin === undefined ? [] : [run({ boardPin }, steps, to)];
}

/** Gives the pins of a part by their names. */
export const pinsOf =
  (part: Part) =>
  (pin: string): PartPin => ({ part, pin });

export const device = (name: string) => pinsOf({ kind: 'device', name });

export const through = (from: PartPin, to: PartPin): Step => ({
  part: from.part,
  pins: [from.pin, to.pin],
});

const PREFIXES = { M: 1e6, k: 1e3, '': 1, n: 1e-9, p: 1e-12 };

function passive(kind: Part['kind'], unit: string) {
  return (value: number, toRail?: Rail): Step => {
    const [[prefix, size]] = Object.entries(PREFIXES).filter(([, size]) => value >= size);
    const name = `${+(value / size).toPrecision(3)} ${prefix}${unit}`;
    return { part: { kind, name, value }, pins: ['1', '2'], toRail };
  };
}

export const resistor = passive('resistor', 'Ohm');
export const capacitor = passive('capacitor', 'F');

/** `first` is the end that the wire comes to. The cathode has the band. */
export const diode = (name: string, first: 'anode' | 'cathode', toRail?: Rail): Step => ({
  part: { kind: 'diode', name },
  pins: [first, first === 'anode' ? 'cathode' : 'anode'],
  toRail,
});

/** With its gate on 3V3, it passes a low either way, and keeps a high of 5 V from its source. */
export function levelShifter(reference: string) {
  const pin = pinsOf({ kind: 'transistor', name: 'BSS138', reference });
  return { step: through(pin('source'), pin('drain')), gate: pin('gate') };
}

/** The 100 nF that goes beside a chip's supply pin. */
export const decoupling = (supplyPin: PartPin, rail: Rail): Run =>
  run({ rail }, [capacitor(100e-9, 'GND')], supplyPin);

export const terminalsOf = ({ runs, ties }: Circuit): Terminal[] => [
  ...runs.flatMap(({ from, steps, to }) => [
    from,
    ...steps.flatMap(({ toRail }) => (toRail ? { rail: toRail } : [])),
    to,
  ]),
  ...RAILS.flatMap((rail) => (ties[rail]?.length ? { rail } : [])),
];

export const railsOf = (circuits: Circuit[]): Rail[] =>
  RAILS.filter((rail) =>
    circuits.flatMap(terminalsOf).some((terminal) => 'rail' in terminal && terminal.rail === rail),
  );
