import type { Command } from 'commander';
import { claimAbout } from '../../toolkit/config/chips.js';
import { CAPTURE_SETTINGS } from '../../toolkit/decode/capture-settings.js';
import { decodeFile, type DecodeFlags } from '../../toolkit/decode/decode-file.js';
import { openDiskFile } from '../files/disk-file.js';
import { panelsIn } from '../files/project-files.js';
import { addFlags, wholeNumber } from '../flags.js';
import { terminalOutput } from './decode-output.js';

export function addDecodeCommand(program: Command): void {
  const command = program
    .command('decode')
    .description("explain a logic analyser's capture of the bus")
    .argument('<file>', 'CSV or VCD, gzipped or not; or a .sr, .sal or .dsl session')
    .option('--panel <name|file>', 'draw this glass, and read the text on it')
    .option('--chip <name>', 'read the traffic as this chip (default: the best fit)')
    .option('--duty <3|4>', 'read it in 1/3 or 1/4 duty', wholeNumber)
    .option('--variant <name>', 'read it as this candidate for an inferred layout');
  const channels = { cl: 'channel', di: 'channel', ce: 'channel', do: 'channel' };
  addFlags(command, CAPTURE_SETTINGS, { ...channels, sampleRate: 'rate', threshold: 'volts' })
    .option('--no-transactions', 'print only pictures, keys and faults')
    .addHelpText('after', '\nExample:\n  ccb-lcd decode power-on.sr --panel toyota-86120-08010')
    .action(async (path: string, flags: DecodeFlags) => {
      const claim = claimAbout(flags.chip);
      if (claim) console.warn(`Warning: ${claim}`);
      const output = terminalOutput(process.stdout, process.stderr);
      const file = await openDiskFile(path);
      await decodeFile(file, flags, output, panelsIn()).finally(output.eraseProgress);
    });
}
