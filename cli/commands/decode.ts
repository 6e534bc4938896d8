import { InvalidArgumentError, type Command } from 'commander';
import { parseSampleRate } from '../../toolkit/capture/capture.js';
import { LINES } from '../../toolkit/decode/channel-names.js';
import { decodeFile, type DecodeFlags } from '../../toolkit/decode/decode-file.js';
import { openDiskFile } from '../files/disk-file.js';
import { panelsIn } from '../files/project-files.js';
import { terminalOutput } from './decode-output.js';
import { wholeNumber } from './target.js';

function sampleRate(text: string): number {
  const hz = parseSampleRate(text);
  if (!hz) throw new InvalidArgumentError('Give a rate such as 24MHz or 1000000.');
  return hz;
}

function volts(text: string): number {
  const number = /^\s*(-?\d+(?:[.,]\d+)?)\s*v?\s*$/i.exec(text)?.[1];
  if (!number) throw new InvalidArgumentError('Give volts, such as 2.5.');
  return Number(number.replace(',', '.'));
}

export function addDecodeCommand(program: Command): void {
  const command = program
    .command('decode')
    .description("explain a logic analyser's capture of the bus")
    .argument('<file>', 'CSV or VCD, gzipped or not; or a .sr, .sal or .dsl session')
    .option('--panel <name|file>', 'draw this glass, and read the text on it')
    .option('--chip <name>', 'read the traffic as this chip (default: the best fit)')
    .option('--duty <3|4>', 'read it in 1/3 or 1/4 duty', wholeNumber)
    .option('--variant <name>', 'read it as this candidate for an inferred layout');
  for (const line of LINES) {
    command.option(`--${line} <channel>`, `the name or number of ${line.toUpperCase()}'s channel`);
  }
  command
    .option('--sample-rate <rate>', 'such as 24MHz, if the file does not say', sampleRate)
    .option('--threshold <volts>', 'between low and high (default: midway on each channel)', volts)
    .option('--no-transactions', 'print only pictures, keys and faults')
    .addHelpText('after', '\nExample:\n  ccb-lcd decode power-on.sr --panel toyota-86120-08010')
    .action(async (path: string, flags: DecodeFlags) => {
      const output = terminalOutput(process.stdout, process.stderr);
      const file = await openDiskFile(path);
      await decodeFile(file, flags, output, panelsIn()).finally(output.eraseProgress);
    });
}
