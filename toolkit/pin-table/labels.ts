import type { Cell } from './cells.js';

const COM = /(?:^|[\s_(/:-])(?:COMMON|COM|BACKPLANE|BP)[ ._[-]?0?(\d)(?!\w)/i;
/** What a COM's label may hold besides: its pin, as in `8 - COM1` or `COM1 (PB9)`. */
const BESIDE_COM = /^(?:\W|_|LCD|PIN|P[A-Z]?(?=\d)|\d)*$/i;
/** Spreadsheets may write pin 7 as 7.0 or 7,00. */
const PIN = /^(?:LCD[ _]?)?(?:PIN|SEGMENT|SEG|S|FP|P|#)?[ _.#[-]?0*(\d{1,3})\]?(?:[.,]0+|[.:])?$/i;
/** Between the two names of `5 (SEG0)`, `SEG0 / pin 5` or `S1/P1`. */
const BETWEEN_NAMES = /(?<=\d)[ (/:=-]+(?=\w+ ?\d\)?$|\d\)$)/;
const OTHER_NUMBERING = /addr|\bRAM\b|\bbit|byte|offset|MCU|GPIO|port|STM/i;

export function comNumber({ text }: Cell): number | undefined {
  const found = COM.exec(text);
  return found && BESIDE_COM.test(text.replace(COM, ' ')) ? Number(found[1]) : undefined;
}

export const isCom = (cell: Cell): boolean => comNumber(cell) !== undefined;

const isBare = (name: string) => /^(PIN\W*)?\d/i.test(name);

/** Of two names in one label, the bare number is the glass's pin. */
export function pinNumber(cell: Cell): number | undefined {
  if (isCom(cell)) return undefined;
  const names = cell.text
    .split(BETWEEN_NAMES)
    .map((name) => name.replace(')', ''))
    .filter((name) => PIN.test(name));
  const digits = PIN.exec(names.find(isBare) ?? names[0] ?? '')?.[1];
  return digits === undefined ? undefined : Number(digits);
}

export const isPin = (cell: Cell): boolean => pinNumber(cell) !== undefined;

/** Whether a title says that its numbers are a driver's or a processor's, not the glass's. */
export const numbersSomethingElse = (title: string): boolean => OTHER_NUMBERING.test(title);

/** A table may number its pins in several ways. The glass's own rank highest, and a port's P17 low. */
export const rankAsPin = ({ text }: Cell, title: string): number =>
  (numbersSomethingElse(title) ? -4 : 0) +
  (isBare(text) ? 2 : /^P\d/i.test(text) ? -2 : 0) +
  (/pin/i.test(title) ? 1 : 0);

/** The first of those that rank highest. */
export const best = <Item>(items: Item[], rank: (item: Item) => number): Item | undefined =>
  items.toSorted((a, b) => rank(b) - rank(a))[0];
