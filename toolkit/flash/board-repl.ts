import { fromLatin1 } from '../../simulator/latin1.js';
import { Terminal } from '../../simulator/terminal.js';
import { UserError } from '../user-error.js';
import type { Link } from './link.js';

const CTRL_C = '\x03';

/** A real board's REPL, of either runtime, as lines in and lines out. Its program runs on. */
export class BoardRepl {
  private readonly terminal = new Terminal();
  private printedUpTo = 0;
  /** Present while a line waits for its prompt. */
  private onNews?: () => void;
  private lastLine: Promise<unknown> = Promise.resolve();

  /** `onPrint` gets whole lines, replies too, without echo, prompts or terminal codes. */
  constructor(
    private readonly link: Link,
    onPrint: (text: string) => void = () => {},
  ) {
    link.follow((text) => {
      const { terminal } = this;
      terminal.receive(fromLatin1(text));
      const news = terminal.printed.slice(this.printedUpTo);
      if (!this.onNews) terminal.printed = '';
      this.printedUpTo = terminal.printed.length;
      if (news) onPrint(news);
      this.onNews?.();
    });
  }

  /** Enters a line, after any that are waiting. Resolves with what came before the next prompt. */
  type(line: string): Promise<string> {
    const reply = this.lastLine.then(async () => {
      // The prompt that an empty line brings tells which runtime this is.
      if (!this.terminal.runtime) await this.enter('');
      return this.enter(line);
    });
    this.lastLine = reply.catch(() => {});
    return reply;
  }

  /** Stops the script that is running. */
  interrupt(): void {
    this.link.send(CTRL_C);
  }

  private enter(line: string): Promise<string> {
    const { link, terminal } = this;
    return new Promise<string>((resolve, reject) => {
      const keys = terminal.keysFor(line);
      const timer = setTimeout(() => finish(link.silent()), link.timeoutMs);
      const finish = (failure?: Error) => {
        clearTimeout(timer);
        const reply = terminal.takeReply();
        terminal.printed = '';
        this.printedUpTo = 0;
        this.onNews = undefined;
        if (failure) reject(failure);
        else resolve(reply);
      };
      this.onNews = () => {
        if (terminal.prompting) finish();
        else if (!link.isOpen) finish(link.lost());
        else if (terminal.wantsMore) {
          this.interrupt();
          finish(new UserError(`this line is unfinished: ${line}`));
        }
      };
      link.send(keys);
      this.onNews();
    });
  }
}
