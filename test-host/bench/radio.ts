import { buildApp } from '../../cli/build/build.js';
import type { Runtime } from '../../simulator/test-board.js';
import { Probe } from './probe.js';
import { appProject, KALUMA_HEAP_BUDGET, RUNTIMES } from './programs.js';
import { SUBJECTS, type Change, type Subject } from './radio-sources.js';
import { against, firstMedianWorst, printTable, USES, USES_HEADER } from './table.js';

const TARGET_MS = { kaluma: 20, espruino: 70 };

/** Changes that fall all over the radio's tick and its refresh. */
async function measure(runtime: Runtime, subject: Subject): Promise<string[]> {
  const program = await buildApp(appProject(runtime, 'radio', { radio: subject.radio }));
  let change: Change | undefined;
  const probe = new Probe(runtime, program, {
    waitForText: true,
    prepare: (board) => (change = subject.wire(board)),
  });
  if (subject.setUp) probe.enter(subject.setUp);
  if (subject.isPaced) probe.nanosWhenShowing('9.999');
  else probe.board.run(700);
  const times = Array.from({ length: USES }, (_, use) => {
    if (!subject.isPaced) probe.board.run(60 + 7.3 * (use % 17));
    const { shows, cameNs } = (change as Change)(use % 2);
    return (probe.nanosWhenShowing(shows) - cameNs()) / 1e6 - (subject.waitMs ?? 0);
  });
  const heapBudget = runtime === 'kaluma' ? KALUMA_HEAP_BUDGET : undefined;
  return [...firstMedianWorst(times, TARGET_MS[runtime]), against(probe.heapInUse(), heapBudget)];
}

export async function benchRadio(): Promise<void> {
  for (const runtime of RUNTIMES) {
    const rows = [];
    for (const subject of SUBJECTS) rows.push([subject.name, ...(await measure(runtime, subject))]);
    printTable(
      `The radio on ${runtime}, in ms from the last edge of its input to the glass`,
      ['Source', ...USES_HEADER, runtime === 'kaluma' ? 'Heap, bytes' : 'Variables'],
      rows,
    );
  }
}
