import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import type { Command } from 'commander';
import { UserError } from '../../toolkit/user-error.js';
import { claimOutputs } from '../files/file-guard.js';
import { writeWhole } from '../files/text-file.js';
import { flagOf } from '../flags.js';
import { PAGE_FILE } from '../package-files.js';
import type { WebFlags } from '../web/wishes.js';
import { withPortFlags } from './port.js';
import { watch, withSimFlags } from './sim.js';

async function openBrowser(address: string): Promise<void> {
  const { default: open } = await import('open');
  const failed = () => console.warn('Warning: no browser would start; open that address yourself.');
  await open(address).then((browser) => browser.on('error', failed), failed);
}

function writePage(out: string, command: Command): void {
  const flag = Object.keys(command.opts()).find(
    (name) => !['out', 'open'].includes(name) && command.getOptionValueSource(name) === 'cli',
  );
  const extra = command.args[0] ?? (flag && flagOf(flag));
  if (extra) throw new UserError(`--out writes the same page for everybody; drop ${extra}`);
  if (!/\.html?$/i.test(out)) throw new UserError(`--out ${out}: give a name that ends in .html`);
  claimOutputs({ '--out': out });
  writeWhole(out, readFileSync(PAGE_FILE));
  console.log(`Wrote ${out}. Open it in a browser; it needs no network, and nothing installed.`);
}

async function servePage(program: string | undefined, flags: WebFlags & { open: boolean }) {
  claimOutputs({ '--vcd': flags.vcd, '--svg': flags.svg });
  // These load the bundler, which the list of commands need not wait for.
  const { Lending } = await import('../web/lender.js');
  const { serve } = await import('../web/server.js');
  const lending = new Lending(program, flags);
  const server = await serve(lending);

  const ended = new AbortController();
  const { signal } = ended;
  const stopped = Promise.race(
    ['SIGINT', 'SIGTERM'].map((name) => once(process, name, { signal })),
  );
  console.log(
    `The page is at ${server.address}\nKeep this running while you use it. Ctrl-C quits.`,
  );
  if (flags.open) await openBrowser(server.address);
  if (flags.watch)
    void watch(async () => lending.reread(), program, { print: console.log }, signal);
  await stopped;
  ended.abort();
  try {
    lending.saveRun();
  } finally {
    await server.close();
  }
}

export function addWebCommand(program: Command): void {
  withPortFlags(withSimFlags(program.command('web')))
    .description('wire, map, try and flash a faceplate, on a page in your browser')
    .option('--no-open', 'only print the address')
    .option('--out <file.html>', 'write the page as one file, which works with nothing installed')
    .addHelpText(
      'after',
      '\nExample:\n  ccb-lcd web --hidden toyota-86120-08010\n  ccb-lcd web --out ccb-lcd.html',
    )
    .action((program, flags, command) =>
      flags.out === undefined ? servePage(program, flags) : writePage(flags.out, command),
    );
}
