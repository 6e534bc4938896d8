import type { AnyNode, CallExpression, Class } from 'acorn';
import type { Runtime } from '../../../boards/parts.js';
import {
  globalPath,
  isAssigned,
  isFunction,
  propertyName,
  type Fault,
  type Tree,
} from '../../../toolkit/runtime-check/tree.js';

type Rule = [what: string, fix: string, matches: (node: AnyNode, tree: Tree) => boolean];

const calling =
  (matches: (call: CallExpression, name: string, tree: Tree) => boolean) =>
  (node: AnyNode, tree: Tree) =>
    node.type === 'CallExpression' &&
    matches(node, globalPath(tree, node.callee) ?? `.${propertyName(node.callee)}`, tree);

const textOf = (node?: AnyNode): string | undefined => {
  if (node?.type === 'TemplateElement') return node.value.cooked ?? undefined;
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
};

const nameOf = (node: AnyNode): string => (node.type === 'Identifier' ? node.name : '');

const isNothing = (node?: AnyNode) =>
  !node ||
  (node.type === 'Literal' && !node.value) ||
  ('name' in node && node.name === 'undefined');

const hasAccessor = (tree: Tree, name?: string) =>
  tree.nodes.some(
    (node) => 'kind' in node && /^[gs]et$/.test(node.kind) && propertyName(node) === name,
  );

function isInObjectMethod(tree: Tree, node: AnyNode): boolean {
  const parent = tree.parentOf(node);
  if (!parent || parent.type === 'ClassBody') return false;
  const isMethod = parent.type === 'Property' && (parent.method || parent.kind !== 'init');
  return isMethod || isInObjectMethod(tree, parent);
}

/** Bundling would hide these, by leaving out a declaration that looks unused. */
const IN_ONE_FILE: Rule[] = [
  [
    "cannot see the program's variables from code in a string",
    'Pass a function',
    calling(({ arguments: [code] }, name, { topLevelNames }) => {
      if (!/^(eval|set(Timeout|Interval|Watch))$/.test(name)) return false;
      return !!textOf(code)
        ?.match(/(?<![.\w$])[\w$]+/g)
        ?.some((word) => topLevelNames.includes(word));
    }),
  ],
  [
    'cannot assign to a const',
    'Declare it with let',
    (node, tree) => {
      const reference = tree.referenceAt(node);
      const declaration = reference?.resolved?.defs[0]?.parent;
      const isConst = declaration?.type === 'VariableDeclaration' && declaration.kind === 'const';
      return isConst && !!reference?.isWrite() && !reference.init;
    },
  ],
];

const BOTH: Rule[] = [
  ['has no import()', 'Import at the top of the file', (node) => node.type === 'ImportExpression'],
  [
    'has no import.meta',
    'A program is one script, with no files around it',
    (node) => node.type === 'MetaProperty' && node.meta.name === 'import',
  ],
  [
    'has no `using`',
    'Use try and finally',
    (node, tree) =>
      (node.type === 'VariableDeclaration' && node.kind.endsWith('using')) ||
      calling(({ callee }) => /^__addDisposableResource/.test(nameOf(callee)))(node, tree),
  ],
  [
    'has no files to require() by a name that is worked out',
    'Spell out each path, so that the build can find it',
    calling(({ arguments: [path] }, name) => {
      const start = path?.type === 'TemplateLiteral' ? path.quasis[0] : path;
      const text = textOf(start?.type === 'BinaryExpression' ? start.left : start);
      return name === 'require' && /^[./]/.test(text ?? '');
    }),
  ],
];

const KALUMA: Rule[] = [
  [
    'runs in strict mode, where a variable must be declared before it is set',
    'Declare it with let, or set it on `global`',
    (node, tree) => {
      const name = node.type === 'Identifier' && isAssigned(tree, node) && globalPath(tree, node);
      const madeElsewhere = (other: AnyNode) =>
        other.type !== 'Identifier' && (globalPath(tree, other) ?? propertyName(other)) === name;
      return !!name && !tree.nodes.some(madeElsewhere);
    },
  ],
];

