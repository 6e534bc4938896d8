import { gpioOf } from '../../simulator/fake/espruino/pins.js';
import { checkSupply, displayCircuit } from '../../toolkit/circuit/display.js';
import { circuitsOf } from '../../toolkit/circuit/project-circuits.js';
import { wiringLines } from '../../toolkit/circuit/words.js';
import { DISPLAY_ROLES, type BoardSpec, type PinMap } from '../../toolkit/config/boards.js';
import { resolvePins } from '../../toolkit/config/pins.js';
import type { Project } from '../../toolkit/config/project.js';
import { warningsFor } from '../../toolkit/config/warnings.js';
import type { Faceplate } from '../../toolkit/sim/rig.js';
import { blaming } from '../../toolkit/user-error.js';
import { inFlags } from '../flags.js';
import type { Target } from './target.js';

/** Long enough for a program to connect its second chip. */
const FURTHER_MS = 100;

export interface WiringAdvice {
  lines: string[];
  warnings: string[];
}

export const wiringOfApp = (project: Project): WiringAdvice => ({
  lines: wiringLines(project.board, project.glass.chip.name, circuitsOf(project)),
  warnings: warningsFor(project),
});

/** A board of another make may have pins that this one keeps to itself, so those are let through. */
function checkPins(board: BoardSpec, given: Faceplate['pins']): { pins: PinMap; strays: string[] } {
  const roles = DISPLAY_ROLES.filter((role) => gpioOf(given[role]) !== undefined);
  const named = roles.map((role) => {
    const gpio = gpioOf(given[role]) as number;
    return [role, board.pins.find((pin) => gpioOf(pin) === gpio) ?? gpio] as const;
  });
  const strays = named.filter(([, pin]) => !board.pins.includes(pin));
  const widened = { ...board, pins: [...board.pins, ...strays.map(([, pin]) => pin)] };
  return {
    pins: resolvePins(widened, roles, Object.fromEntries(named)),
    strays: strays.map(
      ([role, pin]) => `pins.${role} is ${pin}, which is no free pin of ${board.id}.`,
    ),
  };
}

/** A user's program is run on the fake board to learn its pins, and refused if they cannot work. */
export async function wiringOf(target: Target): Promise<WiringAdvice> {
  const { board, project, program = '', built, faceplateVolts } = target;
  if (!built) return wiringOfApp(project as Project);
  const { findFaceplates } = await import('../sim/find-faceplate.js');
  const { faceplates, refused } = await findFaceplates(built, board, FURTHER_MS);
  const advice: WiringAdvice = project ? wiringOfApp(project) : { lines: [], warnings: [] };
  // A program that gets through a later call may have meant to try the first.
  for (const { setup, refusal } of faceplates.length ? [] : refused.slice(0, 1)) {
    blaming(program, () => checkPins(board, { ...setup?.pins }));
    advice.warnings.push(`on the simulated board, connect() failed: ${refusal}`);
  }
  for (const { chip, pins: given } of faceplates) {
    const { pins, strays } = blaming(program, () => checkPins(board, given));
    blaming(program, () => checkSupply(chip, faceplateVolts));
    const circuit = displayCircuit({ board, pins, chip, faceplateVolts });
    advice.lines.push(...wiringLines(board, chip.name, [circuit]));
    advice.warnings.push(...strays);
  }
  return advice;
}

export function printWiring({ lines, warnings }: WiringAdvice): void {
  if (lines.length) console.log(lines.join('\n'));
  for (const warning of warnings) console.warn(`Warning: ${inFlags(warning)}`);
}
