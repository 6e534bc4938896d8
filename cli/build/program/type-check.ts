import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import type { Runtime } from '../../../boards/parts.js';
import { ENTRY_POINTS } from '../../../toolkit/build/device-code.js';
import { placeIn } from '../../../toolkit/build/places.js';
import { noteInput } from '../../files/file-guard.js';
import { readText } from '../../files/text-file.js';
import { compiledFile, isDeviceFile, runtimeTypesPath } from '../../package-files.js';
import { about } from './mapped.js';
import { isMisuse } from './misuse.js';
import { isInstalled, isTypeScript, shownPath } from './user-files.js';

/** JavaScript is not written for a type checker, so only a name that is nowhere is worth a word. */
const UNKNOWN_NAME_CODES = [2304, 2552];

const NO_RADIO =
  "Cannot find name 'radio'. Import startRadio from 'ccb-lcd/radio', and use what that returns.";

const USERS_CHOICES =
  /^(strict|noImplicit|noUnchecked|exactOptional|useUnknown|useDefine|experimental)/;

/** Parsing the standard library's types is most of a check, and a watcher needs that only once. */
const parsed = new Map<string, ts.SourceFile>();

function cachingHost(options: ts.CompilerOptions): ts.CompilerHost {
  return {
    ...ts.createCompilerHost(options),
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
    getSourceFile(path, version) {
      if (!ts.sys.fileExists(path)) return undefined;
      noteInput(path);
      const isUsers = !isInstalled(path) && !isDeviceFile(path);
      const text = isUsers ? readText(path) : readFileSync(path, 'utf8');
      if (parsed.get(path)?.text !== text)
        parsed.set(path, ts.createSourceFile(path, text, version));
      return parsed.get(path);
    },
  };
}

function createProgram(path: string, runtime: Runtime, settings: ts.CompilerOptions): ts.Program {
  const paths = Object.entries(ENTRY_POINTS).map(([name, module]) => [
    name,
    [compiledFile(module, '.d.ts')],
  ]);
  const options: ts.CompilerOptions = {
    strictNullChecks: settings.strict ?? true,
    useDefineForClassFields: (settings.target ?? 0) >= ts.ScriptTarget.ES2022,
    ...Object.fromEntries(Object.entries(settings).filter(([name]) => USERS_CHOICES.test(name))),
    target: ts.ScriptTarget.ES2022,
    lib: ['lib.es2023.d.ts'],
    module: ts.ModuleKind.Preserve,
    moduleDetection: ts.ModuleDetectionKind.Force,
    allowImportingTsExtensions: true,
    checkJs: true,
    noEmit: true,
    types: [],
    paths: Object.fromEntries(paths),
  };
  const folders = [dirname(resolve(path)), dirname(String(settings.configFilePath ?? path))];
  const declarations = folders.flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => name.endsWith('.d.ts'))
      .map((name) => resolve(join(folder, name))),
  );
  const roots = [resolve(path), ...declarations, runtimeTypesPath(runtime)];
  return ts.createProgram(roots, options, cachingHost(options));
}

function describe({ file, start = 0, messageText }: ts.Diagnostic): string {
  const source = file as ts.SourceFile;
  const line = source.getLineAndCharacterOfPosition(start).line + 1;
  const message = ts.flattenDiagnosticMessageText(messageText, '\n').replace(/\n\s*/g, ' ');
  // Spelled out, a chip's options are longer than all the rest.
  const short = message
    .replace(/'Display<[^']*>'/g, "'Display'")
    .replace(/^Cannot find name 'radio'\..*/, NO_RADIO);
  return about(placeIn(shownPath(source.fileName), source.text, line), short);
}

/**
 * A program's type errors. A misuse of this library, such as an option that the chip lacks, would
 * show only as a blank glass on a board with no computer attached. The rest are warnings.
 */
export function checkTypes(path: string, runtime: Runtime, settings: ts.CompilerOptions) {
  const program = createProgram(path, runtime, settings);
  const checker = program.getTypeChecker();
  const misuses: string[] = [];
  const warnings: string[] = [];
  for (const file of program.getSourceFiles()) {
    const { fileName } = file;
    if (file.isDeclarationFile || isDeviceFile(fileName) || isInstalled(fileName)) continue;
    for (const diagnostic of program.getSemanticDiagnostics(file)) {
      if (isMisuse(diagnostic, checker)) misuses.push(describe(diagnostic));
      else if (isTypeScript(fileName) || UNKNOWN_NAME_CODES.includes(diagnostic.code))
        warnings.push(describe(diagnostic));
    }
  }
  return { misuses, warnings };
}
