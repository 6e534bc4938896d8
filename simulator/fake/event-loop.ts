import type { FakeClock } from './clock.js';

interface Timer {
  dueNs: number;
  everyNs?: number;
  callback: () => void;
}

/** A runtime's timers and events: one script at a time, on a fake clock. */
export class EventLoop {
  private readonly timers = new Map<unknown, Timer>();
  private events: (() => void)[] = [];
  private lastId = 0;

  constructor(
    private readonly clock: FakeClock,
    private readonly runScript: (script: () => void) => void = (script) => script(),
  ) {}

  readonly setTimeout = (callback: () => void, ms = 0): number => this.add(callback, ms, false);
  readonly setInterval = (callback: () => void, ms: number): number => this.add(callback, ms, true);
  readonly clear = (id: unknown): void => void this.timers.delete(id);

  readonly changeInterval = (id: unknown, ms: number): void => {
    const timer = this.timers.get(id);
    if (!timer) return;
    timer.everyNs = Math.max(1, ms) * 1e6;
    timer.dueNs = this.clock.nanos + timer.everyNs;
  };

  get timerCount(): number {
    return this.timers.size;
  }

  post(event: () => void): void {
    this.events.push(event);
  }

  reset(): void {
    this.timers.clear();
    this.events = [];
  }

  run(ms: number, done: () => boolean = () => false): boolean {
    const endNs = this.clock.nanos + ms * 1e6;
    while (!done()) {
      const event = this.events.shift() ?? this.takeDueTimer();
      if (event) this.runScript(event);
      else this.clock.tick(Math.max(0, Math.min(endNs, this.nextWakeNs()) - this.clock.nanos));
      if (this.clock.nanos >= endNs && !this.events.length) return done();
    }
    return true;
  }

  private add(callback: () => void, ms: number, repeats: boolean): number {
    const ns = Math.max(1, ms) * 1e6;
    const timer = { dueNs: this.clock.nanos + ns, everyNs: repeats ? ns : undefined, callback };
    this.timers.set(++this.lastId, timer);
    return this.lastId;
  }

  private nextWakeNs(): number {
    let soonest = this.clock.nextAlarmNs;
    for (const { dueNs } of this.timers.values()) soonest = Math.min(soonest, dueNs);
    return soonest;
  }

  private takeDueTimer(): (() => void) | undefined {
    let first: [unknown, Timer] | undefined;
    for (const entry of this.timers) {
      if (entry[1].dueNs <= (first?.[1].dueNs ?? this.clock.nanos)) first = entry;
    }
    if (!first) return undefined;
    const [id, timer] = first;
    // Both runtimes make up for the calls that a long script has held back.
    if (timer.everyNs) timer.dueNs += timer.everyNs;
    else this.timers.delete(id);
    return timer.callback;
  }
}
