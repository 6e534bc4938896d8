// The map that the console's own mapper has stored on a board, read through the REPL.
import type { Runtime, Shell } from '../../boards/parts.js';
import { mapRecordName, openAnswers } from '../../firmware/console/mapper/answers.js';
import { SLOTS } from '../../firmware/record.js';
import { segmentCount } from '../../lib/chips/pin-map.js';
import { UserError } from '../user-error.js';
import type { Label, Labels } from './labels.js';
import type { Sheet } from './sheet.js';

/** An expression for a file's text, which is empty if the file is absent. */
const READ: Record<Runtime, (name: string) => string> = {
  kaluma: (name) =>
    `require("fs").exists("/${name}")?require("fs").readFile("/${name}")` +
    '.reduce((text,byte)=>text+String.fromCharCode(byte),""):""',
  espruino: (name) => `require("Storage").read("${name}")||""`,
};

/** A board keeps ASCII only, so a record may hold any other sign as `%u00b0`. */
const unescaped = (name: string): string =>
  name.replace(/%u([\da-f]{4})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

export async function readAnswers(
  ask: (line: string) => Promise<string>,
  runtime: Runtime,
  { chip, duty }: Sheet,
): Promise<Labels> {
  const record = mapRecordName(chip.name, duty);
  const files = new Map<string, string>();
  for (const name of SLOTS.map((slot) => record + slot)) {
    const reply = await ask(`console.log("<file",${READ[runtime](name)},">")`);
    const text = /^<file ([^]*) >$/m.exec(reply)?.[1];
    if (text === undefined) throw new UserError(`the board could not read ${name}: ${reply}`);
    if (text) files.set(name, text);
  }
  const ignore = () => {};
  const shell: Shell = {
    ...{ log: ignore, expose: ignore, throwLater: ignore, writeFile: ignore },
    readFile: (name) => files.get(name),
  };
  const answers = openAnswers(shell, record);
  const labels = new Map<number, Label | null>();
  for (let segment = 1; segment <= segmentCount(chip, duty); segment++) {
    const label = answers.labelOf(segment);
    if (label !== undefined)
      labels.set(segment, label && { ...label, name: unescaped(label.name) });
  }
  return labels;
}
