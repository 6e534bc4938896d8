import type { CounterSettings } from '../../firmware/radio/sources/counter.js';
import { TraceReader } from '../../toolkit/build/traces.js';
import type { Project } from '../../toolkit/config/project.js';
import { drawGlassesSvg } from '../../toolkit/glass/svg.js';
import { recordVcd } from '../../toolkit/sim/record-vcd.js';
import { runOfApp, runOfProgram, type Hidden, type Run } from '../../toolkit/sim/run.js';
import type { BuiltProgram } from '../build/program/build-program.js';
import type { Target } from '../commands/target.js';
import { writeWhole } from '../files/text-file.js';
import { openBoard, openBoardForUser } from './open-board.js';
import { scrollingScreen } from './screens.js';

export interface RunFlags {
  emulate?: boolean;
  vcd?: string;
  svg?: string;
  ms: number;
}

export interface SavedRun extends Run {
  /** Writes --vcd and --svg. */
  save(): void;
}

/** The emulator steps through every cycle of PIO, so there the counter gets its shortest gate. */
export function fitToBoard({ radio }: Project, { emulate }: RunFlags): void {
  if (emulate && radio?.part === 'counter') (radio.sourceSettings as CounterSettings).gateMs = 1;
}

async function wire(target: Target, flags: RunFlags, hidden: Hidden): Promise<Run> {
  const { project, board, code } = target;
  const emulate = !!flags.emulate;
  if (project) return runOfApp(await openBoard(board, code, emulate), project, hidden);
  const built = target.built as BuiltProgram;
  const opened = await openBoardForUser(board, code, emulate);
  const { findFaceplates } = await import('./find-faceplate.js');
  const { faceplates } = await findFaceplates(built, board, flags.ms, emulate);
  const run = runOfProgram(opened, faceplates, target.program as string);
  run.session.traces = new TraceReader(built.map);
  return run;
}

/** Wires up a board that is still switched off. */
export async function openRun(target: Target, flags: RunFlags, hidden: Hidden): Promise<SavedRun> {
  const run = await wire(target, flags, hidden);
  const { session } = run;
  session.screen = scrollingScreen;
  const vcd = flags.vcd ? recordVcd(session) : undefined;
  return {
    ...run,
    save() {
      if (!session.rigs.length) return;
      if (flags.vcd && vcd) writeWhole(flags.vcd, vcd());
      if (flags.svg) writeWhole(flags.svg, drawGlassesSvg(session.glasses));
    },
  };
}
