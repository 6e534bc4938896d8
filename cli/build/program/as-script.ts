import type { AnyNode, FunctionDeclaration, ImportDeclaration } from 'acorn';
import MagicString from 'magic-string';
import type { Runtime } from '../../../boards/parts.js';
import { isFunction, type Tree } from '../../../toolkit/runtime-check/tree.js';
import { linkedSource } from './library-imports.js';
import type { Mapped } from './mapped.js';

/** A variable that a script takes from an entry point of this package, or from a panel file. */
export interface Import {
  variable: string;
  name: string;
  source: string;
}

const importsOf = ({ specifiers, source }: ImportDeclaration): Import[] =>
  specifiers.map((specifier) => ({
    variable: specifier.local.name,
    name:
      specifier.type === 'ImportSpecifier' && specifier.imported.type === 'Identifier'
        ? specifier.imported.name
        : 'default',
    source: linkedSource(String(source.value)),
  }));

function isTopLevel(tree: Tree, node: AnyNode): boolean {
  const parent = tree.parentOf(node);
  return !parent || (!isFunction(parent) && isTopLevel(tree, parent));
}

const awaits = (node: AnyNode) =>
  node.type === 'AwaitExpression' || ('await' in node && node.await);

/** ES5 has no functions of a block's own, but TypeScript knows how to lower a `let`. */
function asBlockVariable(edits: MagicString, node: FunctionDeclaration, block: AnyNode): void {
  edits.appendRight(node.start, `let ${node.id.name} = `).prependLeft(node.end, ';');
  if (node.start !== block.start + 1) edits.move(node.start, node.end, block.start + 1);
}

/** Turns the gathered module into the body of a function, which is handed what it imports. */
export function asScript(module: Mapped, tree: Tree, runtime: Runtime) {
  const edits = new MagicString(module.code);
  const imports: Import[] = [];
  for (const node of tree.nodes) {
    const parent = tree.parentOf(node);
    if (node.type === 'ImportDeclaration') {
      imports.push(...importsOf(node));
      edits.remove(node.start, node.end);
    } else if (node.type === 'FunctionDeclaration' && parent?.type === 'BlockStatement') {
      const isInBlock = !isFunction(tree.parentOf(parent) as AnyNode);
      if (isInBlock && runtime === 'espruino')
        asBlockVariable(edits, node as FunctionDeclaration, parent);
    }
  }
  if (tree.nodes.some((node) => awaits(node) && isTopLevel(tree, node)))
    edits.prepend('(async () => {\n').append('\n})();');
  return { script: module.edited(edits), imports };
}
