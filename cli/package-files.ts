// Where the package keeps what it ships, in a clone and once installed.
import { createRequire } from 'node:module';
import { dirname, join, resolve, sep } from 'node:path';
import type { Runtime } from '../boards/parts.js';

export const PACKAGE = dirname(createRequire(import.meta.url).resolve('ccb-lcd/package.json'));
const COMPILED = join(PACKAGE, 'dist');

export const DEVICE_FOLDERS = ['lib', 'boards', 'firmware'];
export const DEVICE_CODE_FILE = join(COMPILED, 'device-code.json');
export const PAGE_FILE = join(COMPILED, 'ccb-lcd.html');

/** One of the package's modules, given its path with no ending. */
export const compiledFile = (path: string, ending = '.js'): string => join(COMPILED, path + ending);

export const isDeviceFile = (path: string): boolean =>
  DEVICE_FOLDERS.some((folder) => resolve(path).startsWith(join(COMPILED, folder) + sep));

/** The declarations of a runtime's globals and modules, which `init` copies and the build checks by. */
export const runtimeTypesPath = (runtime: Runtime): string =>
  join(PACKAGE, 'types', `${runtime}.d.ts`);
