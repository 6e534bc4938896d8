// Espruino's memory is a fixed number of variables. This says whether an app stays within it.
import type { SerialSettings } from '../../firmware/radio/sources/protocols/protocol.js';
import type { Project } from '../config/project.js';
import type { RadioProject } from '../config/radio.js';
import { mention } from '../settings/mention.js';
import { SOURCES } from '../sources/index.js';
import { UserError } from '../user-error.js';

/** What one variable holds of a text or of a typed array, on the smallest board. */
const BYTES_A_VARIABLE = 10;

/** What plain data takes. A whole number or a boolean fits in the variable that names it. */
function variablesIn(data: unknown, counted = new Set<unknown>()): number {
  if (typeof data === 'string') return 1 + Math.floor(data.length / BYTES_A_VARIABLE);
  if (typeof data === 'number') return Number.isInteger(data) ? 0 : 1;
  if (!data || typeof data !== 'object' || counted.has(data)) return 0;
  counted.add(data);
  if (ArrayBuffer.isView(data)) return 3 + Math.floor(data.byteLength / BYTES_A_VARIABLE);
  const parts = Object.values(data).filter((part) => part !== undefined);
  return parts.reduce((sum: number, part) => sum + 1 + variablesIn(part, counted), 1);
}

// These are fitted from above to runs of real Espruino 2v29 for the MDBT42Q. Data counts more than
// once, as the picture and the options follow it.
const CONSOLE_VARIABLES = 1780;
const KEYS_VARIABLES = 100;
const LADDERS_VARIABLES = 100;
const DATA_WEIGHT = 1.15;

/** What the code of each of these took on the RP2040 port, rounded up. A user's own is not counted. */
function extrasOf({ config, isInProgram, sourceSettings }: RadioProject): number {
  const extras: [unknown, number][] = [
    [config.bands.some((band) => band.stepList), 50],
    [config.accelerates || config.kilohertzForm, 20],
    [(sourceSettings as SerialSettings | null)?.transverters, 20],
    [isInProgram, 250],
  ];
  return extras.reduce((sum, [isUsed, variables]) => sum + (isUsed ? variables : 0), 0);
}

export function peakVariables({ glass, radio }: Project): number {
  const data = variablesIn([glass.chip, glass.panel, radio?.config, radio?.sourceSettings]);
  const keys = radio?.config.scansKeys || radio?.config.keyLadders ? KEYS_VARIABLES : 0;
  const code = radio ? Number(SOURCES[radio.source].variables) : CONSOLE_VARIABLES;
  const ladders = radio?.config.keyLadders ? LADDERS_VARIABLES : 0;
  return Math.round(code + keys + ladders + (radio ? extrasOf(radio) : 0) + DATA_WEIGHT * data);
}

export function checkVariables(project: Project): void {
  const { board, glass, radio } = project;
  const needed = board.variables && peakVariables(project);
  if (!needed || needed <= (board.variables as number)) return;
  const app = radio ? `the radio, with the ${radio.source} source,` : 'the console';
  throw new UserError(
    `${app} needs about ${needed} variables for this panel on ${glass.chip.name}, and ` +
      `${board.id} has ${board.variables}; use ${mention('board', 'espruino-pico')} or a Pico, or write a ` +
      'program of your own, since the library alone takes half as many',
  );
}
