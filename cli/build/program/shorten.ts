import type { SourceMapInput } from '@jridgewell/remapping';
import MagicString from 'magic-string';
import { minify } from 'terser';
import { bareParameters } from '../../../toolkit/build/bare-arrows.js';
import { FORMAT, MANGLE } from '../../../toolkit/build/minify.js';
import { parseTree } from '../../../toolkit/runtime-check/tree.js';
import type { Mapped } from './mapped.js';

/** Drops spaces and shortens variables. No statement is merged, so each keeps its own line. */
export async function shortened(script: Mapped, keepNames = false): Promise<Mapped> {
  const { code, decoded_map } = await minify(script.code, {
    ecma: 5,
    compress: false,
    mangle: { ...MANGLE, keep_classnames: keepNames, keep_fnames: keepNames },
    format: FORMAT,
    sourceMap: true,
  });
  const short = script.rewritten(code ?? '', decoded_map as SourceMapInput);
  const edits = new MagicString(short.code);
  for (const { start, end } of bareParameters(short.code))
    edits.appendRight(start, '(').appendLeft(end, ')');
  return short.edited(edits);
}

/** Kaluma notes no line in an arrow function whose body is an expression. */
export function withArrowsAsBlocks(script: Mapped): Mapped {
  const edits = new MagicString(script.code);
  for (const node of parseTree(script.code, 'sloppy').nodes) {
    if (node.type !== 'ArrowFunctionExpression' || !node.expression) continue;
    const afterArrow = script.code.lastIndexOf('=>', node.body.start) + '=>'.length;
    edits.appendLeft(afterArrow, '{return ').appendLeft(node.end, '}');
  }
  return script.edited(edits);
}

/** Kaluma notes the line at the start of each of these. */
const STEP = /^(?!Block).*(Statement|Declaration)$|^VariableDeclarator$/;

/** Kaluma reports a line and no column, so a line here holds only one of the user's. */
export function withUsersLines(script: Mapped): Mapped {
  const tree = parseTree(script.code, 'sloppy');
  const steps = tree.nodes.filter((node) => node.start > 0 && STEP.test(node.type));
  const edits = new MagicString(script.code);
  let current = '';
  for (const { start, end } of steps.sort((a, b) => a.start - b.start)) {
    const place = script.firstPlaceIn(start, end);
    const line = place ? `${place.file}:${place.line}` : '';
    if (line !== current) edits.appendLeft(start, '\n');
    current = line;
  }
  return script.edited(edits);
}
