// What each part drives and takes, from its datasheet; nothing here is read from the circuits' code.
// A model gets a part's nets, the voltages so far and the moment. It gives branches, and limits as
// [pin, least, most].

const ANY = [-0.3, Infinity];
const drives = (net, high, rail, ohms = 100) => [net, high ? rail : 'GND', ohms];
const diode = (v, anode, cathode, drop) =>
  v[anode] - v[cathode] >= drop ? [[anode, cathode, 1, drop]] : [];
const logic = (high, lowest, highest, most) => (high ? [highest, most] : [-0.3, lowest]);

/** Supply range, and the input's low and high. Other chips get the strictest of these. */
const DISPLAY_CHIPS = {
  LC75813: (vdd) => [2.7, 6, 0.2 * vdd, 0.8 * vdd],
  LC75823: () => [4.5, 6, 0.7, 4],
  LC75839: (vdd) => [4.5, 6, 0.2 * vdd, 0.4 * vdd],
  LC75850: () => [4.5, 8, 0.7, 4],
  LC75879: (vdd) => [4.5, 6.3, 0.2 * vdd, 0.4 * vdd],
};

function faceplate(nets, v, { boardSends, worldSends, isBooting, project, pullsUpItself }) {
  const vdd = v[nets.VDD];
  const own = project.faceplateVolts === 5 ? '5V' : '3V3';
  const inputs = ['DO', 'KEY1', 'KEY2'].filter((pin) => nets[pin]);
  const branches = inputs.flatMap((pin) => [
    ...(worldSends ? [] : [[nets[pin], 'GND', pin === 'DO' ? 500 : 1]]),
    ...(pullsUpItself ? [[nets[pin], own, pin === 'DO' ? 4700 : 1000]] : []),
  ]);
  if (nets.KEY1) return { branches };
  const [least, most, low, high] = DISPLAY_CHIPS[project.glass.chip.name]?.(vdd) ?? [
    2.7,
    6,
    0.6,
    0.8 * vdd,
  ];
  const level = (isHigh) => logic(isHigh, low, high, vdd + 0.3);
  const reset = project.glass.chip.keyAddress ? 'RES, if it has one' : 'INH';
  return {
    branches,
    limits: [
      [
        'VDD',
        Math.max(least, 0.9 * project.faceplateVolts),
        Math.min(most, 1.1 * project.faceplateVolts),
      ],
      ['VSS', 0, 0],
      ...['CL', 'DI', 'CE'].map((pin) => [pin, ...level(boardSends && !isBooting)]),
      [reset, ...level(project.pins.inh === undefined || (boardSends && !isBooting))],
    ],
  };
}

const isDefined = (volts, most) => (volts > 1.4 ? [2, most] : [-0.3, 0.8]);

function buffer(nets, v) {
  const gates = [1, 2, 3, 4];
  return {
    branches: gates
      .filter((n) => nets[`${n}Y`])
      .map((n) => drives(nets[`${n}Y`], v[nets[`${n}A`]] > 1.4, nets.VCC)),
    limits: [
      ['VCC', 4.5, 5.5],
      ['GND', 0, 0],
      ...gates.flatMap((n) => [
        [`/${n}OE`, 0, 0.8],
        [`${n}A`, ...isDefined(v[nets[`${n}A`]], 5.5)],
      ]),
    ],
  };
}

const max3232 = (nets, v) => ({
  branches: [
    [nets.T1OUT, 'GND', 300, v[nets.T1IN] > 1.4 ? -5.4 : 5.4],
    [nets.R1IN, 'GND', 5000],
    drives(nets.R1OUT, v[nets.R1IN] < 1.4, nets.VCC),
  ],
  limits: [
    ['VCC', 3, 3.6],
    ['GND', 0, 0],
    ['R1IN', -25, 25],
    ...['T1IN', 'T2IN'].map((pin) => [pin, ...isDefined(v[nets[pin]], 6)]),
    ...['V+', 'V-', 'C1+', 'C1-', 'C2+', 'C2-'].map((pin) => [pin, ...ANY]),
  ],
});

