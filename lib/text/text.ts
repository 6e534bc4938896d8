import type { Row } from '../panel/panel.js';
import type { Line } from './line.js';
import { dashes, losesDigit } from './number.js';

const LEFT = 0;
const RIGHT = 2;

interface FoldedLine extends Line {
  /** How many points and colons found no mark, and so took a cell. */
  unfolded: number;
}

/**
 * Writes `text` from cell `start` on. A point or colon goes into the mark after its character.
 * `words` is the text split at those.
 */
function fold(row: Row, text: string, words: string[], start: number): FoldedLine {
  const line: FoldedLine = {
    letters: ' '.repeat(start) + words[0],
    points: 0,
    colons: 0,
    unfolded: 0,
  };
  for (let i = 1, at = -1; i < words.length; i++) {
    const mark = text[(at += words[i - 1].length + 1)];
    // A mark with no character of its own follows a blank cell.
    const letters = line.letters + (words[i - 1] ? '' : ' ');
    const cell = letters.length - 1;
    if ((mark === '.' ? row.points : row.colons)[cell]) {
      if (mark === '.') line.points |= 1 << cell;
      else line.colons |= 1 << cell;
      line.letters = letters + words[i];
    } else {
      line.letters += mark + words[i];
      line.unfolded++;
    }
  }
  return line;
}

/** Of the places from cell `first` on, the nearest to the alignment that the glass's marks allow. */
function bestPlace(row: Row, text: string, words: string[], alignment: number, first: number) {
  const width = row.cells.length;
  let best: Line | undefined;
  let bestCost = Infinity;
  for (let start = first; start < width - text.length + words.length; start++) {
    const tried = fold(row, text, words, start);
    const after = width - tried.letters.length;
    const cost = tried.unfolded * width + Math.abs(start - (((start + after) * alignment) >> 1));
    if (after >= 0 && cost < bestCost) {
      best = tried;
      bestCost = cost;
    }
  }
  return best;
}

/** Whether a word puts on a leading half digit what that cannot draw: anything but some numerals. */
const startsTooEarly = (row: Row, letters: string): boolean | undefined =>
  row.partial &&
  row.partial.some(
    (i) =>
      i < row.firstWhole &&
      letters[i] > ' ' &&
      (letters[i] > '9' || !row.shapes[i].font[letters[i].charCodeAt(0) - 32]),
  );

/**
 * Lays out text; undefined if it is too long for the row. `alignment` is 0, 1 or 2 for left, centre
 * or right. Without one, numbers go right and words left.
 */
export function placeText(row: Row, text: string, alignment?: number): Line | undefined {
  // Kaluma takes a millisecond to split by a regular expression.
  const words = text.split(text.includes(':') ? /[.:]/ : '.');
  const width = row.cells.length;
  const spare = width - text.length + words.length - 1;
  if (spare < 0) return undefined;
  // It matters only where the text has a choice of places, or may lose a digit.
  const isNumber = (spare || row.partial) && !/[^- .:0-9]/.test(text);
  if (alignment === undefined) alignment = isNumber ? RIGHT : LEFT;
  const ideal = (spare * alignment) >> 1;
  let line: Line | undefined = fold(row, text, words, ideal);
  if (line.letters.length + spare !== ideal + width)
    line = bestPlace(row, text, words, alignment, 0);
  if (!row.partial || !line) return line;
  // 25 must not show as 5, though 09:30 may lose its zero.
  if (isNumber) return losesDigit(row, line.letters, '0') ? dashes(row) : line;
  if (!startsTooEarly(row, line.letters)) return line;
  return bestPlace(row, text, words, alignment, row.firstWhole);
}

/** What a row shows of scrolling text. It has more letters than cells until the end is in view. */
export function windowOn(row: Row, text: string, from: number): Line {
  // A cell takes two characters at most, so a long text costs no more than a short one.
  const part = text.slice(from, from + 2 * row.cells.length + 1);
  return fold(row, part, part.split(/[.:]/), row.firstWhole);
}

/** The first cell leaves with its mark, whether or not it had a place for that. */
export const scrollStep = (text: string, from: number): number =>
  from + (/^[^.:][.:]/.test(text.slice(from, from + 2)) ? 2 : 1);
