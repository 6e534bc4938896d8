import { SimulatedBoard } from '../../simulator/fake/simulated-board.js';
import { ThreadedBoard } from '../../simulator/node/threaded-board.js';
import { vmRealm } from '../../simulator/node/vm-realm.js';
import type { TestBoard } from '../../simulator/test-board.js';
import type { BoardSpec } from '../../toolkit/config/boards.js';
import { mention } from '../../toolkit/settings/mention.js';
import { UserError } from '../../toolkit/user-error.js';

export async function openBoard(
  spec: BoardSpec,
  program: string,
  emulate: boolean,
): Promise<TestBoard> {
  const { runtime } = spec;
  if (!emulate)
    return new SimulatedBoard({ runtime, program, name: spec.runtimeName, openRealm: vmRealm });
  if (!['pico', 'espruino-rp2040'].includes(spec.id)) {
    throw new UserError(
      `the emulator is a Pico; use ${mention('board', 'pico')} or ${mention('board', 'espruino-rp2040')}, not ${spec.id}`,
    );
  }
  return (await import('./emulator.js')).openEmulator({ runtime, program });
}

/** What Espruino prints before its USB is up is lost, so at power-on this loads again later. */
const awaitingUsb = (program: string) => `if(getTime()<0.1)setTimeout(load,100);else{${program}\n}`;

/** A user's program may never return, so the fake board for one has a thread of its own. */
export const openBoardForUser: typeof openBoard = async (spec, program, emulate) =>
  emulate
    ? openBoard(spec, spec.runtime === 'espruino' ? awaitingUsb(program) : program, emulate)
    : new ThreadedBoard({ runtime: spec.runtime, program, name: spec.runtimeName });
