import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { DEFAULT_CONFIG_FILE, parseConfig } from '../../toolkit/config/config-file.js';
import { parsePanel, type PanelReader } from '../../toolkit/panel/panels.js';
import type { JsonObject } from '../../toolkit/text/json.js';
import { readText } from './text-file.js';

/** The file named, or else the default one if it is there. */
export function readConfig(path: string | undefined): { config: JsonObject; file?: string } {
  const file = path ?? (existsSync(DEFAULT_CONFIG_FILE) ? DEFAULT_CONFIG_FILE : undefined);
  return { config: file ? parseConfig(readText(file), file) : {}, file };
}

/** A plain word that names no file is taken for a shipped panel's name, misspelt. */
export const panelsIn =
  (folder = '.'): PanelReader =>
  (name) => {
    const path = resolve(folder, name);
    return existsSync(path) || /[./\\]/.test(name) ? parsePanel(readText(path), name) : undefined;
  };
