import { InvalidArgumentError, type Command } from 'commander';
import { reword } from '../toolkit/settings/mention.js';
import type { Setting } from '../toolkit/settings/setting.js';
import { UserError } from '../toolkit/user-error.js';

export const flagOf = (name: string): string => `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`;

/** Words each setting that a message names as its flag, or as its key in the config. */
export const inFlags = (text: string): string =>
  reword(text, (name, value) => {
    const spelled = name.includes('.') ? name.replace(/.*\./, '') : flagOf(name);
    return value === undefined ? spelled : `${spelled} ${value}`;
  });

/** Adds a flag for each setting. `values` has a word for what each takes, unless it is a switch. */
export function addFlags<Key extends string>(
  command: Command,
  section: Record<Key, Setting>,
  values: Partial<Record<Key, string>>,
): Command {
  for (const key of Object.keys(section) as Key[]) {
    const { help, takes } = section[key];
    const description = help
      .replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase())
      .slice(0, -1);
    function parse(text: string): unknown {
      try {
        return takes.check(key, text);
      } catch (error) {
        throw error instanceof UserError
          ? error
          : new InvalidArgumentError(`Give ${takes.inWords}.`);
      }
    }
    if (values[key]) command.option(`${flagOf(key)} <${values[key]}>`, description, parse);
    else command.option(flagOf(key), description);
  }
  return command;
}

export function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}
