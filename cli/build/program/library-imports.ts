import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { AnyNode } from 'acorn';
import type { Plugin } from 'rollup';
import { ENTRY_POINTS } from '../../../toolkit/build/device-code.js';
import { propertyName, type Tree } from '../../../toolkit/runtime-check/tree.js';
import { compiledFile } from '../../package-files.js';

const FACADE = '\0library:';
const LINKED = 'linked:';

export const isPanelFile = (source: string): boolean => /\.panel\.json$/i.test(source);
export const isEntryPoint = (source: string): boolean => Object.hasOwn(ENTRY_POINTS, source);

/** The entry point or panel file that an import of the gathered program stands for. */
export const linkedSource = (id: string): string => id.slice(LINKED.length);

/** The properties that are read from a value, or undefined if it may be used in other ways. */
export function namesTakenFrom(tree: Tree, value: AnyNode): string[] | undefined {
  const parent = tree.parentOf(value);
  let names: (string | undefined)[] = [undefined];
  if (parent?.type === 'MemberExpression' && parent.object === value) {
    names = [propertyName(parent)];
  } else if (parent?.type === 'VariableDeclarator' && parent.id.type === 'ObjectPattern') {
    names = parent.id.properties.map(propertyName);
  } else if (parent?.type === 'VariableDeclarator') {
    const uses = tree.referenceAt(parent.id)?.resolved?.references.filter(({ init }) => !init);
    names = uses?.flatMap((use) => namesTakenFrom(tree, use.identifier as AnyNode)) ?? names;
  }
  return names.every((name) => name !== undefined) ? names : undefined;
}

/** What to `require` in place of an entry point, so that only these of its exports are linked. */
export const narrowed = (source: string, names: string[]): string =>
  `${source}#${[...new Set(names)].join()}`;

export async function exportsOf(entryPoint: string): Promise<string[]> {
  return Object.keys(await import(pathToFileURL(compiledFile(ENTRY_POINTS[entryPoint])).href));
}

/**
 * Leaves this package and panel files out of the user's code, to be linked later. A facade that
 * lists the exports lets Rollup find out which are used, and report one that does not exist.
 */
export function libraryImports(): Plugin {
  return {
    name: 'library-imports',
    resolveId(source, importer = '.') {
      if (source.startsWith(LINKED))
        return { id: source, external: true, moduleSideEffects: false };
      if (source.startsWith(FACADE) && !source.includes('?')) return source;
      if (isEntryPoint(source.split('#')[0])) return FACADE + source;
      if (!isPanelFile(source) || !/^\.|^\/|^\w:/.test(source)) return null;
      return `${FACADE}${resolve(importer, '..', source)}.js`;
    },
    async load(id) {
      if (!id.startsWith(FACADE)) return null;
      const target = id.slice(FACADE.length);
      const from = (source: string) => `from ${JSON.stringify(LINKED + source)};`;
      const panel = target.replace(/\.js$/, '');
      if (isPanelFile(panel)) return `export { default } ${from(panel)}`;
      const [source, names] = target.split('#');
      return `export { ${names ?? (await exportsOf(source))} } ${from(source)}`;
    },
  };
}

/** What `require` gives for a facade: a panel itself, or an entry point's exports. */
export const requireOfFacade = (id: string): boolean | 'namespace' =>
  id.startsWith(FACADE) && (isPanelFile(id.replace(/\.js$/, '')) || 'namespace');

/** Rollup's messages name a facade by its id. */
export const withoutFacades = (message: string): string => message.replaceAll(FACADE, '');
