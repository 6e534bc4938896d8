import { existsSync, statSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { uneval } from 'devalue';
import type { Plugin } from 'rollup';
import type ts from 'typescript';
import { parseJsonObject } from '../../../toolkit/text/json.js';
import { blaming } from '../../../toolkit/user-error.js';
import { noteModule } from '../../files/file-guard.js';
import { readText } from '../../files/text-file.js';
import { stripTypes } from './transpile.js';

export const EXTENSIONS = ['.ts', '.mts', '.cts', '.js', '.mjs', '.cjs'];

export const isTypeScript = (path: string): boolean => /\.[cm]?tsx?$/i.test(path);
export const isInstalled = (path: string): boolean => /[\\/]node_modules[\\/]/.test(path);

/** As messages and source maps name a file. */
export const shownPath = (path: string): string => relative('.', path).replaceAll(sep, '/');

const isFile = (path: string) => existsSync(path) && statSync(path).isFile();

/** An object may have comments, as a config file may. */
const parseJson = (text: string, path: string): unknown =>
  /^\s*[{/]/.test(text) ? parseJsonObject(text, path) : blaming(path, () => JSON.parse(text));

/** Reads the files of a program, and turns TypeScript and JSON into JavaScript. */
export function userFiles(options: ts.CompilerOptions): Plugin {
  return {
    name: 'user-files',
    resolveId(source, importer) {
      // TypeScript has its files imported by the names that they would have once compiled.
      if (!importer || !/^\.\.?\/.*\.[cm]?js$/.test(source)) return null;
      const path = resolve(dirname(importer), source);
      const typed = path.replace(/js$/, 'ts');
      return !isFile(path) && isFile(typed) ? typed : null;
    },
    load(id) {
      if (!isAbsolute(id) || !isFile(id)) return null;
      noteModule(id);
      const text = readText(id);
      // The "sideEffects" of the user's own package.json would drop the whole program.
      if (!id.endsWith('.json')) return { code: text, moduleSideEffects: !isInstalled(id) || null };
      const data = uneval(parseJson(text, shownPath(id)));
      return { code: `export default ${data};`, syntheticNamedExports: true };
    },
    transform: (source, id) =>
      isAbsolute(id) && isTypeScript(id) ? stripTypes(source, shownPath(id), options) : null,
  };
}

/** An Espruino project keeps `require('DS18B20')` in modules/DS18B20.js, beside the program or above. */
export function espruinoModules(folder: string): Plugin {
  return {
    name: 'espruino-modules',
    resolveId(source) {
      if (!/^\w[\w.-]*$/.test(source)) return null;
      const names = [`${source}.js`, `${source}.min.js`, source];
      const paths = [folder, dirname(folder)].flatMap((each) =>
        names.map((name) => resolve(each, 'modules', name)),
      );
      return paths.find(isFile) ?? null;
    },
  };
}
