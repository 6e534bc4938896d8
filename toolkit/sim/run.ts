import type { PanelFile } from '../../lib/panel/panel.js';
import type { TestBoard } from '../../simulator/test-board.js';
import type { Project } from '../config/project.js';
import { checkGlass } from '../panel/panels.js';
import { wireUp, type Faceplate } from './rig.js';
import { Session, SETTLE_MS, type SimScreen } from './session.js';
import { surround, type Hands } from './surroundings.js';

/** A built program on a simulated board, with all that is around it. */
export interface Run {
  session: Session;
  hands?: Hands;
  /** Switches the board on. */
  start(): void;
}

/** What is really there, where the firmware is not told. */
export interface Hidden {
  faceplate?: PanelFile;
  variant?: string;
}

const NO_SCREEN: SimScreen = { print() {}, picture() {}, close() {} };

export function runOfApp(board: TestBoard, project: Project, hidden: Hidden): Run {
  const { glass, pins, options, ladders, radio } = project;
  const { chip } = glass;
  const { panel } = hidden.faceplate
    ? checkGlass('the faceplate', hidden.faceplate, chip.name)
    : glass;
  const variant = (hidden.variant ?? options.variant ?? panel.options.variant) as
    string | undefined;
  const rig = wireUp(board, { chip, panel, pins, variant, ladders });
  const session = new Session(board, [rig], NO_SCREEN, !!hidden.faceplate);
  return { session, hands: radio && surround(rig, radio), start: () => session.powerOn(SETTLE_MS) };
}

export function runOfProgram(board: TestBoard, faceplates: Faceplate[], program: string): Run {
  const rigs = faceplates.map((faceplate) => wireUp(board, faceplate));
  const session = new Session(board, rigs, NO_SCREEN);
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
