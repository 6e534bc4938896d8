// The kinds of value that a setting may take.
import { checkInteger, choose, refuse } from '../../lib/check.js';
import { knownName } from '../text/suggest.js';

export type Choice = [value: string | number, title: string];

/** How the page asks for a value. */
export type Control =
  | { type: 'menu'; choices: Choice[] }
  | { type: 'number'; unit?: string }
  | { type: 'text'; example: string }
  | { type: 'tick' };

export interface Kind<Value> {
  control: Control;
  /** The limits, for the manual. */
  inWords: string;
  /** Refuses what is no such value, under this name. */
  check(name: string, given: unknown): Value;
  /** How to type a value that a config may hold in another form. */
  spell?(given: unknown): unknown;
  /** How a config holds what was typed, where that is not as text. */
  read?(typed: string): unknown;
}

const quoted = (values: unknown[]) => values.map((value) => `\`${value}\``).join(', ');

/** `titles` has the words for each name. A name may be given in any letter case. */
export function oneOf<Name extends string>(titles: Record<Name, string>): Kind<Name> {
  const names = Object.keys(titles) as Name[];
  return {
    control: { type: 'menu', choices: Object.entries(titles) },
    inWords: quoted(names),
    check: (name, given) => knownName(name, given, names),
  };
}

export function oneOfNumbers(titles: Record<number, string>): Kind<number> {
  const numbers = Object.keys(titles)
    .map(Number)
    .sort((a, b) => a - b);
  return {
    control: { type: 'menu', choices: numbers.map((number) => [number, titles[number]]) },
    inWords: numbers.join(' or '),
    check: (name, given) => numbers[choose(name, given, numbers)],
  };
}

export const whole = (min: number, max: number, unit?: string): Kind<number> => ({
  control: { type: 'number', unit },
  inWords: `${min} to ${max}`,
  check: (name, given) => checkInteger(name, given, min, max),
});

export const zeroOr = (kind: Kind<number>): Kind<number> => ({
  ...kind,
  inWords: `0, or ${kind.inWords}`,
  check: (name, given) => (given === 0 ? 0 : kind.check(`${name}, unless 0,`, given)),
});

export const oneOrSeveral = (kind: Kind<number>, example: string): Kind<number[]> => ({
  control: { type: 'text', example },
  inWords: `${kind.inWords}, or a list of such`,
  spell: (given) => [given].flat().join(', ') || undefined,
  read(typed) {
    const values = typed.split(',').map((each) => Number(each.replace(/\s/g, '')) || each.trim());
    return values.length > 1 ? values : values[0];
  },
  check(name, given) {
    const values = (Array.isArray(given) ? given : [given]).map((each) => kind.check(name, each));
    if (values.length && new Set(values).size === values.length) return values;
    return refuse(name, given, `a number, or a list of different ones, such as [${example}]`);
  },
});

export const between = (min: number, max: number, unit: string): Kind<number> => ({
  control: { type: 'number', unit },
  inWords: `${min} to ${max}`,
  check: (name, given) =>
    typeof given === 'number' && given >= min && given <= max
      ? given
      : refuse(name, given, `a number from ${min} to ${max}`),
});

export const yesOrNo: Kind<boolean> = {
  control: { type: 'tick' },
  inWords: quoted([true, false]),
  check: (name, given) => !!choose(name, given, [false, true]),
};

/** `read` gives undefined for what it cannot read. */
export const written = <Value>(
  inWords: string,
  example: string,
  read: (text: string) => Value | undefined,
): Kind<Value> => ({
  control: { type: 'text', example },
  inWords,
  check: (name, given) =>
    (typeof given === 'string' ? read(given) : undefined) ?? refuse(name, given, inWords),
});
