import { realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import commonjsExports from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup, type Plugin, type RollupError, type RollupLog } from 'rollup';
import type ts from 'typescript';
import { entryModule, OUTPUT } from '../../../toolkit/build/bundle.js';
import { placeIn, type SourceMap } from '../../../toolkit/build/places.js';
import type { BoardSpec } from '../../../toolkit/config/boards.js';
import { UserError } from '../../../toolkit/user-error.js';
import { readText } from '../../files/text-file.js';
import { checkImports } from './check-imports.js';
import { markLoops, withoutLoopMarks } from './keep-loops.js';
import { libraryImports, requireOfFacade, withoutFacades } from './library-imports.js';
import { about, Mapped } from './mapped.js';
import { BUILT_IN_MODULES } from './runtime-modules.js';
import { espruinoModules, EXTENSIONS, isInstalled, shownPath, userFiles } from './user-files.js';

// Its types describe the CommonJS build, and Node loads the other.
const commonjs = commonjsExports as unknown as typeof commonjsExports.default;

const BUILT_IN = '\0built-in:';

/** Rollup only warns of these, and goes on to make a program that fails. */
const FATAL_WARNINGS = ['MISSING_EXPORT', 'ILLEGAL_REASSIGNMENT'];
/** What these warn of is as Node would have it, or is refused later in better words. */
const IDLE_WARNINGS =
  /^(THIS_IS_UNDEFINED|CIRCULAR_DEPENDENCY|EMPTY_BUNDLE|EVAL|UNUSED_EXTERNAL_IMPORT|MODULE_LEVEL_DIRECTIVE|INVALID_ANNOTATION)$/;

/** Turns an import of one of the runtime's own modules into a `require` call. */
function builtInImports(names: string[]): Plugin {
  return {
    name: 'built-in-imports',
    resolveId: (source) => (names.includes(source) ? BUILT_IN + source : null),
    load(id) {
      if (!id.startsWith(BUILT_IN)) return null;
      const name = JSON.stringify(id.slice(BUILT_IN.length));
      return { code: `export default global.require(${name});`, syntheticNamedExports: true };
    },
  };
}

function explain({ message, loc, id }: RollupLog): string {
  const words = withoutFacades(message)
    .replace(/^.*? \(\d+:\d+\): /, '')
    .replace(/, imported by .*/, '');
  const file = loc?.file ?? id;
  if (!loc || !file || file.startsWith('\0')) return words;
  return about(placeIn(shownPath(file), readText(file), loc.line), words);
}

function asUserError(error: RollupError): never {
  error.message = error.message.replace(/^Could not load .*?: /, '');
  throw error instanceof UserError || !error.code
    ? error
    : new UserError(explain(error), { cause: error });
}

/**
 * Joins a user's files and the packages that they use into one module, with the types stripped and
 * unused code left out. It imports only from this package.
 */
export async function gather(
  path: string,
  board: BoardSpec,
  settings: ts.CompilerOptions,
  warnings: string[],
): Promise<Mapped> {
  const entry = realpathSync(path);
  const builtIns = BUILT_IN_MODULES[board.runtime];
  const leftToBoard = new Set(builtIns);
  const { input, plugin } = entryModule(`import ${JSON.stringify(entry)};`);
  const { check, lastResort } = checkImports({ board, entry, warnings, leftToBoard });
  const build = await rollup({
    input,
    plugins: [
      plugin,
      libraryImports(),
      builtInImports(builtIns),
      userFiles(settings),
      markLoops(),
      check,
      board.runtime === 'espruino' && espruinoModules(dirname(entry)),
      nodeResolve({
        extensions: [...EXTENSIONS, '.json'],
        preferBuiltins: false,
      }),
      commonjs({
        extensions: EXTENSIONS,
        transformMixedEsModules: true,
        ignore: (name) => leftToBoard.has(name),
        ignoreGlobal: true,
        ignoreDynamicRequires: true,
        requireReturnsDefault: (id) => id.endsWith('.json') || requireOfFacade(id),
      }),
      lastResort,
    ],
    onwarn(warning) {
      if (FATAL_WARNINGS.includes(warning.code ?? '')) throw new UserError(explain(warning));
      if (!IDLE_WARNINGS.test(warning.code ?? '') && !isInstalled(warning.id ?? ''))
        warnings.push(explain(warning));
    },
  }).catch(asUserError);
  const { output } = await build
    .generate({
      ...OUTPUT,
      sourcemap: true,
      sourcemapPathTransform: (source, mapPath) => shownPath(resolve(dirname(mapPath), source)),
    })
    .catch(asUserError);
  await build.close();
  const [{ code, map }] = output;
  return withoutLoopMarks(new Mapped(code, map as SourceMap));
}
