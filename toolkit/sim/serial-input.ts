import { asLatin1, fromLatin1 } from '../../simulator/latin1.js';
import type { TestBoard } from '../../simulator/test-board.js';
import { FrameWriter } from '../../simulator/virtual/serial-frames.js';
import { UserError } from '../user-error.js';

const ESCAPE = /\\(x[0-9a-f]{2}|[rn\\])/gi;
const NAMED: Record<string, string> = { r: '\r', n: '\n', '\\': '\\' };
/** The line must be seen at rest before a start bit, and a UART holds its last bytes back a little. */
const REST_BITS = 12;
const TAIL_BITS = 40;

function bytesFor(text: string): Uint8Array {
  const bytes = asLatin1(new TextEncoder().encode(text));
  const unescaped = bytes.replace(
    ESCAPE,
    (_, code: string) =>
      NAMED[code.toLowerCase()] ?? String.fromCharCode(parseInt(code.slice(1), 16)),
  );
  return fromLatin1(unescaped === bytes ? `${bytes}\r\n` : unescaped);
}

/** Sends to each UART that is open, at its own speed. Returns how many ms that takes. */
export function sendToUarts(board: TestBoard, text: string): number {
  if (!board.serialLines.length) throw new UserError('the program has no UART open');
  const bytes = bytesFor(text);
  const times = board.serialLines.map(({ rx, baud }) => {
    const writer = new FrameWriter(
      board,
      () => ({ baud, stopBits: 2 }),
      (level) => board.drive(rx, level),
    );
    board.drive(rx, 1);
    board.at(board.nanos + (REST_BITS * 1e9) / baud, () => writer.write(bytes));
    return (1000 * (REST_BITS + 11 * bytes.length + TAIL_BITS)) / baud;
  });
  return Math.max(...times);
}
