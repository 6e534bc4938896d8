import type { AnyNode, Function as AnyFunction } from 'acorn';
import type { Runtime } from '../../../boards/parts.js';
import {
  childrenOf,
  globalPath,
  isFunction,
  propertyName,
} from '../../../toolkit/runtime-check/tree.js';
import type { Mapped } from './mapped.js';
import { ESPRUINO_MENDS } from './mend-for-espruino.js';
import { exported, Rewriter } from './rewriter.js';
import { globalShimFile, methodShimFiles } from './shim-list.js';

/** TypeScript's own cannot loop over a generator without symbols, or over a string with them. */
const HELPERS: Record<string, string> = { __values: 'iterate', __read: 'toList' };

/** Returns whether the node defines one of those, and has been replaced. */
function replaceHelper(node: AnyNode, rewriter: Rewriter): boolean {
  if (node.type !== 'AssignmentExpression' || node.left.type !== 'Identifier') return false;
  const { name } = node.left;
  const isHelper = rewriter.code.startsWith(`${name} = (this && this.`, node.start);
  if (!isHelper || !Object.hasOwn(HELPERS, name)) return false;
  const { start, end } = node.right;
  rewriter.edits.update(start, end, rewriter.useExport('iteration', HELPERS[name]));
  return true;
}

function replaceGlobal(node: AnyNode, rewriter: Rewriter, runtime: Runtime): void {
  const { tree } = rewriter;
  const path = globalPath(tree, node);
  const file = globalShimFile(runtime, path);
  const parent = tree.parentOf(node);
  if (!path || !file || !parent) return;
  const isPlainCall =
    parent.type === 'CallExpression' && parent.callee === node && parent.arguments.length === 2;
  if (/^set(Timeout|Interval)$/.test(path) && isPlainCall) return;
  // In `globalThis.Map`, the whole is replaced.
  if (path === 'globalThis' && globalShimFile(runtime, globalPath(tree, parent))) return;
  const variable = rewriter.use(path, exported(file, path.replace(/.*\./, '')));
  const isShorthand = parent.type === 'Property' && parent.shorthand;
  rewriter.edits.update(node.start, node.end, isShorthand ? `${path}: ${variable}` : variable);
}

/** `value.name(a)` becomes `shim(value, a)`. */
function replaceMethod(call: AnyNode, rewriter: Rewriter, runtime: Runtime): void {
  const { tree, code, edits } = rewriter;
  if (call.type !== 'CallExpression' || call.callee.type !== 'MemberExpression') return;
  const { object, property, computed, start, end } = call.callee;
  if (computed || start !== call.start) return;
  if (object.type === 'Super' || globalPath(tree, object) === 'Object') return;
  const name = propertyName(call.callee);
  const files = methodShimFiles(runtime, name);
  if (!name || !files.length) return;
  const choices = files.map((file) => `[${exported(file, 'accepts')}, ${exported(file, name)}]`);
  // Kaluma's are all missing ones, which a subclass may have. Some of Espruino's are wrong.
  const ownWins = runtime === 'kaluma';
  const shim = `${exported('dispatch', 'dispatch')}("${name}", [${choices}], ${ownWins})`;
  const [dot, parenthesis] = [code.lastIndexOf('.', property.start), code.indexOf('(', end)];
  edits.appendRight(call.start, `${rewriter.use(`method.${name}`, shim)}(`);
  edits.update(dot, parenthesis + 1, call.arguments.length ? ', ' : ' ');
}

/** Kaluma prints no trace for a rejected promise, without this. */
function traceRejections(node: AnyNode, rewriter: Rewriter): void {
  const isAsync = isFunction(node) && (node as AnyFunction).async;
  if (!isAsync && globalPath(rewriter.tree, node) !== 'Promise') return;
  rewriter.setUp('errors', 'traceRejections');
  if (!isAsync) return;
  const { body, expression } = node as AnyFunction;
  const handler = `catch (error) { throw ${rewriter.useExport('errors', 'aboutToReject')}(error); }`;
  const [start, before, after] = expression
    ? [rewriter.code.lastIndexOf('=>', body.start) + 2, '{ return (', '); }']
    : [body.start, '', ''];
  rewriter.edits
    .appendLeft(start, `{ try ${before}`)
    .prependLeft(node.end, `${after} ${handler} }`);
}

const MENDS = { kaluma: [traceRejections], espruino: ESPRUINO_MENDS };

/** Points a lowered script at stand-ins for what the runtime lacks or gets wrong. */
export function useShims(script: Mapped, runtime: Runtime) {
  const rewriter = new Rewriter(script);
  const visit = (node: AnyNode): void => {
    if (replaceHelper(node, rewriter)) return;
    replaceMethod(node, rewriter, runtime);
    for (const mend of MENDS[runtime]) mend(node, rewriter);
    replaceGlobal(node, rewriter, runtime);
    // A shorthand property has one node as both its key and its value.
    new Set(childrenOf(node)).forEach(visit);
  };
  visit(rewriter.tree.nodes[0]);
  return { script: script.edited(rewriter.edits), shims: rewriter.shims };
}
