import ts from 'typescript';
import type { Runtime } from '../../../boards/parts.js';
import { placeIn } from '../../../toolkit/build/places.js';
import { UserError } from '../../../toolkit/user-error.js';
import { plainArrays, templatesAsStrings } from '../transforms.js';
import { hoist } from './hoist.js';
import { about, type Mapped } from './mapped.js';

function transpile(
  source: string,
  fileName: string,
  options: ts.CompilerOptions,
  before: ts.TransformerFactory<ts.SourceFile>[] = [],
): { code: string; map: string } {
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(source, {
    fileName,
    reportDiagnostics: true,
    transformers: { before },
    compilerOptions: { ...options, module: ts.ModuleKind.Preserve, sourceMap: true },
  });
  const fault = diagnostics?.find(({ file }) => file);
  if (fault?.file) {
    const { line } = fault.file.getLineAndCharacterOfPosition(fault.start ?? 0);
    const message = ts.flattenDiagnosticMessageText(fault.messageText, ' ');
    // A bracket that is left open is found after the file's last line.
    const lastLine = source.trimEnd().split('\n').length;
    throw new UserError(about(placeIn(fileName, source, Math.min(line + 1, lastLine)), message));
  }
  const code = outputText.replace(/\/\/# sourceMappingURL=.*\s*$/, '');
  return { code, map: sourceMapText as string };
}

/** Heeds the two settings of a tsconfig that change what a program means. */
export function stripTypes(source: string, path: string, settings: ts.CompilerOptions) {
  const { experimentalDecorators, useDefineForClassFields, target = 0 } = settings;
  return transpile(source, path, {
    target: ts.ScriptTarget.ES2022,
    experimentalDecorators,
    useDefineForClassFields: useDefineForClassFields ?? target >= ts.ScriptTarget.ES2022,
  });
}

/** Lowers a script only as far as the runtime needs, since ES5 cannot say everything. */
export function lowered(script: Mapped, runtime: Runtime): Mapped {
  const pass = (input: Mapped, target: ts.ScriptTarget, ...before: (typeof hoist)[]) => {
    const options = { target, downlevelIteration: true, useDefineForClassFields: true };
    const { code, map } = transpile(input.code, 'program.js', options, before);
    return input.rewritten(code, map);
  };
  if (runtime === 'kaluma') return pass(script, ts.ScriptTarget.ES2017);
  const es5 = pass(script, ts.ScriptTarget.ES5, templatesAsStrings);
  // A second pass, because the helpers that TypeScript adds in the first need mending too.
  return pass(es5, ts.ScriptTarget.ES5, hoist, plainArrays);
}
