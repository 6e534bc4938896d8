import { lstatSync } from 'node:fs';
import { parseConfig } from '../../toolkit/config/config-file.js';
import { parsePanel } from '../../toolkit/panel/panels.js';
import { UserError } from '../../toolkit/user-error.js';
import type { FileKind, Saved } from '../../toolkit/workshop/host.js';
import { checkFileName } from '../../toolkit/workshop/outputs.js';
import { releaseInput } from '../files/file-guard.js';
import { readText, writeKeepingOld } from '../files/text-file.js';

const PARSERS = { panel: parsePanel, config: parseConfig };

function oldText(kind: FileKind, name: string): string | undefined {
  const stats = lstatSync(name, { throwIfNoEntry: false });
  if (!stats) return undefined;
  if (!stats.isFile()) throw new UserError(`${name} is a link or a folder; choose another name`);
  try {
    const text = readText(name);
    PARSERS[kind](text, name);
    return text;
  } catch (cause) {
    throw new UserError(`${name} exists, and is no ${kind} file; choose another name`, { cause });
  }
}

/** Writes in the current folder only, and replaces only a file of the same kind, if allowed to. */
export function saveFile(kind: FileKind, name: string, text: string, mayReplace: boolean): Saved {
  checkFileName(kind, name);
  const old = oldText(kind, name);
  if (old === text) return { needsConsent: false, message: `${name} is up to date.` };
  if (old !== undefined && !mayReplace)
    return { needsConsent: true, message: `${name} exists. Replace it, and keep a copy?` };
  releaseInput(name);
  const copy = writeKeepingOld(name, text);
  const kept = copy ? ` What it held before is kept as ${copy}.` : '';
  return { needsConsent: false, message: `Saved ${name}.${kept}` };
}
