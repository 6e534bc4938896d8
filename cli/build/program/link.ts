import type { Plugin } from 'rollup';
import type { Runtime } from '../../../boards/parts.js';
import { radioCall } from '../../../toolkit/build/app-entry.js';
import { bundle } from '../../../toolkit/build/bundle.js';
import { RADIO_ENTRY_POINT } from '../../../toolkit/build/device-code.js';
import { Entry } from '../../../toolkit/build/entry.js';
import type { Project } from '../../../toolkit/config/project.js';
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

/** The entry module for the list of a program's imports. */
export function entrySource(imports: Import[], runtime: Runtime, radio?: Project): string {
  const entry = new Entry(runtime);
  const linked = imports.map(({ name, source }, i) => {
    if (isPanelFile(source)) return entry.data(`linked${i}`, loadedPanel(source));
    if (source === RADIO_ENTRY_POINT) return `() => ${radioCall(entry, radio as Project)}`;
    return entry.useFrom(source, name, `linked${i}`);
  });
  return entry.source([`export default [${linked}];`]);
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

/** An expression for that list: this package, cut down to those imports. */
export async function libraryBundle(source: string, code: string, options: LinkOptions) {
  const { plugins = [], minify = true } = options;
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
