import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import type { Command } from 'commander';
import { tunerGlass } from '../../lib/panel/tuner-glass.js';
import { findChip } from '../../toolkit/config/chips.js';
import { drawLabelledSvg } from '../../toolkit/glass/svg.js';
import { formatPanel } from '../../toolkit/panel/format.js';
import {
  checkGlass,
  findGlass,
  parsePanel,
  SHIPPED_PANELS,
  type Glass,
} from '../../toolkit/panel/panels.js';
import { describeBits, describeParts } from '../../toolkit/panel/summary.js';
import { importPinTable, type ImportFacts } from '../../toolkit/pin-table/import.js';
import type { Remarks } from '../../toolkit/pin-table/remarks.js';
import { TABLE_SETTINGS } from '../../toolkit/pin-table/settings.js';
import { decodeLegacyText, decodeText, MAX_TEXT_BYTES } from '../../toolkit/text/decode-text.js';
import { looksLikeJson } from '../../toolkit/text/json.js';
import { UserError } from '../../toolkit/user-error.js';
import { claimOutputs } from '../files/file-guard.js';
import { panelsIn } from '../files/project-files.js';
import { readBytes, readStandardInput, writeKeepingOld, writeWhole } from '../files/text-file.js';
import { addFlags, flagOf, inFlags, wholeNumber } from '../flags.js';

interface PanelFlags extends Partial<Omit<ImportFacts, 'chip'>> {
  chip?: string;
  out?: string;
}

const PASTED = '-';

const EXAMPLES = `
Examples:
  ccb-lcd panel toyota-86120-08010
  ccb-lcd panel my.panel.json --out my.svg
  ccb-lcd panel table.csv --chip lc75813 --first-pin 5 --out my.panel.json`;

/** Only a pin table comes with remarks. */
type Input = { glass: Glass } & Partial<Remarks>;

/** A panel file or a pin table, whichever the bytes are. */
function readEither(bytes: Uint8Array, source: string, flags: PanelFlags): Input {
  const { chip, duty } = flags;
  const { text, warning } = decodeLegacyText(bytes, source);
  if (looksLikeJson(text))
    return { glass: checkGlass(source, parsePanel(decodeText(bytes, source), source), chip, duty) };
  if (chip === undefined) throw new UserError('a pin table needs --chip, such as --chip lc75813');
  const table = importPinTable(text, source, { ...flags, chip: findChip(chip) });
  return warning ? { ...table, warnings: [warning, ...table.warnings] } : table;
}

const mayBeTable = (input: string) =>
  !Object.hasOwn(SHIPPED_PANELS, input) && !/\.json[c5]?$/i.test(input) && existsSync(input);

async function readInput(input: string | undefined, flags: PanelFlags): Promise<Input> {
  const { chip, duty } = flags;
  if (input === PASTED) return readEither(await readStandardInput(), 'standard input', flags);
  if (input !== undefined) {
    return mayBeTable(input)
      ? readEither(readBytes(input, MAX_TEXT_BYTES), input, flags)
      : { glass: findGlass({ panel: input, chip, duty }, panelsIn()) };
  }
  if (chip === undefined)
    throw new UserError('name a panel or a file, or give --chip for the generic glass');
  return { glass: checkGlass('the generic glass', tunerGlass(findChip(chip)), chip, duty) };
}

const printable = (line: string) => inFlags(line).replace(/\p{Cc}/gu, '?');

async function showPanel(input: string | undefined, flags: PanelFlags): Promise<void> {
  const name = basename(input === PASTED ? 'panel' : (input ?? 'generic')).replace(
    /(\.panel)?\.\w+$/i,
    '',
  );
  const out = flags.out ?? `${name}.svg`;
  if (!/\.(svg|json)$/i.test(out)) throw new UserError(`--out ${out} must end in .svg or .json`);
  claimOutputs({ '--out': out });
  const { glass, notes, warnings = [] } = await readInput(input, flags);
  const tableFlag = Object.keys(flags).find((flag) => !['chip', 'duty', 'out'].includes(flag));
  if (tableFlag && !notes)
    throw new UserError(`${flagOf(tableFlag)} is only for a pin table, and this is a panel`);

  const title = glass.file.name ?? name;
  const bits = describeBits(glass);
  const isDrawing = /\.svg$/i.test(out);
  const credit = glass.file.credit ? [glass.file.credit] : [];
  let oldPanel: string | undefined;
  if (isDrawing) writeWhole(out, drawLabelledSvg(glass.panel, title, [...credit, ...bits]));
  else oldPanel = writeKeepingOld(out, formatPanel(glass.file));
  const lines = [
    title,
    ...[...credit, ...describeParts(glass), ...bits].map((line) => `  ${line}`),
    ...(notes ?? []).map((note) => `Note: ${note}`),
    `Wrote ${out}: ${isDrawing ? 'a drawing with D-numbers' : 'a panel file'}.`,
    ...(oldPanel ? [`What it held before is kept as ${oldPanel}.`] : []),
  ];
  console.log(lines.map(printable).join('\n'));
  for (const warning of warnings.concat(glass.claim ?? []))
    console.error(`warning: ${printable(warning)}`);
}

export function addPanelCommand(program: Command): void {
  const command = program
    .command('panel')
    .description("check and draw a panel, or make one from a datasheet's pin table")
    .argument(
      '[name|file]',
      `${Object.keys(SHIPPED_PANELS).join(', ')}, a panel file, any text that holds a pin table, or - for standard input`,
    )
    .option('--chip <name>', 'such as lc75813; alone, it chooses the generic glass')
    .option('--duty <3|4>', '1/3 or 1/4 duty', wholeNumber)
    .option('--out <file>', 'a drawing (.svg) or a panel file (.json) (default: NAME.svg)')
    .optionsGroup('For a pin table:');
  const values = { firstPin: 'n', colonAfter: 'digits', letters: 'pairs' };
  addFlags(command, TABLE_SETTINGS, values).addHelpText('after', EXAMPLES).action(showPanel);
}
