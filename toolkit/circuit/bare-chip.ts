import { ELECTRICAL, type Electrical } from '../../lib/chips/catalog/electrical.js';
import type { Chip } from '../../lib/chips/chip.js';

const BIAS_CAPACITOR = '47 nF';

/** What a bare chip needs around it, as a sentence for each topic. They are ASCII, for a REPL. */
export interface BareCircuit {
  supply: string;
  oscillator: string;
  thirdBias: string;
  halfBias?: string;
  switchingOn: string;
  switchingOff: string;
  ports?: string;
}

function describeSupply({ volts, glassSupply }: Electrical): string {
  const range = volts.map((each) => each.toFixed(1)).join(' to ');
  return glassSupply === 'VDD' ? `VDD ${range} V` : `VDD and VLCD each ${range} V`;
}

/** Undefined for a chip whose electrical data are not in the catalog. */
export function circuitOf({ name, options }: Chip): BareCircuit | undefined {
  const facts = ELECTRICAL[name];
  if (!facts) return undefined;
  const { glassSupply, oscillator, portMilliamps } = facts;
  const biasPins = `${glassSupply}1 and ${glassSupply}2`;
  const hasVlcd = glassSupply === 'VLCD';
  return {
    supply: describeSupply(facts),
    oscillator: oscillator
      ? `${oscillator.kOhm} kOhm and ${oscillator.pF} pF, each from OSC to ground`
      : 'built in; it needs no parts',
    thirdBias: `${biasPins} apart, each with ${BIAS_CAPACITOR} to ground`,
    halfBias: options.bias?.values?.includes(2)
      ? `${biasPins} joined, with ${BIAS_CAPACITOR} to ground`
      : undefined,
    switchingOn: `with INH low, ${hasVlcd ? 'VDD, then VLCD, or both at once' : 'VDD'}; INH high after the first picture`,
    switchingOff: hasVlcd ? 'VLCD, then VDD, or both at once' : 'one supply, so there is no order',
    ports: portMilliamps && `${portMilliamps[0]} mA each; never over ${portMilliamps[1]} mA`,
  };
}

/** What to check of the circuit around a chip. */
export function circuitChecks(chip: Chip): string[] {
  const circuit = circuitOf(chip);
  return circuit
    ? [
        `Supply: ${circuit.supply}, measured at the chip. Join the grounds.`,
        `Switching on: ${circuit.switchingOn}.`,
        `Oscillator: ${circuit.oscillator}.`,
        `1/3 bias: ${circuit.thirdBias}.`,
        ...(circuit.halfBias ? [`1/2 bias: ${circuit.halfBias}.`] : []),
      ]
    : [
        'Supply: measure VDD, and VLCD if it has one, at the chip. Join the grounds.',
        'Oscillator: an OSC pin needs its resistor and capacitor.',
      ];
}
