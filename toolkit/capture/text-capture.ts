import { encodingOf } from '../text/decode-text.js';
import { UserError } from '../user-error.js';
import type { LineParser } from './capture.js';
import type { FileBytes } from './file-bytes.js';

const MAX_LINE_LENGTH = 65536;

function checkLength(length: number): void {
  if (length <= MAX_LINE_LENGTH) return;
  throw new UserError(`it is over ${MAX_LINE_LENGTH} characters long; is this a capture?`);
}

/** Returns a function to call with each piece of the file. A character may straddle two. */
export function textDecoderFor({ start }: FileBytes): (bytes: Uint8Array) => string {
  const encoding = encodingOf(start);
  const [streaming, whole] = [new TextDecoder(encoding), new TextDecoder()];
  let isBetweenCharacters = true;
  return (bytes) => {
    // Tuned: Node decodes several times as fast if it need not stream.
    const endsInAscii = encoding === 'utf-8' && bytes[bytes.length - 1] < 0x80;
    const stands = isBetweenCharacters && endsInAscii;
    isBetweenCharacters = endsInAscii;
    const text = stands ? whole.decode(bytes) : streaming.decode(bytes, { stream: true });
    return text.replace(/^\ufeff+/, '');
  };
}

/** Gives the parser each line, and adds the place to what it refuses. Yields the fraction done. */
export async function* feedLines(file: FileBytes, parser: LineParser<unknown>) {
  const decode = textDecoderFor(file);
  let lineNumber = 1;

  /** Returns what follows the last whole line. */
  function feed(text: string): string {
    let start = 0;
    for (let end; (end = text.indexOf('\n', start)) >= 0; start = end + 1, lineNumber++) {
      checkLength(end - start);
      parser.line(text, start, end);
    }
    checkLength(text.length - start);
    return text.slice(start);
  }

  function atLine<Result>(step: () => Result): Result {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      throw new UserError(`${file.path}, line ${lineNumber}: ${error.message}`, { cause: error });
    }
  }

  let rest = '';
  for await (const [bytes, fraction] of file.pieces()) {
    // Joined, not added: that makes one flat string, whose characters are quicker to reach.
    const text = [rest, decode(bytes)].join('');
    // A CR at the very end may be half of a CRLF.
    rest = atLine(() => feed(text.includes('\r') ? text.replace(/\r\n|\r(?!$)/g, '\n') : text));
    yield fraction;
  }
  atLine(() => {
    parser.line(rest, 0, rest.trimEnd().length);
    parser.end();
  });
}

/** Reads no further than the piece in which the header ends, and `isEnough` holds. */
export async function readHeader<Header>(
  file: FileBytes,
  parser: LineParser<Header>,
  isEnough = () => true,
): Promise<Header> {
  const pieces = feedLines(file, parser);
  while (!(await pieces.next()).done) if (parser.header && isEnough()) await pieces.return();
  // A parser that comes to the end with no header throws.
  return parser.header as Header;
}
