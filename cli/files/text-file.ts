import {
  constants,
  copyFileSync,
  existsSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { decodeText, MAX_TEXT_BYTES, tooLarge } from '../../toolkit/text/decode-text.js';
import { messageOf, UserError } from '../../toolkit/user-error.js';
import { noteInput, noteStandardInput, refuseIfInput } from './file-guard.js';

export function fileError(path: string, error: unknown): UserError {
  const reasons: Record<string, string> = {
    ENOENT: 'there is no such file or folder',
    ENOTDIR: 'there is no such folder',
    EISDIR: 'this is a folder, not a file',
    EACCES: 'permission denied',
  };
  const code = (error as NodeJS.ErrnoException).code ?? '';
  return new UserError(`${path}: ${reasons[code] ?? messageOf(error)}`, { cause: error });
}

export function readBytes(path: string, maxBytes: number): Buffer {
  noteInput(path);
  try {
    if (statSync(path).size <= maxBytes) return readFileSync(path);
  } catch (error) {
    throw fileError(path, error);
  }
  throw tooLarge(path, maxBytes);
}

export const readText = (path: string): string => decodeText(readBytes(path, MAX_TEXT_BYTES), path);

export async function readStandardInput(): Promise<Buffer> {
  const source = 'standard input';
  noteStandardInput();
  if (process.stdin.isTTY)
    console.error('Paste it, then press Ctrl-D (on Windows, Ctrl-Z and Enter).');
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > MAX_TEXT_BYTES) throw tooLarge(source, MAX_TEXT_BYTES);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Replaces a file whole or not at all, and never one that the command has read. */
export function writeWhole(path: string, contents: string | Uint8Array): void {
  refuseIfInput(path);
  let draft = '';
  try {
    const old = statSync(path, { throwIfNoEntry: false });
    // A pipe or a device, such as /dev/stdout, cannot be replaced.
    if (old && !old.isFile()) return writeFileSync(path, contents);
    const target = old ? realpathSync(path) : path;
    draft = `${target}.${process.pid}.tmp`;
    writeFileSync(draft, contents);
    renameSync(draft, target);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw fileError(path, error);
  }
}

/**
 * For a file that people edit. One that held something else is first copied beside itself, as
 * `my.old.panel.json`, then `my.old2.panel.json`. Returns the copy's path, if one was made.
 */
export function writeKeepingOld(path: string, text: string): string | undefined {
  refuseIfInput(path);
  const copyPath = (n: number) =>
    path.replace(/(\.panel)?(\.\w+)?$/i, (ending) => `.old${n > 1 ? n : ''}${ending}`);
  let copy: string | undefined;
  try {
    if (existsSync(path) && readFileSync(path, 'utf8') !== text) {
      let n = 1;
      while (existsSync(copyPath(n))) n++;
      copy = copyPath(n);
      copyFileSync(path, copy, constants.COPYFILE_EXCL);
    }
  } catch (error) {
    throw fileError(path, error);
  }
  writeWhole(path, text);
  return copy;
}
