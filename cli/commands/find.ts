import { createInterface } from 'node:readline';
import { InvalidArgumentError, type Command } from 'commander';
import { wiringLines } from '../../toolkit/circuit/words.js';
import { BOARDS, PIN_ROLES } from '../../toolkit/config/boards.js';
import { CONFIG_VERSION, DEFAULT_CONFIG_FILE } from '../../toolkit/config/config-file.js';
import { projectOf, type Project } from '../../toolkit/config/project.js';
import {
  describeFinding,
  finderCircuit,
  finderRecipe,
  reportOf,
  settledBy,
} from '../../toolkit/find/finding.js';
import { progressAfter, QUESTION, STOP_BLINKING, type Finding } from '../../toolkit/find/search.js';
import { BoardRepl } from '../../toolkit/flash/board-repl.js';
import { upload } from '../../toolkit/flash/upload.js';
import { withKnownKeys, type JsonObject } from '../../toolkit/text/json.js';
import { UserError } from '../../toolkit/user-error.js';
import { claimOutputs, releaseInput } from '../files/file-guard.js';
import { readConfig } from '../files/project-files.js';
import { writeKeepingOld } from '../files/text-file.js';
import { openPort, withPortFlags, type PortFlags } from './port.js';

interface FindFlags extends PortFlags {
  pins?: JsonObject;
  out: string;
}

function threePins(text: string): JsonObject {
  const [cl, di, ce, more] = text.split(',').map((pin) => pin.trim());
  if (ce && !more) return { cl, di, ce };
  throw new InvalidArgumentError('Give three pins, such as 2,3,5.');
}

/** Asks until the input ends, or the search does. */
async function ask(repl: BoardRepl): Promise<{ found: Finding; answers: boolean[] }> {
  const answers: boolean[] = [];
  const input = createInterface({ input: process.stdin });
  const lines = input[Symbol.asyncIterator]();
  try {
    for (;;) {
      const progress = progressAfter(answers);
      await repl.type('call' in progress ? progress.call : STOP_BLINKING);
      if ('failure' in progress) throw new UserError(progress.failure);
      if ('found' in progress) return { found: progress.found, answers };
      console.log(`${answers.length + 1}. ${QUESTION} Type y, n, or b to go back.`);
      const { value, done } = await lines.next();
      if (done) throw new UserError('the answers ended too soon, so no config is written');
      if (/^\s*(y|yes|n|no)\s*$/i.test(value)) answers.push(/y/i.test(value));
      else if (/^\s*b(ack)?\s*$/i.test(value)) answers.pop();
    }
  } finally {
    input.close();
  }
}

async function searchOnBoard(project: Project, flags: FindFlags) {
  const { board } = project;
  let link = await openPort(board, flags);
  try {
    const { buildApp } = await import('../build/build.js');
    const port = link.name;
    console.log(`Putting the finder on ${port}, in place of its program.`);
    const reopen = async () => (link = await openPort(board, { ...flags, port }));
    await upload(link, reopen, { board, code: await buildApp(project) });
    return await ask(new BoardRepl(link));
  } finally {
    await link.close();
  }
}

async function find(flags: FindFlags): Promise<void> {
  const { out } = flags;
  if (!/\.json$/i.test(out)) throw new UserError(`--out ${out} must end in .json`);
  const { config } = readConfig(flags.config);
  // The config is there to be brought up to date, and its old text is kept.
  releaseInput(out);
  claimOutputs({ '--out': out });
  const oldPins = withKnownKeys('pins', config.pins ?? {}, PIN_ROLES);
  const given = { ...config, board: flags.board ?? config.board };
  const project = projectOf(finderRecipe(given, flags.pins ?? oldPins));
  console.log(wiringLines(project.board, 'the faceplate', [finderCircuit(project)]).join('\n'));

  const { found, answers } = await searchOnBoard(project, flags);
  console.log(`\n${describeFinding(found, project).join('\n')}`);
  console.log(`\n${reportOf(found, project, answers)}\n`);
  const { chip, options, pins } = settledBy(found, project);
  const written = {
    ...{ version: CONFIG_VERSION, app: 'console', ...config, board: project.board.id },
    // What was said of another chip goes.
    ...{ chip, options, panel: undefined, duty: undefined, variant: undefined },
    pins: { ...oldPins, ...pins },
  };
  const old = writeKeepingOld(out, `${JSON.stringify(written, undefined, 2)}\n`);
  console.log(`Wrote ${out}.${old ? ` What it held before is kept as ${old}.` : ''}`);
  console.log(`Next: npx ccb-lcd web${out === DEFAULT_CONFIG_FILE ? '' : ` --config ${out}`}`);
}

export function addFindCommand(program: Command): void {
  withPortFlags(program.command('find'))
    .description("find a faceplate's chip and the order of its three lines, and write a config")
    .option(
      '--pins <a,b,c>',
      "the three wires, in any order (default: the board's usual ones)",
      threePins,
    )
    .option('--board <name>', `${BOARDS.map(({ id }) => id).join(', ')} (default: pico)`)
    .option('--config <file>', `what is known already (default: ${DEFAULT_CONFIG_FILE})`)
    .option('--out <file>', 'the config to write', DEFAULT_CONFIG_FILE)
    .addHelpText('after', '\nExample:\n  ccb-lcd find --pins 2,3,5')
    .action(find);
}
