import type { Duplex } from 'node:stream';
import { Link } from '../../toolkit/flash/link.js';

/** `hangUp` is for a stream that `destroy` does not release. */
export function linkOver(
  name: string,
  stream: Duplex,
  timeoutMs: number,
  hangUp?: () => Promise<void>,
): Link {
  const link = new Link(name, timeoutMs, {
    write: (bytes) => void stream.write(bytes),
    async close() {
      await hangUp?.();
      stream.destroy();
    },
  });
  stream.on('data', link.receive).on('error', link.end).on('end', link.end).on('close', link.end);
  return link;
}
