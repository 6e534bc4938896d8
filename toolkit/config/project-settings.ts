import { oneOf, oneOfNumbers, whole } from '../settings/kinds.js';
import type { Section } from '../settings/setting.js';
import { BOARDS, USUAL_BOARD, type BusName } from './boards.js';

/** The top of the config. What a chip takes is in the chip's own data. */
export const PROJECT_SETTINGS = {
  app: {
    title: 'Program',
    help: 'The console only lights segments, as you tell it at the REPL.',
    takes: oneOf({ console: 'The console', radio: 'The radio' }),
    usual: 'radio',
    usualInWords: 'None, but `radio` in `sim`',
  },
  board: {
    title: 'Board',
    help: 'The microcontroller, and the JavaScript runtime on it.',
    takes: oneOf(Object.fromEntries(BOARDS.map(({ id, title }) => [id, title]))),
    usual: USUAL_BOARD,
  },
  faceplateVolts: {
    title: "The faceplate's supply",
    help: 'Measure from VSS to VDD at its chip, while it is in its own set and that is on. Nearly all have 5 V.',
    takes: oneOfNumbers({ 3.3: '3.3 V, for 2.7 to 3.6', 5: '5 V, for 4.5 to 6' }),
    usual: 5,
  },
  bus: {
    title: 'Bus',
    help: 'What makes the edges on CL and DI.',
    takes: oneOf<BusName>({ gpio: 'Plain pins', pio: "The Pico's PIO", spi: 'Software SPI' }),
    usual: 'gpio',
  },
  clockHz: {
    title: 'Bus clock',
    help: 'The fastest that CL may run. Try 50000 for a faceplate that filters its lines.',
    takes: whole(1000, 1e9, 'Hz'),
    usualInWords: "The bus's own",
  },
  clockIdle: {
    title: 'Clock at rest',
    help: 'The level of CL between transfers.',
    takes: oneOf({ low: 'Low', high: 'High' }),
    usual: 'low',
  },
} satisfies Section;
