type Edge = [ns: number, channel: number, level: 0 | 1];

/** Each is ten times the one before. */
const TIMESCALES = ['1 ns', '10 ns', '100 ns', '1 us', '10 us', '100 us', '1 ms'];
/** Decoders need some samples after the last edge to see it. */
const TAIL_TICKS = 10;

/** VCD names a signal by printable ASCII. `#` and `$` are left out, as they mislead some readers. */
function identifier(channel: number): string {
  const [first, count] = [37, 90];
  const rest = channel < count ? '' : identifier(Math.floor(channel / count) - 1);
  return rest + String.fromCharCode(first + (channel % count));
}

/**
 * PulseView turns every tick into a sample, so a fine timescale costs it gigabytes. This is the
 * coarsest whose tick fits the shortest gap, which keeps edges apart and in order.
 */
function timescaleFor(edges: Edge[]): number {
  const shortestGap = edges.reduce(
    (shortest, [ns], i) => Math.min(shortest, ns - (i ? edges[i - 1][0] : 0) || Infinity),
    Infinity,
  );
  return Math.max(
    0,
    TIMESCALES.findLastIndex((_, power) => 10 ** power <= shortestGap),
  );
}

/** A Value Change Dump of channels that all start low, at time 0. The edges may be in any order. */
export function formatVcd(channels: string[], edges: Iterable<Edge>): string {
  const sorted = [...edges].sort((a, b) => a[0] - b[0]);
  const power = timescaleFor(sorted);
  const lines = [
    `$timescale ${TIMESCALES[power]} $end`,
    '$scope module ccb $end',
    ...channels.map(
      (name, i) => `$var wire 1 ${identifier(i)} ${name.replace(/[^!-#%-~]/g, '_') || '_'} $end`,
    ),
    '$upscope $end',
    '$enddefinitions $end',
    '#0',
    ...channels.map((_, i) => `0${identifier(i)}`),
  ];
  let lastTick = 0;
  for (const [ns, channel, level] of sorted) {
    const tick = Math.round(ns / 10 ** power);
    if (tick !== lastTick) lines.push(`#${tick}`);
    lines.push(`${level}${identifier(channel)}`);
    lastTick = tick;
  }
  return `${lines.join('\n')}\n#${lastTick + TAIL_TICKS}\n`;
}
