import * as chips from '../../lib/chips/catalog/index.js';
import type { Runtime } from '../../simulator/test-board.js';
import { findGlass, SHIPPED_PANELS, type Glass } from '../../toolkit/panel/panels.js';
import { CHANGE_OF_DUTY, COMMON_CALLS, OTHER_CALLS, type Call } from './call-list.js';
import { Probe } from './probe.js';
import { eightDigits, libraryProgram, RUNTIMES } from './programs.js';
import { firstMedianWorst, printTable, USES, USES_HEADER } from './table.js';

/** A glass, with the library built for it. */
interface Subject {
  name: string;
  glass: Glass;
  start(): Probe;
}

async function subjectOf(runtime: Runtime, name: string, glass: Glass): Promise<Subject> {
  const program = await libraryProgram(runtime, { glass });
  return { name, glass, start: () => new Probe(runtime, program, { glass }) };
}

function timesOf(call: Call, { glass }: Subject, probe: Probe, uses: number): number[] {
  const trial = call.on(glass);
  return trial ? probe.timeEach(trial, trial.isFinal ? 1 : uses) : [];
}

/** On a board that has just started. */
const figuresOf = (call: Call, subject: Subject, runtime: Runtime): string[] =>
  firstMedianWorst(timesOf(call, subject, subject.start(), USES), call.targets?.[runtime]);

/** For each call, the glass where its first or second use is slowest. */
function slowestSubjects(subjects: Subject[]): Subject[] {
  const times = subjects.map((subject) => {
    const probe = subject.start();
    return OTHER_CALLS.map((call) => Math.max(0, ...timesOf(call, subject, probe, 2)));
  });
  return OTHER_CALLS.map((_, i) => {
    const column = times.map((row) => row[i]);
    return subjects[column.indexOf(Math.max(...column))];
  });
}

export async function benchCalls(): Promise<void> {
  for (const runtime of RUNTIMES) {
    const subject = await subjectOf(runtime, 'eight digits', eightDigits());
    printTable(
      `The common calls on ${runtime}, bit-banged, in ms to the last edge`,
      ['LC75813, eight digits', ...USES_HEADER],
      COMMON_CALLS.map((call) => [call.name, ...figuresOf(call, subject, runtime)]),
    );
  }
}

export async function benchEveryGlass(): Promise<void> {
  const glasses = [
    ...Object.values(chips).map(({ name }) => [name, findGlass({ chip: name })] as const),
    ...Object.keys(SHIPPED_PANELS).map((panel) => [panel, findGlass({ panel })] as const),
  ];
  for (const runtime of RUNTIMES) {
    const subjects: Subject[] = [];
    for (const [name, glass] of glasses) subjects.push(await subjectOf(runtime, name, glass));
    const slowest = slowestSubjects(subjects);
    const largest = subjects.find(({ name }) => name === 'LC75847') as Subject;
    printTable(
      `Every call on ${runtime}, where it is slowest, in ms to the last edge`,
      ['Call', 'Chip or panel', ...USES_HEADER],
      [...OTHER_CALLS, CHANGE_OF_DUTY].map((call, i) => {
        const subject = slowest[i] ?? largest;
        return [call.name, subject.name, ...figuresOf(call, subject, runtime)];
      }),
    );
  }
}
