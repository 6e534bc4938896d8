interface Alarm {
  schedule(deltaNanos: number): void;
  cancel(): void;
}

/** Time that passes only when told to. Alarms stand for hardware, so they fire even mid-script. */
export class FakeClock {
  nanos = 0;
  /** Kept at hand, since the emulator asks after each instruction. */
  nextAlarmNs = Infinity;
  /** The soonest last. */
  private readonly pending: { ns: number; fire: () => void }[] = [];

  createAlarm(fire: () => void): Alarm {
    const entry = { ns: 0, fire };
    const cancel = () => {
      const index = this.pending.lastIndexOf(entry);
      if (index >= 0) this.pending.splice(index, 1);
      this.noteNextAlarm();
    };
    return {
      cancel,
      schedule: (deltaNanos) => {
        cancel();
        entry.ns = this.nanos + deltaNanos;
        let index = this.pending.length;
        while (index > 0 && this.pending[index - 1].ns <= entry.ns) index--;
        this.pending.splice(index, 0, entry);
        this.noteNextAlarm();
      },
    };
  }

  at(ns: number, action: () => void): void {
    this.createAlarm(action).schedule(ns - this.nanos);
  }

  tick(deltaNanos: number): void {
    const end = this.nanos + deltaNanos;
    while (this.nextAlarmNs <= end) {
      const next = this.pending.pop();
      if (!next) break;
      this.noteNextAlarm();
      this.nanos = Math.max(this.nanos, next.ns);
      next.fire();
    }
    this.nanos = end;
  }

  /** Reading the time takes time, so that a script which waits on it gets there. */
  readMicros(): number {
    this.tick(250);
    return Math.floor(this.nanos / 1000);
  }

  private noteNextAlarm(): void {
    this.nextAlarmNs = this.pending.at(-1)?.ns ?? Infinity;
  }
}
