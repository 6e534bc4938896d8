import type { Duplex } from 'node:stream';
import { UserError } from '../user-error.js';

/** Espruino puts these anywhere in its output. */
// eslint-disable-next-line no-control-regex
const XON_AND_XOFF = /[\x11\x13]/g;

/** The board has gone, or does not say what it should. */
export class LinkError extends UserError {}

export interface LinkOptions {
  /** How long the board may take over one step. */
  timeoutMs: number;
  /** For a stream that `destroy` does not release. */
  hangUp?(): Promise<void>;
}

/** A conversation with a board over any stream. What it says is text, one character a byte. */
export class Link {
  /** Settles when either end has hung up. */
  readonly closed: Promise<void>;
  readonly timeoutMs: number;
  isOpen = true;
  private unread = '';
  private onNews?: () => void;

  constructor(
    readonly name: string,
    private readonly stream: Duplex,
    private readonly options: LinkOptions,
  ) {
    this.timeoutMs = options.timeoutMs;
    stream.on('data', (bytes: Buffer) => {
      this.unread += bytes.toString('latin1').replace(XON_AND_XOFF, '');
      this.onNews?.();
    });
    this.closed = new Promise((resolve) => {
      const end = () => {
        this.isOpen = false;
        this.onNews?.();
        resolve();
      };
      stream.on('error', end).on('end', end).on('close', end);
    });
  }

  send(data: string | Uint8Array): void {
    if (this.isOpen) this.stream.write(data);
  }

  /** Returns all that has come and has not been matched, and forgets it. */
  takeUnread(): string {
    const { unread } = this;
    this.unread = '';
    return unread;
  }

  /** Reads up to the end of a match, or gives up after `ms` and leaves the text unread. */
  listenFor(pattern: RegExp, ms: number): Promise<RegExpExecArray | undefined> {
    return new Promise((resolve, reject) => {
      const finish = (settle: () => void) => {
        clearTimeout(timer);
        this.onNews = undefined;
        settle();
      };
      const timer = setTimeout(() => finish(() => resolve(undefined)), ms);
      this.onNews = () => {
        const match = pattern.exec(this.unread);
        if (match) {
          this.unread = this.unread.slice(match.index + match[0].length);
          finish(() => resolve(match));
        } else if (!this.isOpen) {
          finish(() => reject(this.lost()));
        }
      };
      this.onNews();
    });
  }

  async expect(pattern: RegExp): Promise<RegExpExecArray> {
    const match = await this.listenFor(pattern, this.timeoutMs);
    if (match) return match;
    throw this.silent();
  }

  /** Sends a command, and waits for an answer that comes after it. */
  ask(command: string | Uint8Array, answer: RegExp): Promise<RegExpExecArray> {
    this.takeUnread();
    this.send(command);
    return this.expect(answer);
  }

  /** Hands over what is unread, and all that comes until the next `listenFor`. */
  follow(listener: (text: string) => void): void {
    this.onNews = () => listener(this.takeUnread());
    this.onNews();
  }

  lost(): LinkError {
    return new LinkError(`the board on ${this.name} was disconnected`);
  }

  silent(): LinkError {
    return new LinkError(`the board on ${this.name} was silent for ${this.timeoutMs / 1000} s`);
  }

  async close(): Promise<void> {
    await this.options.hangUp?.();
    this.stream.destroy();
  }
}