const ESPRUINO: Rule[] = [
  [
    'has no such part of Symbol, Map or Set',
    'Use an ordinary function or method',
    (node, tree) =>
      /^(Symbol|Map|Set)\.(?!(iterator|asyncIterator|for|prototype)\b)/.test(
        globalPath(tree, node) ?? '',
      ),
  ],
  [
    'cannot reach a getter or setter through super',
    'Make it a method',
    (node, tree) =>
      node.type === 'MemberExpression' &&
      node.object.type === 'Super' &&
      (isAssigned(tree, node) || hasAccessor(tree, propertyName(node))),
  ],
  [
    'has no super in an object literal',
    'Call the other object by its name',
    (node, tree) => node.type === 'Super' && isInObjectMethod(tree, node),
  ],
  [
    'cannot pass a static getter or setter on to a subclass',
    'Make it a static method',
    (node, tree) => {
      if (node.type !== 'MethodDefinition' || !node.static || node.kind === 'method') return false;
      const { id } = tree.parentOf(tree.parentOf(node) as AnyNode) as Class;
      const extendsIt = (other: AnyNode) =>
        'superClass' in other && !!other.superClass && nameOf(other.superClass) === id?.name;
      return tree.nodes.some(extendsIt);
    },
  ],
  [
    'cannot subclass this built-in',
    'Keep one in a field of your class',
    (node, tree) =>
      /^(\w*Array|ArrayBuffer|DataView|Date|Function|Number|Promise|RegExp|String)$/.test(
        ('superClass' in node && node.superClass && globalPath(tree, node.superClass)) || '',
      ),
  ],
  [
    'cannot spread the arguments of new',
    'Pass them one by one',
    (node) =>
      node.type === 'NewExpression' && node.arguments.some(({ type }) => type === 'SpreadElement'),
  ],
  [
    'has no decorators',
    'Wrap the function yourself',
    calling(({ callee }) => /^__(esD|d)ecorate/.test(nameOf(callee))),
  ],
  [
    'keeps no names of classes',
    'Use instanceof, or a field of your own',
    (node) =>
      node.type === 'MemberExpression' &&
      propertyName(node) === 'name' &&
      (propertyName(node.object) === 'constructor' || node.object.type === 'MetaProperty'),
  ],
  [
    'ignores the limit of split()',
    'Use slice() on the result',
    calling((call, name) => name === '.split' && call.arguments.length > 1),
  ],
  [
    'calls a function from replace() only for a regular expression',
    'Write the pattern as one',
    calling(
      ({ arguments: [pattern, replacement] }, name) =>
        /^\.replace(All)?$/.test(name) &&
        textOf(pattern) !== undefined &&
        !!replacement &&
        isFunction(replacement),
    ),
  ],
  [
    'has no $& or $$ in replace()',
    'Use a group and $1, or a function',
    calling(
      (call, name) =>
        /^\.replace(All)?$/.test(name) && /\$[&$`']/.test(textOf(call.arguments[1]) ?? ''),
    ),
  ],
  [
    'ignores a JSON replacer or reviver',
    'Change the value yourself',
    calling((call, name) => name.startsWith('JSON.') && !isNothing(call.arguments[1])),
  ],
  [
    'does not name a type in Object.prototype.toString',
    'Use typeof, instanceof or Array.isArray()',
    calling((_call, name) => name === 'Object.prototype.toString.call'),
  ],
];

const faultsBy = (rules: Rule[], tree: Tree): Fault[] =>
  tree.nodes.flatMap((node) =>
    rules
      .filter(([, , matches]) => matches(node, tree))
      .map(([what, fix]) => ({ at: node.start, what, fix })),
  );

export const fileFaults = (tree: Tree): Fault[] => faultsBy(IN_ONE_FILE, tree);

/** What lowering would hide or get wrong, found while the code is still as it was written. */
export const sourceFaults = (tree: Tree, runtime: Runtime): Fault[] =>
  faultsBy([...BOTH, ...(runtime === 'kaluma' ? KALUMA : ESPRUINO)], tree);

/** The display reads such text rightly, so it is only the program's own string calls that differ. */
const ESPRUINO_DOUBTS: Rule[] = [
  [
    'holds a character above \\xff as its bytes of UTF-8, which length and indexes count',
    'Printing it is safe',
    (node) => /[^\0-\xff]/.test(textOf(node) ?? ''),
  ],
];

/** What may or may not matter, and so is only warned of. */
export const sourceDoubts = (tree: Tree, runtime: Runtime): Fault[] =>
  runtime === 'espruino' ? faultsBy(ESPRUINO_DOUBTS, tree) : [];
