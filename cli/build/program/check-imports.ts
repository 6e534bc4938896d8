import { isBuiltin } from 'node:module';
import { extname, isAbsolute } from 'node:path';
import { TraceMap } from '@jridgewell/trace-mapping';
import type { AnyNode, Literal } from 'acorn';
import MagicString from 'magic-string';
import type { Plugin, TransformPluginContext } from 'rollup';
import { ENTRY_POINTS } from '../../../toolkit/build/device-code.js';
import { placeOf } from '../../../toolkit/build/places.js';
import type { BoardSpec } from '../../../toolkit/config/boards.js';
import { describeFault } from '../../../toolkit/runtime-check/runtime-check.js';
import { globalPath, parseTree, type Tree } from '../../../toolkit/runtime-check/tree.js';
import { UserError } from '../../../toolkit/user-error.js';
import { exportsOf, isEntryPoint, namesTakenFrom, narrowed } from './library-imports.js';
import { about } from './mapped.js';
import { BUILT_IN_MODULES } from './runtime-modules.js';
import { fileFaults } from './source-faults.js';
import { EXTENSIONS, isInstalled, shownPath } from './user-files.js';

export interface ImportChecks {
  board: BoardSpec;
  entry: string;
  warnings: string[];
  /** Gains the names that stay `require` calls, for the board to find. */
  leftToBoard: Set<string>;
}

const AS_REQUIRE = { custom: { 'node-resolve': { isRequire: true } } };

/** The module that a node imports or requires, if it is spelled out. */
function requested(tree: Tree, node: AnyNode): Literal | undefined {
  if (/^(Import|Export\w+)Declaration$/.test(node.type) && 'source' in node)
    return (node.source as Literal | null) ?? undefined;
  if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier') return undefined;
  const [name] = node.arguments;
  return globalPath(tree, node.callee) === 'require' && name?.type === 'Literal' ? name : undefined;
}

function isInTry(tree: Tree, node: AnyNode): boolean {
  const parent = tree.parentOf(node);
  return (
    !!parent && ((parent.type === 'TryStatement' && !!parent.handler) || isInTry(tree, parent))
  );
}

function whyNotFound(source: string, { runtime }: BoardSpec): string {
  const notFound = `"${source}" was not found`;
  if (/^[./]/.test(source)) return `${notFound}; check the path, which starts from this file`;
  if (isBuiltin(source)) return `${notFound}: it is a part of Node, which a board does not have`;
  if (/^ccb-lcd(\/|$)/.test(source))
    return `${notFound}; a board's program can import ${Object.keys(ENTRY_POINTS).join(', ')}`;
  return `${notFound}; install it with npm, or use one of ${runtime}'s own: ${BUILT_IN_MODULES[runtime].join(', ')}`;
}

/** Words a message about a position in the module that is being transformed. */
function reporter(context: TransformPluginContext, id: string, code: string) {
  return (offset: number, message: string): string => {
    const lines = code.slice(0, offset).split('\n');
    const map = new TraceMap(context.getCombinedSourcemap().toString());
    const place = placeOf(map, lines.length, lines[lines.length - 1].length);
    return about(place && { ...place, file: shownPath(id) }, message);
  };
}

/**
 * Refuses an import that cannot be met, at its line, and readies a module for bundling. It sees
 * JavaScript in which `require` is still as the user wrote it.
 */
export function checkImports({ board, entry, warnings, leftToBoard }: ImportChecks) {
  const { runtime } = board;
  const otherRuntime = runtime === 'kaluma' ? 'ccb-lcd/espruino' : 'ccb-lcd/kaluma';
  /** The refusal of each import, should no other plugin find it. */
  const imports = new Map<string, () => UserError>();
  const lastResort: Plugin = {
    name: 'import-not-found',
    resolveId: {
      order: 'post',
      handler(source, importer) {
        const refusal = imports.get(`${importer}\n${source}`);
        if (refusal) throw refusal();
      },
    },
    resolveDynamicImport: () => false,
  };
  const check: Plugin = {
    name: 'check-imports',
    async transform(code, id) {
      if (!isAbsolute(id) || id.endsWith('.json')) return null;
      const report = reporter(this, id, code);
      const edits = new MagicString(code);
      let tree: Tree;
      try {
        tree = parseTree(code, 'module');
      } catch (error) {
        const { pos, message } = error as SyntaxError & { pos: number };
        throw new UserError(report(pos, message.replace(/ \(\d+:\d+\)$/, '')));
      }

      const [fault] = isInstalled(id) ? [] : fileFaults(tree);
      if (fault) throw new UserError(report(fault.at, describeFault(fault, runtime)));

      for (const node of tree.nodes) {
        // Packages test this, and expect a bundler to fill it in.
        if (globalPath(tree, node) === 'process.env.NODE_ENV')
          edits.update(node.start, node.end, '"production"');
        if (id === entry && globalPath(tree, node) === 'require.main')
          edits.update(node.start, node.end, 'module');
        const literal = requested(tree, node);
        if (!literal) continue;
        const source = String(literal.value);
        const isRequire = node.type === 'CallExpression';
        const refusal = (message: string) => new UserError(report(node.start, message));

        const isBundled = !leftToBoard.has(source);
        if (isRequire && isBundled && !EXTENSIONS.includes(extname(id))) {
          throw refusal('require() is followed only in a .js or .ts file; rename this one');
        } else if (source === otherRuntime) {
          throw refusal(
            `this imports ${source}, but ${board.id} runs ${runtime}; ` +
              `choose another --board, or import ccb-lcd/${runtime}`,
          );
        } else if (isEntryPoint(source)) {
          const names = isRequire ? namesTakenFrom(tree, node) : undefined;
          if (!names) continue;
          const known = await exportsOf(source);
          const unknown = names.find((name) => !known.includes(name));
          if (unknown) throw refusal(`"${unknown}" is not exported by "${source}"`);
          edits.update(literal.start, literal.end, JSON.stringify(narrowed(source, names)));
        } else if (!isRequire) {
          imports.set(`${id}\n${source}`, () => refusal(whyNotFound(source, board)));
        } else if (!(await this.resolve(source, id, AS_REQUIRE))) {
          const mayBeStored = runtime === 'espruino' && /^\w[\w.-]*$/.test(source);
          if (!mayBeStored && !isInTry(tree, node)) throw refusal(whyNotFound(source, board));
          leftToBoard.add(source);
          const warning = `"${source}" is not installed, nor in modules/${source}.js, so it must be in the board's Storage`;
          if (mayBeStored) warnings.push(report(node.start, warning));
        }
      }

      // Espruino calls the global of this name once the program has loaded.
      if (id === entry && runtime === 'espruino' && tree.topLevelNames.includes('onInit')) {
        const [first] = (tree.nodes[0] as AnyNode & { body: AnyNode[] }).body;
        edits.appendLeft(first.start, 'global.onInit = () => onInit();');
      }
      if (!edits.hasChanged()) return null;
      return { code: edits.toString(), map: edits.generateMap({ hires: 'boundary' }) };
    },
  };
  return { check, lastResort };
}
