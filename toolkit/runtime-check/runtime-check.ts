import type { Runtime } from '../../boards/parts.js';
import { messageOf } from '../user-error.js';
import { builtInFaults } from './built-ins.js';
import { declarationFaults } from './declarations.js';
import { regexFaults } from './regex.js';
import { syntaxFaults } from './syntax.js';
import { parseTree, type Fault, type Tree } from './tree.js';

const RUNTIME_NAMES = { kaluma: 'Kaluma', espruino: 'Espruino' };
const SNIPPET = { before: 20, after: 40 };

function textFaults(code: string, runtime: Runtime): Fault[] {
  const at = code.search(/[^\0-\x7f]/);
  if (at < 0 || runtime !== 'espruino') return [];
  return [{ at, what: 'reads non-ASCII source as bytes', fix: 'Write an escape, such as \\xb0' }];
}

/** A false alarm would stop a working build, so what cannot be told from the text alone passes. */
export function runtimeFaults(code: string, runtime: Runtime): Fault[] {
  let tree: Tree;
  try {
    tree = parseTree(code, runtime === 'kaluma' ? 'strict' : 'sloppy');
  } catch (error) {
    if (!(error instanceof SyntaxError && 'pos' in error)) throw error;
    const what = `cannot parse this: ${messageOf(error)}`;
    return [{ at: error.pos as number, what, fix: 'Write it as a script in strict mode' }];
  }
  const checks = [syntaxFaults, regexFaults, builtInFaults, declarationFaults];
  return checks.flatMap((check) => check(tree, runtime));
}

export const describeFault = ({ what, fix }: Fault, runtime: Runtime, where = ''): string =>
  `${RUNTIME_NAMES[runtime]} ${what}${where}. ${fix}.`;

/** What a runtime would break on in a finished program, each fault once, in the order of the code. */
export function findRuntimeFaults(code: string, runtime: Runtime): string[] {
  const faults = [...textFaults(code, runtime), ...runtimeFaults(code, runtime)];
  const messages = new Map<string, string>();
  for (const fault of faults.sort((a, b) => a.at - b.at)) {
    const { at, what } = fault;
    if (messages.has(what)) continue;
    const snippet = code.slice(Math.max(0, at - SNIPPET.before), at + SNIPPET.after);
    const near = snippet.replace(/\s+/g, ' ').trim();
    messages.set(what, describeFault(fault, runtime, `, near \`${near}\``));
  }
  return [...messages.values()];
}
