// What goes between the board and a receiver.
import {
  capacitor,
  decoupling,
  device,
  diode,
  LIVE_CHASSIS,
  pinsOf,
  resistor,
  run,
  runFrom,
} from './circuit.js';
import type { Circuit, Hookup } from './circuit.js';

const E12_KILOHMS = [82, 68, 56, 47, 39, 33, 27, 22, 18, 15, 12, 10];
const MOST_AT_PIN_VOLTS = 3.4;
/** A set's supply may be this much over what was measured. */
const SUPPLY_TOLERANCE = 1.05;

export function pllCircuit(hookup: Hookup, busVolts: number): Circuit {
  const pll = device('PLL chip');
  const most = busVolts * SUPPLY_TOLERANCE;
  // An RP2350 reads low only through 8.2 kOhm or less, so a weak divider has a smaller top.
  const top = most > 4.5 ? 10e3 : 4.7e3;
  const bottoms = E12_KILOHMS.map((kilohms) => kilohms * 1e3);
  const bottom = bottoms.find((ohms) => (most * ohms) / (ohms + top) <= MOST_AT_PIN_VOLTS);
  const steps = () => [
    ...(most > MOST_AT_PIN_VOLTS ? [resistor(bottom as number, 'GND')] : []),
    resistor(top),
  ];
  return {
    title: "The set's synthesiser",
    runs: [
      ...runFrom(hookup, 'pllCl', steps(), pll('CL')),
      ...runFrom(hookup, 'pllDi', steps(), pll('DI')),
      ...runFrom(hookup, 'pllCe', steps(), pll('CE')),
    ],
    ties: { GND: [pll('VSS')] },
    notes: [
      `This is for a bus of ${busVolts} V. Check that first: with the set on, measure from VSS to VDD at the PLL chip.`,
    ],
    warning: LIVE_CHASSIS,
  };
}

/**
 * A follower, which hardly loads the oscillator, and then a long-tailed pair. That never saturates,
 * so it is high for half of the time at any drive, and its tail current limits it to under 3 V.
 */
export function counterCircuit(hookup: Hookup): Circuit {
  const set = device('set');
  const [follower, driven, output] = ['J113', '2N3906', '2N3906'].map((name, i) =>
    pinsOf({ kind: 'transistor', name, reference: `Q${i + 2}` }),
  );
  const limiter = [diode('1N4148', 'anode', 'GND'), diode('1N4148', 'cathode', 'GND')];
  return {
    title: "The set's oscillator",
    runs: [
      run(
        set('oscillator'),
        [capacitor(22e-12), resistor(1e6, 'GND'), ...limiter],
        follower('gate'),
      ),
      run(follower('source'), [resistor(470, 'GND'), capacitor(10e-9)], driven('base')),
      run(driven('base'), [resistor(1e3)], output('base')),
      run(
        { rail: '5V' },
        [resistor(2.2e3), resistor(2.2e3, 'GND'), capacitor(100e-9, 'GND')],
        output('base'),
      ),
      run(driven('emitter'), [resistor(220, '5V')], output('emitter')),
      ...runFrom(hookup, 'counter', [resistor(390, 'GND')], output('collector')),
      decoupling(follower('drain'), '5V'),
    ],
    ties: { GND: [set('ground'), driven('collector')] },
    notes: [
      'It needs 1 V peak to peak, from 0.4 to 25 MHz. For FM, put a prescaler in front of it.',
      'Build it close to the oscillator, with short wires. In a valve set, the 22 pF must be rated for 500 V.',
    ],
    warning: LIVE_CHASSIS,
  };
}

export function fmModuleCircuit(hookup: Hookup): Circuit {
  const module = device('FM module');
  return {
    title: 'The FM module',
    runs: [
      ...runFrom(hookup, 'sda', [resistor(4.7e3, '3V3')], module('SDA')),
      ...runFrom(hookup, 'scl', [resistor(4.7e3, '3V3')], module('SCL')),
      decoupling(module('VCC'), '3V3'),
    ],
    ties: { GND: [module('GND')] },
    notes: [
      "Never give the module 5 V: its own pull-ups would put that on the board's pins.",
      'Its aerial is 75 cm of wire, and its audio goes to an amplifier.',
    ],
  };
}
