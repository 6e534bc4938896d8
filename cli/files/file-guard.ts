import { realpathSync, statSync, type BigIntStats } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { UserError } from '../../toolkit/user-error.js';

/** What the running command has read and means to write, by full path. */
interface Ledger {
  inputs: Set<string>;
  /** With how each was asked for, such as `--out a.js`. */
  outputs: Map<string, string>;
}

let ledger: Ledger | undefined;

function statOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

/** Whether two paths lead to one existing file, through links or another letter case. */
function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map(statOf);
  if (!first?.isFile() || !second?.isFile()) return false;
  // Some network drives give every file the number 0.
  if (!first.ino) return realpathSync.native(a) === realpathSync.native(b);
  return first.dev === second.dev && first.ino === second.ino;
}

/** Case is ignored, as a file that is not there yet cannot show whether its disk minds. */
const placeOf = (path: string): string =>
  join(realpathSync.native(dirname(path)), basename(path)).toLowerCase();

const isSameOutput = (a: string, b: string): boolean =>
  statOf(a) && statOf(b) ? isSameFile(a, b) : placeOf(a) === placeOf(b);

const overwriting = (output: string, input: string) =>
  new UserError(
    `${output} would overwrite ${relative('.', realpathSync(input))}, which is being read; choose another name`,
  );

/** Runs one command, in which no file can be both read and written. */
export async function guardingFiles<Result>(command: () => Promise<Result>): Promise<Result> {
  ledger = { inputs: new Set(), outputs: new Map() };
  try {
    return await command();
  } finally {
    ledger = undefined;
  }
}

/** `readBytes` and `readText` call this. So must whatever reads a file by other means. */
export function noteInput(path: string): void {
  if (!ledger) return;
  // First, as a caller such as the compiler may swallow the refusal. The write is then refused.
  ledger.inputs.add(resolve(path));
  for (const [output, request] of ledger.outputs) {
    if (isSameFile(path, output)) throw overwriting(request, path);
  }
}

/** Module resolvers read the package.json files above a module, by means of their own. */
export function noteModule(path: string): void {
  noteInput(path);
  for (let at = resolve(path); at !== dirname(at); at = dirname(at)) {
    const manifest = join(dirname(at), 'package.json');
    if (statOf(manifest)) noteInput(manifest);
  }
}

/** Standard input may be a file, by `<`. Windows has no path for it. */
export const noteStandardInput = (): void => noteInput('/dev/stdin');

/** The full paths of all that the command has read so far. */
export const inputsSoFar = (): string[] => [...(ledger?.inputs ?? [])];

/** For an input that the user has been asked about, and has agreed to replace. */
export function releaseInput(path: string): void {
  for (const input of inputsSoFar()) if (isSameFile(input, path)) ledger?.inputs.delete(input);
}

export function refuseIfInput(path: string, request = `writing ${path}`): void {
  for (const input of ledger?.inputs ?? []) {
    if (isSameFile(input, path)) throw overwriting(request, input);
  }
}

/**
 * Names a command's outputs by their flags before it starts work, so that one which cannot be
 * written is refused at once, and an input is refused as it is read.
 */
export function claimOutputs(paths: Record<`--${string}`, string | undefined>): void {
  for (const [flag, path] of Object.entries(paths)) {
    if (path === undefined) continue;
    const request = `${flag} ${path}`;
    if (statOf(resolve(path))?.isDirectory())
      throw new UserError(`${request}: this is a folder, not a file`);
    if (!statOf(dirname(path))?.isDirectory())
      throw new UserError(`${request}: there is no such folder`);
    refuseIfInput(path, request);
    for (const [other, otherRequest] of ledger?.outputs ?? []) {
      if (isSameOutput(path, other))
        throw new UserError(`${otherRequest} and ${request} are one file; give each its own`);
    }
    ledger?.outputs.set(resolve(path), request);
  }
}
