import { Duplex } from 'node:stream';
import { linkOver } from '../../../cli/flash/stream-link.js';

/**
 * A link, and the stream at the board's end of it. `tamper` sees each write, numbered from 0, and
 * returns what arrives in its place. After `cut()` nothing more passes.
 */
export function cable(timeoutMs, tamper?) {
  let writes = 0;
  const cut = () => void setImmediate(() => (host.destroy(), far.destroy()));
  const end = (write) =>
    new Duplex({ read() {}, write: (bytes, _, done) => (write(bytes), done()) });
  const far = end((bytes) => host.push(bytes));
  let isCut = false;
  const host = end((bytes) => {
    if (isCut) return;
    far.push(tamper ? tamper(bytes, writes++, () => ((isCut = true), cut())) : bytes);
  });
  host.on('close', cut);
  return { link: linkOver('the cable', host, timeoutMs), far };
}

/** Pulls the cable out when half of one write has passed. */
export const cutIn = (write) => (bytes, number, cut) => {
  if (number !== write) return bytes;
  cut();
  return bytes.subarray(0, bytes.length >> 1);
};

/** Changes one letter of the first `times` writes that carry a piece of the program. */
export const noisy = (times) => (bytes) =>
  bytes.length > 300 && times-- > 0 ? Buffer.from(bytes).fill('Z', 100, 101) : bytes;
