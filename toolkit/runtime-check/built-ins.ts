import type { AnyNode } from 'acorn';
import type { Runtime } from '../../boards/parts.js';
import { runsAtOnce } from './flow.js';
import { MISSING_GLOBALS, MISSING_METHODS } from './missing.js';
import { globalPath, isAssigned, isFunction, propertyName, type Fault, type Tree } from './tree.js';

type Finding = Omit<Fault, 'at'> | undefined;

/** The globals and property names that a program defines itself, or tests for before use. */
type Provided = ReadonlySet<string | undefined>;

function isTested(tree: Tree, node: AnyNode): boolean {
  const parent = tree.parentOf(node);
  if (parent?.type === 'UnaryExpression') return ['typeof', '!'].includes(parent.operator);
  if (parent?.type === 'LogicalExpression') return parent.left === node || isTested(tree, parent);
  return parent !== undefined && 'test' in parent && parent.test === node;
}

function findProvided(tree: Tree): Provided {
  const names = tree.nodes.flatMap((node) => {
    if ('key' in node) return [propertyName(node)];
    if (!isAssigned(tree, node) && !isTested(tree, node)) return [];
    return [globalPath(tree, node), propertyName(node)];
  });
  return new Set(names);
}

function missingBuiltIn(tree: Tree, node: AnyNode, runtime: Runtime, provided: Provided): Finding {
  const lookUp = (name: string | undefined, missing: Map<string, string>, suffix = '') => {
    const fix = name && !provided.has(name) && missing.get(name);
    return fix ? { what: `has no working ${name}${suffix}`, fix } : undefined;
  };
  const method = runsAtOnce(tree, node) ? propertyName(node) : undefined;
  return (
    lookUp(globalPath(tree, node), MISSING_GLOBALS[runtime]) ??
    lookUp(method, MISSING_METHODS[runtime], '()')
  );
}

function kalumaMisuse(tree: Tree, node: AnyNode): Finding {
  if (node.type !== 'CallExpression' || globalPath(tree, node.callee) !== 'require') return;
  const [name] = node.arguments;
  if (name?.type !== 'Literal' || !/^\.*\//.test(String(name.value))) return;
  return { what: 'can require() only its built-in modules', fix: 'Use import for your own files' };
}

/** `class extends Error`, or the function that it is lowered to, which takes the base class. */
function extendsError(tree: Tree, node: AnyNode): boolean {
  const isLowered = node.type === 'CallExpression' && isFunction(node.callee);
  const base = isLowered ? node.arguments[0] : 'superClass' in node && node.superClass;
  return !!base && /^\w*Error$/.test(globalPath(tree, base) ?? '');
}

function espruinoMisuse(
  tree: Tree,
  node: AnyNode,
  provided: Provided,
  hasOwnLength: boolean,
): Finding {
  if (extendsError(tree, node)) {
    return {
      what: 'cannot subclass Error',
      fix: 'Throw a plain Error with a property of your own',
    };
  }
  if (node.type !== 'MemberExpression') return undefined;
  const { property } = node;
  const path = globalPath(tree, node) ?? '';
  if (
    /^(Array|String|Function|Date)\.prototype\.(?!toString)\w+$/.test(path) &&
    !provided.has(path)
  ) {
    return {
      what: `has no ${path}`,
      fix: 'Take the method from a value, as in [].slice',
    };
  }
  if (propertyName(node) === 'length' && isAssigned(tree, node) && !hasOwnLength) {
    return { what: "cannot set an array's length", fix: 'Use splice()' };
  }
  if (property.type === 'UnaryExpression' && property.operator === '-') {
    if (property.argument.type !== 'Literal') return undefined;
    return { what: 'throws on a negative index of a string', fix: 'Count from its length' };
  }
  return undefined;
}

/** Whether `length` may be a property of the program's own objects, which can be set. */
const definesLength = (tree: Tree): boolean =>
  tree.nodes.some(
    (node) =>
      propertyName(node) === 'length' &&
      (node.type !== 'MemberExpression' || node.object.type === 'ThisExpression'),
  );

export function builtInFaults(tree: Tree, runtime: Runtime): Fault[] {
  const provided = findProvided(tree);
  const hasOwnLength = definesLength(tree);
  return tree.nodes.flatMap((node) => {
    const finding =
      missingBuiltIn(tree, node, runtime, provided) ??
      (runtime === 'kaluma'
        ? kalumaMisuse(tree, node)
        : espruinoMisuse(tree, node, provided, hasOwnLength));
    // A member is shown at its name, since what comes before the dot may be long.
    const at = node.type === 'MemberExpression' ? node.property.start : node.start;
    return finding ? [{ at, ...finding }] : [];
  });
}
