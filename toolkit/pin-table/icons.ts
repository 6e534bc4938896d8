import { mention } from '../settings/mention.js';
import { quoted, refuseCell, type Entry } from './cells.js';
import { isCommonPart, partNameOf } from './entry-names.js';
import type { Remarks } from './remarks.js';

const MOST_LISTED = 12;
const LIKE_A_POINT = /^\d*(DP|DOT|POINT|P|\.)\d*$/i;

const listed = (entries: Entry[]) =>
  quoted(entries.slice(0, MOST_LISTED)) +
  (entries.length > MOST_LISTED ? ` and ${entries.length - MOST_LISTED} more` : '');

/** Warns of icons that may be parts of digits. */
export function remarkOnIcons(icons: Entry[], cellCount: number, { warnings }: Remarks): void {
  // The words after the first may be a remark.
  const firstWord = ({ text }: Entry) => text.split(/[ ,;([]/)[0];
  const points = icons.filter((entry) => LIKE_A_POINT.test(firstWord(entry)));
  const looksLikePart = (entry: Entry) => {
    const name = partNameOf(entry) ?? partNameOf({ text: firstWord(entry) });
    const isLettered =
      name && !name.isLetterFirst && /^[h-u]$/.test(name.parts[0]) && name.digit <= cellCount;
    return isLettered || name?.parts.every(isCommonPart);
  };
  const strokes = icons.filter((entry) => !points.includes(entry) && looksLikePart(entry));
  if (!cellCount) {
    warnings.push(
      'No digit was found, so every entry is an icon. If the glass has digits, name their strokes 1A to 1G, 2A to 2G and so on.',
    );
  }
  if (strokes.length) {
    warnings.push(
      `${listed(strokes)}: read as icons, though named like parts of digits. If they are parts, name them as the other digits' are, or give ${mention('letters')}.`,
    );
  }
  if (points.length)
    warnings.push(
      `${listed(points)}: read as an icon. For a point, name it after a digit, as in DP2.`,
    );
}

/** A name that is taken, as by the four pieces of a BAT, gets a number. */
export function nameIcons(
  entries: Entry[],
  rowNames: string[],
  { notes }: Remarks,
): Map<string, Entry> {
  const icons = new Map<string, Entry>();
  for (const entry of entries) {
    if (entry.text === '__proto__')
      refuseCell(entry, 'an icon cannot be named "__proto__"; rename it');
    let name = entry.text;
    for (let n = 2; icons.has(name) || rowNames.includes(name); n++) name = `${entry.text} (${n})`;
    icons.set(name, entry);
  }
  const renamed = [...icons].filter(([name, { text }]) => name !== text).map(([name]) => name);
  if (renamed.length)
    notes.push(`Icons whose names were taken are numbered: ${renamed.join(', ')}.`);
  return icons;
}
