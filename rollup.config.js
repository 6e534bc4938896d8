// Builds the single-file module for Espruino's Web IDE. `ccb-lcd build` makes programs with the
// same plugins and output options.
import { BUILD_TOOLS } from './dist/cli/build/tools.js';
import { OUTPUT } from './dist/toolkit/build/bundle.js';
import { deviceModule, deviceModules } from './dist/toolkit/build/device-code.js';
import { minified } from './dist/toolkit/build/minify.js';

export default {
  input: deviceModule('boards/espruino/module'),
  plugins: [deviceModules(BUILD_TOOLS), minified(BUILD_TOOLS.internalNames)],
  output: { ...OUTPUT, format: 'cjs', file: 'dist/ccb-lcd.min.js' },
};
