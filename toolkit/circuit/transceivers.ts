// What goes between the board and a transceiver's port.
import type { PinName } from '../config/boards.js';
import {
  capacitor,
  decoupling,
  device,
  diode,
  levelShifter,
  LIVE_CHASSIS,
  pinsOf,
  resistor,
  run,
  runFrom,
  through,
} from './circuit.js';
import type { Circuit, Hookup } from './circuit.js';

const MAX3232_PINS =
  'C1+ V+ C1- C2+ C2- V- T2OUT R2IN R2OUT T2IN T1IN R1OUT R1IN T1OUT GND VCC'.split(' ');
const HOW_TO_MEASURE =
  "Check that first: measure the set's TXD against its ground. RS-232 rests below 0 V.";

/** TX rests high, also until the board has started. */
const pullUp = () => resistor(10e3, '3V3');

function rs232(hookup: Hookup): Omit<Circuit, 'title'> {
  const socket = device('9-pin socket');
  const chip = pinsOf({
    kind: 'chip',
    name: 'MAX3232',
    reference: 'U2',
    pinNumbers: Object.fromEntries(MAX3232_PINS.map((pin, i) => [pin, i + 1])),
  });
  const pump = () => [capacitor(100e-9)];
  return {
    runs: [
      ...runFrom(hookup, 'tx', [pullUp(), through(chip('T1IN'), chip('T1OUT'))], socket('pin 3')),
      ...runFrom(hookup, 'rx', [through(chip('R1OUT'), chip('R1IN'))], socket('pin 2')),
      run(socket('pin 7'), [], socket('pin 8')),
      run(chip('C1+'), pump(), chip('C1-')),
      run(chip('C2+'), pump(), chip('C2-')),
      run(chip('V+'), pump(), { rail: 'GND' }),
      run(chip('V-'), pump(), { rail: 'GND' }),
      decoupling(chip('VCC'), '3V3'),
    ],
    ties: { GND: [socket('pin 5'), chip('GND'), chip('T2IN')] },
    notes: [
      `This is for an RS-232 port. ${HOW_TO_MEASURE}`,
      'A MAX3232 module has the capacitors on it. If the set wants a crossed cable, swap pins 2 and 3.',
    ],
  };
}

function fiveVolts(hookup: Hookup): Omit<Circuit, 'title'> {
  const set = device('set');
  const [out, back] = ['Q2', 'Q3'].map(levelShifter);
  return {
    runs: [
      ...runFrom(hookup, 'tx', [pullUp(), out.step, resistor(10e3, '5V')], set('RXD')),
      ...runFrom(hookup, 'rx', [pullUp(), back.step, resistor(10e3, '5V')], set('TXD')),
    ],
    ties: { '3V3': [out.gate, back.gate], GND: [set('ground')] },
    notes: [
      `This is for a port of 5 V. ${HOW_TO_MEASURE}`,
      'A level shifter module has all these parts: its LV goes to 3V3, and its HV to 5V.',
    ],
  };
}

function threeVolts(hookup: Hookup): Omit<Circuit, 'title'> {
  const set = device('set');
  return {
    runs: [
      ...runFrom(hookup, 'tx', [pullUp(), resistor(470)], set('RXD')),
      ...runFrom(hookup, 'rx', [pullUp(), resistor(470)], set('TXD')),
    ],
    ties: { GND: [set('ground')] },
    notes: [`This is for a port of 3.3 V. ${HOW_TO_MEASURE}`],
  };
}

function civ(hookup: Hookup): Omit<Circuit, 'title'> {
  const jack = device('CI-V jack');
  const shifter = levelShifter('Q2');
  return {
    runs: [
      ...runFrom(hookup, 'rx', [pullUp(), shifter.step], jack('tip')),
      ...runFrom(hookup, 'tx', [pullUp(), diode('BAT85', 'cathode')], {
        boardPin: hookup.pins.rx as PinName,
      }),
    ],
    ties: { '3V3': [shifter.gate], GND: [jack('sleeve')] },
    notes: [
      'CI-V is one wire, which the set holds near 5 V. The diode lets the board only pull it low.',
    ],
  };
}

const PORTS = { rs232, '5v': fiveVolts, '3.3v': threeVolts, civ };

export const transceiverCircuit = (hookup: Hookup, port: keyof typeof PORTS): Circuit => ({
  title: 'The transceiver',
  ...PORTS[port](hookup),
  warning: LIVE_CHASSIS,
});
