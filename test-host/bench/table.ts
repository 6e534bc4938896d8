export function printTable(title: string, header: string[], rows: string[][]): void {
  const widths = header.map((_, i) => Math.max(...[header, ...rows].map((row) => row[i].length)));
  const line = (cells: string[]) =>
    `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`;
  const rule = widths.map((width) => '-'.repeat(width));
  console.log([`\n${title}\n`, ...[header, rule, ...rows].map(line)].join('\n'));
}

/** A figure beside its target. A miss is spelled out, and fails the run. */
export function against(value: number, target: number | undefined, digits = 0): string {
  const figure = value.toFixed(digits);
  if (target === undefined) return figure;
  if (value <= target) return `${figure} (${target})`;
  process.exitCode = 1;
  return `${figure} (MISSED ${target})`;
}

export const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1];

/** How often each thing is timed. */
export const USES = 50;
export const USES_HEADER = ['First use', `Median of ${USES}`, `Worst of ${USES}`];

/** The worst has no target: it is a garbage collection, or the radio's other work. */
export const firstMedianWorst = (times: number[], target: number | undefined): string[] => [
  against(times[0], target, 1),
  against(median(times), target, 1),
  Math.max(...times).toFixed(1),
];