function logicPort(nets, v, { boardSends, worldSends, isBooting, project }) {
  const volts = parseFloat(project.radio.sourceValues.level);
  return {
    branches: [[nets.TXD, 'GND', 200, worldSends ? volts * 1.05 : 0]],
    limits: [
      ['ground', 0, 0],
      ['RXD', ...logic(boardSends || isBooting, 0.8, 0.7 * volts, volts + 0.3)],
    ],
  };
}

/** Its contacts are closed when the world sends a low. */
const contacts =
  (common) =>
  (nets, v, { worldSends }) => ({
    branches: worldSends
      ? []
      : Object.values(nets)
          .map((net) => [net, nets[common], 1])
          .filter(([a, b]) => a !== b),
    limits: [[common, 0, 0]],
  });

export const MODELS = {
  faceplate,
  '74HCT125': buffer,
  MAX3232: max3232,
  BAT85: (nets, v) => ({ branches: diode(v, nets.anode, nets.cathode, 0.25) }),
  BSS138: ({ gate, source, drain }, v) => ({
    branches: [
      ...(v[gate] - Math.min(v[source], v[drain]) > 1.5 ? [[source, drain, 6]] : []),
      ...diode(v, source, drain, 0.6),
    ],
    limits: [['gate', 3, 3.6]],
  }),
  knob: contacts('common'),
  button: contacts('other side'),
  'band switch': contacts('common'),
  'FM module': (nets, v, { worldSends }) => ({
    branches: worldSends ? [] : ['SDA', 'SCL'].map((pin) => [nets[pin], 'GND', 130]),
    limits: [
      ['VCC', 2.7, 3.5],
      ['GND', 0, 0],
      ['SDA', -0.3, 3.6],
      ['SCL', -0.3, 3.6],
    ],
  }),
  'PLL chip': (nets, v, { worldSends, project, tolerance }) => ({
    branches: ['CL', 'DI', 'CE'].map((pin) => [
      nets[pin],
      'GND',
      100,
      worldSends * tolerance * project.radio.sourceValues.volts,
    ]),
    limits: [['VSS', 0, 0]],
  }),
  set: logicPort,
  '9-pin socket': (nets, v, { boardSends, worldSends, isBooting }) => ({
    branches: [
      [nets['pin 2'], 'GND', 300, worldSends ? -12 : 12],
      [nets['pin 3'], 'GND', 3000],
    ],
    limits: [
      ['pin 5', 0, 0],
      ['pin 3', ...(boardSends || isBooting ? [-15, -3] : [3, 15])],
    ],
  }),
  'CI-V jack': (nets, v, { boardSends, worldSends, isBooting, tolerance }) => ({
    branches: [
      [nets.tip, 'GND', 4700, 5 * tolerance],
      ...(worldSends ? [] : [[nets.tip, 'GND', 50]]),
    ],
    limits: [
      ['sleeve', 0, 0],
      ['tip', ...logic(worldSends && (boardSends || isBooting), 0.8, 3.5, 5.5)],
    ],
  }),
};

const OUTPUTS = ['cl', 'di', 'ce', 'inh', 'tx'];
const PULLED_UP = ['do', 'knobA', 'knobB', 'push', 'band'];

/** A board's pins float until it has started. An RP2040's rest pulled down. */
export function boardPin(role, net, v, { boardSends, worldSends, isBooting, project }) {
  const most = v['3V3'] + 0.3;
  if (isBooting)
    return { limits: v[net] > 100 && PULLED_UP.includes(role) ? undefined : [-0.3, most] };
  if (OUTPUTS.includes(role))
    return { branches: [drives(net, boardSends, '3V3')], limits: [-0.3, most] };
  if (role.startsWith('ladder')) return { limits: worldSends ? [1.5, v['3V3']] : [0, 0.1] };
  const hearsItself = role === 'rx' && project.radio.sourceValues.protocol === 'icom';
  const high = project.board.chipFamily ? 2 : 0.75 * v['3V3'];
  return {
    branches: PULLED_UP.includes(role)
      ? [[net, '3V3', 30e3]]
      : role.startsWith('pll')
        ? [[net, 'GND', 50e3]]
        : [],
    limits: logic(worldSends && (boardSends || !hearsItself), 0.8, high, most),
  };
}
