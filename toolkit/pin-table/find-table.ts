import { UserError } from '../user-error.js';
import type { Band } from './band.js';
import { findBitList, type BitList } from './bit-list.js';
import { isEmpty, refuseCell, type Cell } from './cells.js';
import { isStroke, WHOLE_DIGIT } from './entry-names.js';
import { best, comNumber, isCom, isPin, pinNumber } from './labels.js';
import { withPackedRows } from './packed-rows.js';
import { bandsWithPinsAcross } from './pins-across.js';
import { bandsWithPinsDown } from './pins-down.js';
import { MAX_CELLS, readingsOf, type Reading } from './readings.js';
import { withComsInOrder, withNumberedComs, type Guess } from './unnamed-coms.js';

/** A reading that misses more of the fullest one's entries than this has cut the text wrongly. */
const NEARLY_ALL = 0.8;
const CODE = /#\s*(define|include)\b|=\s*[[{]/;

export interface FoundTable extends Guess {
  bands: Band[];
}

/** A row that fits no headings may be in two bands, and counts once. */
const entriesIn = (bands: Band[]): Cell[] =>
  [...new Set(bands.flatMap(({ pins }) => pins.flatMap(({ entries }) => entries)))].filter(
    (cell): cell is Cell => !!cell && !isEmpty(cell),
  );

const strokeCount = (bands: Band[]) => entriesIn(bands).filter(isStroke).length;

/** Strokes count for most, since any table has entries. */
const sizeOf = (bands: Band[]) => 10 * strokeCount(bands) + entriesIn(bands).length;

/** A band with no strokes may be another table, such as a waveform's, unless it adds new pins. */
function bandsOfTheGlass(bands: Band[]): Band[] {
  const pinsOf = ({ pins }: Band) => pins.map(({ label }) => pinNumber(label));
  const comsOf = ({ coms }: Band) => coms.map(comNumber).sort().join();
  const main = best(bands, (band) => sizeOf([band]));
  const certain = bands.filter((band) => band === main || strokeCount([band]));
  const taken = new Set(certain.flatMap(pinsOf));
  const continues = (band: Band) =>
    comsOf(band) === comsOf(certain[0]) && !pinsOf(band).some((pin) => taken.has(pin));
  return bands.filter((band) => certain.includes(band) || continues(band));
}

/** The strokes that stand beside a table with no pin or no COM, and are named as its own are. */
export function strayStrokes(bands: Band[]): Cell[] {
  const own = entriesIn(bands)
    .filter(isStroke)
    .map(({ text }) => text);
  const formOf = (text: string) => text.replace(/\d+/g, '1').replace(/[a-g]+/gi, 'a');
  const forms = new Set(own.map(formOf));
  return bands
    .flatMap(({ loose }) => loose.filter(isStroke))
    .filter(({ text }) => !own.includes(text) && (!own.length || forms.has(formOf(text))));
}

function untidiness({ bands }: FoundTable): number {
  const isFaulty = bands.some(({ misfit }) => misfit) || strayStrokes(bands).length;
  return isFaulty ? Number.MAX_VALUE : bands.flatMap(({ loose }) => loose).length;
}

/** Of the readings that hold nearly all of the table, the first that leaves the least over. */
function tidiestTable(readings: Guess[]): FoundTable | undefined {
  const tables = readings
    .flatMap((reading) =>
      [bandsWithPinsAcross, bandsWithPinsDown].map((find) => ({
        ...reading,
        bands: bandsOfTheGlass(find(reading)),
      })),
    )
    .filter(({ bands }) => bands.length);
  const fullest = Math.max(...tables.map(({ bands }) => sizeOf(bands)));
  const full = tables.filter(({ bands }) => sizeOf(bands) >= NEARLY_ALL * fullest);
  return best(full, (table) => -untidiness(table));
}

function refuseText(text: string, readings: Reading[]): never {
  const wide = readings.map(({ longLine = [] }) => longLine).find((line) => line.some(isPin));
  if (wide && readings.some(({ lines }) => [wide, ...lines].flat().some(isCom))) {
    refuseCell(
      wide[MAX_CELLS],
      `a table may have ${MAX_CELLS} columns at most; remove those that are not the glass's pins`,
    );
  }
  const advice = CODE.test(text)
    ? "This looks like a driver's source, whose masks and font arrays are not read. Map the glass " +
      'by lighting it, as docs/mapping.md describes, or write the map out. '
    : '';
  throw new UserError(
    `no pin table was found. ${advice}A list has a line such as D10 - 1A for each segment, ` +
      'and needs at least one whole digit. ' +
      'A table has a row such as PIN,1,2,3 above rows that start with COM1, COM2 and so on, or ' +
      'a row such as PIN,COM1,COM2 above rows that start with a pin number',
  );
}

/** Finds the table in a text, whatever surrounds it, parts its cells, or way it is turned. */
export function findTable(text: string): FoundTable | BitList {
  const readings = readingsOf(text);
  const named = tidiestTable(readings);
  if (named && strokeCount(named.bands)) return named;
  const list = findBitList(readings);
  if (list) return list;
  for (const guess of [withPackedRows, withNumberedComs, withComsInOrder]) {
    const table = tidiestTable(readings.flatMap(guess));
    if (table && strokeCount(table.bands) >= WHOLE_DIGIT) return table;
  }
  return named ?? refuseText(text, readings);
}
