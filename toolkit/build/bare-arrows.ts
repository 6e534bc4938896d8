import { parse, type Node } from 'acorn';
import { ancestor } from 'acorn-walk';

/**
 * Kaluma 1.2.1 cannot parse `({ key: x => x })`: it takes what is in the brackets for an arrow's
 * parameters, and then misses the arrow within. With `(x) => x` it can. Returns the parameters that
 * need brackets of their own, in the order of the code.
 */
export function bareParameters(code: string): Node[] {
  const found: Node[] = [];
  ancestor(parse(code, { ecmaVersion: 'latest', preserveParens: true }), {
    ArrowFunctionExpression(arrow, _, path) {
      const [parameter] = arrow.params;
      if (!parameter || code.slice(arrow.start, parameter.start).includes('(')) return;
      const body = path.findLastIndex(({ type }) => type === 'BlockStatement');
      const around = path.slice(body + 1).map(({ type }) => type as string);
      const bracket = around.indexOf('ParenthesizedExpression');
      const isInLiteral = around
        .slice(bracket)
        .some((type) => /^(Object|Array)Expression$/.test(type));
      if (bracket >= 0 && isInLiteral) found.push(parameter);
    },
  });
  return found.sort((a, b) => a.start - b.start);
}

export const withBracketedParameters = (code: string): string =>
  bareParameters(code).reduceRight(
    (text, { start, end }) =>
      `${text.slice(0, start)}(${text.slice(start, end)})${text.slice(end)}`,
    code,
  );
