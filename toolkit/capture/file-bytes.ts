import { asLatin1 } from '../../simulator/latin1.js';
import { messageOf, UserError } from '../user-error.js';
import { checkUnpackedSize, printable } from './capture.js';
import type { SourceFile } from './source-file.js';

const GZIP_SIGNATURE = '\x1f\x8b\x08';

/** A file's contents, unpacked if it is gzipped. They can be read any number of times. */
export interface FileBytes {
  path: string;
  gzipped: boolean;
  /** The first piece, which tells the format. */
  start: Uint8Array;
  pieces(): AsyncGenerator<[bytes: Uint8Array, fractionDone: number]>;
}

async function* readPieces(file: SourceFile, gzipped: boolean): ReturnType<FileBytes['pieces']> {
  let unpacked = 0;
  try {
    for await (const [bytes, read] of file.pieces(0, file.size, gzipped ? 'gzip' : undefined)) {
      if (gzipped) checkUnpackedSize((unpacked += bytes.length));
      yield [bytes, read / file.size];
    }
  } catch (error) {
    if (error instanceof UserError) throw error;
    const reason = printable(messageOf(error));
    throw new UserError(`${file.name} is damaged (${reason}); pack it again`, { cause: error });
  }
}

export async function openBytes(file: SourceFile): Promise<FileBytes> {
  async function open(gzipped: boolean): Promise<FileBytes> {
    const opened = { path: file.name, gzipped, pieces: () => readPieces(file, gzipped) };
    for await (const [start] of opened.pieces()) return { ...opened, start };
    return { ...opened, start: new Uint8Array() };
  }
  const plain = await open(false);
  return asLatin1(plain.start.subarray(0, 3)) === GZIP_SIGNATURE ? open(true) : plain;
}
