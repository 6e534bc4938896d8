import { relative, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { InvalidArgumentError, type Command } from 'commander';
import { startThreadsAhead } from '../../simulator/node/threads.js';
import { findGlass, type Glass } from '../../toolkit/panel/panels.js';
import { enterLine } from '../../toolkit/sim/controls.js';
import { demoSteps } from '../../toolkit/sim/demo.js';
import { SETTLE_MS, type SimScreen } from '../../toolkit/sim/session.js';
import { messageOf, UserError } from '../../toolkit/user-error.js';
import { claimOutputs, inputsSoFar, noteStandardInput } from '../files/file-guard.js';
import { panelsIn } from '../files/project-files.js';
import { inFlags, wholeNumber } from '../flags.js';
import { interact, type Simulation } from '../sim/interactive.js';
import { fitToBoard, openRun, type RunFlags, type SavedRun } from '../sim/run.js';
import { scrollingScreen } from '../sim/screens.js';
import { afterEachEdit } from '../sim/watch.js';
import { buildTarget, withTargetFlags, type TargetFlags } from './target.js';

export interface SimFlags extends TargetFlags, RunFlags {
  hidden?: string;
  hiddenVariant?: string;
  watch?: boolean;
  repl?: boolean;
}

const isExploring = ({ hidden, hiddenVariant }: SimFlags) => !!(hidden ?? hiddenVariant);

export function hiddenGlass(program: string | undefined, flags: SimFlags): Glass | undefined {
  if (!flags.hidden) return undefined;
  if (program || flags.panel)
    throw new UserError('--hidden takes the place of a program or --panel');
  return findGlass({ panel: flags.hidden, chip: flags.chip as string | undefined }, panelsIn());
}

/** Builds, and wires up a board that is still switched off. */
async function prepare(
  program: string | undefined,
  flags: SimFlags,
  warn?: (text: string) => void,
): Promise<SavedRun & Simulation> {
  // One to find the program's glasses, and one to run it.
  if (program) startThreadsAhead(2);
  const hidden = hiddenGlass(program, flags);
  const target = await buildTarget(program, flags, {
    defaults: (config) => ({
      app: isExploring(flags) ? 'console' : 'radio',
      chip: hidden?.chip.name ?? (config.panel === undefined ? 'lc75813' : undefined),
      duty: hidden?.panel.options.duty,
    }),
    adjust: (project) => fitToBoard(project, flags),
    warn,
  });
  const run = await openRun(target, flags, {
    faceplate: hidden?.file,
    variant: flags.hiddenVariant,
  });
  const { project } = target;
  const hasDemo = project && !program && !isExploring(flags) && !flags.repl;
  return { ...run, steps: hasDemo ? demoSteps(run.session, project) : [] };
}

/** While the job fails, the last run is left as it is. */
export function watch(
  job: () => Promise<void>,
  program: string | undefined,
  screen: Pick<SimScreen, 'print'>,
  signal?: AbortSignal,
): Promise<void> {
  const paths = () => [...inputsSoFar(), ...(program ? [resolve(program)] : [])];
  const attempt = async (edited?: string) => {
    if (edited) screen.print(`${relative('.', edited)} has changed.`);
    await job().catch((error) => screen.print(`error: ${inFlags(messageOf(error))}`));
  };
  return afterEachEdit(paths, attempt, signal);
}

async function onTerminal(program: string | undefined, flags: SimFlags): Promise<void> {
  const { screen, play, leave, ended } = interact();
  const left = new AbortController();
  void ended.then(() => left.abort());
  let run: (SavedRun & Simulation) | undefined;
  async function replaceRun(): Promise<void> {
    const next = await prepare(program, flags, screen.print);
    if (left.signal.aborted) return;
    run?.session.board.powerOff();
    play((run = next));
    next.start();
  }
  try {
    await (flags.watch ? watch(replaceRun, program, screen, left.signal) : replaceRun());
    await ended;
    run?.save();
  } finally {
    await leave();
    run?.session.board.powerOff();
  }
}

async function inBatch(program: string | undefined, flags: SimFlags): Promise<void> {
  if (flags.repl) noteStandardInput();
  const run = await prepare(program, flags);
  const { session } = run;
  try {
    run.start();
    for (const step of run.steps) session.run(step());
    if (program && !flags.repl) session.playUntil(flags.ms);
    if (program && flags.repl) session.play(SETTLE_MS);
    for await (const line of flags.repl ? createInterface({ input: process.stdin }) : []) {
      session.play(enterLine(session, line));
      if (program) session.play(SETTLE_MS);
      else session.run(SETTLE_MS);
    }
    run.save();
  } finally {
    session.board.powerOff();
  }
  const isJudged = !flags.repl && !isExploring(flags);
  if (!session.rigs.length || (isJudged && session.failed)) process.exitCode = 1;
}

async function simulate(program: string | undefined, flags: SimFlags): Promise<void> {
  claimOutputs({ '--vcd': flags.vcd, '--svg': flags.svg });
  hiddenGlass(program, flags);
  if (process.stdin.isTTY && process.stdout.isTTY) return onTerminal(program, flags);
  if (!flags.watch) return inBatch(program, flags);
  if (flags.repl) throw new UserError('a pipe can be read only once; drop --watch or --repl');
  return watch(() => inBatch(program, flags), program, scrollingScreen);
}

function i2cAddresses(text: string): number[] {
  const addresses = text.split(',').map(Number);
  if (addresses.every((each) => Number.isInteger(each) && each > 0 && each < 128)) return addresses;
  throw new InvalidArgumentError('Give addresses up to 0x7f, with commas, such as 0x60,0x68.');
}

/** The flags that sim and web share. */
export function withSimFlags(command: Command): Command {
  return withTargetFlags(command)
    .option('--emulate', 'use real Kaluma or Espruino on an emulated RP2040; needs their images')
    .option('--watch', 'build and start again each time that a file is saved')
    .option('--svg <file>', 'write the glass as it is at the end')
    .option('--vcd <file>', 'write the bus as a VCD, for PulseView')
    .option('--hidden <name|file>', 'wire up this panel without telling the firmware, to try map()')
    .option(
      '--hidden-variant <name>',
      'give the chip this layout without telling, to try variant()',
    )
    .option('--i2c <addresses>', 'put dummy devices on I2C, such as 0x60,0x68', i2cAddresses)
    .option('--repl', 'skip the demo, and read REPL lines even from a pipe')
    .option('--ms <ms>', 'how long your own program runs with no terminal', wholeNumber, 3000);
}

export function addSimCommand(program: Command): void {
  withSimFlags(program.command('sim'))
    .description(
      'run a built program against a virtual chip, and draw its glass (default: the radio)',
    )
    .addHelpText(
      'after',
      '\nExample:\n  ccb-lcd sim --panel toyota-86120-08010\n  ccb-lcd sim main.ts --watch',
    )
    .action(simulate);
}
