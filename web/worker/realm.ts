import { format, inspect } from 'node-inspect-extracted';
import type { OpenRealm } from '../../toolkit/sim/fake-player.js';

type Evaluate = (code: string) => unknown;

const DECLARES = /\b(var|let|const|function|class)\b/;
/** Put before a line, it hands out an `eval` that sees what the line declares. */
const KEEP_SCOPE = 'void global.$keepScope(function () { return eval(arguments[0]); });';

/** A worker cannot make a second global object, so a board's globals are a scope around its code. */
export const scopeRealm: OpenRealm = (globals) => {
  const open = new Function(
    'global',
    'with (global) return function () { return eval(arguments[0]); }',
  );
  const atTop: Evaluate = open(globals);
  let atPrompt = atTop;
  Object.defineProperties(globals, {
    global: { value: globals },
    $keepScope: { value: (inner: Evaluate) => (atPrompt = inner) },
  });
  return {
    run: (code, kind) =>
      kind === 'typed' ? atPrompt(DECLARES.test(code) ? KEEP_SCOPE + code : code) : atTop(code),
    // The worker's own promises go on between its messages.
    settle() {},
    inspect: (value) => (value instanceof Error ? String(value) : inspect(value)),
    format: (values) => format(...values),
    stepsOf: () => [],
  };
};
