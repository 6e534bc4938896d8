import { UserError } from '../user-error.js';

/** A piece of a line that is not blank. */
export interface Cell {
  text: string;
  line: number;
  /** From 1. It counts fields, or characters where the text is parted by spaces. */
  column: number;
  /** The column after its last. */
  end: number;
}

/** A cell that names what one segment shows. */
export type Entry = Cell;

export const placeOf = ({ line, column }: Cell): string => `line ${line}, column ${column}`;

export function refuseCell(cell: Cell, reason: string): never {
  throw new UserError(`${placeOf(cell)}: ${reason}`);
}

/** Dashes or a slash, or a way to say "not connected". */
export const isEmpty = ({ text }: Cell): boolean =>
  /^([\p{Pd}\u2212\u2500/\\_ ]*|N[./]?[AC]\.?|NULL|NONE|UNUSED|NOT USED)$/iu.test(text);

export const quoted = (cells: Cell[]): string => cells.map(({ text }) => text).join(', ');
