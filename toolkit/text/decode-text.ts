import { asLatin1, asUtf8 } from '../../simulator/latin1.js';
import { UserError } from '../user-error.js';
import { utf8Of } from './bytes.js';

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
  ['PK\x03\x04', '\xd0\xcf\x11\xe0'].includes(asLatin1(bytes.subarray(0, 4)));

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
  if (
    encodingOf(bytes) !== 'utf-8' ||
    hasUtf8Mark ||
    asUtf8(bytes) !== undefined ||
    isWorkbook(bytes)
  )
    return { text: decodeText(bytes, source) };
  // Unless it streams, some releases of Node decode this code page as Latin-1, which lacks the dashes.
  const text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  return {
    text: decodeText(utf8Of(text), source),
    warning: `${source} is not UTF-8, so Windows-1252 was assumed. If a name looks wrong, save it as UTF-8.`,
  };
}

export const tooLarge = (source: string, maxBytes: number) =>
  new UserError(`${source} is over ${maxBytes >> 20} MB, too large to be the right file`);
