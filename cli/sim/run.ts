import type { CounterSettings } from '../../firmware/radio/sources/counter.js';
import { dummyDevices } from '../../simulator/virtual/dummy-i2c.js';
import { TraceReader } from '../../toolkit/build/traces.js';
import type { Project } from '../../toolkit/config/project.js';
import { drawGlassesSvg } from '../../toolkit/glass/svg.js';
import { recordVcd } from '../../toolkit/sim/record-vcd.js';
import { runOfApp, runOfProgram, type Hidden, type Run } from '../../toolkit/sim/run.js';
import type { Target } from '../commands/target.js';
import { writeWhole } from '../files/text-file.js';
import { openBoard, openBoardForUser } from './open-board.js';
import { scrollingScreen } from './screens.js';

export interface RunFlags {
  emulate?: boolean;
  vcd?: string;
  svg?: string;
  i2c?: number[];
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
  const { project, board, code, built } = target;
  const emulate = !!flags.emulate;
  if (!built) return runOfApp(await openBoard(board, code, emulate), project as Project, hidden);
  const opened = await openBoardForUser(board, code, emulate);
  const { findFaceplates } = await import('./find-faceplate.js');
  const { faceplates } = await findFaceplates(built, board, flags.ms);
  const run = runOfProgram(opened, faceplates, target.program as string, project);
  run.session.traces = new TraceReader(built.map);
  return run;
}

/** Wires up a board that is still switched off. */
export async function openRun(target: Target, flags: RunFlags, hidden: Hidden): Promise<SavedRun> {
  const run = await wire(target, flags, hidden);
  const { session } = run;
  session.screen = scrollingScreen;
  const { board } = session;
  if (flags.i2c) board.i2c = dummyDevices((address) => !!flags.i2c?.includes(address), board.i2c);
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
