import type { AnyNode } from 'acorn';
import type { Runtime } from '../../boards/parts.js';
import { isFunction, type Fault, type Tree } from './tree.js';

type Rule = [lacks: string, fix: string, matches: (node: AnyNode, tree: Tree) => boolean];

const typed =
  (...types: AnyNode['type'][]) =>
  (node: AnyNode) =>
    types.includes(node.type);

const operating =
  (...operators: string[]) =>
  (node: AnyNode) =>
    'operator' in node && operators.includes(node.operator);

const NEITHER_HAS: Rule[] = [
  ['?.', 'Test the object with &&', typed('ChainExpression')],
  ['??=, ||= or &&=', 'Assign in an if statement', operating('??=', '||=', '&&=')],
  ['#private names', 'Use a plain property', typed('PrivateIdentifier')],
  ['static blocks', 'Put the statements after the class', typed('StaticBlock')],
  ['import()', 'Import at the top of the file', typed('ImportExpression')],
];

const ESPRUINO_LACKS: Rule[] = [
  ['default values', 'Test for undefined in the body', typed('AssignmentPattern')],
  ['rest parameters', 'Pass an array', typed('RestElement')],
  ['spread', 'Use concat(), apply() or Object.assign()', typed('SpreadElement')],
  ['destructuring', 'Read the parts one by one', typed('ObjectPattern', 'ArrayPattern')],
  [
    'computed keys',
    'Assign the property afterwards',
    (node) => 'key' in node && 'computed' in node && node.computed,
  ],
  [
    'gaps in arrays',
    'Write undefined',
    (node) => node.type === 'ArrayExpression' && node.elements.includes(null),
  ],
  ['labels', 'Move the loops into a function and return', typed('LabeledStatement')],
  ['**', 'Use Math.pow()', operating('**', '**=')],
  ['async functions', 'Use then()', (node) => isFunction(node) && 'async' in node && node.async],
  ['generators', 'Use a closure', (node) => 'generator' in node && node.generator],
  ['tagged templates', 'Call the function', typed('TaggedTemplateExpression')],
  ['new.target', 'Use this.constructor', typed('MetaProperty')],
  ['with statements', 'Name the object', typed('WithStatement')],
  ['BigInt literals', 'Use a number', (node) => 'bigint' in node],
  [
    'case after default',
    'Put default last',
    (node) => node.type === 'SwitchStatement' && node.cases.slice(0, -1).some(({ test }) => !test),
  ],
  [
    'variables named "of"',
    'Rename it',
    (node, tree) =>
      node.type === 'Identifier' &&
      node.name === 'of' &&
      tree.variables.some(({ name }) => name === 'of'),
  ],
  [
    '\\u{...} escapes',
    'Use \\xNN or \\uNNNN',
    (node) => node.type === 'Literal' && /^["'](\\.|[^\\])*?\\u\{/.test(node.raw ?? ''),
  ],
];

const RULES: Record<Runtime, Rule[]> = {
  kaluma: NEITHER_HAS,
  espruino: [...NEITHER_HAS, ...ESPRUINO_LACKS],
};

export function syntaxFaults(tree: Tree, runtime: Runtime): Fault[] {
  return RULES[runtime].flatMap(([lacks, fix, matches]) =>
    tree.nodes
      .filter((node) => matches(node, tree))
      .map((node) => ({ at: node.start, what: `has no ${lacks}`, fix })),
  );
}
