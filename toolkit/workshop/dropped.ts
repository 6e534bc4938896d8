// Reads a file that is dropped on the page. It may take minutes, so it is given a thread of its own.
import { optionsWorthKeeping } from '../../firmware/console/mapper/panel-file.js';
import type { Settings } from '../../lib/chips/chip.js';
import { PANEL_KEYS } from '../../lib/panel/load-panel.js';
import type { PanelFile } from '../../lib/panel/panel.js';
import { readRange, type SourceFile } from '../capture/source-file.js';
import { CONFIG_KEYS, parseConfig } from '../config/config-file.js';
import type { Candidate } from '../decode/candidates.js';
import { CAPTURE_SETTINGS } from '../decode/capture-settings.js';
import { decodeFile } from '../decode/decode-file.js';
import type { Picture } from '../decode/picture.js';
import { parsePanel } from '../panel/panels.js';
import { readPinTable } from '../pin-table/table.js';
import { checkSection } from '../settings/setting.js';
import { decodeLegacyText, decodeText, MAX_TEXT_BYTES, tooLarge } from '../text/decode-text.js';
import { looksLikeJson, parseJsonObject, type JsonObject } from '../text/json.js';
import { MAX_FIRMWARE_BYTES } from '../uf2/read-firmware.js';
import { messageOf, UserError } from '../user-error.js';

const KEPT_PICTURES = 2000;
const KEPT_REPORT_CHARACTERS = 20_000;

export interface Recording {
  kind: 'capture';
  chip: string;
  options: Settings;
  /** The D-numbers that are lit in each. */
  pictures: number[][];
  isCutShort: boolean;
  report: string;
}

export type Dropped =
  | { kind: 'panel'; file: PanelFile }
  | { kind: 'config'; config: JsonObject }
  | { kind: 'table'; text: string; warning?: string }
  | { kind: 'firmware'; bytes: Uint8Array }
  | Recording
  /** It may yet be a capture, once more is said of it. */
  | { kind: 'unknown'; reasons: string[] };

export type OnProgress = (text: string) => void;

function optionsIn({ chip, duty, variant }: Candidate, { settings }: Picture): Settings {
  const known = settings.flatMap(({ name, value }) => (value === undefined ? [] : [[name, value]]));
  const options = optionsWorthKeeping(chip, { ...Object.fromEntries(known), duty });
  return variant ? { ...options, variant } : options;
}

/** Of a bus with several chips, the first to show a picture is taken. */
async function readCapture(file: SourceFile, facts: JsonObject, onProgress: OnProgress) {
  let first: Candidate | undefined;
  let last: Picture | undefined;
  let told = '';
  const found = { pictures: [] as number[][], isCutShort: false, report: '' };
  const onPicture = (candidate: Candidate, _: number, picture: Picture) => {
    if ((first ??= candidate) !== candidate) return;
    last = picture;
    if (found.pictures.length < KEPT_PICTURES) found.pictures.push(picture.lit);
    else found.isCutShort = true;
  };
  await decodeFile(
    file,
    { ...checkSection(CAPTURE_SETTINGS, facts), transactions: false, onPicture },
    {
      async write(text) {
        if (found.report.length < KEPT_REPORT_CHARACTERS)
          found.report = (found.report + text).slice(0, KEPT_REPORT_CHARACTERS);
        else found.isCutShort = true;
      },
      progress(step, fraction) {
        const text = `${step}: ${Math.floor(100 * fraction)}%`;
        if (text !== told) onProgress((told = text));
      },
    },
  );
  if (!first || !last) throw new UserError(`it holds no picture of a known chip.\n${found.report}`);
  return { chip: first.chip.name, options: optionsIn(first, last), ...found };
}

async function readWhole(file: SourceFile, maxBytes: number): Promise<Uint8Array> {
  if (file.size > maxBytes) throw tooLarge(file.name, maxBytes);
  return readRange(file, 0, file.size);
}

function readJson(text: string, name: string): Dropped {
  const keys = Object.keys(parseJsonObject(text, name)).map((key) => key.toLowerCase());
  const ownKeys = CONFIG_KEYS.filter((key) => !PANEL_KEYS.includes(key));
  return ownKeys.some((key) => keys.includes(key.toLowerCase())) && !keys.includes('rows')
    ? { kind: 'config', config: parseConfig(text, name) }
    : { kind: 'panel', file: parsePanel(text, name) };
}

/** Tells a file's kind by its contents. `facts` are for a capture. */
export async function readDropped(
  file: SourceFile,
  facts: JsonObject,
  onProgress: OnProgress,
): Promise<Dropped> {
  const { name } = file;
  if (/\.uf2$/i.test(name))
    return { kind: 'firmware', bytes: await readWhole(file, MAX_FIRMWARE_BYTES) };
  let bytes: Uint8Array;
  try {
    bytes = await readWhole(file, MAX_TEXT_BYTES);
    const { text, warning } = decodeLegacyText(bytes, name);
    if (!looksLikeJson(text)) {
      readPinTable(text, { notes: [], warnings: [] });
      return { kind: 'table', text, warning };
    }
  } catch (asText) {
    return readCapture(file, facts, onProgress).then(
      (recording) => ({ kind: 'capture', ...recording }),
      (asCapture) => ({
        kind: 'unknown',
        reasons: [
          `As a capture: ${messageOf(asCapture)}`,
          `As a pin table or a panel: ${messageOf(asText)}`,
        ],
      }),
    );
  }
  return readJson(decodeText(bytes, name), name);
}
