import {
  parse,
  type CallExpression,
  type ExpressionStatement,
  type FunctionExpression,
} from 'acorn';
import { minify } from 'terser';
import { FORMAT, MANGLE } from './minify.js';

/** Short, and unlike the names that people type at the REPL. */
const nthName = (n: number) => '$_'[n % 2] + MANGLE.nth_identifier.get(n >> 1);

/**
 * Takes a bundle out of the function that wraps it. Espruino spends variables on each function for
 * the scopes around it, so this frees some 300 of them in the radio.
 */
export async function withGlobalNames(bundled: string): Promise<string> {
  const statement = parse(bundled, { ecmaVersion: 'latest' }).body[0] as ExpressionStatement;
  const { body } = (statement.expression as CallExpression).callee as FunctionExpression;
  const names = body.body
    .flatMap((each) => (each.type === 'VariableDeclaration' ? each.declarations : []))
    .map(({ id }) => bundled.slice(id.start, id.end));
  const { code = '' } = await minify(bundled.slice(body.start + 1, body.end - 1), {
    nameCache: { vars: { props: new Map(names.map((name, n) => [name, nthName(n)])) } },
    // Drops the reads that the first run left behind. Device code has no getters.
    compress: { defaults: false, side_effects: true, pure_getters: true },
    mangle: { ...MANGLE, toplevel: true },
    format: FORMAT,
  });
  return code;
}
