import type { OutputOptions, Plugin, rollup } from 'rollup';
import { deviceModules, type DeviceCode } from './device-code.js';
import { minified } from './minify.js';

/** Espruino has no Object.freeze, and Kaluma is strict already. */
export const OUTPUT: OutputOptions = { esModule: false, freeze: false, strict: false };

/** Rollup comes in one build for Node and another for browsers. They give the same bytes. */
export interface BuildTools extends DeviceCode {
  rollup: typeof rollup;
}

export interface BundleOptions {
  /** These come before the package's own. */
  plugins?: Plugin[];
  minify?: boolean;
  /** Code that will share objects with the bundle. Each property that it names keeps its name. */
  usersCode?: string;
}

/** Gives Rollup an entry module that is in no file. */
export function entryModule(source: string): { input: string; plugin: Plugin } {
  const input = '\0entry';
  const plugin: Plugin = {
    name: 'entry',
    resolveId: (id) => (id === input ? input : null),
    load: (id) => (id === input ? source : null),
  };
  return { input, plugin };
}

/**
 * Makes one self-contained, minified, ASCII program of this package's modules, from an entry module
 * in ES5 with arrows. Its value is the entry's default export, if there is one.
 */
export async function bundle(
  entrySource: string,
  tools: BuildTools,
  { plugins = [], minify = true, usersCode }: BundleOptions = {},
): Promise<string> {
  const entry = entryModule(entrySource);
  const minifier = minify && minified(tools.internalNames, usersCode);
  const build = await tools.rollup({
    input: entry.input,
    plugins: [entry.plugin, ...plugins, deviceModules(tools), minifier],
    onwarn(warning) {
      if (/^(MISSING_EXPORT|UNRESOLVED_IMPORT)$/.test(warning.code ?? ''))
        throw new Error(warning.message);
    },
  });
  const { output } = await build.generate({ ...OUTPUT, format: 'iife' });
  await build.close();
  return output[0].code;
}
