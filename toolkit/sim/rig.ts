import type { LearntLadder } from '../../firmware/ladder/learn.js';
import type { Pins } from '../../lib/board.js';
import type { Chip } from '../../lib/chips/chip.js';
import type { Panel } from '../../lib/panel/panel.js';
import { gpioOf } from '../../simulator/fake/espruino/pins.js';
import { attach, type TestBoard } from '../../simulator/test-board.js';
import { VirtualChip } from '../../simulator/virtual/chip.js';
import { LADDER_ROLES } from '../config/boards.js';
import { blaming, UserError } from '../user-error.js';

/** A faceplate, and where it is plugged in. */
export interface Faceplate {
  chip: Chip;
  panel: Panel;
  pins: Partial<Record<string, unknown>>;
  variant?: string;
  ladders?: LearntLadder[];
}

/** A board that runs a bundle, with a virtual chip on its pins. */
export interface Rig {
  board: TestBoard;
  chip: VirtualChip;
  panel: Panel;
  /** The number of each pin in use. */
  gpios: Record<string, number>;
  /** Absent if no keys are wired. */
  setKey?(key: number, isDown: boolean): void;
}

/** Each key gives the level that it was learnt at. */
function wireKeys(rig: Rig, ladders: LearntLadder[]): Rig['setKey'] {
  const { board, chip, gpios } = rig;
  const put = (i: number, level: number) => board.setAnalog(gpios[LADDER_ROLES[i]], level / 1000);
  ladders.forEach(({ rest }, i) => put(i, rest));
  if (!ladders.length && !('do' in gpios)) return undefined;
  return (key, isDown) => {
    const i = ladders.findIndex(({ keys }) => key in keys);
    if (i >= 0) put(i, isDown ? ladders[i].keys[key] : ladders[i].rest);
    else if (!('do' in gpios)) throw new UserError(`no ladder has a key ${key}`);
    else if (isDown) chip.press(key);
    else chip.release(key);
  };
}

/** Wires a faceplate to a board that is still switched off. */
export function wireUp(board: TestBoard, faceplate: Faceplate): Rig {
  const { chip, panel, pins, variant, ladders = [] } = faceplate;
  // A preset of pins has a DO, which only a chip with keys is wired to.
  const wired = Object.entries(pins).filter(([role]) => role !== 'do' || chip.keyAddress);
  const numbered = wired.map(([role, pin]) => [role, gpioOf(pin)]);
  const gpios: Record<string, number> = Object.fromEntries(
    numbered.filter(([, gpio]) => gpio !== undefined),
  );
  const virtual = blaming('the simulator', () => new VirtualChip(chip.name, { variant }));
  attach(board, virtual, gpios as unknown as Pins);
  const rig = { board, chip: virtual, panel, gpios };
  return { ...rig, setKey: wireKeys(rig, ladders) };
}
