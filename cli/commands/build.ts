import type { Command } from 'commander';
import { kalumaUf2 } from '../../toolkit/uf2/kaluma-uf2.js';
import { MAX_FIRMWARE_BYTES } from '../../toolkit/uf2/read-firmware.js';
import { UserError } from '../../toolkit/user-error.js';
import { writeMapFile } from '../build/map-file.js';
import { claimOutputs } from '../files/file-guard.js';
import { readBytes, writeWhole } from '../files/text-file.js';
import { buildTarget, withTargetFlags, type TargetFlags } from './target.js';
import { printWiring, wiringOf } from './wiring.js';

interface BuildFlags extends TargetFlags {
  out: string;
  kaluma?: string;
}

async function build(program: string | undefined, flags: BuildFlags): Promise<void> {
  const { out, kaluma } = flags;
  const isUf2 = /\.uf2$/i.test(out);
  if (!isUf2 && !/\.js$/i.test(out)) throw new UserError(`--out ${out} must end in .js or .uf2`);
  if (!isUf2 && kaluma !== undefined)
    throw new UserError('--kaluma needs an --out that ends in .uf2');
  const mapPath = `${out}.map`;
  claimOutputs({ '--out': out });
  if (program !== undefined) claimOutputs({ '--out': mapPath });

  const target = await buildTarget(program, flags);
  const wiring = await wiringOf(target);
  const { code, board, built } = target;
  const runtime =
    kaluma === undefined
      ? undefined
      : { name: kaluma, bytes: readBytes(kaluma, MAX_FIRMWARE_BYTES) };
  writeWhole(out, isUf2 ? kalumaUf2(code, board, runtime) : code);
  if (built) writeMapFile(mapPath, built.map);
  printWiring(wiring);
  console.log(`Wrote ${out}: ${code.length} bytes of program for ${board.id}.`);
  if (built) console.log(`Wrote ${mapPath}, with which ccb-lcd repl names your lines in an error.`);
  if (!isUf2) return;
  console.log('Hold BOOTSEL, plug the board in, and drag the file onto the drive that appears.');
  if (!kaluma) console.log('The board must have Kaluma already. For a blank one, add --kaluma.');
}

export function addBuildCommand(program: Command): void {
  withTargetFlags(program.command('build'))
    .description('make one self-contained program for a board')
    .requiredOption('--out <file>', 'a .js file, or a .uf2 to drag onto a Pico')
    .option('--kaluma <file>', "Kaluma's own .uf2 or .bin, to merge in for a blank board")
    .addHelpText(
      'after',
      '\nExample:\n  ccb-lcd build --app console --chip lc75813 --out console.js' +
        '\n  ccb-lcd build --app radio --chip lc75813 --kaluma kaluma.uf2 --out radio.uf2',
    )
    .action(build);
}
