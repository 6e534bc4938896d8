import { createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { optionsWorthKeeping } from '../../firmware/console/mapper/panel-file.js';
import type { Chip, Settings } from '../../lib/chips/chip.js';
import { checkUnpackedSize } from '../../toolkit/capture/capture.js';
import type { Candidate } from '../../toolkit/decode/candidates.js';
import { decodeFile } from '../../toolkit/decode/decode-file.js';
import type { Picture } from '../../toolkit/decode/picture.js';
import { checkGlass, parsePanel, type Glass } from '../../toolkit/panel/panels.js';
import { parseLetters } from '../../toolkit/pin-table/entry-names.js';
import { importPinTable } from '../../toolkit/pin-table/import.js';
import { readPinTable } from '../../toolkit/pin-table/table.js';
import { decodeLegacyText, decodeText, MAX_TEXT_BYTES } from '../../toolkit/text/decode-text.js';
import { looksLikeJson } from '../../toolkit/text/json.js';
import { blaming, messageOf, UserError } from '../../toolkit/user-error.js';
import { wholeNumber } from '../commands/target.js';
import { openDiskFile } from '../files/disk-file.js';
import { readBytes } from '../files/text-file.js';
import type { TableFacts } from './protocol.js';

const KEPT_PICTURES = 2000;
const KEPT_REPORT_CHARACTERS = 20_000;

export interface PinTable {
  kind: 'table';
  text: string;
  facts: TableFacts;
  warning?: string;
}

export interface Recording {
  kind: 'capture';
  chip: Chip;
  options: Settings;
  /** The D-numbers that are lit in each. */
  pictures: number[][];
  isCutShort: boolean;
  report: string;
}

export type Dropped = { kind: 'panel'; glass: Glass } | PinTable | Recording;

const USUAL_FACTS: TableFacts = {
  firstPin: 1,
  reversePins: false,
  digitsFromRight: false,
  pointsBefore: false,
  keepsDuty: false,
  colonAfter: '',
  letters: '',
};

export function readTable({ text, facts }: PinTable, name: string, chip: Chip, duty: number) {
  const colons = facts.colonAfter.split(/[ ,]+/).filter((digit) => digit);
  return importPinTable(text, name, {
    ...facts,
    chip,
    duty: facts.keepsDuty ? duty : undefined,
    letters: parseLetters(facts.letters),
    colonAfter: colons.length ? blaming('the colons', () => colons.map(wholeNumber)) : undefined,
  });
}

function optionsIn({ chip, duty, variant }: Candidate, { settings }: Picture): Settings {
  const known = settings.flatMap(({ name, value }) => (value === undefined ? [] : [[name, value]]));
  const options = optionsWorthKeeping(chip, { ...Object.fromEntries(known), duty });
  return variant ? { ...options, variant } : options;
}

/** Of a bus with several chips, the first to show a picture is taken. */
async function readCapture(path: string, onProgress: (text: string) => void): Promise<Recording> {
  let first: Candidate | undefined;
  let last: Picture | undefined;
  const found = { pictures: [] as number[][], isCutShort: false, report: '' };
  const onPicture = (candidate: Candidate, _: number, picture: Picture) => {
    if ((first ??= candidate) !== candidate) return;
    last = picture;
    if (found.pictures.length < KEPT_PICTURES) found.pictures.push(picture.lit);
    else found.isCutShort = true;
  };
  await decodeFile(
    await openDiskFile(path),
    { transactions: false, onPicture },
    {
      async write(text) {
        if (found.report.length < KEPT_REPORT_CHARACTERS)
          found.report = (found.report + text).slice(0, KEPT_REPORT_CHARACTERS);
        else found.isCutShort = true;
      },
      progress: (step, fraction) => onProgress(`${step}: ${Math.floor(100 * fraction)}%`),
    },
  );
  if (!first || !last) throw new UserError(`it holds no picture of a known chip.\n${found.report}`);
  return { kind: 'capture', chip: first.chip, options: optionsIn(first, last), ...found };
}

async function readFile(
  path: string,
  name: string,
  chip: Chip,
  onProgress: (text: string) => void,
): Promise<Dropped> {
  let panel: Buffer;
  try {
    const bytes = readBytes(path, MAX_TEXT_BYTES);
    const { text, warning } = decodeLegacyText(bytes, name);
    if (!looksLikeJson(text)) {
      readPinTable(text, { notes: [], warnings: [] });
      return { kind: 'table', text, warning, facts: USUAL_FACTS };
    }
    panel = bytes;
  } catch (asText) {
    return readCapture(path, onProgress).catch((asCapture) => {
      const reasons = `As a capture: ${messageOf(asCapture)}\nAs a pin table or a panel: ${messageOf(asText)}`;
      throw new UserError(reasons.replaceAll(path, name));
    });
  }
  const file = parsePanel(decodeText(panel, name), name);
  return { kind: 'panel', glass: checkGlass(name, file, file.chip ?? chip.name) };
}

async function* limited(pieces: AsyncIterable<Buffer>) {
  let size = 0;
  for await (const piece of pieces) {
    checkUnpackedSize((size += piece.length));
    yield piece;
  }
}

/** Tells a panel, a pin table and a capture apart by their contents. */
export async function readDropped(
  pieces: AsyncIterable<Buffer>,
  name: string,
  chip: Chip,
  onProgress: (text: string) => void,
): Promise<Dropped> {
  // The decoder reads a capture several times, and it may be larger than memory.
  const folder = await mkdtemp(join(tmpdir(), 'ccb-lcd-'));
  try {
    const path = join(folder, 'upload');
    await pipeline(limited(pieces), createWriteStream(path));
    return await readFile(path, name, chip, onProgress);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
