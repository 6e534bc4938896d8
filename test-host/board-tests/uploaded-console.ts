import { expect } from 'vitest';
import { picoPins } from '../../boards/presets.js';
import { resolveProject } from '../../toolkit/config/project.js';
import { readGlass } from '../../toolkit/glass/read.js';
import { wireUp } from '../../toolkit/sim/rig.js';

export const CONSOLE = { app: 'console', chip: 'lc75813' };
export const CONSOLE_FLAGS = Object.entries(CONSOLE).flatMap(([name, value]) => [
  `--${name}`,
  value,
]);

/** Wires a virtual chip to a board that should hold that console, and has it show 87.9 MHz. */
export function frequencyShownAfterPowerOn(board) {
  board.powerOff();
  const { chip, panel } = wireUp(board, { ...resolveProject(CONSOLE).glass, pins: picoPins });
  board.powerOn();
  board.type('lcd.frequency(87900000)');
  expect(chip.faults).toEqual([]);
  return readGlass(panel, chip.lit()).rows[panel.rowNames[0]].trim();
}
