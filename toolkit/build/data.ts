import { parseExpressionAt, type CallExpression } from 'acorn';
import { uneval } from 'devalue';

/** Data with shared parts comes as a function that is called at once. An arrow is shorter. */
function withArrow(source: string): string {
  if (!source.startsWith('(function(')) return source;
  const { end } = (parseExpressionAt(source, 1, { ecmaVersion: 'latest' }) as CallExpression)
    .callee;
  return source.slice(0, end).replace(/function(\(.*?\))/, '($1=>') + `)${source.slice(end)}`;
}

/** Source text for plain data, or for functions that only return some. Strings stay strings. */
function literal(value: unknown): string {
  const source = uneval(value, (part) => {
    if (typeof part === 'function') return `() => (${literal(part())})`;
    return part instanceof Uint16Array ? `words([${part.join()}])` : undefined;
  });
  return withArrow(source);
}

/** Declares a variable for each value, in a form that a bundle can leave out if it is unused. */
export function dataDeclarations(values: Record<string, unknown>): string {
  const declarations = Object.entries(values).map(
    ([name, value]) => `var ${name} = /*#__PURE__*/ (() => (${literal(value)}))();`,
  );
  return ['var words = (list) => new Uint16Array(list);', ...declarations].join('\n');
}
