import type { CounterSettings } from '../../firmware/radio/sources/counter.js';
import { TraceReader } from '../../toolkit/build/traces.js';
import type { Project } from '../../toolkit/config/project.js';
import { drawGlassesSvg } from '../../toolkit/glass/svg.js';
import { findGlass } from '../../toolkit/panel/panels.js';
import { recordVcd } from '../../toolkit/sim/record-vcd.js';
import { wireUp, type Faceplate } from '../../toolkit/sim/rig.js';
import { Session, SETTLE_MS } from '../../toolkit/sim/session.js';
import { surround, type Hands } from '../../toolkit/sim/surroundings.js';
import type { BuiltProgram } from '../build/program/build-program.js';
import type { Target } from '../commands/target.js';
import { panelsIn } from '../files/project-files.js';
import { writeWhole } from '../files/text-file.js';
import { openBoard, openBoardForUser } from './open-board.js';
import { scrollingScreen } from './screens.js';

export interface RunFlags {
  emulate?: boolean;
  vcd?: string;
  svg?: string;
  hidden?: string;
  hiddenVariant?: string;
  ms: number;
}

/** A built program on a simulated board, with all that is around it. */
export interface Run {
  session: Session;
  hands?: Hands;
  /** Writes --vcd and --svg. */
  save(): void;
}

/** PIO at 125 MHz is slow to simulate, so the counter gets its shortest gate. */
export function shortenGate({ radio }: Project): void {
  if (radio?.part === 'counter') (radio.sourceSettings as CounterSettings).gateMs = 1;
}

async function faceplatesOf(
  { project, built, board }: Target,
  flags: RunFlags,
): Promise<Faceplate[]> {
  if (!project) {
    const { findFaceplates } = await import('./find-faceplate.js');
    return findFaceplates(built as BuiltProgram, board, flags.ms, !!flags.emulate);
  }
  const { glass, pins, options } = project;
  const { panel } = flags.hidden
    ? findGlass({ panel: flags.hidden, chip: glass.chip.name }, panelsIn())
    : glass;
  const variant = flags.hiddenVariant ?? options.variant ?? panel.options.variant;
  return [{ chip: glass.chip, panel, pins, variant: variant as string | undefined }];
}

/** Wires up a board that is still switched off. */
export async function openRun(target: Target, flags: RunFlags): Promise<Run> {
  const { project } = target;
  const open = project ? openBoard : openBoardForUser;
  const board = await open(target.board, target.code, !!flags.emulate);
  const rigs = (await faceplatesOf(target, flags)).map((faceplate) => wireUp(board, faceplate));
  const hands = project?.radio && surround(rigs[0], project.radio);
  const session = new Session(board, rigs, scrollingScreen, !!flags.hidden);
  session.traces = target.built && new TraceReader(target.built.map);
  const vcd = flags.vcd ? recordVcd(session) : undefined;
  return {
    session,
    hands,
    save() {
      if (!rigs.length) return;
      if (flags.vcd && vcd) writeWhole(flags.vcd, vcd());
      if (flags.svg) writeWhole(flags.svg, drawGlassesSvg(session.glasses));
    },
  };
}

export function startRun({ session }: Run, program: string | undefined): void {
  session.powerOn(program ? 0 : SETTLE_MS);
  if (session.rigs.length) return;
  session.screen.print(`${program} did not get through a call of connect(), so there is no glass.`);
}
