import { cellOver, type Entries, type Header, type Row } from './align.js';
import { isEmpty, type Cell } from './cells.js';
import { isStroke } from './entry-names.js';
import { isCom, isPin, numbersSomethingElse } from './labels.js';

/** How many lines of a tall header, or of remarks, may part a table's lines. */
export const MAX_GAP = 4;

export interface GlassPin {
  label: Cell;
  /** In the order of the band's COMs. */
  entries: Entries;
  /** A second label calls it a COM pin. */
  isCalledCom: boolean;
}

/** A block of a table. Wide tables are printed in several. */
export interface Band {
  coms: Cell[];
  pins: GlassPin[];
  /** Cells in and just under it that are neither labels nor entries. */
  loose: Cell[];
  /** The label of a row that cannot be matched with the headings. */
  misfit?: Cell;
}

export const after = (line: Cell[], label: Cell) => line.slice(line.indexOf(label) + 1);

/** A row's cells that no heading took, but for those under a title such as "Address". */
export function looseIn(header: Header, { body }: Row, entries: Entries = body): Cell[] {
  const isTitled = (cell: Cell) => numbersSomethingElse(cellOver(header, cell)?.text ?? '');
  return body.filter(
    (cell) =>
      !entries.includes(cell) && !isEmpty(cell) && !isCom(cell) && !isPin(cell) && !isTitled(cell),
  );
}

/** A line's strokes, if it has so many that it must be a row, though its label may be mistyped. */
export function strokesOfRow(line: Cell[] = []): Cell[] {
  const strokes = line.filter(isStroke);
  return 4 * strokes.length >= line.filter((cell) => !isEmpty(cell)).length ? strokes : [];
}

/** What a line that is no row may have been meant to hold: any text, if a row is just above it. */
export function leftOver(line: Cell[] = [], rows: Row[]): Cell[] {
  const strokes = strokesOfRow(line);
  if (strokes.length) return strokes;
  const isUnderRow = rows.some(({ label }) => label.line + 1 === line[0]?.line);
  return isUnderRow ? line.filter((cell) => !isEmpty(cell) && !isStroke(cell)) : [];
}
