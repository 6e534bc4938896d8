/* eslint-disable no-control-regex -- terminal codes are this file's subject */
import { asLatin1, asUtf8, fromLatin1 } from './latin1.js';
import type { Runtime } from './test-board.js';

const CODES = /\x1b(\[[\d;]*[A-Za-z]|[78])|\r/g;
/** Both runtimes wipe the prompt and the input from the line before they print on it. */
const WIPED = /^.*\x1b\[(2K|J)/s;
const PROMPTS = { kaluma: /\x1b7> .*?\x1b\[2C/s, espruino: /^>($|\r\x1b\[J)/ };
const RUNTIMES = ['kaluma', 'espruino'] as const;
const KALUMA_LINE_BYTES = 1023;

/** Reads a REPL's stream, and keeps what was printed apart from echo, prompts and codes. */
export class Terminal {
  printed = '';
  /** The unfinished line, one character a byte. */
  private line = '';
  private typed = '';
  private phase: 'echo' | 'reply' | 'prompt' = 'prompt';
  private replyStart = 0;

  /** If it is not given, the first prompt after an empty line tells it. */
  constructor(public runtime?: Runtime) {}

  /** Whether the prompt is back after the last line that was typed. */
  get prompting(): boolean {
    return this.phase === 'prompt' || (this.phase === 'reply' && this.hasPrompt());
  }

  /** Espruino asks for the rest of a statement with a colon. */
  get wantsMore(): boolean {
    return this.runtime === 'espruino' && this.phase === 'reply' && /^:($|\x1b)/.test(this.line);
  }

  /** Returns the bytes that enter a line, and expects their echo. */
  keysFor(line: string): Uint8Array {
    const bytes = new TextEncoder().encode(line);
    if (bytes.some((byte) => byte < 0x20)) throw new Error('type one line of plain text');
    if (this.runtime === 'kaluma' && bytes.length > KALUMA_LINE_BYTES) {
      throw new Error(`a line of Kaluma's REPL holds ${KALUMA_LINE_BYTES} bytes; split it`);
    }
    this.typed = asLatin1(bytes);
    this.phase = 'echo';
    return fromLatin1(`${this.typed}\r`);
  }

  /** Returns what has been printed since the echo. */
  takeReply(): string {
    let reply = this.printed.slice(this.replyStart);
    if (this.runtime === 'espruino') reply = reply.replace(/^(.*\n)?=/s, '$1');
    this.printed = this.printed.slice(0, this.replyStart) + reply;
    this.phase = 'prompt';
    return reply.trim();
  }

  receive(bytes: Uint8Array): void {
    const [first, ...rest] = asLatin1(bytes).split('\n');
    this.line += first;
    for (const next of rest) {
      this.endLine();
      this.line = next;
    }
  }

  /** The board has restarted. */
  reset(): void {
    this.line = '';
  }

  private hasPrompt(): boolean {
    this.runtime ??= RUNTIMES.find((runtime) => PROMPTS[runtime].test(this.line));
    return !!this.runtime && PROMPTS[this.runtime].test(this.line);
  }

  private endLine(): void {
    if (this.prompting) this.phase = 'prompt';
    const text = this.line.replace(WIPED, '').replace(PROMPTS.kaluma, '').replace(CODES, '');
    if (this.phase === 'echo' && this.isEcho(text)) {
      this.phase = 'reply';
      this.replyStart = this.printed.length;
      return;
    }
    // Kaluma prints UTF-8, and Espruino one byte a character.
    this.printed += `${asUtf8(fromLatin1(text)) ?? text}\n`;
  }

  /**
   * After printing in the middle of the input, Espruino shows all of it again. Kaluma does not, and
   * echoes straight after whatever was printed with no end of line.
   */
  private isEcho(text: string): boolean {
    if (!this.runtime) return /^>?$/.test(text);
    if (this.runtime === 'espruino') return text === this.typed || text === `>${this.typed}`;
    const hasTyped = this.typed.endsWith(text) || text.endsWith(this.typed);
    return hasTyped && !WIPED.test(this.line) && this.line.endsWith('\r');
  }
}
