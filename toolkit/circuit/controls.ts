import type { TunedBand } from '../../firmware/radio/config.js';
import type { PinName } from '../config/boards.js';
import { device, LIVE_CHASSIS, run, runFrom, type Circuit, type Hookup } from './circuit.js';

/** The board's own pull-ups serve these contacts. */
export function knobCircuit(hookup: Hookup): Circuit {
  const { knobA, push } = hookup.pins;
  const [knob, button] = [device('knob'), device('button')];
  return {
    title: knobA === undefined ? 'The button' : 'The knob',
    runs: [
      ...runFrom(hookup, 'knobA', [], knob('A')),
      ...runFrom(hookup, 'knobB', [], knob('B')),
      ...runFrom(hookup, 'push', [], button('one side')),
    ],
    ties: {
      GND: [
        ...(knobA === undefined ? [] : [knob('common')]),
        ...(push === undefined ? [] : [button('other side')]),
      ],
    },
    notes:
      knobA === undefined
        ? []
        : ['If the knob is on a module with a + pin, give that 3V3, never 5 V.'],
  };
}

export function bandSwitchCircuit(bands: TunedBand[]): Circuit {
  const contact = device('band switch');
  return {
    title: "The set's band switch",
    runs: bands.flatMap(({ name, switchPin }) =>
      switchPin === undefined
        ? []
        : run({ boardPin: switchPin as PinName }, [], contact(`closed on ${name}`)),
    ),
    ties: { GND: [contact('common')] },
    notes: ['Use spare contacts, which nothing else in the set is wired to.'],
    warning: LIVE_CHASSIS,
  };
}
