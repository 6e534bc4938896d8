import { setTimeout as sleep } from 'node:timers/promises';
import type { Runtime } from '../../boards/parts.js';
import type { BoardSpec } from '../../toolkit/config/boards.js';
import { BoardRepl } from '../../toolkit/flash/board-repl.js';
import { describeIdentity } from '../../toolkit/flash/identify.js';
import type { Link } from '../../toolkit/flash/link.js';
import { StartError } from '../../toolkit/flash/start-report.js';
import { upload, type Upload } from '../../toolkit/flash/upload.js';
import { UserError } from '../../toolkit/user-error.js';
import { openLink } from '../flash/serial-port.js';
import { Log, type Bench } from './bench.js';

const RETRY_MS = 1000;

/** A board on a cable. If it is unplugged, the port is opened again when it is back. */
export class ConnectedBench implements Bench {
  readonly runtime: Runtime;
  readonly log: Log;
  identity?: string;
  /** The program that was last flashed, whole, unless it failed to start. */
  code?: string;
  /** Why that was not seen to start. */
  startDoubt?: string;
  /** Another one each time that the board may have restarted. */
  repl?: BoardRepl;
  private link?: Link;
  private isAsking = false;
  private isClosed = false;

  constructor(
    readonly port: string,
    readonly board: BoardSpec,
    private readonly timeoutMs: number,
    private readonly events: { changed(): void; pluggedOrUnplugged(): void },
  ) {
    this.runtime = board.runtime;
    this.log = new Log(events.changed);
  }

  async flash(
    { code, map }: Pick<Upload, 'code' | 'map'>,
    onProgress: (text: string) => void,
  ): Promise<void> {
    let link = this.link?.isOpen ? this.link : await this.open();
    this.code = this.startDoubt = this.repl = undefined;
    const job: Upload = {
      board: this.board,
      code,
      map,
      onFound: (identity, doubts) => {
        this.identity = describeIdentity(identity);
        for (const doubt of doubts) this.log.print(`Warning: ${doubt}`);
      },
      onProgress: ({ step, percent }) => onProgress(`${step}: ${percent}%`),
      onReboot: () => onProgress('Rebooting the board'),
    };
    try {
      const { doubt, printed } = await upload(link, async () => (link = await this.open()), job);
      this.log.print(printed);
      this.startDoubt = doubt;
    } catch (error) {
      if (error instanceof StartError && link.isOpen) this.listen(link);
      throw error;
    }
    this.code = code;
    this.listen(link);
  }

  async ask(line: string): Promise<string> {
    this.isAsking = true;
    try {
      return await this.openRepl().type(line);
    } finally {
      this.isAsking = false;
    }
  }

  async type(line: string): Promise<void> {
    const repl = this.openRepl();
    await repl.type(line).catch((error) => {
      repl.interrupt();
      throw error;
    });
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.link?.close();
  }

  private openRepl(): BoardRepl {
    if (this.repl) return this.repl;
    throw new UserError(`the board on ${this.port} is unplugged; plug it in again`);
  }

  private async open(): Promise<Link> {
    const link = await openLink(this.port, this.board, this.timeoutMs);
    this.link = link;
    void link.closed.then(() => this.awaitReturn(link));
    return link;
  }

  private listen(link: Link): void {
    this.repl = new BoardRepl(link, (text) => this.isAsking || this.log.print(text));
  }

  private async awaitReturn(lost: Link): Promise<void> {
    this.repl = undefined;
    if (this.isClosed) return;
    await lost.close();
    this.events.pluggedOrUnplugged();
    for (;;) {
      await sleep(RETRY_MS, undefined, { ref: false });
      if (this.isClosed || this.link !== lost || !this.code) return;
      const link = await this.open().catch(() => undefined);
      if (!link) continue;
      if (this.isClosed) return link.close();
      this.listen(link);
      return this.events.pluggedOrUnplugged();
    }
  }
}
