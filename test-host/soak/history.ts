/** What a set was tuned to, and when. While its dial turns, that is a range. */
export class History {
  private spans: { lowHz: number; highHz: number; untilMs: number }[] = [];

  constructor(private readonly nowMs: () => number) {}

  /** From now on. With no argument, the set is off. */
  is(hz?: number, throughHz = hz): void {
    const now = this.nowMs();
    for (const span of this.spans) span.untilMs = Math.min(span.untilMs, now);
    if (hz === undefined || throughHz === undefined) return;
    const [lowHz, highHz] = [Math.min(hz, throughHz), Math.max(hz, throughHz)];
    this.spans.push({ lowHz, highHz, untilMs: Infinity });
  }

  forget(): void {
    this.spans = [];
  }

  had(hz: number, toleranceHz: number, withinMs: number): boolean {
    const since = this.nowMs() - withinMs;
    this.spans = this.spans.filter(({ untilMs }) => untilMs >= since);
    return this.spans.some(
      ({ lowHz, highHz }) => hz >= lowHz - toleranceHz && hz <= highHz + toleranceHz,
    );
  }
}
