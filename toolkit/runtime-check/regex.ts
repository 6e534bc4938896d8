import type { AnyNode } from 'acorn';
import type { Runtime } from '../../boards/parts.js';
import { globalPath, type Fault, type Tree } from './tree.js';

/** Each test sees `pattern/flags`, with character classes and plain escapes turned into letters. */
const LACKS: Record<Runtime, [feature: string, test: RegExp][]> = {
  kaluma: [
    ['lookbehind or named groups', /\(\?</],
    ['the d and v flags', /\/\w*[dv]\w*$/],
    ['Unicode properties', /\\[pP]\{.*\/\w*u\w*$/],
  ],
  espruino: [
    ['(?...) groups, such as lookahead', /\(\?/],
    ['the ? quantifier', /[^(]\?/],
    ['the {n} quantifier', /\{\d+(,\d*)?\}/],
    ['repeated groups', /\)[*+]/],
    ['| inside a group', /\([^)]*\|/],
    ['word boundaries', /\\[bB]/],
    ['backreferences', /\\[1-9]/],
    ['flags other than g and i', /\/\w*[dmsuvy]\w*$/],
  ],
};

const ORDINARY_ATOM = /\\[^bBpP1-9]|\[(?:\\.|[^\]\\])*\]/g;

function regexAt(tree: Tree, node: AnyNode): { pattern: string; flags: string } | undefined {
  if (node.type === 'Literal') return node.regex;
  if (!('callee' in node) || globalPath(tree, node.callee) !== 'RegExp') return undefined;
  const [pattern = '', flags = ''] = node.arguments.map((argument) =>
    argument.type === 'Literal' ? String(argument.value) : '',
  );
  return { pattern, flags };
}

export function regexFaults(tree: Tree, runtime: Runtime): Fault[] {
  return tree.nodes.flatMap((node) => {
    const regex = regexAt(tree, node);
    if (!regex) return [];
    const outline = `${regex.pattern.replace(ORDINARY_ATOM, 'x')}/${regex.flags}`;
    return LACKS[runtime]
      .filter(([, test]) => test.test(outline))
      .map(([feature]) => ({
        at: node.start,
        what: `has regular expressions without ${feature}`,
        fix: 'Spell out the alternatives, or use indexOf() and slice()',
      }));
  });
}
