import type { Plugin } from 'rollup';
import { bundle } from '../../../toolkit/build/bundle.js';
import { dataDeclarations } from '../../../toolkit/build/data.js';
import { checkGlass, parsePanel } from '../../../toolkit/panel/panels.js';
import { readText } from '../../files/text-file.js';
import { BUILD_TOOLS } from '../tools.js';
import type { Import } from './as-script.js';
import { isPanelFile } from './library-imports.js';
import { shownPath } from './user-files.js';

export interface LinkOptions {
  /** For the package's side of the program. */
  plugins?: Plugin[];
  minify?: boolean;
}

/** A panel file is checked and loaded now, not on the board. */
function loadedPanel(path: string): unknown {
  const shown = shownPath(path);
  return checkGlass(shown, parsePanel(readText(shown), shown)).panel;
}

function entrySource(imports: Import[]): string {
  const lines = imports.map(({ name, source }, i) =>
    isPanelFile(source) ? '' : `import { ${name} as linked${i} } from ${JSON.stringify(source)};`,
  );
  const panels = imports.flatMap(({ source }, i) =>
    isPanelFile(source) ? [[`linked${i}`, loadedPanel(source)]] : [],
  );
  const list = imports.map((_, i) => `linked${i}`);
  return [...lines, dataDeclarations(Object.fromEntries(panels)), `export default [${list}];`].join(
    '\n',
  );
}

/** The words of a user's code that a shortened property may neither lose nor take as its name. */
function namesToKeep(usersCode: string): string {
  const internal = new Set(BUILD_TOOLS.internalNames);
  const words = [...new Set(usersCode.match(/\w+/g))];
  return words
    .filter((word) => internal.has(word) || /^\D.?$/.test(word))
    .sort()
    .join(' ');
}

/** Most edits change nothing on this side, so the last bundle of each kind is kept. */
const lastBundles = new Map<string, { input: string; code: string }>();

/** An expression for the list of a program's imports: this package, cut down to those. */
export async function libraryBundle(imports: Import[], code: string, options: LinkOptions) {
  if (!imports.length) return '[]';
  const { plugins = [], minify = true } = options;
  const source = entrySource(imports);
  const usersCode = minify ? namesToKeep(code) : '';
  const kind = [minify, ...plugins.map(({ name }) => name)].join();
  const input = `${usersCode}\n${source}`;
  let last = lastBundles.get(kind);
  if (last?.input !== input) {
    last = { input, code: await bundle(source, BUILD_TOOLS, { ...options, usersCode }) };
    lastBundles.set(kind, last);
  }
  return last.code.replace(/;\s*$/, '');
}
