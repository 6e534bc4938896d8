// A message names a setting, and does not say how to change it. The command words that as a flag,
// and the page as one of its controls.

/** `name` is a key of the config, a path such as `counter.prescaler`, or a fact about a file. */
export const mention = (name: string, value?: string | number): string =>
  `\u27e6${name}${value === undefined ? '' : ` ${value}`}\u27e7`;

export type Wording = (name: string, value?: string) => string;

export const reword = (text: string, wording: Wording): string =>
  text.replace(/\u27e6([\w.]+)(?: ([^\u27e7]*))?\u27e7/g, (_, name, value) => wording(name, value));
