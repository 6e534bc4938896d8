import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { fileError } from '../../cli/files/text-file.js';
import { messageOf, UserError } from '../user-error.js';
import { checkUnpackedSize, printable } from './capture.js';

const PIECE_BYTES = 1 << 16;
const GZIP_SIGNATURE = '1f8b08';

/** A file's contents, unpacked if it is gzipped. They can be read any number of times. */
export interface FileBytes {
  path: string;
  gzipped: boolean;
  /** The first piece, which tells the format. */
  start: Buffer;
  pieces(): AsyncGenerator<[bytes: Buffer, fractionDone: number]>;
}

async function* readPieces(path: string, size: number, gzipped: boolean) {
  const file = createReadStream(path, { highWaterMark: PIECE_BYTES });
  // An error in either stream comes out of the loop below.
  const stream = gzipped
    ? pipeline(file, createGunzip({ chunkSize: PIECE_BYTES }), () => {})
    : file;
  let unpacked = 0;
  try {
    for await (const bytes of stream as AsyncIterable<Buffer>) {
      if (gzipped) checkUnpackedSize((unpacked += bytes.length));
      yield [bytes, Math.min(1, file.bytesRead / size)] as [Buffer, number];
    }
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).code?.startsWith('Z_')) throw fileError(path, error);
    const reason = printable(messageOf(error));
    throw new UserError(`${path} is damaged (${reason}); pack it again`, { cause: error });
  }
}

async function sizeOf(path: string): Promise<number> {
  const stats = await stat(path).catch((error) => Promise.reject(fileError(path, error)));
  if (stats.isFile() || stats.isDirectory()) return stats.size;
  throw new UserError(`${path}: a capture is read more than once, so save it to a file first`);
}

export async function openBytes(path: string): Promise<FileBytes> {
  const size = await sizeOf(path);
  async function open(gzipped: boolean): Promise<FileBytes> {
    const pieces = () => readPieces(path, size, gzipped);
    for await (const [start] of pieces()) return { path, gzipped, start, pieces };
    return { path, gzipped, start: Buffer.alloc(0), pieces };
  }
  const plain = await open(false);
  return plain.start.toString('hex', 0, 3) === GZIP_SIGNATURE ? open(true) : plain;
}
