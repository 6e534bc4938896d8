import type { Plugin } from 'rollup';
import { deviceModule } from '../../toolkit/build/device-code.js';
import type { BoardSpec } from '../../toolkit/config/boards.js';
import type { BuiltProgram } from './program/build-program.js';

/** The global function that a spy build calls with the options of each `connect`, and why it failed. */
export const SPY = 'ccbLcdConnected';

/** A user's program with its names intact, so that the simulator can read what it connects to. */
export function buildSpy(program: BuiltProgram, board: BoardSpec): Promise<string> {
  const id = '\0spy';
  const real = JSON.stringify(deviceModule(`boards/${board.runtime}/index`));
  const source = `
    import { connect as realConnect } from ${real};
    export * from ${real};
    export var connect = (setup) => {
      try { var lcd = realConnect(setup); }
      catch (error) { ${SPY}({ setup: setup, refusal: String(error.message) }); throw error; }
      ${SPY}({ setup: setup });
      return lcd;
    };`;
  const spy: Plugin = {
    name: 'spy',
    resolveId: (name) => (name === `ccb-lcd/${board.runtime}` ? id : null),
    load: (name) => (name === id ? source : null),
  };
  return program.relink({ plugins: [spy], minify: false });
}
