import ts from 'typescript';

const { factory } = ts;

/** A transformer that offers every node to `rewrite`, children first. */
function rewriting(rewrite: (node: ts.Node) => ts.Node): ts.TransformerFactory<ts.SourceFile> {
  return (context) => (file) => {
    const visit = (node: ts.Node): ts.Node =>
      ts.isTaggedTemplateExpression(node) ? node : rewrite(ts.visitEachChild(node, visit, context));
    return visit(file) as ts.SourceFile;
  };
}

function joiningTemplates(asText: (value: ts.Expression) => ts.Expression) {
  return rewriting((node) => {
    if (!ts.isTemplateExpression(node)) return node;
    return node.templateSpans.reduce<ts.Expression>((sum, { expression, literal }) => {
      const withValue = factory.createAdd(sum, asText(expression));
      return literal.text
        ? factory.createAdd(withValue, factory.createStringLiteral(literal.text))
        : withValue;
    }, factory.createStringLiteral(node.head.text));
  });
}

/** TypeScript turns a template into a chain of concat() calls; plus signs are smaller and faster. */
const templatesAsSums = joiningTemplates((value) => value);

/** For a user's code: Espruino's concat() drops undefined, and a plus sign prefers valueOf(). */
export const templatesAsStrings = joiningTemplates((value) =>
  factory.createCallExpression(factory.createIdentifier('String'), undefined, [value]),
);

const isArrayPrototype = (node: ts.Node) =>
  ts.isPropertyAccessExpression(node) &&
  node.name.text === 'prototype' &&
  ts.isIdentifier(node.expression) &&
  node.expression.text === 'Array';

/** Espruino lacks two things that TypeScript's helpers use: Array.prototype.slice, and [1, , 2]. */
export const plainArrays = rewriting((node) => {
  if (ts.isOmittedExpression(node)) return factory.createVoidZero();
  return ts.isPropertyAccessExpression(node) &&
    node.name.text === 'slice' &&
    isArrayPrototype(node.expression)
    ? factory.createPropertyAccessExpression(factory.createArrayLiteralExpression(), 'slice')
    : node;
});

/** In ES5 that is read from `arguments`, which an arrow lacks. */
function hasRestParameter(node: ts.Node): boolean {
  const original = ts.getOriginalNode(node);
  return ts.isFunctionLike(original) && ts.hasRestParameter(original);
}

/**
 * Both runtimes have arrows, and they save a tenth of the bundle. Only for this package's own code,
 * which the linter keeps free of `this`, `arguments` and hoisting.
 */
const functionsAsArrows = rewriting((node) => {
  if (!(ts.isFunctionExpression(node) || ts.isFunctionDeclaration(node)) || !node.body) return node;
  if (hasRestParameter(node)) return node;
  const arrow = factory.createArrowFunction(
    undefined,
    undefined,
    node.parameters,
    undefined,
    undefined,
    node.body,
  );
  if (ts.isFunctionExpression(node)) return factory.createParenthesizedExpression(arrow);
  const declaration = factory.createVariableDeclaration(
    node.name ?? '',
    undefined,
    undefined,
    arrow,
  );
  return factory.createVariableStatement(node.modifiers, [declaration]);
});

export function asArrowsAndEs5(source: string, fileName: string): string {
  return ts.transpileModule(source, {
    fileName,
    transformers: { before: [templatesAsSums], after: [functionsAsArrows] },
    compilerOptions: { target: ts.ScriptTarget.ES5, module: ts.ModuleKind.ESNext },
  }).outputText;
}
