// The mapper's record on a board, read and written through the REPL with the console's own code.
import type { Runtime, Shell } from '../../boards/parts.js';
import { mapRecordName, openAnswers } from '../../firmware/console/mapper/answers.js';
import { openRecord, saveWhole, SLOTS } from '../../firmware/record.js';
import { segmentCount } from '../../lib/chips/pin-map.js';
import { UserError } from '../../toolkit/user-error.js';
import type { Bench } from './bench.js';
import { fromBoard, toBoard, type Labels } from './labels.js';
import type { Sheet } from './sheet.js';

/** Even with every character escaped, a line stays within the smallest board's input. */
const PIECE_LENGTH = 160;

/** Expressions that read a file, as empty if it is absent, and write the global `$text` to one. */
const FILES: Record<Runtime, { read(name: string): string; write(name: string): string }> = {
  kaluma: {
    read: (name) =>
      `require("fs").exists("/${name}")?require("fs").readFile("/${name}")` +
      '.reduce((text,byte)=>text+String.fromCharCode(byte),""):""',
    write: (name) => `require("fs").writeFile("/${name}",new TextEncoder().encode($text))`,
  },
  espruino: {
    read: (name) => `require("Storage").read("${name}")||""`,
    write: (name) => `require("Storage").write("${name}",$text)`,
  },
};

type Files = Map<string, string>;

const shellOver = (files: Files): Shell => ({
  log() {},
  expose() {},
  throwLater() {},
  readFile: (name) => files.get(name),
  writeFile: (name, text) => void files.set(name, text),
});

const recordOf = ({ chip, duty }: Sheet) => mapRecordName(chip.name, duty);

async function readFiles(bench: Bench, record: string): Promise<Files> {
  const files: Files = new Map();
  for (const name of SLOTS.map((slot) => record + slot)) {
    const reply = await bench.ask(`console.log("<file",${FILES[bench.runtime].read(name)},">")`);
    const text = /^<file ([^]*) >$/m.exec(reply)?.[1];
    if (text === undefined) throw new UserError(`the board could not read ${name}: ${reply}`);
    if (text) files.set(name, text);
  }
  return files;
}

async function writeFile(bench: Bench, name: string, text: string): Promise<void> {
  await bench.ask('global.$text=""');
  for (let at = 0; at < text.length; at += PIECE_LENGTH)
    await bench.ask(`$text+=${JSON.stringify(text.slice(at, at + PIECE_LENGTH))},0`);
  const reply = await bench.ask(
    `${FILES[bench.runtime].write(name)},delete global.$text,console.log("<written>")`,
  );
  if (!/^<written>$/m.test(reply))
    throw new UserError(`the board could not write ${name}: ${reply}`);
}

export async function readAnswers(bench: Bench, sheet: Sheet): Promise<Labels> {
  const record = recordOf(sheet);
  const answers = openAnswers(shellOver(await readFiles(bench, record)), record);
  const labels: Labels = new Map();
  for (let segment = 1; segment <= segmentCount(sheet.chip, sheet.duty); segment++) {
    const label = answers.labelOf(segment);
    if (label !== undefined) labels.set(segment, label && fromBoard(label));
  }
  return labels;
}

/** One write, where an `is` for each segment would wear the flash and take minutes. */
export async function writeAnswers(bench: Bench, sheet: Sheet): Promise<void> {
  const record = recordOf(sheet);
  const scratch = shellOver(new Map());
  openAnswers(scratch, record).set(
    [...sheet.labels].map(([segment, label]) => ({ segment, label: label && toBoard(label) })),
  );
  const before = await readFiles(bench, record);
  const after = new Map(before);
  saveWhole(openRecord(shellOver(after), record), openRecord(scratch, record).saved);
  for (const [name, text] of after) {
    if (text !== before.get(name)) await writeFile(bench, name, text);
  }
}
