// Rollup drops a loop that changes nothing. On a board such a loop halts, or waits for an interrupt,
// or lets time pass. So each loop of the user's holds a call for as long as Rollup is looking.
import { isAbsolute } from 'node:path';
import type { AnyNode } from 'acorn';
import MagicString from 'magic-string';
import type { Plugin } from 'rollup';
import { parseTree } from '../../../toolkit/runtime-check/tree.js';
import type { Mapped } from './mapped.js';
import { isInstalled } from './user-files.js';

const MARK = '__ccbLcdKeepsThisLoop();';

function loopBodies(code: string): AnyNode[] {
  try {
    return parseTree(code, 'module').nodes.flatMap((node) =>
      node.type === 'ForStatement' ||
      node.type === 'WhileStatement' ||
      node.type === 'DoWhileStatement'
        ? [node.body]
        : [],
    );
  } catch {
    // Rollup reports a syntax error, with its place.
    return [];
  }
}

export function markLoops(): Plugin {
  return {
    name: 'mark-loops',
    transform(code, id) {
      if (!isAbsolute(id) || isInstalled(id) || !/\b(for|while)\b/.test(code)) return null;
      const edits = new MagicString(code);
      for (const { type, start, end } of loopBodies(code)) {
        if (type === 'BlockStatement') edits.appendLeft(start + 1, MARK);
        else edits.appendLeft(start, `{${MARK}`).prependLeft(end, '}');
      }
      if (!edits.hasChanged()) return null;
      return { code: edits.toString(), map: edits.generateMap({ hires: 'boundary' }) };
    },
  };
}

export function withoutLoopMarks(module: Mapped): Mapped {
  return module.edited(new MagicString(module.code).replaceAll(MARK, ''));
}
