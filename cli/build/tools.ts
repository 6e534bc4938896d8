import { readFileSync } from 'node:fs';
import { rollup } from 'rollup';
import type { BuildTools } from '../../toolkit/build/bundle.js';
import { DEVICE_CODE_FILE } from '../package-files.js';

export const BUILD_TOOLS: BuildTools = {
  ...JSON.parse(readFileSync(DEVICE_CODE_FILE, 'utf8')),
  rollup,
};
