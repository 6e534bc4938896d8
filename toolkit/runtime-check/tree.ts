import { parse, type AnyNode } from 'acorn';
import { analyze, type Reference, type Variable } from 'eslint-scope';

/** `what` follows the runtime's name in a sentence. `at` is an offset in the code. */
export interface Fault {
  at: number;
  what: string;
  fix: string;
}

/** A parsed program, with the look-ups that the checks share. */
export interface Tree {
  nodes: AnyNode[];
  variables: Variable[];
  topLevelNames: string[];
  parentOf(node: AnyNode): AnyNode | undefined;
  /** Absent for an identifier that is a property, a label or a bare declaration. */
  referenceAt(node: AnyNode): Reference | undefined;
}

const isNode = (value: unknown): value is AnyNode =>
  typeof (value as AnyNode | null | undefined)?.type === 'string';

export function childrenOf(node: AnyNode): AnyNode[] {
  const children: AnyNode[] = [];
  for (const value of Object.values(node)) {
    if (isNode(value)) children.push(value);
    else if (Array.isArray(value)) children.push(...value.filter(isNode));
  }
  return children;
}

export const isFunction = (node: AnyNode): boolean => node.type.includes('Function');

/** A `module` may also be CommonJS. The others are scripts. */
export function parseTree(code: string, kind: 'module' | 'strict' | 'sloppy'): Tree {
  const sourceType = kind === 'module' ? 'module' : 'script';
  const program = parse(code, {
    ecmaVersion: 'latest',
    sourceType,
    strict: kind !== 'sloppy',
    ranges: true,
    allowReturnOutsideFunction: kind === 'module',
  });
  const nodes: AnyNode[] = [program];
  const parents = new Map<AnyNode, AnyNode>();
  for (const node of nodes) {
    for (const child of childrenOf(node)) {
      parents.set(child, node);
      nodes.push(child);
    }
  }
  // As the body of a function, so that top-level variables resolve like any others.
  const { scopes } = analyze(program as Parameters<typeof analyze>[0], {
    ecmaVersion: 2022,
    sourceType,
    nodejsScope: sourceType === 'script',
    ignoreEval: true,
  });
  const references = new Map<object, Reference>(
    scopes.flatMap((scope) => scope.references).map((found) => [found.identifier, found]),
  );
  return {
    nodes,
    variables: scopes.flatMap((scope) => scope.variables),
    topLevelNames: scopes[1].variables.map(({ name }) => name),
    parentOf: (node) => parents.get(node),
    referenceAt: (node) => references.get(node),
  };
}

/** The name of the property that a node reads or defines, if it is spelled out. */
export function propertyName(node: AnyNode): string | undefined {
  if (!('computed' in node)) return undefined;
  const key = node.type === 'MemberExpression' ? node.property : node.key;
  if (key.type === 'Literal') return String(key.value);
  return key.type === 'Identifier' && !node.computed ? key.name : undefined;
}

/** A global and its properties, such as `Math.trunc`. Absent if the program declares the name. */
export function globalPath(tree: Tree, node: AnyNode): string | undefined {
  if (node.type === 'Identifier') {
    return tree.referenceAt(node)?.resolved === null ? node.name : undefined;
  }
  if (node.type !== 'MemberExpression') return undefined;
  const [owner, name] = [globalPath(tree, node.object), propertyName(node)];
  if (!owner || !name) return undefined;
  return owner === 'global' || owner === 'globalThis' ? name : `${owner}.${name}`;
}

export function isCalled(tree: Tree, node: AnyNode): boolean {
  const parent = tree.parentOf(node);
  return parent !== undefined && 'callee' in parent && parent.callee === node;
}

export function isAssigned(tree: Tree, node: AnyNode): boolean {
  const parent = tree.parentOf(node);
  return parent?.type === 'AssignmentExpression'
    ? parent.left === node
    : parent?.type === 'UpdateExpression';
}
