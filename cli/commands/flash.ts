import type { Command } from 'commander';
import { describeIdentity } from '../../toolkit/flash/identify.js';
import { StartError, type StartReport } from '../../toolkit/flash/start-report.js';
import { upload, type Progress, type Upload } from '../../toolkit/flash/upload.js';
import { inFlags } from '../flags.js';
import { findTool } from '../flash/tool.js';
import { TOOL_NAMES, uploadByTool } from '../flash/upload-by-tool.js';
import { boardOf, openPort, withPortFlags, type PortFlags } from './port.js';
import { converse } from './repl.js';
import { buildTarget, withTargetFlags } from './target.js';
import { printWiring, wiringOf } from './wiring.js';

interface FlashFlags extends PortFlags {
  tool?: boolean;
  repl?: boolean;
}

const WIPE_LINE = '\r\x1b[K';

/** On a terminal each figure replaces the last. A log gets one line for each quarter. */
function progressLine(): { show(progress: Progress): void; wipe(): void } {
  const { stdout } = process;
  let logged = '';
  return {
    show({ step, percent }) {
      const quarter = `${step} ${Math.floor(percent / 25)}`;
      if (stdout.isTTY) stdout.write(`${WIPE_LINE}${step}: ${percent}%`);
      else if (quarter !== logged) console.log(`${step}: ${percent}%`);
      logged = quarter;
    },
    wipe: () => void (stdout.isTTY && stdout.write(WIPE_LINE)),
  };
}

function printStart({ doubt, printed }: StartReport): void {
  const verdict = doubt
    ? `The program runs at each power-on.\n${doubt}`
    : 'The program has started, and starts at each power-on.';
  console.log(`Saved and checked. ${verdict}`);
  process.stdout.write(printed);
}

async function flash(program: string | undefined, flags: FlashFlags): Promise<void> {
  const board = boardOf(flags);
  const tool = flags.tool && findTool(TOOL_NAMES[board.runtime]);
  let link = await openPort(board, flags);
  try {
    const target = await buildTarget(program, flags);
    printWiring(await wiringOf(target));
    const port = link.name;
    const progress = progressLine();
    const job: Upload = {
      board,
      code: target.code,
      map: target.built?.map,
      onFound(identity, doubts) {
        for (const doubt of doubts) console.warn(`Warning: ${inFlags(doubt)}`);
        console.log(
          `Uploading ${job.code.length} bytes to ${describeIdentity(identity)} on ${port}.`,
        );
      },
      onProgress: progress.show,
      onReboot() {
        progress.wipe();
        console.log('Rebooting the board, to clear what earlier programs left in it.');
      },
    };
    const reopen = async () => (link = await openPort(board, { ...flags, port }));
    try {
      const uploading = tool ? uploadByTool(tool, link, reopen, job) : upload(link, reopen, job);
      printStart(await uploading.finally(progress.wipe));
    } catch (error) {
      if (!(error instanceof StartError && flags.repl && link.isOpen)) throw error;
      console.error(`error: ${inFlags(error.message)}`);
      process.exitCode = 1;
    }
    if (flags.repl) await converse(link, process, job.map);
  } finally {
    await link.close();
  }
}

export function addFlashCommand(program: Command): void {
  withPortFlags(withTargetFlags(program.command('flash')))
    .description('build a program and save it on a board that has Kaluma or Espruino')
    .option('--repl', "then stay at the board's REPL, and show what the program prints")
    .option('--tool', "send it with the runtime's own tool: @kaluma/cli or espruino")
    .addHelpText('after', '\nExample:\n  ccb-lcd flash --app console --chip lc75813 --repl')
    .action(flash);
}
