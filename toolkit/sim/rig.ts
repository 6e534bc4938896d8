import type { Pins } from '../../lib/board.js';
import type { Chip } from '../../lib/chips/chip.js';
import type { Panel } from '../../lib/panel/panel.js';
import { gpioOf } from '../../simulator/fake/espruino-pins.js';
import { attach, type TestBoard } from '../../simulator/test-board.js';
import { VirtualChip } from '../../simulator/virtual/chip.js';
import { blaming } from '../user-error.js';

/** A faceplate, and where it is plugged in. */
export interface Faceplate {
  chip: Chip;
  panel: Panel;
  pins: Partial<Record<string, unknown>>;
  variant?: string;
}

/** A board that runs a bundle, with a virtual chip on its pins. */
export interface Rig {
  board: TestBoard;
  chip: VirtualChip;
  panel: Panel;
  /** The number of each pin in use. */
  gpios: Record<string, number>;
}

/** Wires a faceplate to a board that is still switched off. */
export function wireUp(board: TestBoard, { chip, panel, pins, variant }: Faceplate): Rig {
  const numbered = Object.entries(pins).map(([role, pin]) => [role, gpioOf(pin)]);
  const gpios: Record<string, number> = Object.fromEntries(
    numbered.filter(([, gpio]) => gpio !== undefined),
  );
  const virtual = blaming('the simulator', () => new VirtualChip(chip.name, { variant }));
  attach(board, virtual, gpios as unknown as Pins);
  return { board, chip: virtual, panel, gpios };
}
