import type { AnyNode } from 'acorn';
import { childrenOf, isCalled, isFunction, propertyName, type Tree } from './tree.js';

const JUMPS = ['ReturnStatement', 'ThrowStatement', 'BreakStatement', 'ContinueStatement'];

/** The parts of a node that run whenever it does, in order. */
function certainParts(node: AnyNode): AnyNode[] {
  if (isFunction(node)) return [];
  switch (node.type) {
    case 'IfStatement':
    case 'ConditionalExpression':
      return [node.test];
    case 'LogicalExpression':
      return [node.left];
    case 'SwitchStatement':
      return [node.discriminant];
    case 'ForStatement':
      return [node.init, node.test ?? node.body].filter((part) => !!part);
    case 'WhileStatement':
      return node.test.type === 'Literal' ? [node.body] : [node.test];
    case 'ForInStatement':
    case 'ForOfStatement':
      return [node.right, node.left];
    case 'TryStatement':
      return [node.block];
    default:
      return childrenOf(node);
  }
}

/** The alternatives of a statement, if one of them has to run. */
function exhaustiveBranches(node: AnyNode): AnyNode[] {
  if (node.type === 'IfStatement' && node.alternate) return [node.consequent, node.alternate];
  if (node.type !== 'SwitchStatement' || node.cases.every(({ test }) => test)) return [];
  return node.cases.filter(({ consequent }) => consequent.length);
}

const leaves = (node: AnyNode): boolean =>
  /^(Return|Throw)/.test(node.type) || (node.type === 'BlockStatement' && node.body.some(leaves));

/** Whether one of `targets` has run on every way from the start of `node` to what follows it. */
export function surelyRuns(node: AnyNode, targets: AnyNode[]): boolean {
  if (!targets.some(({ start, end }) => node.start <= start && end <= node.end)) return false;
  if (targets.includes(node)) return true;
  const branches = exhaustiveBranches(node);
  if (branches.length) return branches.every((way) => leaves(way) || surelyRuns(way, targets));
  return certainParts(node).some((part) => surelyRuns(part, targets));
}

const mayJump = (node: AnyNode): boolean =>
  JUMPS.includes(node.type) || (!isFunction(node) && childrenOf(node).some(mayJump));

/** Whether a function is called where it is written. */
export function runsAtOnce(tree: Tree, node: AnyNode): boolean {
  const parent = tree.parentOf(node);
  const isApplied = !!parent && ['call', 'apply'].includes(propertyName(parent) ?? '');
  return isCalled(tree, isApplied ? parent : node);
}

/** The identifiers that are reached whenever `node` runs, up to the first way out of it. */
export function certainIdentifiers(tree: Tree, node: AnyNode): AnyNode[] {
  if (node.type === 'Identifier') return [node];
  const isInline = isFunction(node) && 'body' in node && runsAtOnce(tree, node);
  const parts = isInline ? [node.body as AnyNode] : certainParts(node);
  const exit = parts.findIndex(mayJump);
  return (exit < 0 ? parts : parts.slice(0, exit + 1)).flatMap((part) =>
    certainIdentifiers(tree, part),
  );
}
