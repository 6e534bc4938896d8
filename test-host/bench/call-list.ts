// The calls that the benchmark times, each in its slowest ordinary form on a glass.
import type { Runtime } from '../../simulator/test-board.js';
import type { Glass } from '../../toolkit/panel/panels.js';

export interface Trial {
  /** Sets the scene before each call, so that the call has all its work to do. */
  before: string;
  method: string;
  argumentList?: string;
  /** What the main row must read afterwards. */
  shows?: string;
  /** It cannot be done twice. */
  isFinal?: boolean;
}

export interface Call {
  name: string;
  /** Undefined where the chip or the glass lacks what it needs. */
  on(glass: Glass): Trial | undefined;
  targets?: Record<Runtime, number>;
}

const CLEAR = 'lcd.clear()';
const json = JSON.stringify;
const trial = (before: string, method: string, argumentList?: string, shows?: string): Trial => ({
  ...{ before, method, argumentList, shows },
});

const printing = (before: string, text: string): Call => ({
  name: `\`print(${json(text)})\``,
  on: () => trial(before, 'print', json(text), text),
  targets: { kaluma: 7.5, espruino: 45 },
});

const FILL_MS = { kaluma: 10, espruino: 28 };

/** These have targets of their own, on a glass of eight digits. */
export const COMMON_CALLS: Call[] = [
  {
    name: '99.9 to 100.0 MHz',
    on: () => trial('lcd.frequency(99.9e6)', 'frequency', '100e6', '100.0'),
    targets: { kaluma: 4.5, espruino: 25 },
  },
  printing(CLEAR, 'ACE-HELP'),
  printing('lcd.frequency(87.9e6)', '12345678'),
  printing(CLEAR, '1234.5678'),
  { name: '`fill(true)`', on: () => trial(CLEAR, 'fill', 'true'), targets: FILL_MS },
  { name: '`clear()`', on: () => trial('lcd.fill(true)', 'clear', '', ''), targets: FILL_MS },
  { name: '`refresh()`', on: () => trial('', 'refresh'), targets: { kaluma: 8.5, espruino: 17 } },
];

const wholeRow = ({ panel }: Glass) => json('23456789'.slice(0, panel.rows[0].cells.length));

function longestBar({ panel }: Glass): string | undefined {
  const most = Math.max(...panel.bars.map((bar) => bar.length));
  return json(panel.barNames[panel.bars.findIndex((bar) => bar.length === most)]);
}

/** As many as leave the glass its segments. */
function mostPorts({ chip, panel }: Glass): number | undefined {
  const counts = (chip.options.ports?.values ?? []) as number[];
  return counts.findLast((count) => count && count * 4 < panel.extremes[0].dNumber);
}

const blinking = (name?: string) => (name ? trial(CLEAR, 'blink', name) : undefined);

function withPorts(glass: Glass, then: (count: number) => Trial): Trial | undefined {
  const count = mostPorts(glass);
  return count ? then(count) : undefined;
}

const ON_ANY_GLASS: Record<string, Call['on']> = {
  '`frequency`, to another band': () => trial('lcd.frequency(101.8e6)', 'frequency', '531e3'),
  '`frequency`, with options': () => trial(CLEAR, 'frequency', '7200e3, { unit: "kHz" }'),
  '`number`, a whole row': () => trial(CLEAR, 'number', 'Math.PI'),
  '`print`, a whole row': (glass) => trial(CLEAR, 'print', wholeRow(glass)),
  '`print`, a time': () => trial(CLEAR, 'print', '"12:34"'),
  '`print` that scrolls': () => trial(CLEAR, 'print', '"HELLO THERE, PAUL"'),
  '`icon`': ({ panel }) => trial(CLEAR, 'icon', json(panel.iconNames.at(-1))),
  '`bar`, every step': (glass) =>
    longestBar(glass) ? trial(CLEAR, 'bar', `${longestBar(glass)}, 30`) : undefined,
  '`segment`': ({ panel }) => trial(CLEAR, 'segment', `${panel.extremes.at(-1)?.dNumber}`),
  '`glyph`': () => trial('', 'glyph', '"\\xb5", "b e f g"'),
  '`blink` of a row': ({ panel }) => blinking(json(panel.rowNames[0])),
  '`blink` of a bar': (glass) => blinking(longestBar(glass)),
  '`batch` of a step and an icon': ({ panel }) =>
    trial(
      `${CLEAR}; lcd.frequency(99.9e6)`,
      'batch',
      `function () { lcd.frequency(100e6); lcd.icon(${json(panel.iconNames.at(-1))}); }`,
    ),
  '`fill(true)`': () => trial(CLEAR, 'fill', 'true'),
  '`refresh()`': () => trial('', 'refresh'),
  '`configure`, one option': () =>
    trial('lcd.configure({ blank: true })', 'configure', '{ blank: false }'),
  '`configure`, all ports': (glass) =>
    withPorts(glass, (count) =>
      trial('lcd.configure({ ports: 0 })', 'configure', `{ ports: ${count} }`),
    ),
  '`port`, a level': (glass) =>
    withPorts(glass, (count) =>
      trial(`lcd.configure({ ports: ${count} }); lcd.port(1, false)`, 'port', '1, true'),
    ),
  '`port`, a PWM duty': ({ chip }) =>
    chip.pwmChannels &&
    trial('lcd.configure({ ports: 1, pwm1: 33 / 64 }); lcd.port(1, false)', 'port', '1, 0.5'),
  '`close()`': () => ({ ...trial('', 'close'), isFinal: true }),
};

export const OTHER_CALLS: Call[] = Object.entries(ON_ANY_GLASS).map(([name, on]) => ({
  ...{ name, on },
  targets: { kaluma: 20, espruino: 100 },
}));

/** It moves every bit, and has no target. */
export const CHANGE_OF_DUTY: Call = {
  name: '`configure`, `duty`',
  on: () => trial('lcd.configure({ duty: 4 }); lcd.fill(true)', 'configure', '{ duty: 3 }'),
};
