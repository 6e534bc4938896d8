import { clearLine, createInterface, cursorTo } from 'node:readline';
import type { Command } from 'commander';
import type { SourceMap } from '../../toolkit/build/places.js';
import { TraceReader } from '../../toolkit/build/traces.js';
import { BOARDS } from '../../toolkit/config/boards.js';
import { DEFAULT_CONFIG_FILE } from '../../toolkit/config/config-file.js';
import { BoardRepl } from '../../toolkit/flash/board-repl.js';
import type { Link } from '../../toolkit/flash/link.js';
import { messageOf, UserError } from '../../toolkit/user-error.js';
import { readMapFile } from '../build/map-file.js';
import { boardOf, openPort, withPortFlags, type PortFlags } from './port.js';
import { buildTarget } from './target.js';

/** Espruino marks each result with =. Neither runtime's `undefined` is news. */
const tidy = (printed: string) => printed.replace(/^=?undefined\n/gm, '').replace(/^=(?!=)/gm, '');

/** Joins the terminal, or a pipe, to a board's REPL until the input ends. `map` is its program's. */
export async function converse(
  link: Link,
  { stdin: input, stdout: output }: Pick<NodeJS.Process, 'stdin' | 'stdout'> = process,
  map?: SourceMap,
): Promise<void> {
  const onTerminal = input.isTTY && output.isTTY;
  const lines = createInterface({ input, output: onTerminal ? output : undefined });
  function print(text: string): void {
    if (!onTerminal) return void output.write(text);
    cursorTo(output, 0);
    clearLine(output, 0);
    output.write(text);
    lines.prompt(true);
  }
  if (onTerminal) print(`The REPL on ${link.name}. Ctrl-C stops a script; Ctrl-D quits.\n`);
  const traces = map && new TraceReader(map);
  const repl = new BoardRepl(link, (text) => print(tidy(traces ? traces.explain(text) : text)));
  lines.on('SIGINT', () => {
    lines.write(null, { ctrl: true, name: 'e' });
    lines.write(null, { ctrl: true, name: 'u' });
    repl.interrupt();
  });
  void link.closed.then(() => lines.close());

  try {
    for await (const line of lines) {
      const reply = repl.type(line).catch((error) => {
        if (!onTerminal) throw new UserError(messageOf(error), { cause: error });
        if (link.isOpen) print(`error: ${messageOf(error)}\n`);
      });
      if (onTerminal) lines.prompt();
      else await reply;
    }
  } finally {
    lines.close();
    link.follow(() => {});
    if (onTerminal) output.write('\n');
  }
  if (!link.isOpen) throw link.lost();
}

/** A build gives the same bytes each time, so an unchanged source has the map of what was flashed. */
async function mapOf(
  program: string | undefined,
  flags: PortFlags,
): Promise<SourceMap | undefined> {
  if (program === undefined) return undefined;
  return /\.map$/i.test(program)
    ? readMapFile(program)
    : (await buildTarget(program, flags)).built?.map;
}

async function openRepl(program: string | undefined, flags: PortFlags): Promise<void> {
  const map = await mapOf(program, flags);
  const link = await openPort(boardOf(flags), flags);
  await converse(link, process, map).finally(() => link.close());
}

export function addReplCommand(program: Command): void {
  withPortFlags(program.command('repl'))
    .description("open a board's REPL, and leave its program running")
    .argument(
      '[program]',
      'its .map, or its source as it was flashed, to name your lines in errors',
    )
    .option('--board <name>', `${BOARDS.map(({ id }) => id).join(', ')} (default: pico)`)
    .option('--config <file>', `may name the board (default: ${DEFAULT_CONFIG_FILE})`)
    .addHelpText('after', '\nExample:\n  ccb-lcd repl --port /dev/ttyACM0')
    .action(openRepl);
}
