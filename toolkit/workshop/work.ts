// The page's work, as it is kept between visits. Each map in it is a panel file.
import { dequal } from 'dequal';
import type { Settings } from '../../lib/chips/chip.js';
import type { PanelFile } from '../../lib/panel/panel.js';
import { findBoard } from '../config/boards.js';
import { findChip } from '../config/chips.js';
import { planFor, Sheet, type Contents, type Stored } from '../mapper/sheet.js';
import { progressOf, unfinishedOf } from '../mapper/unfinished.js';
import { checkGlass } from '../panel/panels.js';
import type { JsonObject } from '../text/json.js';
import { UserError } from '../user-error.js';

const WORK_VERSION = 1;

export type Step = 'choose' | 'bringUp' | 'map' | 'try' | 'flash';
export const STEPS: Step[] = ['choose', 'bringUp', 'map', 'try', 'flash'];

export interface Work {
  /** What the command's flags and files asked for then. */
  began?: unknown;
  config: JsonObject;
  isConnected: boolean;
  /** The steps that the user has gone on from. */
  passed: Step[];
  sheets: Sheet[];
}

interface KeptContents {
  panel: PanelFile;
  origin?: PanelFile;
  stored?: Stored;
}

interface KeptSheet {
  chip: string;
  options: Settings;
  now: KeptContents;
  aside?: KeptContents[];
  faceplate?: PanelFile;
}

function keep(sheet: Sheet): KeptSheet {
  const kept = (contents: Contents): KeptContents => ({
    panel: { ...sheet.panelOf(contents), unfinished: unfinishedOf(contents) },
    origin: contents.origin?.file,
    stored: contents.stored && { reference: contents.stored.reference, file: contents.stored.file },
  });
  const { chip, options, now, aside, faceplate } = sheet;
  return { chip: chip.name, options, now: kept(now), aside: aside.map(kept), faceplate };
}

function restore({ chip: name, options, now, aside = [], faceplate }: KeptSheet): Sheet {
  const chip = findChip(name);
  const sheet = new Sheet(chip, planFor(chip, options).frame.layout.duty, options);
  // Without its options, which need not go with its answers while the user is still at work.
  const progressIn = (file: PanelFile) =>
    progressOf(
      checkGlass('a map', { ...file, options: {}, ports: {} }, name, sheet.duty),
      sheet.duty,
    );
  const restored = ({ panel, origin, stored }: KeptContents): Contents => ({
    ...progressIn(panel),
    origin: origin && checkGlass('a map', origin, name),
    stored: stored && { ...stored, labels: progressIn(stored.file).labels },
  });
  sheet.replace(restored(now));
  sheet.aside = aside.map(restored);
  sheet.faceplate = faceplate && checkGlass('the faceplate', faceplate, name).file;
  return sheet;
}

export const formatWork = (work: Work): string =>
  `${JSON.stringify({ version: WORK_VERSION, ...work, sheets: work.sheets.map(keep) })}\n`;

export function parseWork(text: string): Work {
  const { version, began, config, isConnected, passed, sheets } = JSON.parse(text);
  if (version !== WORK_VERSION)
    throw new UserError(`it is of version ${version}, and this ccb-lcd reads ${WORK_VERSION}`);
  if (!sheets.length) throw new UserError('it names no chip');
  findBoard(config.board);
  return {
    ...{ began, config, isConnected: !!isConnected },
    passed: STEPS.filter((step) => passed.includes(step)),
    sheets: sheets.map(restore),
  };
}

/** Compares as they would be kept, where a key that is undefined is no key. */
export const isSameWhenKept = (a: unknown, b: unknown): boolean =>
  dequal(...([a, b].map((each) => JSON.parse(JSON.stringify(each ?? null))) as [unknown, unknown]));
