import { checkInteger } from '../../lib/check.js';
import { pinOf } from '../../lib/chips/pin-map.js';
import type { Workbench } from './workbench.js';

export function segmentLabel(bench: Workbench, duty: number, segment: number): string {
  return `D${segment} (${pinOf(bench.chip, duty, segment)})`;
}

export function walk(bench: Workbench, ms = 700, from?: number): void {
  const { lowestOnGlass, highest, layout } = bench.plan().frame;
  checkInteger('ms', ms, 50, 60000);
  const first =
    from === undefined ? lowestOnGlass : checkInteger('from', from, lowestOnGlass, highest);
  const lcd = bench.lcd();
  lcd.clear();
  bench.animate(ms, (count) => {
    const segment = first + count;
    if (segment > highest) return lcd.clear();
    lcd.batch(() => {
      if (count) lcd.segment(segment - 1, false);
      lcd.segment(segment, true);
    });
    bench.shell.log(segmentLabel(bench, layout.duty, segment));
  });
}

/** Sends all-on again and again, so that a wire mended meanwhile shows at once. */
export function checklist(bench: Workbench, checks: string): void {
  const lcd = bench.lcd();
  lcd.configure(bench.chip.options.sleep ? { blank: false, sleep: false } : { blank: false });
  lcd.fill(true);
  bench.animate(500, () => lcd.refresh());
  bench.shell.log(`Sending all-on twice a second, until allOff(). If the glass is blank:
${checks}
- Filtered lines: build again with --clock-hz 50000.`);
}
