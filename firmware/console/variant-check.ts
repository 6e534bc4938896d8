import { candidatesFor, findTests, fittingVariants, whyUntested } from './eye-tests.js';
import type { Workbench } from './workbench.js';

/** Answers a question of yes or no. */
export type Answer = (yes: boolean) => void;

/** Starts the check. Returns the taker of its answers, or undefined if it has nothing to ask. */
export function checkVariant(bench: Workbench, finished: () => void): Answer | undefined {
  const { chip, shell } = bench;
  const lcd = bench.lcd();
  const before = lcd.configure({});
  const candidates = candidatesFor(chip, before.duty);
  const tests = findTests(candidates);
  if (!tests.length) {
    shell.log(whyUntested(chip, candidates, bench.plan().frame.layout.evidence));
    return undefined;
  }
  const confirmed: string[] = [];
  let asked = 0;

  function ask(): void {
    // Not in a batch, which would take more stack than an MDBT42Q has.
    lcd.configure(Object.assign({}, before, { blank: false, sleep: false }, tests[asked].options));
    lcd.fill(true);
    shell.log(`${tests[asked].question} yes() or no()`);
  }

  function conclude(): void {
    const fitting = fittingVariants(candidates, tests, confirmed);
    lcd.configure(Object.assign({}, before, fitting.length ? { variant: fitting[0] } : {}));
    if (!fitting.length)
      shell.log('No variant fits. Try checklist(), or decode a capture of the radio.');
    if (fitting.length > 1)
      shell.log(`This glass cannot tell ${fitting.join(' from ')}; either will do.`);
    if (fitting.length) shell.log(`Put this in your config: "variant": "${fitting[0]}"`);
    finished();
  }

  ask();
  return (yes) => {
    if (yes) confirmed.push(tests[asked].ifYes);
    if (++asked < tests.length) ask();
    else conclude();
  };
}
