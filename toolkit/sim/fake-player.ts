import type { OpenRealm } from '../../simulator/fake/realm.js';
import { SimulatedBoard } from '../../simulator/fake/simulated-board.js';
import type { Project } from '../config/project.js';
import { Player, type PlayerEvents } from './player.js';
import { runOfApp, type Hidden } from './run.js';

export type { OpenRealm };

/** Plays an app on the fake board, for a user who has no command line. */
export function playOnFakeBoard(
  openRealm: OpenRealm,
  app: { project: Project; code: string; hidden: Hidden },
  events: PlayerEvents,
): Player {
  const { runtime, runtimeName: name } = app.project.board;
  const board = new SimulatedBoard({ runtime, name, program: app.code, openRealm });
  return new Player(runOfApp(board, app.project, app.hidden), events);
}
