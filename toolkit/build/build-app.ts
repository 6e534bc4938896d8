import type { BoardSpec } from '../config/boards.js';
import type { Project } from '../config/project.js';
import { UserError } from '../user-error.js';
import { appEntry } from './app-entry.js';
import { bundle, type BuildTools } from './bundle.js';
import { finderEntry } from './finder-entry.js';
import { withGlobalNames } from './globals.js';
import { checkVariables } from './variables.js';

export function checkFits(code: string, board: BoardSpec): void {
  if (code.length <= board.storageBytes) return;
  throw new UserError(
    `the program has ${code.length} bytes and ${board.id} holds ${board.storageBytes}; ` +
      'choose a larger board, or a smaller app or panel',
  );
}

/** An app's code is the same for every user, so it is the tests that check it against the runtimes. */
export async function buildAppWith(tools: BuildTools, project: Project): Promise<string> {
  checkVariables(project);
  const entryOf = project.app === 'finder' ? finderEntry : appEntry;
  const bundled = await bundle(entryOf(project), tools);
  const isCramped = project.app !== 'finder' && project.board.variables !== undefined;
  const code = isCramped ? await withGlobalNames(bundled) : bundled;
  checkFits(code, project.board);
  return code;
}
