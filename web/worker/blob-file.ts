import type { SourceFile } from '../../toolkit/capture/source-file.js';
import { messageOf, UserError } from '../../toolkit/user-error.js';

/** Small, since what a piece unpacks to is held whole. */
const PIECE_BYTES = { packed: 1 << 14, plain: 1 << 18 };

export const sourceFileOf = (file: File): SourceFile => ({
  name: file.name,
  size: file.size,
  async *pieces(start, end, packing) {
    const last = Math.min(end, file.size);
    let at = start;
    const plain = new ReadableStream<Uint8Array<ArrayBuffer>>({
      async pull(stream) {
        if (at >= last) return stream.close();
        const piece = file.slice(
          at,
          Math.min(last, at + PIECE_BYTES[packing ? 'packed' : 'plain']),
        );
        const bytes = await piece.arrayBuffer().catch((cause) => {
          throw new UserError(`${file.name}: ${messageOf(cause)}`, { cause });
        });
        at += piece.size;
        stream.enqueue(new Uint8Array(bytes));
      },
    });
    const reader = (
      packing ? plain.pipeThrough(new DecompressionStream(packing)) : plain
    ).getReader();
    for (let next; !(next = await reader.read()).done;) yield [next.value, at - start];
  },
});
