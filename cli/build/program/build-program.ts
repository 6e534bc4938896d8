import MagicString from 'magic-string';
import type { Runtime } from '../../../boards/parts.js';
import { RADIO_ENTRY_POINT } from '../../../toolkit/build/device-code.js';
import { type SourceMap } from '../../../toolkit/build/places.js';
import { checkVariables } from '../../../toolkit/build/variables.js';
import type { BoardSpec } from '../../../toolkit/config/boards.js';
import type { Project } from '../../../toolkit/config/project.js';
import { describeFault, runtimeFaults } from '../../../toolkit/runtime-check/runtime-check.js';
import { parseTree, propertyName, type Fault } from '../../../toolkit/runtime-check/tree.js';
import { UserError } from '../../../toolkit/user-error.js';
import { readText } from '../../files/text-file.js';
import { asScript } from './as-script.js';
import { gather } from './gather.js';
import { entrySource, libraryBundle, type LinkOptions } from './link.js';
import { about, type Mapped } from './mapped.js';
import { shimBundle } from './shim-bundle.js';
import { shortened, withArrowsAsBlocks, withUsersLines } from './shorten.js';
import { sourceDoubts, sourceFaults } from './source-faults.js';
import { lowered } from './transpile.js';
import { readSettings } from './tsconfig.js';
import { checkTypes } from './type-check.js';
import { useShims } from './use-shims.js';

export interface BuiltProgram {
  code: string;
  /** Back to the user's files, named from the current folder. It covers none of this package. */
  map: SourceMap;
  warnings: string[];
  /** The config's radio, if the program starts that. */
  radio?: Project;
  /** The same code of the user's, with this package built in another way. */
  relink(options: LinkOptions): Promise<string>;
}

/** The compiler's helpers have no place. They test for a built-in before they use it. */
function placed(faults: Fault[], script: Mapped, runtime: Runtime): string[] {
  return faults
    .sort((a, b) => a.at - b.at)
    .flatMap((fault) => {
      const place = script.placeAt(fault.at);
      return place ? [about(place, describeFault(fault, runtime))] : [];
    });
}

function refuseFaults(faults: Fault[], script: Mapped, runtime: Runtime): void {
  const messages = placed(faults, script, runtime);
  if (messages.length) throw new UserError([...new Set(messages)].join('\n'));
}

function wrapped(script: Mapped, before: string, after: string): Mapped {
  return script.edited(new MagicString(script.code).prepend(before).append(after));
}

/**
 * The user's code becomes one function, which is called with what it needs of this package and of
 * the shims. Those are built apart, on a last line of their own.
 */
export async function buildUsersProgram(
  path: string,
  board: BoardSpec,
  resolveRadio: () => Project,
): Promise<BuiltProgram> {
  const { runtime } = board;
  readText(path);
  const settings = readSettings(path);
  const warnings: string[] = [];
  const module = await gather(path, board, settings, warnings);
  const tree = parseTree(module.code, 'module');
  refuseFaults(sourceFaults(tree, runtime), module, runtime);
  warnings.push(...placed(sourceDoubts(tree, runtime), module, runtime));
  const types = checkTypes(path, runtime, settings);
  if (types.misuses.length) throw new UserError(types.misuses.join('\n'));

  const { script: modern, imports } = asScript(module, tree, runtime);
  const radio = imports.some(({ source }) => source === RADIO_ENTRY_POINT)
    ? resolveRadio()
    : undefined;
  if (radio) checkVariables(radio);
  const linked = entrySource(imports, runtime, radio);
  const { script, shims } = useShims(lowered(modern, runtime), runtime);
  refuseFaults(runtimeFaults(script.code, runtime), script, runtime);

  const parameters = [...imports.map(({ variable }) => variable), ...shims.keys()];
  const readsNames =
    runtime === 'kaluma' && tree.nodes.some((node) => propertyName(node) === 'name');
  const asFunction = wrapped(script, `(function (${parameters}) {\n`, '\n}).apply');
  const short = await shortened(asFunction, readsNames);
  const users = withUsersLines(runtime === 'kaluma' ? withArrowsAsBlocks(short) : short);

  const shimList = shims.size ? `.concat(${await shimBundle([...shims.values()], runtime)})` : '';
  // On the user's last line, this call would be blamed on that line in each trace.
  const callOfUsers = users.code.replace(/\}\)\.apply;?$/, '\n}).apply');
  async function relink(options: LinkOptions): Promise<string> {
    const library = imports.length ? await libraryBundle(linked, script.code, options) : '[]';
    return `${callOfUsers}(void 0,${library}${shimList});`;
  }
  const eachOnce = [...new Set([...warnings, ...types.warnings])];
  return { code: await relink({}), map: users.map, warnings: eachOnce, radio, relink };
}
