import {
  candidatesFor,
  findTests,
  fittingVariants,
  whyUntested,
  type EyeTest,
} from '../../firmware/console/eye-tests.js';
import type { Settings } from '../../lib/chips/chip.js';
import { blankGlassChecks } from '../circuit/checklist.js';
import type { Sheet } from '../mapper/sheet.js';
import { mention } from '../settings/mention.js';
import type { Draft } from './draft.js';

export type Lamp = 'allOn' | 'allOff' | 'checklist';

/** The second step: all on, the checklist, and the check of the chip's variant. */
export class BringUp {
  lamp: Lamp = 'allOff';
  /** What the check of the variant came to. */
  verdict = '';
  private check?: { sheet: Sheet; tests: EyeTest[]; asked: number; confirmed: string[] };

  constructor(private readonly draft: Draft) {}

  /** What the user is asked about the glass, while the variant is being checked. */
  get test(): EyeTest | undefined {
    const { check } = this;
    return check?.sheet === this.draft.sheet ? check.tests[check.asked] : undefined;
  }

  /** The options that the glass is lit with, beyond the user's. */
  get options(): Settings {
    return this.test?.options ?? {};
  }

  get checks(): string[] {
    return [
      ...blankGlassChecks(this.draft.consoleProject),
      `Filtered lines: try ${mention('clockHz', 50_000)}.`,
    ];
  }

  light(lamp: Lamp): void {
    this.lamp = lamp;
    this.check = undefined;
    this.verdict = '';
  }

  checkVariant(): void {
    const { sheet } = this.draft;
    const candidates = candidatesFor(sheet.chip, sheet.duty);
    const tests = findTests(candidates);
    this.light('allOn');
    if (tests.length) this.check = { sheet, tests, asked: 0, confirmed: [] };
    else this.verdict = whyUntested(sheet.chip, candidates, sheet.plan.frame.layout.evidence);
  }

  answer(yes: boolean): void {
    const { check, test } = this;
    if (!check || !test) return;
    const { sheet, tests, confirmed } = check;
    if (yes) confirmed.push(test.ifYes);
    if (++check.asked < tests.length) return;
    const fitting = fittingVariants(candidatesFor(sheet.chip, sheet.duty), tests, confirmed);
    if (!fitting.length) {
      this.verdict =
        'No variant fits. Go through the checklist, or drop in a capture of the radio.';
      return;
    }
    this.draft.setOption('variant', fitting[0]);
    const doubt = fitting.length > 1 ? `This glass cannot tell ${fitting.join(' from ')}. ` : '';
    this.verdict = `${doubt}Variant ${fitting[0]} fits, and is now chosen.`;
  }
}
