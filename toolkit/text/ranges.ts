/** Whole numbers in short form, such as `D1-D4, D9`. */
export function formatRanges(numbers: Iterable<number>, prefix = ''): string {
  const all = new Set(numbers);
  const sorted = [...all].sort((a, b) => a - b);
  const ends = sorted.filter((number) => !all.has(number + 1));
  return sorted
    .filter((number) => !all.has(number - 1))
    .map((start, i) => prefix + start + (ends[i] > start ? `-${prefix}${ends[i]}` : ''))
    .join(', ');
}
