import { isUtf8 } from 'node:buffer';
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
import { messageOf, UserError } from '../../toolkit/user-error.js';
import { noteInput, noteStandardInput, refuseIfInput } from './file-guard.js';

/** Some fifty times the largest panel, config or pin table. */
export const MAX_TEXT_BYTES = 1 << 20;

/** By its byte-order mark, or else by the zero bytes that ASCII has in UTF-16. */
export function encodingOf(start: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if ((start[0] === 0xff && start[1] === 0xfe) || (start[0] && start[1] === 0)) return 'utf-16le';
  if ((start[0] === 0xfe && start[1] === 0xff) || (start[0] === 0 && start[1])) return 'utf-16be';
  return 'utf-8';
}

/** By the signature of a zip archive (.xlsx, .ods) or of a compound file (.xls). */
const isWorkbook = (bytes: Uint8Array): boolean =>
  ['504b0304', 'd0cf11e0'].includes(Buffer.from(bytes.subarray(0, 4)).toString('hex'));

/** Text with no byte-order mark and plain line ends. `source` names it in errors. */
export function decodeText(bytes: Uint8Array, source: string): string {
  const encoding = encodingOf(bytes);
  // A file that was converted twice has two marks, or two returns before each line feed.
  const text = new TextDecoder(encoding)
    .decode(bytes)
    .replace(/^\ufeff+/, '')
    .replace(/\r\r\n|\r\n?/g, '\n');
  const bad = text.search(/[\0\ufffd]/);
  if (bad < 0) return text;
  if (isWorkbook(bytes)) {
    throw new UserError(`${source} is a workbook or an archive, not text; save it as CSV UTF-8`);
  }
  const line = text.slice(0, bad).split('\n').length;
  throw new UserError(
    `${source}, line ${line}: this is not ${encoding} text; save the file as UTF-8`,
  );
}

/**
 * For text that spreadsheets and old editors save: what is not Unicode is taken as Windows-1252,
 * the code page of Excel's plain CSV in the Americas and western Europe, with a warning.
 */
export function decodeLegacyText(
  bytes: Uint8Array,
  source: string,
): { text: string; warning?: string } {
  const hasUtf8Mark = bytes[0] === 0xef && bytes[1] === 0xbb;
  if (encodingOf(bytes) !== 'utf-8' || hasUtf8Mark || isUtf8(bytes) || isWorkbook(bytes))
    return { text: decodeText(bytes, source) };
  // Unless it streams, some releases of Node decode this code page as Latin-1, which lacks the dashes.
  const text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  return {
    text: decodeText(Buffer.from(text), source),
    warning: `${source} is not UTF-8, so Windows-1252 was assumed. If a name looks wrong, save it as UTF-8.`,
  };
}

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

const tooLarge = (source: string, maxBytes: number) =>
  new UserError(`${source} is over ${maxBytes >> 20} MB, too large to be the right file`);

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
