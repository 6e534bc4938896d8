import { written, yesOrNo } from '../settings/kinds.js';
import type { Section } from '../settings/setting.js';
import { parseLetters } from './entry-names.js';

const numberIn = (text: string) => (/^\d+$/.test(text) ? Number(text) : undefined);

function numbersIn(text: string): number[] | undefined {
  const numbers = text.trim().split(/[ ,]+/).map(numberIn);
  return numbers.every((number) => number !== undefined) ? numbers : undefined;
}

/** What a pin table does not say, and its user must. */
export const TABLE_SETTINGS = {
  firstPin: {
    title: 'First pin',
    help: "The chip's pin Sn that the glass's first segment pin is on.",
    takes: written('a whole number', '5', (text) => numberIn(text.replace(/^S/i, ''))),
  },
  reversePins: {
    title: 'Pins run downwards',
    help: "The glass's next pins go to lower pins of the chip.",
    takes: yesOrNo,
  },
  digitsFromRight: {
    title: 'Digits from the right',
    help: 'Digit 1 is the rightmost.',
    takes: yesOrNo,
  },
  pointsBefore: {
    title: 'Points before digits',
    help: 'DP2 is on the left of digit 2.',
    takes: yesOrNo,
  },
  colonAfter: {
    title: 'Colons after',
    help: 'The digit on the left of each colon, such as 2,4.',
    takes: written('a whole number for each colon', '2,4', numbersIn),
  },
  letters: {
    title: "Maker's letters",
    help: 'What the letters beyond A to G stand for, such as H=ul,J=vu.',
    takes: written('pairs', 'H=ul,J=vu', parseLetters),
  },
} satisfies Section;
