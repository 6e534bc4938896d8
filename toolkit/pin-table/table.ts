import { formatRanges } from '../text/ranges.js';
import type { Band } from './band.js';
import { readBitList, type ListedBit } from './bit-list.js';
import { isEmpty, placeOf, quoted, refuseCell, type Cell } from './cells.js';
import { findTable, strayStrokes, type FoundTable } from './find-table.js';
import { comNumber, isCom, pinNumber } from './labels.js';
import type { Remarks } from './remarks.js';

/** What one pin of the glass lights with one COM, which counts from 1. */
interface PinEntry extends Cell {
  pin: number;
  com: number;
}

export interface PinTable {
  /** The glass's segment pins, in rising order. Its COM pins are not among them. */
  pins: number[];
  comCount: number;
  entries: PinEntry[];
}

const SPREADSHEET_ERROR = /^#(N\/A|[A-Z/0]+[!?])$/;
const UNCLOSED_QUOTE = /^"[^"]+$/;
const MAX_COMS = 4;

function checkRows({ bands }: FoundTable): void {
  const misfit = bands.find((band) => band.misfit)?.misfit;
  if (misfit) {
    refuseCell(
      misfit,
      'this line does not have one entry for each heading; write - for an empty cell, or use commas or tabs',
    );
  }
  const [stray] = strayStrokes(bands);
  if (stray)
    refuseCell(stray, `"${stray.text}" has no pin number or no COM; check the headings beside it`);
}

/** Says which lines were read, so that one that was missed or mistaken can be seen. */
function notePlace({ bands }: FoundTable, { notes }: Remarks): void {
  const linesOf = ({ coms, pins }: Band) =>
    [...coms, ...pins.map(({ label }) => label)].map(({ line }) => line);
  const spans = bands.map(linesOf).map((lines) => `${Math.min(...lines)}-${Math.max(...lines)}`);
  notes.push(`The table is on lines ${[...new Set(spans)].join(', ')}; any other text is ignored.`);
  const loose = bands.flatMap((band) => band.loose);
  if (loose.length) {
    const lines = formatRanges(loose.map(({ line }) => line));
    notes.push(`Text beside the table is ignored, on line ${lines}, such as "${loose[0].text}".`);
  }
}

/** The number of the first COM, once every band is seen to have each COM once. */
function checkComs(bands: Band[]): number {
  const numbersOf = ({ coms }: Band) => coms.map((label) => Number(comNumber(label))).sort();
  const count = new Set(bands.flatMap(numbersOf)).size;
  if (count > MAX_COMS) {
    refuseCell(
      bands[0].coms[0],
      `the glass has ${count} COMs, and these chips drive ${MAX_COMS} at most`,
    );
  }
  const first = Math.min(1, ...numbersOf(bands[0]));
  const expected = bands[0].coms.map((_, i) => first + i);
  const odd = bands.find((band) => numbersOf(band).join() !== expected.join());
  if (!odd) return first;
  const wanted = `COM${first} to COM${expected.at(-1)}`;
  return refuseCell(odd.coms[0], `expected ${wanted}, once each, but found ${quoted(odd.coms)}`);
}

/** A pin of the glass, with its entries that are not empty. */
interface Column {
  pin: number;
  heading: Cell;
  entries: PinEntry[];
  isComPin: boolean;
}

const namesCom = (cell: Cell) => /^COM$/i.test(cell.text) || isCom(cell);

function columnsOf({ pins, coms }: Band, firstCom: number): Column[] {
  return pins.map(({ label, entries: cells, isCalledCom }) => {
    const pin = Number(pinNumber(label));
    const entries = coms
      .flatMap((com, i) => {
        const cell = cells[i];
        return cell && !isEmpty(cell)
          ? { ...cell, pin, com: Number(comNumber(com)) - firstCom + 1 }
          : [];
      })
      .sort((a, b) => a.com - b.com);
    const isComPin = entries.some(namesCom) || (isCalledCom && !entries.length);
    return { pin, heading: label, entries, isComPin };
  });
}

function checkColumns(columns: Column[], comCount: number): void {
  columns.forEach((column, i) => {
    const { pin, heading, entries } = column;
    if (columns[i - 1]?.pin === pin) {
      refuseCell(
        heading,
        `pin ${pin} is also at ${placeOf(columns[i - 1].heading)}; correct one, or keep one table of the two`,
      );
    }
    if (column.isComPin && !entries.every(namesCom)) {
      refuseCell(heading, `pin ${pin} is a COM pin but lights segments too; correct its entries`);
    }
    const broken = entries.find(({ text }) => SPREADSHEET_ERROR.test(text));
    if (broken)
      refuseCell(broken, `"${broken.text}" is a spreadsheet's error; type the entry as text`);
    const unclosed = entries.find(({ text }) => UNCLOSED_QUOTE.test(text));
    if (unclosed) refuseCell(unclosed, 'a double quote is not closed; close or remove it');
  });
  // A COM pin taken for a segment pin would move every pin after it.
  const comPins = columns.filter(({ isComPin }) => isComPin);
  if (comPins.length && comPins.length < comCount) {
    const marked = formatRanges(comPins.map(({ pin }) => pin));
    refuseCell(
      comPins[0].heading,
      `of ${comCount} COM pins, only ${marked} are marked; mark all or list none`,
    );
  }
}

function noteOddPins(columns: Column[], { notes }: Remarks): void {
  const listed = columns.map(({ pin }) => pin);
  const span = Array.from({ length: Math.max(...listed) - listed[0] }, (_, i) => listed[0] + i);
  const unlisted = formatRanges(span.filter((pin) => !listed.includes(pin)));
  const idle = formatRanges(
    columns.filter(({ entries, isComPin }) => !entries.length && !isComPin).map(({ pin }) => pin),
  );
  if (unlisted) {
    notes.push(
      `Glass pin ${unlisted} is not listed, so it takes no chip pin. If it does, list it with dashes.`,
    );
  }
  if (idle)
    notes.push(
      `Glass pin ${idle} lights nothing, but takes a chip pin. If it is not wired, remove it.`,
    );
}

export function readPinTable(text: string, remarks: Remarks): PinTable | ListedBit[] {
  const found = findTable(text);
  if ('bits' in found) return readBitList(found, remarks);
  const { bands } = found;
  const firstCom = checkComs(bands);
  checkRows(found);
  notePlace(found, remarks);
  if (found.warning) remarks.warnings.push(found.warning);
  if (firstCom === 0)
    remarks.notes.push("The table counts from COM0, so its COM0 goes to the chip's COM1.");

  const comCount = bands[0].coms.length;
  const columns = bands.flatMap((band) => columnsOf(band, firstCom)).sort((a, b) => a.pin - b.pin);
  checkColumns(columns, comCount);
  noteOddPins(columns, remarks);
  const segmentPins = columns.filter((column) => !column.isComPin);
  const entries = segmentPins.flatMap((column) => column.entries);
  if (!entries.length) refuseCell(bands[0].coms[0], 'the table has no segments in it');
  return { pins: segmentPins.map(({ pin }) => pin), comCount, entries };
}
