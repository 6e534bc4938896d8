import { expect, it } from 'vitest';
import { ELECTRICAL } from '../../../lib/chips/catalog/electrical.js';
import { CHIPS, findChip } from '../../../toolkit/config/chips.js';
import { circuitOf } from '../../../toolkit/circuit/bare-chip.js';
import { resolveProject } from '../../../toolkit/config/project.js';
import { circuitsOf } from '../../../toolkit/circuit/project-circuits.js';

it.each([
  ['lc75813', 'VDD and VLCD each 2.7 to 6.0 V', '39 kOhm and 1000 pF', 'VLCD1 and VLCD2 joined'],
  ['lc75839', 'VDD 4.5 to 6.0 V', 'built in', undefined],
  ['lc75844', 'VDD and VLCD each 2.7 to 6.0 V', '43 kOhm and 680 pF', 'VLCD1 and VLCD2 joined'],
  ['lc75850', 'VDD 4.5 to 8.0 V', '47 kOhm and 1000 pF', 'VDD1 and VDD2 joined'],
  ['lc75874', 'VDD and VLCD each 2.7 to 6.0 V', '43 kOhm and 680 pF', 'VLCD1 and VLCD2 joined'],
  ['lc75879', 'VDD 4.5 to 6.3 V', 'built in', undefined],
])("%s's circuit is its datasheet's", (name, supply, oscillator, halfBias) => {
  const circuit = circuitOf(findChip(name));
  expect(circuit.supply).toBe(supply);
  expect(circuit.oscillator).toContain(oscillator);
  expect(circuit.halfBias?.split(',')[0]).toBe(halfBias);
  expect(circuit.switchingOff.startsWith('VLCD, then VDD')).toBe(supply.includes('VLCD'));
  expect(circuit.ports).toBe(name === 'lc75850' ? undefined : '1 mA each; never over 5 mA');
});

it.each(Object.entries(ELECTRICAL))("%s's pins agree with its other data", (name, facts) => {
  const chip = CHIPS.find((each) => each.name === name);
  const commons = Math.max(...chip.layouts.map(({ duty }) => duty));
  for (const pins of Object.values(facts.packages)) {
    const names = Object.keys(pins);
    expect(new Set(Object.values(pins).filter(Number.isInteger)).size).toBe(names.length);
    expect(names).toContain(`${facts.glassSupply}2`);
    expect(names.includes('OSC')).toBe('oscillator' in facts);
    expect(names.filter((pin) => pin.startsWith('COM'))).toHaveLength(commons);
  }
});

it('the pull-downs are strong enough for an RP2350', () => {
  const [{ runs }] = circuitsOf(
    resolveProject({ app: 'console', board: 'pico2', chip: 'lc75813' }),
  );
  const pulls = runs.flatMap(({ steps }) => steps).filter(({ part }) => part.kind === 'resistor');
  expect(pulls.map(({ part }) => part.value <= 8000)).toEqual([true, true, true, true]);
});
