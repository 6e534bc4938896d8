import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import { Command, CommanderError } from 'commander';
import { messageOf, UserError } from '../toolkit/user-error.js';
import { guardingFiles } from './files/file-guard.js';
import { inFlags } from './flags.js';

const { version } = createRequire(import.meta.url)('ccb-lcd/package.json') as { version: string };

const COMMANDS: Record<string, () => Promise<(program: Command) => void>> = {
  init: async () => (await import('./commands/init.js')).addInitCommand,
  build: async () => (await import('./commands/build.js')).addBuildCommand,
  flash: async () => (await import('./commands/flash.js')).addFlashCommand,
  repl: async () => (await import('./commands/repl.js')).addReplCommand,
  find: async () => (await import('./commands/find.js')).addFindCommand,
  sim: async () => (await import('./commands/sim.js')).addSimCommand,
  web: async () => (await import('./commands/web.js')).addWebCommand,
  decode: async () => (await import('./commands/decode.js')).addDecodeCommand,
  panel: async () => (await import('./commands/panel.js')).addPanelCommand,
};

/** Given the name of a command, it loads no other, and so starts sooner. */
export async function createProgram(only?: string): Promise<Command> {
  const program = new Command('ccb-lcd')
    .description('Segment LCDs on Sanyo/onsemi CCB chips, from Kaluma and Espruino boards')
    .version(version)
    .exitOverride()
    .addHelpText('after', '\nExample:\n  ccb-lcd sim --panel toyota-86120-08010');
  const names = only && Object.hasOwn(COMMANDS, only) ? [only] : Object.keys(COMMANDS);
  for (const name of names) (await COMMANDS[name]())(program);
  return program;
}

/** What the command prints when it fails. A stack is shown only to someone who asks for it. */
function describeFailure(error: unknown): string {
  if (process.env.CCB_LCD_DEBUG) return inspect(error);
  if (error instanceof UserError) return `error: ${error.message}`;
  return (
    `error: ${messageOf(error).replace(/\n\s+at .*/g, '')}\n` +
    'ccb-lcd did not expect this. To report it, run the command again with CCB_LCD_DEBUG=1 set.'
  );
}

export function reportFailure(error: unknown): void {
  // Commander has printed its own message, or the help.
  if (!(error instanceof CommanderError)) console.error(inFlags(describeFailure(error)));
  process.exitCode = error instanceof CommanderError ? error.exitCode : 1;
}

export async function main(args: string[]): Promise<void> {
  const run = async () => (await createProgram(args[0])).parseAsync(args, { from: 'user' });
  await guardingFiles(run).catch(reportFailure);
}
