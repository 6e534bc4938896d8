// Which entries are parts of digits, judged by the pattern that their names make together.
import { readPartName, type PartName } from '../../firmware/console/mapper/part-name.js';
import { quoted, type Entry } from './cells.js';
import { isBasicPart, partNameOf, withoutRemark } from './entry-names.js';
import type { Remarks } from './remarks.js';

export type Candidate = PartName & { entry: Entry };

/** Fewer of A to G than this may be a family of icons, such as a battery's B1 to B4. */
const MOST_OF_A_DIGIT = 5;
const MAX_DIGIT = 99;

export const isBasic = ({ parts }: PartName): boolean => parts.every(isBasicPart);

function groupBy<Item>(items: Item[], keyOf: (item: Item) => string | number): Item[][] {
  const keys = [...new Set(items.map(keyOf))];
  return keys.map((key) => items.filter((item) => keyOf(item) === key));
}

const basicLetters = (digit: PartName[]) =>
  new Set(digit.filter(isBasic).flatMap(({ parts }) => parts.map((part) => part[0])));

const digitsIn = (family: Candidate[]) => groupBy(family.filter(isBasic), ({ digit }) => digit);

const hasWholeDigit = (family: Candidate[]) =>
  digitsIn(family).some((digit) => basicLetters(digit).size >= MOST_OF_A_DIGIT);

/** Digits that have a word or a letter in place of a number, as in TENS_A, Ha, or a lone A. */
function unnumberedDigits(entries: Entry[]): Candidate[][] {
  const candidates = entries.flatMap((entry) => {
    const [, prefix, part] =
      /^(.*?)[ _.-]?(DP|DOT|[A-Z][12]?)$/i.exec(withoutRemark(entry.text)) ?? [];
    const name = part && readPartName(`1${part}`);
    return name ? { ...name, prefix, entry } : [];
  });
  return groupBy(candidates, ({ prefix }) => prefix).filter(
    (digit) => basicLetters(digit).size > MOST_OF_A_DIGIT,
  );
}

/** The entries that belong to digits, in a list for each prefix, the longest first. */
export function findFamilies(entries: Entry[], { notes }: Remarks): Candidate[][] {
  const numbered = entries.flatMap((entry) => {
    const name = partNameOf(entry);
    return name && name.digit <= MAX_DIGIT ? { ...name, entry } : [];
  });
  const all = groupBy(numbered, ({ prefix }) => prefix.toLowerCase());
  const families = all
    .filter(hasWholeDigit)
    .sort(
      (a, b) => digitsIn(b).length - digitsIn(a).length || a[0].prefix.localeCompare(b[0].prefix),
    );
  const inFamily = new Set(families.flat().map(({ entry }) => entry));
  const unnumbered = unnumberedDigits(entries.filter((entry) => !inFamily.has(entry)));

  if (families.length) {
    // Beside DIG1_A, the point may be plain DP1.
    const points = numbered.filter(
      ({ entry, prefix, parts, isLetterFirst }) =>
        !inFamily.has(entry) && !prefix && isLetterFirst && ['point', 'p'].includes(parts[0]),
    );
    families[0].push(...points);
    return [...families, ...unnumbered];
  }
  if (unnumbered.length) {
    const firsts = quoted(unnumbered.map(([{ entry }]) => entry));
    if (unnumbered.length > 1)
      notes.push(`The digits have no numbers, so those of ${firsts} are taken as 1, 2 and so on.`);
    return [
      unnumbered.flatMap((parts, i) =>
        parts.map((part) => ({ ...part, prefix: '', digit: i + 1 })),
      ),
    ];
  }
  // A piece of a table may have no whole digit, but not a long row of pieces of digits.
  return all.filter((family) => !family[0].prefix && digitsIn(family).length < MOST_OF_A_DIGIT);
}
