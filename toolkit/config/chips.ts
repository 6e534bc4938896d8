import * as catalog from '../../lib/chips/catalog/index.js';
import type { Chip, Settings } from '../../lib/chips/chip.js';
import { isObject } from '../text/json.js';
import { UserError } from '../user-error.js';

const BY_NAME = catalog as Record<string, Chip>;

/** Every chip once, whatever names it has. */
export const CHIPS: Chip[] = [...new Set(Object.values(BY_NAME))];

/** Takes a name as it is printed on the package, such as LC75853N or LC75839PW. */
export function findChip(name: unknown): Chip {
  const withoutPackage = String(name).replace(/^([a-z]+\d{4,})[a-z-]+$/i, '$1');
  const key = withoutPackage.toLowerCase();
  if (Object.hasOwn(BY_NAME, key)) return BY_NAME[key];
  // The nearest name is no help: chips that differ in one digit take different frames.
  throw new UserError(
    `unknown chip ${JSON.stringify(name)}. No other chip will do in its place, so check the ` +
      `marking, or see docs/adding-a-chip.md. The known chips are: ${Object.keys(BY_NAME).join(', ')}`,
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
