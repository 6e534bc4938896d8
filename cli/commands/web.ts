import { once } from 'node:events';
import type { Command } from 'commander';
import { findGlass } from '../../toolkit/panel/panels.js';
import { knownName } from '../../toolkit/text/suggest.js';
import { UserError } from '../../toolkit/user-error.js';
import { claimOutputs } from '../files/file-guard.js';
import { panelsIn } from '../files/project-files.js';
import type { WebFlags } from '../web/benches.js';
import { withPortFlags } from './port.js';
import { watch, withSimFlags } from './sim.js';

async function openBrowser(address: string): Promise<void> {
  const { default: open } = await import('open');
  const failed = () => console.warn('Warning: no browser would start; open that address yourself.');
  await open(address).then((browser) => browser.on('error', failed), failed);
}

async function web(program: string | undefined, flags: WebFlags & { open: boolean }) {
  claimOutputs({ '--vcd': flags.vcd, '--svg': flags.svg });
  if (flags.hidden && (program || flags.panel))
    throw new UserError('--hidden takes the place of a program or --panel');
  const hidden = flags.hidden
    ? findGlass({ panel: flags.hidden, chip: flags.chip as string | undefined }, panelsIn())
    : undefined;
  // These load the bundler, which the list of commands need not wait for.
  const { Workshop } = await import('../web/workshop.js');
  const { serve } = await import('../web/server.js');
  const workshop = new Workshop({ program, flags, hidden });
  const { name, options } = workshop.draft.chip;
  const variants = (options.variant?.values ?? []) as string[];
  if (flags.hiddenVariant)
    flags.hiddenVariant = knownName(`variant of ${name}`, flags.hiddenVariant, variants);
  if (program) void workshop.act('goTo', ['try']);
  const server = await serve(workshop);

  const ended = new AbortController();
  const { signal } = ended;
  const stopped = Promise.race(
    ['SIGINT', 'SIGTERM'].map((name) => once(process, name, { signal })),
  );
  console.log(
    `The page is at ${server.address}\nKeep this running while you use it. Ctrl-C quits.`,
  );
  if (flags.open) await openBrowser(server.address);
  if (flags.watch) void watch(() => workshop.rebuild(), program, { print: console.log }, signal);
  await stopped;
  ended.abort();
  server.close();
  await workshop.close();
}

export function addWebCommand(program: Command): void {
  withPortFlags(withSimFlags(program.command('web')))
    .description('wire, map, try and flash a faceplate, on a page in your browser')
    .option('--no-open', 'only print the address')
    .addHelpText('after', '\nExample:\n  ccb-lcd web --hidden toyota-86120-08010')
    .action(web);
}
