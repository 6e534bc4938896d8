import { asLatin1 } from '../../simulator/latin1.js';
import { utf8Of } from '../text/bytes.js';
import { UserError } from '../user-error.js';

/** Espruino puts these anywhere in its output. */
// eslint-disable-next-line no-control-regex
const XON_AND_XOFF = /[\x11\x13]/g;

/** The board has gone, or does not say what it should. */
export class LinkError extends UserError {}

export const sleep = (ms: number): Promise<void> => new Promise((done) => setTimeout(done, ms));

/** An open port. Whoever opens it passes on what comes to `Link.receive`, and its loss to `Link.end`. */
export interface Transport {
  write(bytes: Uint8Array): void;
  close(): Promise<void>;
}

/** A conversation with a board over any port. What it says is text, one character a byte. */
export class Link {
  /** Settles when either end has hung up. */
  readonly closed: Promise<void>;
  isOpen = true;
  private unread = '';
  private onNews?: () => void;
  private onClosed?: () => void;

  /** `timeoutMs` is how long the board may take over one step. */
  constructor(
    readonly name: string,
    readonly timeoutMs: number,
    private readonly transport: Transport,
  ) {
    this.closed = new Promise((resolve) => (this.onClosed = resolve));
  }

  readonly receive = (bytes: Uint8Array): void => {
    this.unread += asLatin1(bytes).replace(XON_AND_XOFF, '');
    this.onNews?.();
  };

  readonly end = (): void => {
    this.isOpen = false;
    this.onNews?.();
    this.onClosed?.();
  };

  send(data: string | Uint8Array): void {
    if (this.isOpen) this.transport.write(typeof data === 'string' ? utf8Of(data) : data);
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
    await this.transport.close();
    this.end();
  }
}
