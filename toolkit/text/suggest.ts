import { closest } from 'fastest-levenshtein';
import { UserError } from '../user-error.js';

/** The known name that `name` means, in any letter case. A wrong one gets the nearest suggested. */
export function knownName<Name extends string>(
  what: string,
  name: unknown,
  known: readonly Name[],
): Name {
  const wanted = (typeof name === 'string' ? name : (JSON.stringify(name) ?? '')).toLowerCase();
  const lowerCase = known.map((candidate) => candidate.toLowerCase());
  if (lowerCase.includes(wanted)) return known[lowerCase.indexOf(wanted)];
  const nearest =
    lowerCase.find((candidate) => wanted && candidate.startsWith(wanted)) ??
    closest(wanted, lowerCase);
  throw new UserError(
    `unknown ${what} ${JSON.stringify(name)}. Did you mean ${known[lowerCase.indexOf(nearest)]}? ` +
      `The choices are: ${known.join(', ')}`,
  );
}
