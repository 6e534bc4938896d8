import type { PanelFile } from '../../lib/panel/panel.js';
import type { TestBoard } from '../../simulator/test-board.js';
import type { Project } from '../config/project.js';
import { checkGlass } from '../panel/panels.js';
import { wireUp, type Faceplate, type Rig } from './rig.js';
import { Session, SETTLE_MS, type SimScreen } from './session.js';
import { surround } from './surroundings.js';

/** A built program on a simulated board, with all that is around it. */
export interface Run {
  session: Session;
  /** Switches the board on. */
  start(): void;
}

/** What is really there, where the firmware is not told. */
export interface Hidden {
  faceplate?: PanelFile;
  variant?: string;
}

const NO_SCREEN: SimScreen = { print() {}, picture() {}, close() {} };

function wireProject(board: TestBoard, project: Project, hidden: Hidden = {}): Rig {
  const { glass, pins, options, ladders } = project;
  const { chip } = glass;
  const { panel } = hidden.faceplate
    ? checkGlass('the faceplate', hidden.faceplate, chip.name)
    : glass;
  const variant = (hidden.variant ?? options.variant ?? panel.options.variant) as
    string | undefined;
  return wireUp(board, { chip, panel, pins, variant, ladders });
}

export function runOfApp(board: TestBoard, project: Project, hidden: Hidden): Run {
  const rig = wireProject(board, project, hidden);
  const session = new Session(board, [rig], NO_SCREEN, !!hidden.faceplate);
  session.hands = project.radio && surround(rig, project.radio);
  return { session, start: () => session.powerOn(SETTLE_MS) };
}

/** `project` is the radio's, if the program starts that. */
export function runOfProgram(
  board: TestBoard,
  faceplates: Faceplate[],
  program: string,
  project?: Project,
): Run {
  const rigs = faceplates.map((faceplate) => wireUp(board, faceplate));
  if (project) rigs.unshift(wireProject(board, project));
  const session = new Session(board, rigs, NO_SCREEN);
  session.hands = project?.radio && surround(rigs[0], project.radio);
  return {
    session,
    start() {
      session.powerOn(0);
      if (rigs.length) return;
      session.screen.print(
        `${program} did not get through a call of connect(), so there is no glass.`,
      );
    },
  };
}
