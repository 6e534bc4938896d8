import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import { createGunzip, createInflateRaw } from 'node:zlib';
import type { SourceFile } from '../../toolkit/capture/source-file.js';
import { UserError } from '../../toolkit/user-error.js';
import { noteInput } from './file-guard.js';
import { fileError } from './text-file.js';

const UNPACKERS = { gzip: createGunzip, 'deflate-raw': createInflateRaw };
/** Tuned: text is read fastest in small pieces, and a session's raw samples in large ones. */
const PIECE_BYTES = { text: 1 << 16, samples: 1 << 18 };

export async function openDiskFile(path: string): Promise<SourceFile> {
  noteInput(path);
  const stats = await stat(path).catch((error) => Promise.reject(fileError(path, error)));
  if (stats.isDirectory()) throw fileError(path, { code: 'EISDIR' });
  if (!stats.isFile())
    throw new UserError(`${path}: a capture is read more than once, so save it to a file first`);
  return {
    name: path,
    size: stats.size,
    async *pieces(start, end, packing) {
      if (start >= end) return;
      const chunkSize = PIECE_BYTES[packing === 'deflate-raw' ? 'samples' : 'text'];
      const file = createReadStream(path, { start, end: end - 1, highWaterMark: chunkSize });
      // An error in either stream comes out of the loop below.
      const stream = packing ? pipeline(file, UNPACKERS[packing]({ chunkSize }), () => {}) : file;
      try {
        for await (const bytes of stream) yield [bytes, file.bytesRead];
      } catch (error) {
        throw (error as NodeJS.ErrnoException).syscall ? fileError(path, error) : error;
      }
    },
  };
}
