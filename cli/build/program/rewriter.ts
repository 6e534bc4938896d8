import type { AnyNode } from 'acorn';
import MagicString from 'magic-string';
import { parseTree, type Tree } from '../../../toolkit/runtime-check/tree.js';
import type { Mapped } from './mapped.js';

/** An export of shims/FILE.ts, as the shims' bundle spells it. */
export const exported = (file: string, name: string): string =>
  `$${file.replace('-', '_')}.${name}`;

/** Edits a lowered script, and notes the shims that the edits call. */
export class Rewriter {
  /** The variables that the script is to be given, and the expression for each. */
  readonly shims = new Map<string, string>();
  readonly edits: MagicString;
  readonly tree: Tree;
  readonly code: string;

  constructor(readonly script: Mapped) {
    this.code = script.code;
    this.edits = new MagicString(script.code);
    this.tree = parseTree(script.code, 'sloppy');
  }

  /** Returns the variable that will hold the expression's value. */
  use(name: string, expression: string): string {
    const variable = `shim$${name.replace('.', '$')}`;
    this.shims.set(variable, expression);
    return variable;
  }

  useExport(file: string, name: string): string {
    return this.use(name, exported(file, name));
  }

  /** Has a function of the shims called before the script starts. */
  setUp(file: string, name: string): void {
    this.use(name, `${exported(file, name)}()`);
  }

  passThrough(node: AnyNode, file: string, name: string): void {
    this.edits.appendRight(node.start, `${this.useExport(file, name)}(`).prependLeft(node.end, ')');
  }
}
