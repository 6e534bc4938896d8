import { fail } from '../../lib/check.js';
import { buildAppWith, checkFits } from '../../toolkit/build/build-app.js';
import type { BoardSpec } from '../../toolkit/config/boards.js';
import type { Project } from '../../toolkit/config/project.js';
import type { BuiltProgram } from './program/build-program.js';
import { BUILD_TOOLS } from './tools.js';

export const buildApp = (project: Project): Promise<string> => buildAppWith(BUILD_TOOLS, project);

/** A user's own program. Building it again in the same process is several times quicker. */
export async function compileProgram(
  path: string,
  board: BoardSpec,
  resolveRadio = (): Project => fail('no config describes the radio'),
): Promise<BuiltProgram> {
  // This loads the compiler, which an app does not need.
  const { buildUsersProgram } = await import('./program/build-program.js');
  const built = await buildUsersProgram(path, board, resolveRadio);
  checkFits(built.code, board);
  return built;
}

export const buildProgram = async (path: string, board: BoardSpec): Promise<string> =>
  (await compileProgram(path, board)).code;
