import type { PinName } from '../config/boards.js';
import type { Project } from '../config/project.js';
import { circuitChecks } from './bare-chip.js';
import { needsBuffer } from './display.js';
import { boardPinInWords } from './words.js';

/** The checklist for a glass that stays blank, on the page and at the console. */
export function blankGlassChecks({ glass, board, pins, faceplateVolts }: Project): string[] {
  const { chip } = glass;
  const [cl, di, ce, inh] = [pins.cl, pins.di, pins.ce, pins.inh].map((pin) =>
    boardPinInWords(board, pin as PinName),
  );
  const inhibit = chip.keyAddress
    ? 'RES, if it has one, must be tied to VDD.'
    : pins.inh === undefined
      ? 'INH must be tied to VDD.'
      : `INH: ${inh} is high now; measure it at the chip.`;
  return [
    ...circuitChecks(chip),
    ...(needsBuffer(chip, faceplateVolts)
      ? ['Buffer: 5 V on pin 14; 0 V on 1, 4, 7, 10, 13.']
      : []),
    inhibit,
    `Lines: CL is ${cl}, DI ${di}, CE ${ce}. A faceplate's DO may be the chip's DI.`,
    `Address: ${chip.name} is ${chip.address.toString(16).toUpperCase()}H. Check the marking.`,
    'Ghosts: the wrong bias, or a supply too high for the glass.',
  ];
}
