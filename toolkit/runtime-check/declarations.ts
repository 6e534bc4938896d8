import type { AnyNode } from 'acorn';
import type { Variable } from 'eslint-scope';
import type { Runtime } from '../../boards/parts.js';
import { certainIdentifiers, runsAtOnce, surelyRuns } from './flow.js';
import { childrenOf, isCalled, isFunction, type Fault, type Tree } from './tree.js';

/** Parts of these run one after another. Parts of an `if` or a `switch` do not. */
const SEQUENCES =
  /^(Program|BlockStatement|SwitchCase|VariableDeclaration|For\w*Statement|DoWhileStatement)$/;

const declarationsOf = ({ defs }: Variable) => defs.map(({ node }) => node as AnyNode);

/** Parameters and the like exist from the start of their function. */
const needsDeclaring = ({ defs }: Variable): boolean =>
  defs.length > 0 &&
  defs.every(
    ({ type, node }) =>
      type === 'Variable' || (/Declaration$/.test(node.type) && type !== 'Parameter'),
  );

/** Espruino makes a variable only when it runs the declaration. */
function existsAt(tree: Tree, variable: Variable, use: AnyNode): boolean {
  const declarations = declarationsOf(variable);
  let runsLater = false;
  for (let node = use, parent; (parent = tree.parentOf(node)); node = parent) {
    if (declarations.includes(parent)) return true;
    if (isFunction(node) && !runsAtOnce(tree, node)) runsLater = true;
    if (!SEQUENCES.test(parent.type)) continue;
    const { start } = node;
    const done = childrenOf(parent).filter((part) => runsLater || part.end <= start);
    if (done.some((part) => surelyRuns(part, declarations))) return true;
  }
  return false;
}

/** The variable that an identifier needs. `typeof` needs none. */
function variableAt(tree: Tree, node: AnyNode): Variable | undefined {
  const parent = tree.parentOf(node);
  if (parent?.type === 'UnaryExpression' && parent.operator === 'typeof') return undefined;
  return tree.referenceAt(node)?.resolved ?? undefined;
}

/** The body of the one function that a variable ever holds. */
function bodyOf(variable: Variable): AnyNode | undefined {
  const [declaration, another] = declarationsOf(variable);
  if (another || variable.references.some((use) => use.isWrite() && !use.init)) return undefined;
  if (variable.defs[0]?.type === 'Parameter') return undefined;
  const value = declaration?.type === 'VariableDeclarator' ? declaration.init : declaration;
  return value && isFunction(value) && 'body' in value ? (value.body as AnyNode) : undefined;
}

/** The variables that an identifier needs: its own, and if it is called, those of the function. */
function variablesNeeded(tree: Tree, use: AnyNode, entered = new Set<AnyNode>()): Variable[] {
  const variable = variableAt(tree, use);
  if (!variable) return [];
  const body = isCalled(tree, use) ? bodyOf(variable) : undefined;
  if (!body || entered.has(body)) return [variable];
  entered.add(body);
  const isOuter = ({ scope }: Variable) => {
    const { start, end } = scope.block as AnyNode;
    return start <= use.start && use.end <= end;
  };
  const inner = certainIdentifiers(tree, body).flatMap((id) => variablesNeeded(tree, id, entered));
  return [variable, ...inner.filter(isOuter)];
}

function hidesAnother({ name, scope }: Variable): boolean {
  for (let outer = scope.upper; outer; outer = outer.upper) if (outer.set.has(name)) return true;
  return false;
}

/** Assigning to a variable that was never made makes a global, which serves if the name is free. */
const becomesGlobal = (variable: Variable): boolean =>
  !hidesAnother(variable) && variable.references.some((use) => use.isWriteOnly() && !use.init);

function hoistingFault(variable: Variable, { start: at }: AnyNode): Fault[] {
  const { name } = variable;
  if (declarationsOf(variable).every(({ start }) => at < start)) {
    const fix = 'Move the declaration up. If you wrote async or yield, use then() or a closure';
    return [{ at, what: `does not hoist, and ${name} is used before its declaration`, fix }];
  }
  if (becomesGlobal(variable)) return [];
  const what = `makes ${name} only if the branch that declares it runs, and it is used outside`;
  return [{ at, what, fix: 'Declare it before the branch, or give each branch its own name' }];
}

function sharedLoopVariables(tree: Tree): Fault[] {
  return tree.variables
    .filter(({ scope }) => scope.type === 'for')
    .flatMap(({ scope, references }) =>
      references.filter(({ from }) => from.variableScope !== scope.variableScope),
    )
    .map(({ identifier }) => ({
      at: (identifier as AnyNode).start,
      what: `shares the loop variable ${identifier.name} between closures`,
      fix: 'Use forEach(), or pass it to a function',
    }));
}

export function declarationFaults(tree: Tree, runtime: Runtime): Fault[] {
  if (runtime !== 'espruino') return [];
  const undeclared = tree.nodes.flatMap((use) =>
    variablesNeeded(tree, use)
      .filter((variable) => needsDeclaring(variable) && !existsAt(tree, variable, use))
      .flatMap((variable) => hoistingFault(variable, use)),
  );
  return [...undeclared, ...sharedLoopVariables(tree)];
}
