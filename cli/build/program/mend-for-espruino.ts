// Each function mends one way in which Espruino differs, in a script that is ES5 already.
import type { AnyNode, Function as AnyFunction } from 'acorn';
import {
  childrenOf,
  globalPath,
  isFunction,
  propertyName,
} from '../../../toolkit/runtime-check/tree.js';
import type { Rewriter } from './rewriter.js';

const mayRunCode = (node: AnyNode): boolean =>
  /^(Call|New|Assignment|Update)Expression$/.test(node.type) ||
  (!isFunction(node) && childrenOf(node).some(mayRunCode));

const countsArguments = (node: AnyNode): boolean =>
  node.type === 'MemberExpression' && 'name' in node.object && node.object.name === 'arguments'
    ? propertyName(node) === 'length' || countsArguments(node.property)
    : !isFunction(node) && childrenOf(node).some(countsArguments);

/** An array has nothing under `Symbol.iterator` to call. */
function iteratorCall(call: AnyNode, rewriter: Rewriter): void {
  const { tree, code, edits } = rewriter;
  if (call.type !== 'CallExpression' || call.callee.type !== 'MemberExpression') return;
  const { property, end } = call.callee;
  if (globalPath(tree, property) !== 'Symbol.iterator') return;
  const bracket = code.lastIndexOf('[', property.start);
  edits.appendRight(call.start, `${rewriter.useExport('iteration', 'iterate')}(`);
  edits.update(bracket, bracket + 1, ', ').update(end - 1, call.end, ')');
}

/** A lowered class is a function that is called at once with its base. */
function errorBase(call: AnyNode, rewriter: Rewriter): void {
  if (call.type !== 'CallExpression' || !isFunction(call.callee)) return;
  const [base] = call.arguments;
  if (!base || !/^(Type|Syntax|Reference)?Error$/.test(globalPath(rewriter.tree, base) ?? ''))
    return;
  rewriter.passThrough(base, 'errors', 'extendable');
  rewriter.setUp('errors', 'relateErrors');
}

/** Any value whose name or class the user asks for may be an error. */
function errorKind(node: AnyNode, rewriter: Rewriter): void {
  const asks =
    (node.type === 'MemberExpression' && propertyName(node) === 'name') ||
    (node.type === 'BinaryExpression' && node.operator === 'instanceof');
  if (asks && rewriter.script.placeAt(node.start)) rewriter.setUp('errors', 'relateErrors');
}

function dateCopy(node: AnyNode, rewriter: Rewriter): void {
  if (node.type !== 'NewExpression' || globalPath(rewriter.tree, node.callee) !== 'Date') return;
  const [value, more] = node.arguments;
  if (value && !more && !/^(Literal|BinaryExpression)$/.test(value.type))
    rewriter.passThrough(value, 'host', 'asTime');
}

/** The `x` of `x += f()` is read after the call. */
function compoundAssignment(node: AnyNode, { code, edits }: Rewriter): void {
  if (node.type !== 'AssignmentExpression' || node.operator === '=') return;
  const { operator, left, right } = node;
  const target = code.slice(left.start, left.end);
  if (mayRunCode(left) || target.includes('\n') || !mayRunCode(right)) return;
  const at = code.indexOf(operator, left.end);
  edits.update(at, at + operator.length, `= ${target} ${operator.slice(0, -1)} (`);
  edits.prependLeft(node.end, ')');
}

/** The parameters that a call leaves out are added to `arguments`, so there must be none. */
function countedParameters(node: AnyNode, { tree, code, edits }: Rewriter): void {
  if (!isFunction(node)) return;
  const { params, body } = node as AnyFunction;
  const parent = tree.parentOf(node);
  const isSetter = parent?.type === 'Property' && parent.kind === 'set';
  if (!params.length || isSetter || !countsArguments(body)) return;
  const variables = params.map(
    ({ start, end }, i) => `${code.slice(start, end)} = arguments[${i}]`,
  );
  edits.remove(params[0].start, params[params.length - 1].end);
  edits.appendLeft(body.start + 1, `var ${variables.join(', ')};`);
}

/** A slash ends a regular expression even between brackets. */
function slashInRegex(node: AnyNode, { edits }: Rewriter): void {
  if (node.type !== 'Literal' || !node.regex) return;
  const { pattern, flags } = node.regex;
  const escaped = pattern.replace(/\\.|\//g, (found) => (found === '/' ? '\\/' : found));
  if (escaped !== pattern) edits.update(node.start, node.end, `/${escaped}/${flags}`);
}

export const ESPRUINO_MENDS = [
  iteratorCall,
  errorBase,
  errorKind,
  dateCopy,
  compoundAssignment,
  countedParameters,
  slashInRegex,
];
