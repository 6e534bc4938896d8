// Node loads this one file in a third of the time that its 36 sources take.
import { Reader, ZipReader, type Entry } from '@zip.js/zip.js/dist/zip-core-external.min.js';
import { parse } from 'ini';
import { joinBytes, viewOf } from '../text/bytes.js';
import { decodeText, MAX_TEXT_BYTES } from '../text/decode-text.js';
import { messageOf, UserError } from '../user-error.js';
import { checkUnpackedSize, printable, type Capture, type SampleListener } from './capture.js';
import { readRange, type SourceFile } from './source-file.js';

const MAX_ENTRIES = 50_000;
const [STORED, DEFLATED] = [0, 8];
/** It stands before each part's data, and ends with the lengths of a name and an extra field. */
const LOCAL_HEADER_BYTES = 30;

/** The zip that an analyser's program saves its session in. */
export interface Archive {
  names: ReadonlySet<string>;
  /** Unpacked. */
  sizeOf(name: string): number;
  stream(name: string): AsyncGenerator<Uint8Array>;
  read(name: string, maxBytes: number): Promise<Uint8Array>;
}

/** What cannot be listed or unpacked is a damaged file. */
const refusal = (path: string, error: unknown) =>
  new UserError(
    error instanceof UserError
      ? `${path}: ${error.message}`
      : `${path} is damaged (${printable(messageOf(error))}); save it again`,
    { cause: error },
  );

class RangeReader extends Reader<SourceFile> {
  constructor(private readonly file: SourceFile) {
    super(file);
    this.size = file.size;
  }

  override readUint8Array(start: number, length: number): Promise<Uint8Array> {
    return readRange(this.file, start, Math.min(this.size, start + length));
  }
}

async function readDirectory(file: SourceFile): Promise<Map<string, Entry>> {
  const entries = new Map<string, Entry>();
  let count = 0;
  for await (const entry of new ZipReader(new RangeReader(file)).getEntriesGenerator()) {
    if (++count > MAX_ENTRIES)
      throw new UserError(`it has over ${MAX_ENTRIES} parts; save a shorter range`);
    entries.set(entry.filename, entry);
  }
  // Each entry is held to its stated size, so this bounds the work.
  checkUnpackedSize([...entries.values()].reduce((sum, each) => sum + each.uncompressedSize, 0));
  return entries;
}

/** Tuned: the library's own streams come in small pieces, which take longer to fetch than to decode. */
async function* unpack(file: SourceFile, entry: Entry): AsyncGenerator<Uint8Array> {
  const { offset, compressedSize, compressionMethod } = entry;
  if (entry.encrypted || ![STORED, DEFLATED].includes(compressionMethod))
    throw new Error('it is encrypted, or packed in a rare way');
  const header = viewOf(await readRange(file, offset, offset + LOCAL_HEADER_BYTES));
  const start =
    offset + LOCAL_HEADER_BYTES + header.getUint16(26, true) + header.getUint16(28, true);
  const packing = compressionMethod === DEFLATED ? 'deflate-raw' : undefined;
  let left = entry.uncompressedSize;
  for await (const [bytes] of file.pieces(start, start + compressedSize, packing)) {
    if ((left -= bytes.length) < 0) break;
    yield bytes;
  }
  if (left) throw new Error('a part is not of its stated size');
}

function archiveOf(file: SourceFile, entries: Map<string, Entry>): Archive {
  function entryOf(name: string): Entry {
    const entry = entries.get(name);
    if (entry) return entry;
    throw new UserError(`its part ${printable(name)} is missing; save it again`);
  }
  const sizeOf = (name: string) => entryOf(name).uncompressedSize;
  const stream = (name: string) => unpack(file, entryOf(name));

  async function read(name: string, maxBytes: number): Promise<Uint8Array> {
    if (sizeOf(name) > maxBytes)
      throw new UserError(`its part ${printable(name)} is over ${maxBytes >> 20} MB; export a CSV`);
    const pieces: Uint8Array[] = [];
    for await (const piece of stream(name)) pieces.push(piece);
    return joinBytes(pieces);
  }
  return { names: new Set(entries.keys()), sizeOf, stream, read };
}

export const readEntryText = async (archive: Archive, name: string): Promise<string> =>
  decodeText(await archive.read(name, MAX_TEXT_BYTES), `its ${name}`);

/** One section of an INI file, with its keys in lower case. */
export async function readIniSection(archive: Archive, name: string, section: string) {
  const text = await readEntryText(archive, name);
  const sections = parse(text.replace(/^[^=\n]+/gm, (key) => key.toLowerCase()));
  return (sections[section] ?? {}) as Record<string, unknown>;
}

/** Names the file in whatever goes wrong, while `open` reads it or while it plays. */
export async function openArchive(
  file: SourceFile,
  open: (archive: Archive) => Promise<Capture>,
): Promise<Capture> {
  const capture = await readDirectory(file)
    .then((entries) => open(archiveOf(file, entries)))
    .catch((error) => Promise.reject(refusal(file.name, error)));

  async function* play(listener: SampleListener) {
    try {
      yield* capture.play(listener);
    } catch (error) {
      throw refusal(file.name, error);
    }
  }
  return { ...capture, play };
}
