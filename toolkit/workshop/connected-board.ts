import type { BoardSpec } from '../config/boards.js';
import { BoardRepl } from '../flash/board-repl.js';
import { describeIdentity } from '../flash/identify.js';
import { sleep, type Link } from '../flash/link.js';
import { upload, type Upload } from '../flash/upload.js';
import { UserError } from '../user-error.js';
import { Log, type Bench } from './bench.js';
import type { Built, Order, Port } from './host.js';

const RETRY_MS = 1000;

/** One life of a connection. After the board may have restarted, there is another. */
class Connection implements Bench {
  private readonly repl: BoardRepl;
  private asking = 0;

  constructor(
    link: Link,
    readonly log: Log,
  ) {
    this.repl = new BoardRepl(link, (text) => this.asking || log.print(text));
  }

  ask(line: string): Promise<string> {
    this.asking++;
    return this.repl.type(line).finally(() => this.asking--);
  }

  async type(line: string): Promise<void> {
    await this.repl.type(line).catch((error) => {
      this.repl.interrupt();
      throw error;
    });
  }
}

/** A board on a cable. If it is unplugged, the port is opened again when it is back. */
export class ConnectedBoard {
  readonly log: Log;
  /** Absent while it is unplugged, or is being flashed. */
  bench?: Bench;
  isUnplugged = false;
  identity?: string;
  /** What was last flashed, unless that failed, and why it was not seen to start. */
  flashed?: { order: Order; doubt?: string };
  port?: Port;
  private link?: Link;

  constructor(
    private readonly timeoutMs: number,
    private readonly events: { changed(): void; pluggedOrUnplugged(): void },
  ) {
    this.log = new Log(events.changed);
  }

  /** Opens the REPL, and changes nothing on the board. */
  async connect(port: Port, board: BoardSpec): Promise<void> {
    await this.close();
    this.listen(await this.open(port, board));
  }

  async flash(
    port: Port,
    board: BoardSpec,
    order: Order,
    built: Built,
    onProgress: (text: string) => void,
  ): Promise<void> {
    const isOpen = this.link?.isOpen && port === this.port;
    if (!isOpen) await this.close();
    let link = (isOpen && this.link) || (await this.open(port, board));
    this.flashed = this.bench = undefined;
    const job: Upload = {
      board,
      ...built,
      onFound: (identity, doubts) => {
        this.identity = describeIdentity(identity);
        for (const doubt of doubts) this.log.print(`Warning: ${doubt}`);
      },
      onProgress: ({ step, percent }) => onProgress(`${step}: ${percent}%`),
      onReboot: () => onProgress('Rebooting the board'),
    };
    try {
      const reopen = async () => (link = await this.open(port, board));
      const { doubt, printed } = await upload(link, reopen, job);
      this.log.print(printed);
      this.flashed = { order, doubt };
    } finally {
      // Also after a failure, when what the board prints may tell why.
      if (link.isOpen) this.listen(link);
    }
  }

  async close(): Promise<void> {
    const { link } = this;
    this.link = this.bench = undefined;
    await link?.close();
  }

  private async open(port: Port, board: BoardSpec): Promise<Link> {
    const link = await port.open(board, this.timeoutMs);
    this.port = port;
    this.link = link;
    this.isUnplugged = false;
    void link.closed.then(() => this.awaitReturn(link, port, board));
    return link;
  }

  private listen(link: Link): void {
    this.bench = new Connection(link, this.log);
  }

  private async awaitReturn(lost: Link, port: Port, board: BoardSpec): Promise<void> {
    // With no bench, an upload has the link, and sees to it.
    if (this.link !== lost || !this.bench) return;
    this.bench = undefined;
    this.isUnplugged = true;
    this.events.pluggedOrUnplugged();
    await lost.close();
    for (await sleep(RETRY_MS); this.link === lost; await sleep(RETRY_MS)) {
      try {
        this.listen(await this.open(port, board));
        this.events.pluggedOrUnplugged();
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
      }
    }
  }
}
