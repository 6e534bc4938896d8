import { rollup, type OutputOptions, type Plugin } from 'rollup';
import { minified } from '../../toolkit/build/minify.js';
import { noteInput } from '../files/file-guard.js';
import { deviceModules, GENERATED } from './device-modules.js';
import { lowerOwnModules } from './lower.js';

/** Espruino has no Object.freeze, and Kaluma is strict already. */
export const OUTPUT: OutputOptions = { esModule: false, freeze: false, strict: false };

export const devicePlugins = (): Plugin[] => [deviceModules(), lowerOwnModules()];

export interface BundleOptions {
  /** These come before the package's own. */
  plugins?: Plugin[];
  minify?: boolean;
  /** For an entry that is ES5 with arrows already. It spares loading the compiler. */
  entryIsLowered?: boolean;
  /** Code that will share objects with the bundle. Each property that it names keeps its name. */
  usersCode?: string;
}

/** Gives Rollup an entry module that is in no file. */
export function entryModule(source: string, input = '\0entry'): { input: string; plugin: Plugin } {
  const plugin: Plugin = {
    name: 'entry',
    resolveId: (id) => (id === input ? input : null),
    load: (id) => (id === input ? source : null),
  };
  return { input, plugin };
}

/**
 * Makes one self-contained, minified, ASCII program of this package's modules, from the source of
 * its entry module. Its value is the entry's default export, if there is one.
 */
export async function bundle(
  entrySource: string,
  { plugins = [], minify = true, entryIsLowered, usersCode }: BundleOptions = {},
): Promise<string> {
  const entry = entryModule(entrySource, entryIsLowered ? undefined : `${GENERATED}entry.js`);
  const build = await rollup({
    input: entry.input,
    plugins: [entry.plugin, ...plugins, ...devicePlugins(), minify && minified(usersCode)],
    onwarn(warning) {
      if (/^(MISSING_EXPORT|UNRESOLVED_IMPORT)$/.test(warning.code ?? ''))
        throw new Error(warning.message);
    },
  });
  build.watchFiles.forEach(noteInput);
  const { output } = await build.generate({ ...OUTPUT, format: 'iife' });
  await build.close();
  return output[0].code;
}
