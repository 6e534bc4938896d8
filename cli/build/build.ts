import { appEntry } from '../../toolkit/build/app-entry.js';
import { checkVariables } from '../../toolkit/build/variables.js';
import type { BoardSpec } from '../../toolkit/config/boards.js';
import type { Project } from '../../toolkit/config/project.js';
import { UserError } from '../../toolkit/user-error.js';
import { bundle } from './bundle.js';
import type { BuiltProgram } from './program/build-program.js';

function checkFits(code: string, board: BoardSpec): void {
  if (code.length <= board.storageBytes) return;
  throw new UserError(
    `the program has ${code.length} bytes and ${board.id} holds ${board.storageBytes}; ` +
      'choose a larger board, or a smaller app or panel',
  );
}

/** An app's code is the same for every user, so it is the tests that check it against the runtimes. */
export async function buildApp(project: Project): Promise<string> {
  const { board } = project;
  checkVariables(project);
  const code = await bundle(appEntry(project), { entryIsLowered: true });
  checkFits(code, board);
  return code;
}

/** A user's own program. Building it again in the same process is several times quicker. */
export async function compileProgram(path: string, board: BoardSpec): Promise<BuiltProgram> {
  // This loads the compiler, which an app does not need.
  const { buildUsersProgram } = await import('./program/build-program.js');
  const built = await buildUsersProgram(path, board);
  checkFits(built.code, board);
  return built;
}

export const buildProgram = async (path: string, board: BoardSpec): Promise<string> =>
  (await compileProgram(path, board)).code;
