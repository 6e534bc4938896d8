import type { Runtime } from '../../simulator/test-board.js';
import { findGlass, type Glass } from '../../toolkit/panel/panels.js';
import { Probe } from './probe.js';
import { eightDigits, GLASS, libraryProgram, RUNTIMES } from './programs.js';
import { against, printTable } from './table.js';

/** A call, as its method and its arguments. */
type Call = [method: string, argumentList?: string];

/** A row of the table is the slowest of its trials. Each is a line that sets the scene, and a call. */
interface Subject {
  name: string;
  trials: [before: string, call: Call, shows?: string][];
  targets?: Record<Runtime, number>;
}

const STEP: Subject = {
  name: '99.9 to 100.0 MHz',
  trials: [['lcd.frequency(99.9e6)', ['frequency', '100e6'], '100.0']],
};
const FILL: Subject = {
  name: '`fill(true)`, `clear()`',
  trials: [
    ['lcd.clear()', ['fill', 'true']],
    ['', ['clear'], ''],
  ],
};

const ON_THE_GENERIC_GLASS: Subject[] = [
  { ...STEP, targets: { kaluma: 5, espruino: 30 } },
  {
    name: '101.7 to 101.8 MHz',
    trials: [['lcd.frequency(101.7e6)', ['frequency', '101.8e6'], '101.8']],
  },
  { name: '101.8 MHz to 531 kHz', trials: [['', ['frequency', '531e3'], '531']] },
  { ...FILL, targets: { kaluma: 12, espruino: 35 } },
  { name: '`refresh()`', trials: [['', ['refresh']]], targets: { kaluma: 8.5, espruino: 23 } },
  { name: '`number`, six digits', trials: [['', ['number', 'Math.PI'], '3.14159']] },
  { name: '`print` that scrolls', trials: [['', ['print', '"HELLO PAUL"'], 'HELL0']] },
  { name: '`icon`', trials: [['lcd.clear()', ['icon', '"ST", true']]] },
  { name: '`bar`, five steps', trials: [['', ['bar', '"signal", 5']]] },
  { name: '`segment`', trials: [['', ['segment', '344, true']]] },
  { name: '`glyph`', trials: [['', ['glyph', '"\\xb5", "b e f g"']]] },
  { name: '`blink` of a row', trials: [['', ['blink', '"main"']]] },
  {
    name: '`batch` of a step and an icon',
    trials: [
      [
        'lcd.clear(); lcd.frequency(99.9e6)',
        ['batch', 'function () { lcd.frequency(100e6); lcd.icon("ST"); }'],
        '100.0',
      ],
    ],
  },
  { name: '`configure`, one option', trials: [['', ['configure', '{ bias: 2 }']]] },
  { name: '`configure`, `ports`', trials: [['', ['configure', '{ ports: 2 }']]] },
  { name: '`port`', trials: [['', ['port', '2, true']]] },
  { name: '`configure`, `duty`', trials: [['', ['configure', '{ duty: 3 }']]] },
  { name: '`close()`', trials: [['', ['close']]] },
];

const ON_EIGHT_DIGITS: Subject[] = [
  {
    name: '`print` of eight characters',
    trials: [
      ['', ['print', '"88888888"'], '88888888'],
      ['', ['print', '"ACE-HELP"'], 'ACE-HELP'],
      ['lcd.frequency(87.9e6)', ['print', '"12345678"'], '12345678'],
      ['lcd.clear()', ['print', '"1234.5678"'], '1234.5678'],
    ],
    targets: { kaluma: 8, espruino: 60 },
  },
];

const ON_THE_TOYOTA: Subject[] = [
  { ...STEP, name: `Toyota: ${STEP.name}` },
  { name: 'Toyota: `print`, all 7 cells', trials: [['', ['print', '"2345678"'], '2345678']] },
  { name: 'Toyota: `print("12:34")`', trials: [['', ['print', '"12:34"'], '12:34']] },
  { ...FILL, name: `Toyota: ${FILL.name}` },
];

const WITH_PWM: Subject[] = [
  {
    name: 'LC75839: `port` to a PWM duty',
    trials: [
      ['lcd.configure({ ports: 1 })', ['port', '1, 0.5']],
      ['', ['port', '1, 0.25']],
    ],
  },
];

function slowest(probe: Probe, { trials }: Subject): number {
  const times = trials.map(([before, call, shows]) => {
    if (before) probe.enter(before);
    const { ms } = probe.time(...call);
    if (shows !== undefined && probe.text !== shows) {
      throw new Error(`after ${call.join(' ')} the glass shows ${probe.text}`);
    }
    return ms;
  });
  return Math.max(...times);
}

async function rowsOn(glass: Glass, subjects: Subject[]): Promise<string[][]> {
  const rows = subjects.map(({ name }) => [name]);
  for (const runtime of RUNTIMES) {
    const probe = new Probe(runtime, await libraryProgram(runtime, { glass }), { glass });
    subjects.forEach((subject, i) =>
      rows[i].push(against(slowest(probe, subject), subject.targets?.[runtime], 1)),
    );
  }
  return rows;
}

export async function benchCalls(): Promise<void> {
  printTable(
    'Each call, bit-banged, in ms to the last edge, with targets in brackets',
    ['Emulated RP2040', 'Kaluma', 'Espruino'],
    [
      ...(await rowsOn(eightDigits(), ON_EIGHT_DIGITS)),
      ...(await rowsOn(eightDigits(37), [
        { name: 'The same, askew and in two blocks', trials: ON_EIGHT_DIGITS[0].trials },
      ])),
      ...(await rowsOn(GLASS, ON_THE_GENERIC_GLASS)),
      ...(await rowsOn(findGlass({ panel: 'toyota-86120-08010' }), ON_THE_TOYOTA)),
      ...(await rowsOn(findGlass({ chip: 'lc75839' }), WITH_PWM)),
    ],
  );
}
