import { joinBytes } from '../text/bytes.js';

export type Packing = 'gzip' | 'deflate-raw';

/** A file that may be larger than memory. It can be read any number of times. */
export interface SourceFile {
  name: string;
  size: number;
  /**
   * The bytes from `start` to before `end`, unpacked if they have a `packing`, in pieces. Each comes
   * with how much of the range has been read. It throws a UserError if the file cannot be read, and
   * any other error if what it holds cannot be unpacked.
   */
  pieces(start: number, end: number, packing?: Packing): AsyncIterable<[Uint8Array, read: number]>;
}

export async function readRange(file: SourceFile, start: number, end: number): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  for await (const [bytes] of file.pieces(start, end)) pieces.push(bytes);
  return joinBytes(pieces);
}
