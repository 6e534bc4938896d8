import type { Plugin } from 'rollup';
import { minify, type MinifyOptions } from 'terser';
import { withBracketedParameters } from './bare-arrows.js';
import { withoutDeadProperties } from './dead-properties.js';

// Terser's default passes break code on Espruino, which does not hoist. These move no declaration.
const SAFE_PASSES: MinifyOptions['compress'] = {
  defaults: false,
  arrows: true,
  booleans: true,
  comparisons: true,
  conditionals: true,
  dead_code: true,
  side_effects: true,
  // A bundle's value is its entry's default export.
  expression: true,
  evaluate: true,
  if_return: true,
  join_vars: true,
  loops: true,
  // Espruino spends seven variables on a function that is kept, and none on one written in place.
  reduce_funcs: true,
  passes: 2,
  reduce_vars: true,
  unused: true,
};

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_$';

/** Terser's own names are tuned for gzip, which no board uses, at the cost of two more passes. */
const shortNames = {
  get: (n: number): string =>
    (n < LETTERS.length ? '' : shortNames.get(Math.floor(n / LETTERS.length) - 1)) +
    LETTERS[n % LETTERS.length],
};

/** Gives the names of one letter to the properties that are used most, and not to the first ones. */
function shortestNames(code: string, internal: string[], kept: Set<string>): Map<string, string> {
  const uses = new Map<string, number>();
  for (const [name] of code.matchAll(/(?<=\.)\w+|\w+(?="?:)/g))
    uses.set(name, (uses.get(name) ?? 0) + 1);
  const free = [...LETTERS].filter((letter) => !uses.has(letter) && !kept.has(letter));
  const byUse = [...internal].sort((a, b) => (uses.get(b) ?? 0) - (uses.get(a) ?? 0));
  return new Map(byUse.slice(0, free.length).map((name, i) => [name, free[i]]));
}

export const MANGLE = { reserved: ['of'], nth_identifier: shortNames };
export const FORMAT = { ascii_only: true, comments: false, wrap_func_args: false };

export function minified(internalNames: string[], usersCode = ''): Plugin {
  return {
    name: 'minify',
    async renderChunk(code) {
      // A user's program keeps every name that it mentions, and so does a global.
      const mentioned = new Set([
        ...(usersCode.match(/\w+/g) ?? []),
        ...(code.match(/(?<=\bglobal\.)\w+/g) ?? []),
      ]);
      const internal = internalNames.filter((name) => !mentioned.has(name));
      const live = withoutDeadProperties(code, internal);
      const result = await minify(live, {
        nameCache: { props: { props: shortestNames(live, internal, mentioned) } },
        ecma: 5,
        compress: SAFE_PASSES,
        mangle: {
          ...MANGLE,
          properties: {
            regex: new RegExp(`^(${internal.join('|')})$`),
            builtins: true,
            nth_identifier: shortNames,
            reserved: ['of', 'on', ...mentioned].filter((name) => !internal.includes(name)),
          },
        },
        format: FORMAT,
      });
      return withBracketedParameters(result.code ?? '');
    },
  };
}
