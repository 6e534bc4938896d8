import { refuse } from '../../lib/check.js';
import type { Chip, Option, OptionValue } from '../../lib/chips/chip.js';
import { initialValue } from '../../lib/chips/options.js';
import { segmentCount } from '../../lib/chips/pin-map.js';
import { whole, yesOrNo, type Choice, type Kind } from '../settings/kinds.js';
import type { Section, Setting } from '../settings/setting.js';

/** What the chips' options mean. The values that each takes are in its chip's own data. */
export const OPTION_WORDS: Record<string, [title: string, help: string]> = {
  duty: ['Duty', 'Change it if a quarter of the segments are missing, or all are dim.'],
  bias: [
    'Bias',
    'Change it if segments that should be off show faintly. If neither bias cures that, the supply is too high for the glass.',
  ],
  variant: ['Variant', 'Which candidate for an inferred frame layout the chip follows.'],
  blank: ['Blank', 'Turns every segment off. Ports keep their levels.'],
  sleep: ['Sleep', 'The power-saving mode. Ports keep their levels.'],
  frameHz: ['Frame rate', 'In hertz, with the oscillator that the datasheet recommends.'],
  lowCurrent: ['Low current', 'Drives the glass with less current.'],
  clock: ['Chip clock', 'The internal oscillator, or a clock in hertz on the last segment pin.'],
  extraSegments: ['Last two pins', 'Without this, the last two segment pins are held low (DN).'],
  keys: ['Keys scanned', 'Each row past 20 keys takes one of the last segment pins.'],
  ports: ['Ports', 'How many of the first segment pins are outputs, such as for a backlight.'],
  'p#': ['Port #', "What the port gives: its level, PWM, or the chip's clock divided."],
  'pwm#': ['PWM duty #', 'From 0 to 1, rounded to 64ths. Port 4 shares channel 1.'],
  pwmHz: ['PWM rate', 'In hertz.'],
  contrast: ['Contrast', 'The drive voltage, in percent of the supply.'],
  segments: ['Segments in use', 'On every chip. A small number allows a short transfer.'],
  sendRequired: [
    'Always send controls',
    'On every chip. Sends the blocks with control bits in every transfer.',
  ],
};

function wordsFor(name: string): Pick<Setting, 'title' | 'help'> {
  const [title, help] = OPTION_WORDS[name.replace(/\d$/, '#')] ?? [
    `Control bit ${name}`,
    'No source says what its codes mean.',
  ];
  return { title: title.replace('#', name.slice(-1)), help };
}

/** The library checks each value against the chip, and against the other options. */
function kindOf(name: string, { values, span }: Option): Kind<OptionValue> {
  const check = (title: string, given: unknown) =>
    typeof given === 'object' ? refuse(title, given, 'one value') : (given as OptionValue);
  if (!values) return { control: { type: 'number' }, inWords: '0 to 1', check };
  if (values.includes(true)) return yesOrNo;
  if (span) {
    return {
      control: { type: 'text', example: 'internal' },
      inWords: `${span.min} to ${span.max}`,
      check: (title, given) => Number(given) || check(title, given),
    };
  }
  const isFraction = name === 'duty' || name === 'bias';
  const choices = (values.filter((value) => value !== null) as (string | number)[])
    .sort((a, b) => Number(a) - Number(b) || 0)
    .map((value): Choice => [value, `${isFraction ? '1/' : ''}${value}`]);
  return {
    control: { type: 'menu', choices },
    inWords: choices.map(([each]) => each).join(),
    check,
  };
}

/** A chip's options, described as any other settings are. */
export function chipSettings(chip: Chip): Section {
  const own = Object.entries(chip.options).map(([name, option]) => [
    name,
    { ...wordsFor(name), takes: kindOf(name, option), usual: initialValue(option) },
  ]);
  return {
    ...Object.fromEntries(own),
    segments: { ...wordsFor('segments'), takes: whole(1, segmentCount(chip)), usualInWords: 'All' },
    sendRequired: { ...wordsFor('sendRequired'), takes: yesOrNo, usual: false },
  };
}
