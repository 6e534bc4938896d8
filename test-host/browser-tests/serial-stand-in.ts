// Headless Chromium cannot pick a port. This stands in for `navigator.serial`, by the Web Serial
// specification: its states, its stream locks, its read errors and its events.
import { Duplex } from 'node:stream';

/** Runs in the page. `toUsb` reaches the class below, which calls `fromUsb`. */
function install() {
  const failure = (name) => new DOMException(`The stand-in's ${name}.`, name);
  const serial = new EventTarget();
  const ports = new Map();

  class Port {
    state = 'closed';
    isGone = false;
    streams = {};
    /** The controller of the readable stream, and what came while there was none. */
    feed;
    buffered = [];

    constructor(readonly id) {}

    getInfo() {
      return { usbVendorId: 0x2e8a, usbProductId: 0x000a };
    }

    async open({ baudRate }) {
      if (this.state !== 'closed') throw failure('InvalidStateError');
      if (!(baudRate > 0)) throw new TypeError('baudRate is required');
      this.state = 'opening';
      this.buffered = [];
      this.state = (await globalThis.toUsb('open', this.id)) ? 'opened' : 'closed';
      if (this.state === 'closed') throw failure('NetworkError');
    }

    async setSignals({ dataTerminalReady }) {
      if (this.state !== 'opened') throw failure('InvalidStateError');
      await globalThis.toUsb('setDtr', dataTerminalReady);
    }

    get isUsable() {
      return this.state === 'opened' && !this.isGone;
    }

    get readable() {
      if (this.streams.readable || !this.isUsable) return this.streams.readable ?? null;
      return (this.streams.readable = new ReadableStream({
        type: 'bytes',
        start: (feed) => {
          this.feed = feed;
          for (const bytes of this.buffered.splice(0)) feed.enqueue(bytes);
        },
        cancel: () => void (this.feed = this.streams.readable = undefined),
      }));
    }

    get writable() {
      if (this.streams.writable || !this.isUsable) return this.streams.writable ?? null;
      const drop = () => void (this.streams.writable = undefined);
      const write = async (bytes) => {
        if (this.isGone) throw (drop(), failure('NetworkError'));
        await globalThis.toUsb('write', btoa(String.fromCharCode(...bytes)));
      };
      return (this.streams.writable = new WritableStream({ write, abort: drop, close: drop }));
    }

    /** Rejects while either stream is locked, and the port then stays taken. */
    async close() {
      if (this.state !== 'opened') throw failure('InvalidStateError');
      this.state = 'closing';
      await Promise.all([this.streams.readable?.cancel(), this.streams.writable?.abort()]);
      await globalThis.toUsb('close', this.id);
      this.state = 'closed';
    }

    failRead(name) {
      this.feed?.error(failure(name));
      this.feed = this.streams.readable = undefined;
    }
  }

  const portOf = (id) => ports.get(id) ?? ports.set(id, new Port(id)).get(id);
  /** The event is the port's, and bubbles up. */
  const announce = (type, port) =>
    serial.dispatchEvent(Object.defineProperty(new Event(type), 'target', { value: port }));
  const events = {
    data(port, base64) {
      const bytes = Uint8Array.from(atob(base64), (sign) => sign.charCodeAt(0));
      if (port.feed) port.feed.enqueue(bytes);
      else port.buffered.push(bytes);
    },
    error: (port, name) => port.failRead(name),
    connect: (port) => announce('connect', port),
    disconnect(port) {
      port.isGone = true;
      port.failRead('NetworkError');
      announce('disconnect', port);
    },
  };
  globalThis.fromUsb = (list) => list.forEach(([type, id, data]) => events[type](portOf(id), data));

  Object.assign(serial, {
    // As under a file: address, where no permission is remembered.
    getPorts: async () => [],
    async requestPort() {
      if (!navigator.userActivation.isActive) throw failure('SecurityError');
      const id = await globalThis.toUsb('pick');
      if (!id) throw failure('NotFoundError');
      return portOf(id);
    },
  });
  Object.defineProperty(navigator, 'serial', { value: serial });
}

/** The socket that a board is plugged into. Each plugging gives the page another port. */
export class UsbSocket {
  prompts = 0;
  /** Some other program has the port. */
  isTaken = false;
  /** The name of an error that the first read meets. */
  firstReadFails?: string;
  private pluggings = 0;
  private board?: (stream: Duplex) => unknown;
  private stream?: Duplex;
  private hasDtr = false;
  private queue = [];
  private delivery = Promise.resolve();
  private page;

  async attachTo(context): Promise<this> {
    await context.exposeBinding('toUsb', ({ page }, call, ...given) => {
      if (page !== this.page) page.on('load', () => this.close());
      this.page = page;
      return this[call](...given);
    });
    await context.addInitScript(install);
    return this;
  }

  get isOpen(): boolean {
    return !!this.stream;
  }

  /** `board` is given its end of the cable, each time that the port is opened. */
  plugIn(board): void {
    this.board = board;
    this.pluggings++;
    this.tell('connect');
  }

  unplug(): void {
    this.board = undefined;
    this.close();
    this.tell('disconnect');
  }

  failRead(name): void {
    this.tell('error', name);
  }

  private pick() {
    this.prompts++;
    return this.board && this.pluggings;
  }

  private open(id): boolean {
    if (!this.board || id !== this.pluggings || this.isTaken || this.stream) return false;
    this.hasDtr = false;
    // A board's USB stack sends nothing until the computer raises DTR.
    const send = (bytes) => this.hasDtr && this.tell('data', bytes.toString('base64'));
    this.stream = new Duplex({ read() {}, write: (bytes, _, done) => (send(bytes), done()) });
    this.board(this.stream);
    return true;
  }

  private setDtr(isHigh): void {
    this.hasDtr = isHigh;
  }

  private write(base64): void {
    if (this.firstReadFails) this.failRead(this.firstReadFails);
    this.firstReadFails = undefined;
    this.stream?.push(Buffer.from(base64, 'base64'));
  }

  private close(id = this.pluggings): void {
    if (id !== this.pluggings) return;
    this.stream?.destroy();
    this.stream = undefined;
  }

  private tell(type, data?): void {
    if (this.queue.push([type, this.pluggings, data]) > 1) return;
    this.delivery = this.delivery.then(() => {
      const list = this.queue.splice(0);
      // The page may have been closed meanwhile.
      return this.page?.evaluate((all) => globalThis.fromUsb(all), list).catch(() => {});
    });
  }
}
