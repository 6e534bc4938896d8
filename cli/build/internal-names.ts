import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import * as catalog from '../../lib/chips/catalog/index.js';
import { DEVICE_FOLDERS } from '../package-files.js';

/** Only the results of these reach a bundle. */
const RUN_AT_BUILD_TIME = /[\\/]lib[\\/](chips[\\/]catalog|panel[\\/]shipped)[\\/]/;

/** A type is seen from outside a bundle if it is tagged `@public`, or describes a runtime's own. */
function isSeenOutside(member: ts.Declaration, files: Set<ts.SourceFile>): boolean {
  const isMarked = (node: ts.Node) =>
    ts.getJSDocPublicTag(node) !== undefined ||
    (ts.getCombinedModifierFlags(node as ts.Declaration) & ts.ModifierFlags.Ambient) !== 0;
  return !files.has(member.getSourceFile()) || ts.findAncestor(member, isMarked) !== undefined;
}

/**
 * The declarations of the property that a name stands for: none for a key of a dictionary.
 * Undefined if the name is not used as a property.
 */
function declarationsOf(
  name: ts.Identifier,
  checker: ts.TypeChecker,
): ts.Declaration[] | undefined {
  const { parent } = name;
  const within = (type: ts.Type) =>
    checker.getNonNullableType(type).getProperty(name.text)?.declarations ?? [];

  if (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent)) {
    const isKey = (parent.propertyName ?? parent.name) === name;
    return isKey ? within(checker.getTypeAtLocation(parent.parent)) : undefined;
  }
  if ((parent as ts.NamedDeclaration).name !== name) return undefined;
  if (ts.isObjectLiteralExpression(parent.parent) && ts.isObjectLiteralElement(parent)) {
    const expected = checker.getContextualType(parent.parent);
    return expected ? within(expected) : [parent];
  }
  if (!ts.isPropertyAccessExpression(parent) && !ts.isTypeElement(parent)) return undefined;
  return checker.getSymbolAtLocation(name)?.declarations ?? [];
}

/** A string can reach a declared property only as an index, or under a type narrower than string. */
function mayBeKey(text: ts.StringLiteral, checker: ts.TypeChecker): boolean {
  if (ts.isElementAccessExpression(text.parent)) return true;
  const expected = checker.getContextualType(text);
  const choices = expected?.isUnion() ? expected.types : [expected];
  return choices.some((type) => type?.isStringLiteral());
}

/**
 * The property names that pass only between this package's device modules: members of its own
 * types, which no use shares with a public type, a runtime or a dictionary. Shortening them saves a tenth of a
 * bundle, and on Espruino variables and time as well.
 */
export function findInternalNames(root: string): string[] {
  const paths = DEVICE_FOLDERS.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => join(root, folder, file)),
  );
  const program = ts.createProgram(paths, {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    types: [],
  });
  const checker = program.getTypeChecker();
  const files = new Set(paths.map((path) => program.getSourceFile(path) as ts.SourceFile));

  const internal = new Set<string>();
  // Options and control bits are keys of data, which the code reaches by computed names.
  const kept = new Set(
    Object.values(catalog).flatMap(({ options, layouts }) =>
      [options, ...layouts.map(({ control }) => control)].flatMap(Object.keys),
    ),
  );
  function visit(node: ts.Node): void {
    if (ts.isStringLiteral(node) && mayBeKey(node, checker)) kept.add(node.text);
    const members = ts.isIdentifier(node) && declarationsOf(node, checker);
    if (members) {
      const { text } = node as ts.Identifier;
      if (!members.length || members.some((member) => isSeenOutside(member, files))) kept.add(text);
      else if (members.some(ts.isTypeElement)) internal.add(text);
    }
    node.forEachChild(visit);
  }
  for (const file of files) if (!RUN_AT_BUILD_TIME.test(file.fileName)) visit(file);
  return [...internal].filter((name) => !kept.has(name)).sort();
}
