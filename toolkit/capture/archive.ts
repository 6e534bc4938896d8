import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { createInflateRaw } from 'node:zlib';
import { parse } from 'ini';
import { openPromise, type Entry } from 'yauzl';
import { decodeText, MAX_TEXT_BYTES } from '../../cli/files/text-file.js';
import { messageOf, UserError } from '../user-error.js';
import { checkUnpackedSize, printable, type Capture, type SampleListener } from './capture.js';

const MAX_ENTRIES = 50_000;
const PIECE_BYTES = 1 << 18;

/** The zip that an analyser's program saves its session in. */
export interface Archive {
  names: ReadonlySet<string>;
  /** Unpacked. */
  sizeOf(name: string): number;
  stream(name: string): AsyncGenerator<Buffer>;
  read(name: string, maxBytes: number): Promise<Buffer>;
}

/** What yauzl and zlib refuse is a damaged file. */
const refusal = (path: string, error: unknown) =>
  new UserError(
    error instanceof UserError
      ? `${path}: ${error.message}`
      : `${path} is damaged (${printable(messageOf(error))}); save it again`,
    { cause: error },
  );

const openZip = (path: string) => openPromise(path, { lazyEntries: true, autoClose: false });

async function readDirectory(path: string): Promise<Map<string, Entry>> {
  const zip = await openZip(path);
  try {
    if (zip.entryCount > MAX_ENTRIES) {
      throw new UserError(`it has over ${MAX_ENTRIES} parts; save a shorter range`);
    }
    const entries = new Map<string, Entry>();
    for await (const entry of zip.eachEntry()) entries.set(entry.fileName, entry);
    // Each entry is held to its stated size, so this bounds the work.
    checkUnpackedSize([...entries.values()].reduce((sum, each) => sum + each.uncompressedSize, 0));
    return entries;
  } finally {
    zip.close();
  }
}

/** Tuned: yauzl's own streams come in pieces of 16 KB, which take longer to fetch than to decode. */
async function* unpack(path: string, entry: Entry): AsyncGenerator<Buffer> {
  if (!entry.canDecodeFileData()) throw new Error('it is encrypted, or packed in a rare way');
  if (!entry.compressedSize) return;
  const zip = await openZip(path);
  const { fileDataStart: start } = await zip
    .readLocalFileHeaderPromise(entry, { minimal: true })
    .finally(() => zip.close());
  const end = start + entry.compressedSize - 1;
  const packed = createReadStream(path, { start, end, highWaterMark: PIECE_BYTES });
  // An error in either stream comes out of the loop below.
  const stream = entry.compressionMethod
    ? pipeline(packed, createInflateRaw({ chunkSize: PIECE_BYTES }), () => {})
    : packed;
  let left = entry.uncompressedSize;
  for await (const bytes of stream as AsyncIterable<Buffer>) {
    if ((left -= bytes.length) < 0) break;
    yield bytes;
  }
  if (left) throw new Error('a part is not of its stated size');
}

function archiveOf(path: string, entries: Map<string, Entry>): Archive {
  function entryOf(name: string): Entry {
    const entry = entries.get(name);
    if (entry) return entry;
    throw new UserError(`its part ${printable(name)} is missing; save it again`);
  }
  const sizeOf = (name: string) => entryOf(name).uncompressedSize;
  const stream = (name: string) => unpack(path, entryOf(name));

  function read(name: string, maxBytes: number): Promise<Buffer> {
    if (sizeOf(name) <= maxBytes) return buffer(stream(name));
    throw new UserError(`its part ${printable(name)} is over ${maxBytes >> 20} MB; export a CSV`);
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
  path: string,
  open: (archive: Archive) => Promise<Capture>,
): Promise<Capture> {
  const capture = await readDirectory(path)
    .then((entries) => open(archiveOf(path, entries)))
    .catch((error) => Promise.reject(refusal(path, error)));

  async function* play(listener: SampleListener) {
    try {
      yield* capture.play(listener);
    } catch (error) {
      throw refusal(path, error);
    }
  }
  return { ...capture, play };
}
