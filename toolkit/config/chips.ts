import * as catalog from '../../lib/chips/catalog/index.js';
import type { Chip, Settings } from '../../lib/chips/chip.js';
import { UNDRIVEN_NAMES } from '../decode/undriven-chips.js';
import { isObject } from '../text/json.js';
import { UserError } from '../user-error.js';

const BY_NAME = catalog as Record<string, Chip>;

/** Every chip once, whatever names it has. */
export const CHIPS: Chip[] = [...new Set(Object.values(BY_NAME))];

/** Markings that a project drives with LC75823's frame, or lists as compatible. */
const CLONES = [
  {
    claimant: 'firatsoygul/LC75823',
    markings:
      'CT6523 SC6523 RSM6523 LF6523 HXJ6523 LP75823 SWE75823 ZL75823 TM75823 SJ75823 ADS75823 ' +
      'AX75823 CS75823 LS75823 PS75823 SL4816 CS1685 PM1725',
  },
  { claimant: 'one public project', markings: 'LD5203' },
];
export const CLONED_CHIP: Chip = catalog.lc75823;
export const CLONE_MARKINGS = CLONES.flatMap(({ markings }) => markings.split(' '));

/** Without its spaces and the package's letters. */
const plainMarking = (name: unknown) =>
  String(name)
    .replace(/^([a-z]*)[ -]?(\d{4,})[a-z -]*$/i, '$1$2')
    .toUpperCase();

/** Says on whose word a marking is taken for another chip. */
export function claimAbout(name: unknown): string | undefined {
  const marking = plainMarking(name);
  const clone = CLONES.find(({ markings }) => markings.split(' ').includes(marking));
  return (
    clone &&
    `${marking} is driven as ${CLONED_CHIP.name}, on the claim of ${clone.claimant} that it is ` +
      'compatible. We have not seen its datasheet.'
  );
}

/** Takes a name as it is printed on the package, such as LC75853N, or its number alone. */
export function findChip(name: unknown): Chip {
  const marking = plainMarking(name).toLowerCase();
  const key = Object.keys(BY_NAME).find((known) => [known, known.slice(2)].includes(marking));
  if (key) return BY_NAME[key];
  if (claimAbout(name)) return CLONED_CHIP;
  const undriven = UNDRIVEN_NAMES.find(
    (known) => known.toLowerCase().endsWith(marking) && marking.length > 3,
  );
  const what = undriven ? `: too little of ${undriven}'s frame is known to drive it` : '';
  // The nearest name is no help: chips that differ in one digit take different frames.
  throw new UserError(
    `unknown chip ${JSON.stringify(name)}${what}. No other chip will do in its place, so check the ` +
      `marking, try ccb-lcd find, or see docs/adding-a-chip.md. The known chips are: ${Object.keys(BY_NAME).join(', ')}`,
  );
}

const sameLetters = (a: string, b: unknown) =>
  typeof b === 'string' && a.toLowerCase() === b.toLowerCase();

/** Mends the letter case of a chip's options. What is still wrong is left for the library to name. */
export function spellOptions(chip: Chip, options: unknown = {}): Settings {
  if (!isObject(options)) throw new UserError('options must be an object');
  const names = [...Object.keys(chip.options), 'segments', 'sendRequired'];
  const spelled: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(options)) {
    const name = names.includes(key)
      ? key
      : (names.find((known) => sameLetters(known, key)) ?? key);
    if (Object.hasOwn(spelled, name))
      throw new UserError(`options has "${name}" twice; remove one`);
    const option = Object.hasOwn(chip.options, name) ? chip.options[name] : undefined;
    const words = option?.values?.filter((known) => typeof known === 'string');
    spelled[name] = words?.find((word) => sameLetters(word, value)) ?? value;
  }
  return spelled as Settings;
}
