import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { circuitsOf } from '../../../toolkit/circuit/project-circuits.js';
import { resolveProject } from '../../../toolkit/config/project.js';
import { netsOf } from './nets.js';

const HAS_NGSPICE = !spawnSync('ngspice', ['--version']).error;

// Simple models with the datasheets' figures. A transistor's spread is a parameter.
const MODELS = `
.model J113 NJF(Vto={pinch} Beta=9m Lambda=8m Cgd=6p Cgs=6p Rd=1 Rs=1)
.model 2N3906 PNP(Is=1.4f Bf={gain} Vaf=19 Ikf=80m Rc=2.5 Rb=10 Cjc=9.7p Mjc=0.58 Cje=8p Tf=0.5n Tr=33n)
.model 1N4148 D(Is=3n N=1.85 Rs=0.6 Cjo=2p Tt=6n)
.model BAT85 D(Is=30n N=1.05 Rs=2 Cjo=10p)
.model BSS138 VDMOS(Vto={threshold} Kp=0.2 Rd=2 Rs=1 Cgs=40p Cgdmax=20p Cgdmin=5p Cjo=20p Is=1p)
`;
const ELEMENTS = {
  resistor: ['R', 1, 2],
  capacitor: ['C', 1, 2],
  diode: ['D', 'anode', 'cathode'],
  J113: ['J', 'drain', 'gate', 'source'],
  '2N3906': ['Q', 'collector', 'base', 'emitter'],
  BSS138: ['M', 'drain', 'gate', 'source'],
};

/** Runs a source's circuit with the lines of `around`, and gives each of its measurements. */
function simulate(radio, parameters, around) {
  const project = resolveProject({ app: 'radio', chip: 'lc75813', radio });
  const { parts, boardPins } = netsOf([circuitsOf(project)[1]]);
  const device = parts.find(({ kind }) => kind === 'device').nets;
  const elements = parts
    .filter(({ kind }) => kind !== 'device')
    .map(({ kind, name, value, nets }, i) => {
      const [letter, ...pins] = ELEMENTS[name] ?? ELEMENTS[kind];
      return `${letter}${i} ${pins.map((pin) => nets[pin]).join(' ')} ${value ?? name}`;
    });
  const values = Object.entries({ pinch: -1.5, gain: 150, threshold: 1.3, five: 5, ...parameters });
  const input = [
    'title',
    `.param ${values.map((entry) => entry.join('=')).join(' ')}`,
    ...[MODELS, 'V5 5V 0 {five}', 'V3 3V3 0 3.3', ...elements],
    around(device, (role) => boardPins[project.pins[role]]),
    '.end',
  ].join('\n');
  const { stdout, stderr } = spawnSync('ngspice', ['-b'], { input, encoding: 'utf8' });
  const measured = [...stdout.matchAll(/^(\w+) += +(\S+)/gm)];
  expect(measured.length, stdout + stderr).toBeGreaterThan(0);
  return Object.fromEntries(measured.map(([, name, value]) => [name, Number(value)]));
}

describe.skipIf(!HAS_NGSPICE)('in ngspice', () => {
  const SPREADS = [
    { pinch: -0.5, gain: 100, five: 4.75 },
    { pinch: -3, gain: 300, five: 5.25 },
  ];
  const drives = [0.4e6, 2e6, 25e6].flatMap((hz) => [1, 10].map((volts) => [hz, volts]));

  it.each(drives)(
    "the counter's stage makes logic of %d Hz at %d V peak to peak",
    (hz, volts) => {
      for (const spread of SPREADS) {
        // The coupling capacitors take some tens of microseconds to settle.
        const from = 60e-6;
        const window = `from=${from} to=${from + 4 / hz}`;
        const { low, high, duty } = simulate(
          { source: 'counter' },
          spread,
          (set, pin) => `
        Vosc lo 0 sin(0 ${volts / 2} ${hz})
        Rosc lo ${set.oscillator} 200
        Cpin ${pin('counter')} 0 6p
        Bduty d 0 v=u(v(${pin('counter')})-1.4)
        .tran ${1 / hz / 40} ${from + 4 / hz} ${from} ${1 / hz / 40}
        .meas tran low min v(${pin('counter')}) ${window}
        .meas tran high max v(${pin('counter')}) ${window}
        .meas tran duty avg v(d) ${window}`,
        );
        const isGood = low < 0.8 && high > 2 && high < 3.5 && duty >= 0.4 && duty <= 0.6;
        expect(isGood, JSON.stringify({ spread, low, high, duty })).toBe(true);
      }
    },
    60_000,
  );

  // A bit lasts 8.7 us at 115200 baud, and is read in its middle.
  it.each([
    [19200, 1000],
    [115200, 200],
  ])('CI-V carries a bit each way at %d baud, with %d pF of cable', (baud, cablePf) => {
    for (const threshold of [0.8, 1.6]) {
      const bit = 1 / baud;
      const pulse = (idle, active, at) => `pulse(${idle} ${active} ${at * bit} 50n 50n ${bit} 1)`;
      const levels = simulate(
        { source: 'serial', serial: { protocol: 'icom' } },
        { threshold },
        (jack, pin) => `
        Vtx tx 0 ${pulse(3.3, 0, 1)}
        Rtx tx ${pin('tx')} 100
        Rset 5V ${jack.tip} 10k
        Cset ${jack.tip} 0 ${cablePf}p
        Vset s 0 ${pulse(0, 1, 4)}
        Sset ${jack.tip} 0 s 0 transistor
        .model transistor SW(Vt=0.5 Ron=50)
        .tran ${bit / 100} ${7 * bit}
        .meas tran sentlow find v(${jack.tip}) at=${1.5 * bit}
        .meas tran senthigh find v(${jack.tip}) at=${2.5 * bit}
        .meas tran heardlow find v(${pin('rx')}) at=${4.5 * bit}
        .meas tran heardhigh find v(${pin('rx')}) at=${5.5 * bit}
        .meas tran most max v(${pin('rx')})`,
      );
      const { sentlow, senthigh, heardlow, heardhigh, most } = levels;
      const isGood =
        sentlow < 0.8 && senthigh > 3.5 && heardlow < 0.8 && heardhigh > 2.5 && most < 3.6;
      expect(isGood, JSON.stringify(levels)).toBe(true);
    }
  });
});
