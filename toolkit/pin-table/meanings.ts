import { mention } from '../settings/mention.js';
import { quoted, refuseCell, type Entry } from './cells.js';
import { isBasic, type Candidate } from './digits.js';
import { isCommonPart, parseLetters, type Letters } from './entry-names.js';
import type { Remarks } from './remarks.js';

/** An entry that belongs to a digit, in the words of the panel format. */
export interface CellPart {
  entry: Entry;
  digit: number;
  names: string[];
}

/** The lettering of the starbursts on ST's Discovery boards and TI's LaunchPads. */
const COMMON_STARBURST = {
  letters: 'HJKMNPQ',
  meanings: 'G=g1,H=ul,J=vu,K=ur,M=g2,N=lr,P=vl,Q=ll',
};

/** Beside strokes 1B and 2B, the entries B1, B2 and B3 are icons, such as a battery's. */
function dropNamesakes(family: Candidate[], isLetterFirst: boolean): Candidate[] {
  const usual = family.filter((part) => part.isLetterFirst === isLetterFirst);
  const unusual = family.filter((part) => part.isLetterFirst !== isLetterFirst);
  const clashing = unusual
    .filter(({ digit, parts }) =>
      usual.some((part) => part.digit === digit && part.parts.includes(parts[0])),
    )
    .map(({ parts }) => parts[0]);
  return family.filter((part) => usual.includes(part) || !clashing.includes(part.parts[0]));
}

function refuseUnclear({ entry }: Candidate, list: string[]): never {
  return refuseCell(
    entry,
    `"${entry.text}" is ambiguous, since makers use ${list.join(', ')} differently. ` +
      `From the datasheet's drawing, give ${mention('letters', list.map((letter) => `${letter}=?`).join())} ` +
      'with each ? one of a1, a2, d1, d2, g1, g2, ul, ur, ll, lr, vu, vl, point, colon or icon; ' +
      'add any of A to G that is unusual too, as G=g1 for the left half of the middle bar',
  );
}

/** What the letters past G mean in these digits. One that makers use differently is refused. */
function settleLetters(inDigits: Candidate[], given: Letters, { warnings }: Remarks): Letters {
  const lettersOf = ({ parts }: Candidate) =>
    parts.filter((part) => part.length === 1).map((letter) => letter.toUpperCase());
  // Letters past N, put first, are the usual names of icons: S1, T2, X3.
  const mayBeStroke = inDigits[0]?.isLetterFirst ? /[H-N]/ : /[H-OQ-U]/;
  const used = [...new Set(inDigits.flatMap(lettersOf))].sort();
  // P is the point on a plain digit, but on a starburst it may be a stroke.
  const isStarburst = used.some(
    (letter) => mayBeStroke.test(letter) && given.get(letter) !== 'icon',
  );
  const unclear = used.filter(
    (letter) => !given.has(letter) && (mayBeStroke.test(letter) || (letter === 'P' && isStarburst)),
  );
  if (!unclear.length) return given;
  if (unclear.join('') !== COMMON_STARBURST.letters) {
    const first = inDigits.find((part) =>
      lettersOf(part).some((letter) => unclear.includes(letter)),
    );
    refuseUnclear(first as Candidate, unclear);
  }
  warnings.push(
    `The letters past G are read as on ST's and TI's boards: ${mention('letters', COMMON_STARBURST.meanings)}. ` +
      "If the datasheet's drawing differs, give your own.",
  );
  return new Map([...parseLetters(COMMON_STARBURST.meanings), ...given]);
}

/** The parts of the digits that share a prefix. */
export function findCellParts(family: Candidate[], given: Letters, remarks: Remarks): CellPart[] {
  const basic = family.filter(isBasic);
  const isLetterFirst = 2 * basic.filter((part) => part.isLetterFirst).length > basic.length;
  const candidates = dropNamesakes(family, isLetterFirst);
  const inDigits = candidates.filter(
    (part) =>
      part.isLetterFirst === isLetterFirst && basic.some(({ digit }) => digit === part.digit),
  );
  const letters = settleLetters(inDigits, given, remarks);

  const lettered = candidates.filter(({ parts }) => parts[0] === 'p' && !letters.has('P'));
  if (lettered.length) {
    const names = quoted(lettered.map(({ entry }) => entry));
    remarks.notes.push(
      `P is taken as a point, in ${names}. If it is not, give ${mention('letters', 'P=icon')}.`,
    );
  }

  const meaningOf = (part: string) =>
    letters.get(part.toUpperCase()) ??
    (isCommonPart(part) ? part : part === 'p' ? 'point' : 'icon');
  return candidates
    .map(({ entry, digit, parts }) => ({ entry, digit, names: parts.map(meaningOf) }))
    .filter(({ names }) => !names.includes('icon'));
}
