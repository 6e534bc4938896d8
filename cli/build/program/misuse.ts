import ts from 'typescript';
import { isDeviceFile } from '../../package-files.js';
import { isTypeScript } from './user-files.js';

const NO_SUCH_MEMBER = [2339, 2551];
const WRONG_COUNT = [2554, 2555];
const WRONG_VALUE = [2322, 2345, 2353, 2559, 2561, 2739, 2740, 2741, 2769, 2820];

function nodeAt(parent: ts.Node, position: number): ts.Node {
  const child = parent.forEachChild((node) =>
    node.getStart() <= position && position < node.end ? node : undefined,
  );
  return child ? nodeAt(child, position) : parent;
}

const isOwn = (declaration?: ts.Node) =>
  !!declaration && isDeviceFile(declaration.getSourceFile().fileName);

function isOwnType(type: ts.Type): boolean {
  const declarations = (type.aliasSymbol ?? type.getSymbol())?.declarations;
  return !!declarations?.some(isOwn) || (type.isUnion() && type.types.some(isOwnType));
}

/** Whether a value is on its way to the library: in a call of it, or under one of its types. */
function goesToLibrary(node: ts.Node, checker: ts.TypeChecker): boolean {
  const receiver = ts.findAncestor(
    node,
    (outer) => ts.isCallExpression(outer) || ts.isVariableDeclaration(outer) || ts.isBlock(outer),
  );
  if (receiver && ts.isCallExpression(receiver))
    return isOwn(checker.getResolvedSignature(receiver)?.declaration);
  const type = receiver && ts.isVariableDeclaration(receiver) && receiver.type;
  return !!type && isOwnType(checker.getTypeFromTypeNode(type));
}

/** In JavaScript a variable's type is a guess, so only what is spelled out can be held wrong. */
function isSpelledOut(node: ts.Node): boolean {
  if (ts.isPropertyAssignment(node.parent) && node.parent.name === node)
    return isSpelledOut(node.parent.initializer);
  return ts.isLiteralExpression(node) || /^(true|false)$/.test(node.getText());
}

/** Whether a type error is in the use of this library. */
export function isMisuse({ file, start = 0, code }: ts.Diagnostic, checker: ts.TypeChecker) {
  if (!file) return false;
  const node = nodeAt(file, start);
  const { parent } = node;
  const typed = isTypeScript(file.fileName);
  if (NO_SUCH_MEMBER.includes(code) && ts.isPropertyAccessExpression(parent)) {
    // JavaScript may add members of its own, and test for them.
    const isCalled = ts.isCallExpression(parent.parent) && parent.parent.expression === parent;
    const isAdded = new RegExp(`\\b${node.getText().replaceAll('$', '\\$')}\\s*[=:]`).test(
      file.text,
    );
    const matters = typed || (isCalled && !isAdded);
    return matters && isOwnType(checker.getTypeAtLocation(parent.expression));
  }
  const isWrong = WRONG_VALUE.includes(code) && (typed || isSpelledOut(node));
  return (isWrong || (typed && WRONG_COUNT.includes(code))) && goesToLibrary(node, checker);
}
