import { lstatSync } from 'node:fs';
import { parseConfig } from '../../toolkit/config/config-file.js';
import { parsePanel } from '../../toolkit/panel/panels.js';
import { UserError } from '../../toolkit/user-error.js';
import { releaseInput } from '../files/file-guard.js';
import { readText, writeKeepingOld } from '../files/text-file.js';
import type { Saved } from './protocol.js';

const KINDS = {
  panel: { ending: '.panel.json', parse: parsePanel },
  config: { ending: '.json', parse: parseConfig },
};

/** No folders, no hidden files, and nothing that a shell or some disk would take amiss. */
const PLAIN_NAME = /^[\p{L}\p{N}][\p{L}\p{N}._-]{0,99}$/u;

function oldText(kind: keyof typeof KINDS, name: string): string | undefined {
  const stats = lstatSync(name, { throwIfNoEntry: false });
  if (!stats) return undefined;
  if (!stats.isFile()) throw new UserError(`${name} is a link or a folder; choose another name`);
  try {
    const text = readText(name);
    KINDS[kind].parse(text, name);
    return text;
  } catch (cause) {
    throw new UserError(`${name} exists, and is no ${kind} file; choose another name`, { cause });
  }
}

/** Writes in the current folder only, and replaces only a file of the same kind, if allowed to. */
export function saveFile(
  kind: keyof typeof KINDS,
  name: string,
  text: string,
  mayReplace: boolean,
): Saved {
  const { ending } = KINDS[kind];
  if (!PLAIN_NAME.test(name) || !name.endsWith(ending)) {
    throw new UserError(
      `give a name of letters, digits and dashes that ends in ${ending}, with no folder`,
    );
  }
  const old = oldText(kind, name);
  if (old === text) return { needsConsent: false, message: `${name} is up to date.` };
  if (old !== undefined && !mayReplace)
    return { needsConsent: true, message: `${name} exists. Replace it, and keep a copy?` };
  releaseInput(name);
  const copy = writeKeepingOld(name, text);
  const kept = copy ? ` What it held before is kept as ${copy}.` : '';
  return { needsConsent: false, message: `Saved ${name}.${kept}` };
}
