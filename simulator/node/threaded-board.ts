import { FakeClock } from '../fake/clock.js';
import type { EdgeListener, I2cDevice, Level, Runtime, TestBoard } from '../test-board.js';
import type { SerialWiring } from '../virtual/serial-port.js';
import type { Act, News, Question, Resume, ThreadOptions } from './thread-messages.js';
import { takeThread, type BoardThread } from './threads.js';

/** The most of the board's time that passes between two pauses. */
const SLICE_NS = 10e6;
/** Processor time for one slice. On a board, that much work would take many minutes. */
const PATIENCE_MS = 2000;
/** For a thread that has died, as of a lack of memory, and so uses no processor time. */
const SILENCE_MS = 20_000;
const LOOK_EVERY_MS = 100;
const REPLY_MS = 2000;

const NEVER_YIELDS =
  'Stopped: the program is in a loop that never waits. Call delay() in it, or use setInterval().';

interface Thread extends BoardThread {
  startNs: number;
}

/**
 * A SimulatedBoard on a thread of its own, for programs that may not return. Like a real board, it
 * can be left in the middle of a script: `run` ends on time, even in a loop around `delay()`.
 */
export class ThreadedBoard implements TestBoard {
  readonly runtime: Runtime;
  /** What the program has given to its `reporter`. */
  readonly reports: unknown[] = [];
  printed = '';
  i2c?: I2cDevice;
  serialLines: SerialWiring[] = [];

  private readonly clock = new FakeClock();
  private readonly edgeListeners: EdgeListener[] = [];
  private readonly highPins = new Set<number>();
  private readonly sensors = new Map<number, (ns: number) => Level>();
  private readonly oscillators = new Map<number, () => number>();
  /** The last thing done to each pin, which still holds after a power cycle. */
  private readonly inputs = new Map<number, Act>();
  private acts: Act[] = [];
  private files = new Map<string, string>();
  private unansweredLines = 0;
  /** Absent while the board is off. */
  private thread?: Thread;

  constructor(private readonly options: ThreadOptions) {
    this.runtime = options.runtime;
  }

  get nanos(): number {
    return this.clock.nanos;
  }

  readonly onEdge = (listener: EdgeListener): void => void this.edgeListeners.push(listener);
  readonly drive = (gpio: number, level: Level): void =>
    this.setInput(gpio, ['drive', gpio, level]);
  readonly press = (gpio: number): void => this.setInput(gpio, ['press', gpio]);
  readonly release = (gpio: number): void => this.setInput(gpio, ['release', gpio]);
  readonly setAnalog = (gpio: number, fraction: number): void =>
    this.setInput(gpio, ['setAnalog', gpio, fraction]);

  sense(gpio: number, levelAt: (ns: number) => Level): void {
    this.sensors.set(gpio, levelAt);
    this.setInput(gpio, ['sense', gpio]);
  }

  oscillate(gpio: number, hzNow: () => number): void {
    this.oscillators.set(gpio, hzNow);
    this.setInput(gpio, ['oscillate', gpio]);
  }

  at(ns: number, action: () => void): void {
    this.clock.at(ns, action);
  }

  powerOn(): void {
    this.powerOff();
    this.thread = { ...takeThread({ ...this.options, files: this.files }), startNs: this.nanos };
    this.acts = [...this.inputs.values()];
    this.awaitPause(this.thread);
  }

  powerOff(): void {
    this.halt();
    for (const gpio of this.highPins) this.edge(this.nanos, gpio, 0);
  }

  /** `done` is asked once in each slice. */
  run(ms: number, done = () => false): boolean {
    const endNs = this.nanos + ms * 1e6;
    while (!done()) {
      if (this.nanos >= endNs) return false;
      const untilNs = Math.min(endNs, this.nanos + SLICE_NS, this.clock.nextAlarmNs);
      if (this.thread) {
        const answer: Resume = {
          untilNs: untilNs - this.thread.startNs,
          acts: this.acts.splice(0),
        };
        this.thread.mailbox.send({ answer });
        this.awaitPause(this.thread);
      }
      this.clock.tick(Math.max(0, untilNs - this.nanos));
    }
    return true;
  }

  type(line: string): string {
    if (!this.thread) throw new Error('the board is off');
    const from = this.printed.length;
    this.acts.push(['type', line]);
    this.unansweredLines++;
    if (!this.run(REPLY_MS, () => !this.unansweredLines))
      throw new Error('no answer, as a script is still running');
    return this.printed.slice(from).trim();
  }

  private setInput(gpio: number, act: Act): void {
    this.inputs.set(gpio, act);
    this.acts.push(act);
  }

  /** Leaves the pins as they are. */
  private halt(): void {
    void this.thread?.worker.terminate();
    this.thread = undefined;
    this.unansweredLines = 0;
  }

  private edge(ns: number, gpio: number, level: Level): void {
    if (level) this.highPins.add(gpio);
    else this.highPins.delete(gpio);
    for (const listener of this.edgeListeners) listener(ns, gpio, level);
  }

  private awaitPause(thread: Thread): void {
    const [cpuAtStart, startMs] = [process.cpuUsage(), performance.now()];
    for (;;) {
      const message = thread.mailbox.receive(LOOK_EVERY_MS);
      if (message) this.handle(message, thread);
      if (message?.[0] === 'paused') return;
      if (message) continue;
      const cpuMs = process.cpuUsage(cpuAtStart).user / 1000;
      if (cpuMs > PATIENCE_MS || performance.now() - startMs > SILENCE_MS) break;
    }
    this.printed += `${NEVER_YIELDS}\n`;
    this.halt();
  }

  private handle(message: News | Question, { mailbox, startNs }: Thread): void {
    const reply = (answer: unknown) => mailbox.send({ answer });
    switch (message[0]) {
      case 'edge':
        return this.edge(startNs + message[1], message[2], message[3]);
      case 'print':
        return void (this.printed += message[1]);
      case 'report':
        return void this.reports.push(message[1]);
      case 'typed':
        return void this.unansweredLines--;
      case 'level':
        return reply(this.sensors.get(message[1])?.(startNs + message[2]));
      case 'hz':
        return reply(this.oscillators.get(message[1])?.());
      case 'i2cWrite':
        return reply(this.i2c?.write(message[1], message[2]));
      case 'i2cRead':
        return reply(this.i2c?.read(message[1], message[2]));
      case 'paused':
        [, this.files, this.serialLines] = message;
    }
  }
}
