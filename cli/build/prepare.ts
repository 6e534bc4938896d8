// Run after the compiler, by `npm run build`: does once what would be the same in every user's build.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { dataDeclarations } from '../../toolkit/build/data.js';
import type { DeviceCode } from '../../toolkit/build/device-code.js';
import { compiledFile, DEVICE_CODE_FILE, DEVICE_FOLDERS, PACKAGE } from '../package-files.js';
import { findInternalNames } from './internal-names.js';
import { asArrowsAndEs5 } from './transforms.js';

/** These export plain data. A bundle gets the result of running them, not the code behind it. */
const PRECOMPUTED = [
  'lib/chips/catalog/index',
  'lib/panel/shipped/index',
  'lib/panel/fonts',
  'boards/espruino/chip-makers',
];

/** By their sources, since the compiler leaves the output of a deleted file behind. */
const modulesIn = (folder: string): string[] =>
  readdirSync(join(PACKAGE, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => /(?<!\.d)\.ts$/.test(file))
    .map((file) => `${folder}/${file.slice(0, -'.ts'.length).replaceAll(sep, '/')}`);

async function sourceOf(path: string): Promise<string> {
  const file = compiledFile(path);
  if (!PRECOMPUTED.includes(path)) return readFileSync(file, 'utf8');
  const values: Record<string, unknown> = { ...(await import(pathToFileURL(file).href)) };
  return `${dataDeclarations(values)}\nexport { ${Object.keys(values).join(', ')} };`;
}

const code: DeviceCode = { modules: {}, internalNames: findInternalNames(PACKAGE) };
for (const path of DEVICE_FOLDERS.flatMap(modulesIn).sort())
  code.modules[path] = asArrowsAndEs5(await sourceOf(path), `${path}.js`);
writeFileSync(DEVICE_CODE_FILE, JSON.stringify(code));
