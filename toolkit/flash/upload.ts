import type { SourceMap } from '../build/places.js';
import type { BoardSpec } from '../config/boards.js';
import { utf8Of } from '../text/bytes.js';
import { UserError } from '../user-error.js';
import type { Counter } from './dialogue.js';
import { espruino } from './espruino.js';
import { checkIdentity, identify, type Identity } from './identify.js';
import { eraseProgram, kaluma } from './kaluma.js';
import { hasOwnPioProgram, reboot, type Reopen } from './kaluma-reboot.js';
import { LinkError, type Link } from './link.js';
import { watchStart } from './start.js';
import { reportStart, type StartReport } from './start-report.js';

const DIALOGUES = { kaluma, espruino };

export interface Progress {
  step: 'Sending' | 'Checking';
  percent: number;
}

export interface Upload {
  board: BoardSpec;
  code: string;
  /** To name the user's lines in an error. */
  map?: SourceMap;
  /** Called once the board is known to be the right one, before anything is erased. */
  onFound?(identity: Identity, doubts: string[]): void;
  onProgress?(progress: Progress): void;
  onReboot?(): void;
}

export const FLASH_AGAIN = 'The old program may be gone: check the cable, and flash again.';

/** Runs one step, and tells how far it has come, or came. */
async function measured<Result>(
  step: Progress['step'],
  { code, onProgress }: Upload,
  work: (program: Uint8Array, count: Counter) => Promise<Result>,
): Promise<Result> {
  const program = utf8Of(code);
  let percent = 0;
  onProgress?.({ step, percent });
  try {
    return await work(program, (bytes) => {
      const before = percent;
      percent = Math.floor((100 * bytes) / (program.length || 1));
      if (percent > before) onProgress?.({ step, percent });
    });
  } catch (cause) {
    if (!(cause instanceof LinkError)) throw cause;
    throw new UserError(
      `${step.toLowerCase()} stopped at ${percent}%: ${cause.message}. ${FLASH_AGAIN}`,
      { cause },
    );
  }
}

/** Refuses the wrong board, and stops the program on the right one. Nothing is erased. */
export async function stopProgram(
  link: Link,
  board: BoardSpec,
  onFound?: Upload['onFound'],
): Promise<void> {
  const identity = await identify(link);
  const doubts = checkIdentity(identity, board);
  onFound?.(identity, doubts);
  await DIALOGUES[board.runtime].stop(link);
}

export const needsEmptyPio = ({ board, code }: Upload): boolean =>
  board.runtime === 'kaluma' && hasOwnPioProgram(code);

/** Makes the board ready for the program, and returns the link to go on with. */
export async function prepareBoard(link: Link, reopen: Reopen, job: Upload): Promise<Link> {
  await stopProgram(link, job.board, job.onFound);
  if (!needsEmptyPio(job)) return link;
  // The old program would run at boot, and take its share again.
  await eraseProgram(link);
  try {
    const rebooted = await reboot(link, reopen, job.onReboot);
    await stopProgram(rebooted, job.board);
    return rebooted;
  } catch (cause) {
    if (!(cause instanceof UserError)) throw cause;
    throw new UserError(`${cause.message}\nThe old program is erased, so flash again.`, { cause });
  }
}

export async function checkProgram(link: Link, job: Upload): Promise<void> {
  const { holds } = DIALOGUES[job.board.runtime];
  if (!(await measured('Checking', job, (program, count) => holds(link, program, count))))
    throw new UserError(`the program arrived damaged. ${FLASH_AGAIN}`);
}

/** On Kaluma a start may fail for what earlier programs left, so it is tried again after a reboot. */
export async function startProgram(link: Link, reopen: Reopen, job: Upload): Promise<StartReport> {
  const { board, map } = job;
  const { startSigns } = DIALOGUES[board.runtime];
  let start = await watchStart(link, startSigns);
  if (start.outcome === 'failed' && board.runtime === 'kaluma' && !needsEmptyPio(job)) {
    try {
      await stopProgram(link, board);
      const rebooted = await reboot(link, reopen, job.onReboot);
      await stopProgram(rebooted, board);
      start = await watchStart(rebooted, startSigns);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return reportStart(start, map, `It could not be tried again: ${error.message}`);
    }
  }
  return reportStart(start, map);
}

/**
 * Saves a program on a board, checks it, and sees it start. The newest link stays open for a REPL,
 * after a `StartError` too.
 */
export async function upload(link: Link, reopen: Reopen, job: Upload): Promise<StartReport> {
  const { save } = DIALOGUES[job.board.runtime];
  const ready = await prepareBoard(link, reopen, job);
  await measured('Sending', job, (program, count) => save(ready, program, count));
  await checkProgram(ready, job);
  return startProgram(ready, reopen, job);
}
