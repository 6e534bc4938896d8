import { NO_ROOM, savingCalls, STORAGE_IS_FULL } from '../../toolkit/flash/espruino.js';
import { reboot, type Reopen } from '../../toolkit/flash/kaluma-reboot.js';
import type { Link } from '../../toolkit/flash/link.js';
import type { StartReport } from '../../toolkit/flash/start-report.js';
import {
  checkProgram,
  FLASH_AGAIN,
  needsEmptyPio,
  prepareBoard,
  startProgram,
  stopProgram,
  type Upload,
} from '../../toolkit/flash/upload.js';
import { UserError } from '../../toolkit/user-error.js';
import { baudRateOf } from '../../toolkit/config/boards.js';
import { PORT_ADVICE } from './serial-port.js';
import { runTool, toolFailure, type RunResult, type Tool } from './tool.js';

export const TOOL_NAMES = { kaluma: '@kaluma/cli', espruino: 'espruino' };

/** Kaluma's tool tells nothing until it is done, so its time-out grows with the program. */
const SLOWEST_BYTES_PER_MS = 4;
/** With a board file, and the one module named as built in, Espruino's tool fetches nothing. */
const BOARD_FILE = JSON.stringify({ MODULES: 'Storage' });
/** It would leave before a slow board is done, so it is told to stay, and then stopped. */
const STAY_SECONDS = 24 * 3600;

type Sender = (tool: Tool, link: Link, job: Upload) => Promise<RunResult>;

const sendToKaluma: Sender = async (tool, { name: port, timeoutMs }, { code }) => {
  // Later releases renamed the command.
  const help = await runTool(tool, ['--help'], { timeoutMs });
  const command = help.lines.some((line) => line.startsWith('flash ')) ? 'flash' : 'write';
  const result = await runTool(tool, [command, 'program.js', `--port=${port}`], {
    files: { 'program.js': code },
    timeoutMs: timeoutMs + code.length / SLOWEST_BYTES_PER_MS,
  });
  if (result.timedOut) throw toolFailure(`the upload stalled. ${FLASH_AGAIN}`, tool, result);
  if (![...help.lines, ...result.lines].some((line) => line.includes('bindings file')))
    return result;
  throw new UserError(
    `${tool.name} lacks its native addon. Leave out --tool; or install Python and a C++ compiler, ` +
      'and run: npm rebuild @serialport/bindings --ignore-scripts=false',
  );
};

/** In Base64 the program is safe from the tool, which rewrites source and fetches each `require`. */
const sendToEspruino: Sender = async (tool, { name: port, timeoutMs }, job) => {
  const program = Buffer.from(job.code);
  const script = savingCalls(program).map(
    ({ call, saved }) => `${call};print("ccb-lcd saved",${saved});`,
  );
  const args = [
    ...['upload.js', '--board', 'board.json', '--no-ble', '--sleep', `${STAY_SECONDS}`],
    ...['-b', `${baudRateOf(job.board)}`, '--port', port],
  ];
  let percent: number | undefined;
  const result = await runTool(tool, args, {
    files: { 'upload.js': script.join('\n'), 'board.json': BOARD_FILE },
    timeoutMs,
    onLine(line) {
      const [, saved] = /ccb-lcd saved (\d+)$/.exec(line) ?? [];
      if (!saved) return undefined;
      percent = Math.floor((100 * Number(saved)) / program.length);
      job.onProgress?.({ step: 'Sending', percent });
      return Number(saved) === program.length ? 'finished' : 'progress';
    },
  });
  if (result.lines.some((line) => line.includes(NO_ROOM))) throw new UserError(STORAGE_IS_FULL);
  if (percent === 100) return result;
  const failure =
    percent === undefined
      ? `Espruino took nothing on ${port}. ${PORT_ADVICE}`
      : `sending stopped at ${percent}%. ${FLASH_AGAIN}`;
  throw toolFailure(failure, tool, result);
};

const SENDERS = { kaluma: sendToKaluma, espruino: sendToEspruino };

/**
 * As `upload`, but the runtime's own tool sends the program. That needs the port to itself, so the
 * link is closed, and the one from `reopen` is used for the check: neither tool reports a failure.
 */
export async function uploadByTool(
  tool: Tool,
  link: Link,
  reopen: Reopen,
  job: Upload,
): Promise<StartReport> {
  await (await prepareBoard(link, reopen, job)).close();
  job.onProgress?.({ step: 'Sending', percent: 0 });
  const result = await SENDERS[job.board.runtime](tool, link, job);
  let again: Link;
  try {
    again = await reopen();
    await stopProgram(again, job.board);
    await checkProgram(again, job);
  } catch (error) {
    throw error instanceof UserError ? toolFailure(error.message, tool, result) : error;
  }
  const report = await startProgram(again, reopen, job);
  if (needsEmptyPio(job)) {
    // Kaluma's tool ran the program too, so the start that was watched had less PIO memory.
    await stopProgram(again, job.board);
    await reboot(again, reopen, job.onReboot);
  }
  return report;
}
