import type { Pins } from '../../lib/board.js';
import type { Chip } from '../../lib/chips/chip.js';
import type { Panel } from '../../lib/panel/panel.js';
import { gpioOf } from '../../simulator/fake/espruino-pins.js';
import { SimulatedBoard } from '../../simulator/fake/simulated-board.js';
import { ThreadedBoard } from '../../simulator/fake/threaded-board.js';
import { attach, type TestBoard } from '../../simulator/test-board.js';
import { VirtualChip } from '../../simulator/virtual/chip.js';
import type { BoardSpec } from '../config/boards.js';
import { blaming, UserError } from '../user-error.js';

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

export async function openBoard(
  spec: BoardSpec,
  program: string,
  emulate: boolean,
): Promise<TestBoard> {
  const { runtime } = spec;
  if (!emulate) return new SimulatedBoard({ runtime, program, name: spec.runtimeName });
  if (!['pico', 'espruino-rp2040'].includes(spec.id)) {
    throw new UserError(
      `the emulator is a Pico; use --board pico or espruino-rp2040, not ${spec.id}`,
    );
  }
  return (await import('../../cli/sim/emulator.js')).openEmulator({ runtime, program });
}

/** What Espruino prints before its USB is up is lost, so at power-on this loads again later. */
const awaitingUsb = (program: string) => `if(getTime()<0.1)setTimeout(load,100);else{${program}\n}`;

/** A user's program may never return, so the fake board for one has a thread of its own. */
export const openBoardForUser: typeof openBoard = async (spec, program, emulate) =>
  emulate
    ? openBoard(spec, spec.runtime === 'espruino' ? awaitingUsb(program) : program, emulate)
    : new ThreadedBoard({ runtime: spec.runtime, program, name: spec.runtimeName });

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
