import { parse, type Expression, type MemberExpression, type Node, type Property } from 'acorn';
import { ancestor } from 'acorn-walk';

const UNDEFINED = '(void 0)';

/** Whether leaving an expression out changes nothing else. */
function isInert(node: Expression | Node | null): boolean {
  const expression = node as Expression;
  if (expression?.type === 'MemberExpression')
    return !expression.computed && isInert(expression.object);
  if (expression?.type === 'ArrayExpression') return expression.elements.every(isInert);
  return ['Identifier', 'Literal', 'ArrowFunctionExpression'].includes(expression?.type);
}

function isWritten(member: MemberExpression, parent: Node): boolean {
  const expression = parent as Expression;
  if (expression.type === 'AssignmentExpression') return expression.left === member;
  return (
    expression.type === 'UpdateExpression' ||
    (expression.type === 'UnaryExpression' && expression.operator === 'delete')
  );
}

/**
 * Of the given internal properties, one that the program never sets is undefined wherever it is
 * read, and one that it never reads need not be set. The minifier then drops the code for what the
 * chip, the bus or the radio lacks. All text keeps its line and column.
 */
export function withoutDeadProperties(code: string, internal: string[]): string {
  const reads = new Map<string, MemberExpression[]>(internal.map((name) => [name, []]));
  const keys = new Map<string, Property[]>(internal.map((name) => [name, []]));
  const assigned = new Set<string>();
  ancestor(parse(code, { ecmaVersion: 'latest' }), {
    MemberExpression(member, _, path) {
      if (member.computed || member.property.type !== 'Identifier') return;
      if (isWritten(member, path[path.length - 2])) assigned.add(member.property.name);
      reads.get(member.property.name)?.push(member);
    },
    Property(property) {
      const { key } = property as Property;
      const name = key.type === 'Identifier' ? key.name : key.type === 'Literal' && key.value;
      keys.get(String(name))?.push(property as Property);
    },
  });

  const text = code.split('');
  const overwrite = (start: number, end: number, replacement = '') => {
    for (let at = start; at < end; at++)
      if (text[at] !== '\n') text[at] = replacement[at - start] ?? ' ';
  };
  for (const [name, members] of reads) {
    const properties = keys.get(name) ?? [];
    if (!properties.length && !assigned.has(name)) {
      for (const { start, end } of members.filter(isInert)) {
        const fits = end - start >= UNDEFINED.length && !code.slice(start, end).includes('\n');
        if (fits && text[start] === code[start]) overwrite(start, end, UNDEFINED);
      }
    }
    for (const { start, end, value } of members.length ? [] : properties) {
      if (isInert(value)) overwrite(start, end + (/^\s*,/.exec(code.slice(end))?.[0].length ?? 0));
    }
  }
  return text.join('');
}
