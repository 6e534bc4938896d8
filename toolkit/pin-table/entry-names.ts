import {
  CELL_PARTS,
  readPartName,
  type PartName,
} from '../../firmware/console/mapper/part-name.js';
import { mention } from '../settings/mention.js';
import { knownName } from '../text/suggest.js';
import { UserError } from '../user-error.js';
import type { Cell } from './cells.js';

/** What a maker's letter, in capitals, stands for: a stroke, `point`, `colon` or `icon`. */
export type Letters = ReadonlyMap<string, string>;

/** Reads pairs such as `H=ul,J=vu`. */
export function parseLetters(text = ''): Letters {
  const pairs = text
    .replace(/\s*=\s*/g, '=')
    .split(/[\s,;]+/)
    .filter((pair) => pair);
  const letters = new Map<string, string>();
  for (const pair of pairs) {
    const [, letter, meaning] = /^([A-Z])=(.+)$/.exec(pair.toUpperCase()) ?? [];
    if (!letter)
      throw new UserError(`${mention('letters')} takes pairs such as H=ul,J=vu, not "${pair}"`);
    if (letters.has(letter))
      throw new UserError(`${mention('letters')} has ${letter} twice; remove one`);
    const choices = [...CELL_PARTS, 'icon'];
    letters.set(
      letter,
      knownName(`meaning in ${mention('letters')}:`, meaning.toLowerCase(), choices),
    );
  }
  return letters;
}

/** Whether a part of a digit's name means the same on every glass. */
export const isCommonPart = (part: string): boolean => CELL_PARTS.includes(part);

/** A to G, whole or halved: the strokes by which a digit is known. */
export const isBasicPart = (part: string): boolean => /^[a-g][12]?$/.test(part);

/** A text with fewer strokes than this is not searched for a table by guesswork. */
export const WHOLE_DIGIT = 7;

/** Such as `1P (point)`, `1P - point`, `1P: point` or `1P*`. */
const REMARK = /(?<=\S)(?: ?[([].{0,99}[)\]]|(?: \p{Pd}|:) .{3,99}| ?[*†‡¹²³]{1,3})$/u;

export const withoutRemark = (text: string): string => text.replace(REMARK, '');

export const partNameOf = ({ text }: Pick<Cell, 'text'>): PartName | undefined =>
  readPartName(withoutRemark(text));

export const isStroke = (cell: Pick<Cell, 'text'>): boolean =>
  withoutRemark(cell.text).length < 30 &&
  !/^0x/i.test(cell.text) &&
  !!partNameOf(cell)?.parts.every(isBasicPart);

/** The number of a colon whose name does not say which digit it follows. */
export function colonNumber(text: string): number | undefined {
  const match = /^(?:COL|COLON|:)[ _-]?(\d?)$/i.exec(withoutRemark(text));
  return match ? Number(match[1]) : undefined;
}
