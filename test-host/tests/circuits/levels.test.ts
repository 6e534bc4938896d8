import { expect, it } from 'vitest';
import { circuitsOf } from '../../../toolkit/circuit/project-circuits.js';
import { BOARDS } from '../../../toolkit/config/boards.js';
import { CHIPS } from '../../../toolkit/config/chips.js';
import { resolveProject } from '../../../toolkit/config/project.js';
import { SOURCES } from '../../../toolkit/sources/index.js';
import { netsOf } from './nets.js';
import { boardPin, MODELS } from './part-limits.js';
import { solve } from './solve.js';

/** Every choice of one value from each list. */
const combinations = (lists) =>
  Object.entries(lists).reduce(
    (some, [key, values]) =>
      some.flatMap((one) => values.map((value) => ({ ...one, [key]: value }))),
    [{}],
  );

const MOMENTS = combinations({
  isBooting: [true, false],
  boardSends: [0, 1],
  worldSends: [0, 1],
  pullsUpItself: [false, true],
  tolerance: [0.95, 1.05],
  boardVolts: [3.2, 3.4],
});

/** What is over or under a pin's limit, at any moment. A pin with no net is not powered. */
function faultsIn(circuit, project) {
  const { parts, boardPins } = netsOf([circuit]);
  const roleOf = (pin) =>
    Object.keys(project.pins).find((role) => `${project.pins[role]}` === pin) ?? 'band';
  const nets = [...parts.flatMap((part) => Object.values(part.nets)), ...Object.values(boardPins)];
  const behaviours = (v, moment) => [
    ...parts.map(({ kind, name, value, nets: own }) => {
      if (kind === 'capacitor') return {};
      if (kind === 'resistor') return { branches: [[own[1], own[2], value]] };
      const { branches, limits = [] } = MODELS[name](own, v, moment);
      return {
        branches,
        limits: limits.map(([pin, ...range]) => [`${name} ${pin}`, own[pin], ...range]),
      };
    }),
    ...Object.entries(boardPins).map(([pin, net]) => {
      const { branches, limits } = boardPin(roleOf(pin), net, v, moment);
      return { branches, limits: limits && [[`the board's ${roleOf(pin)}`, net, ...limits]] };
    }),
  ];
  const faults = MOMENTS.flatMap((some) => {
    const moment = { ...some, project };
    const rails = { GND: 0, '3V3': moment.boardVolts, '5V': 5 * moment.tolerance };
    const volts = solve(nets, rails, (v) =>
      behaviours(v, moment).flatMap(({ branches = [] }) => branches),
    );
    return behaviours(volts, moment)
      .flatMap(({ limits = [] }) => limits)
      .filter(([, net, least, most]) => !(volts[net] >= least - 1e-6 && volts[net] <= most + 1e-6))
      .map(([pin, net]) => `${pin} is at ${volts[net]?.toFixed(1)} V`);
  });
  return [...new Set(faults)];
}

const RADIOS = [
  ...['dial', 'rda5807m', 'tea5767', 'counter', 'program'].map((source) => ({ source })),
  { source: 'dial', bands: [{ name: 'FM', pin: 'its' }, 'MW'] },
  ...['lc72131', 'lc72122', 'lc72121', 'lm7001'].map((chip) => ({ source: 'pll', pll: { chip } })),
  ...[2.5, 3.3, 3.6, 4.2, 4.5, 5.6, 6].map((volts) => ({
    source: 'pll',
    pll: { chip: 'lc7218', volts },
  })),
  ...['kenwood', 'yaesu', 'ft817', 'icom'].map((protocol) => ({
    source: 'serial',
    serial: { protocol },
  })),
  ...['5v', '3.3v'].map((level) => ({ source: 'serial', serial: { level } })),
];
const FIVE_VOLTS_ONLY = ['LC75823', 'LC75839', 'LC75850', 'LC75879'];
const LADDERS = [
  { rest: 590, keys: { 1: 0 } },
  { rest: 590, keys: { 2: 0 } },
];

function projectsFor(board) {
  const configs = combinations({
    chip: CHIPS.map(({ name }) => name),
    faceplateVolts: [5, 3.3],
    radio: RADIOS,
  });
  const spare = board.pins.findLast((pin) => !Object.values(board.defaultPins).includes(pin));
  return configs
    .filter(({ chip, faceplateVolts }) => faceplateVolts === 5 || !FIVE_VOLTS_ONLY.includes(chip))
    .filter(({ radio }) => board.chipFamily || !['pll', 'counter'].includes(radio.source))
    .map(({ radio, ...config }) =>
      resolveProject({
        ...{ ...config, app: 'radio', board: board.id, ladders: LADDERS },
        radio: JSON.parse(JSON.stringify(radio).replace('its', spare)),
        pins: radio.bands ? { inh: null, do: null } : {},
      }),
    );
}

it('the configs below have every source', () => {
  expect(new Set(RADIOS.map(({ source }) => source))).toEqual(new Set(Object.keys(SOURCES)));
});

it.each(BOARDS)(
  'every pin is within its limits on $id, with every chip and source',
  (board) => {
    const solved = new Set();
    for (const project of projectsFor(board)) {
      const circuits = circuitsOf(project);
      expect(Object.keys(netsOf(circuits).boardPins)).toEqual(
        expect.arrayContaining(Object.values(project.pins).map(String)),
      );
      // The circuits share only the rails. The counter's has no steady levels, and is left to ngspice.
      for (const circuit of circuits.filter(({ title }) => !title.includes('oscillator'))) {
        const isFaceplates = /display|ladders/.test(circuit.title);
        const key = JSON.stringify([
          circuit,
          isFaceplates && project.faceplateVolts,
          /display/.test(circuit.title) && project.glass.chip.name,
        ]);
        if (solved.has(key)) continue;
        solved.add(key);
        expect(
          faultsIn(circuit, project),
          `${circuit.title}, ${project.glass.chip.name}: ${circuit.notes[0]}`,
        ).toEqual([]);
      }
    }
  },
  120_000,
);

it.each(FIVE_VOLTS_ONLY)('%s is refused a supply of 3.3 V', (chip) => {
  expect(() => resolveProject({ app: 'console', chip, faceplateVolts: 3.3 })).toThrow(
    /needs [\d.]+ V or more/,
  );
});

const without = (name) => (circuit) => ({
  ...circuit,
  runs: circuit.runs.map((run) => ({
    ...run,
    steps: run.steps.filter(({ part }) => part.name !== name),
  })),
});

it.each([
  ['no buffer', { chip: 'lc75813' }, 0, without('74HCT125'), /faceplate CL is at 3\.\d V/],
  ['no pull-downs', { chip: 'lc75839' }, 0, without('4.7 kOhm'), /faceplate CE is at 1000/],
  ['no shifter on DO', { chip: 'lc75853' }, 0, without('BSS138'), /board's do is at 4\.\d V/],
  [
    'no grounds',
    { chip: 'lc75813' },
    0,
    (circuit) => ({ ...circuit, ties: {} }),
    /74HCT125 GND is at undefined/,
  ],
  [
    'no divider',
    { chip: 'lc75839', ladders: LADDERS },
    1,
    without('68 kOhm'),
    /ladder1 is at 4\.\d V/,
  ],
])('a circuit with %s is found out', (_, config, index, spoil, fault) => {
  const project = resolveProject({ app: 'console', ...config });
  expect(faultsIn(spoil(circuitsOf(project)[index]), project).join()).toMatch(fault);
});
