import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const DEVICE_CODE = ['lib/**', 'boards/**', 'firmware/**'];
const NODE_SIMULATOR = ['simulator/node/**', 'simulator/emulator/**'];

/** Each folder imports only from those before it. */
const FOLDERS = ['lib', 'boards', 'firmware', 'simulator', 'toolkit', 'cli', 'web', 'test-host'];

/** Refuses imports from the folders after this one, and whatever else is named. */
const importRule = (folder, ...more) => ({
  'no-restricted-imports': [
    'error',
    {
      patterns: [
        {
          regex: `^(\\.\\./)+(${FOLDERS.slice(FOLDERS.indexOf(folder) + 1).join('|')})/`,
          message: `Imports point towards the start of: ${FOLDERS.join(', ')}.`,
        },
        ...more,
      ],
    },
  ],
});

/** Inside lib/, imports follow the data: from a call on the display down to the pins' edges. */
const LAYERS = ['display', 'text', 'panel', 'chips', 'bus'];
const layersAbove = (count) => ({
  regex: `^\\.[./]*/(${LAYERS.slice(0, count).join('|')})/`,
  message: `In lib/, imports point towards the end of: ${LAYERS.join(', ')}.`,
});

const NO_DEPENDENCIES = { regex: '^[^.]', message: 'Device code has no dependencies.' };
const NO_RUNTIME = { regex: '/boards/(?!parts)', message: 'Firmware knows no runtime.' };
const OWN_TABLES = {
  regex: '/(lib|boards|firmware)/',
  message: 'A virtual device is a witness: it shares nothing with the code that it checks.',
};

const NO_NODE = {
  regex: '^node:|/simulator/node/|^\\.\\./node/',
  allowTypeImports: true,
  message: 'This also runs in a browser: have what needs Node handed in.',
};
const THIN_SHELL = {
  regex: '^(\\.\\./)+(lib|boards|firmware|simulator|cli)/',
  message: 'The page only shows the toolkit, and lends it the browser.',
};

/** The globals that Node or a browser has, and the other lacks. */
const NOT_SHARED = Object.keys({ ...globals.node, ...globals.browser }).filter(
  (name) =>
    !(name in globals['shared-node-browser']) ||
    ['fetch', 'localStorage', 'navigator'].includes(name),
);

const RUNTIME_GLOBALS = [
  ...['console', 'process', 'require', 'global', 'globalThis', 'Buffer'],
  ...['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'],
];

export default tseslint.config(
  { ignores: ['dist/'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: 'error', 'prefer-const': 'error' },
  },
  { files: ['test-host/*tests/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: DEVICE_CODE,
    // Espruino does not hoist.
    rules: {
      '@typescript-eslint/no-use-before-define': ['error', { typedefs: false }],
      // The build turns every function into an arrow.
      'no-restricted-syntax': ['error', 'ThisExpression', 'Identifier[name="arguments"]'],
    },
  },
  {
    files: ['lib/**', 'firmware/**'],
    rules: { 'no-restricted-globals': ['error', ...RUNTIME_GLOBALS] },
  },
  { files: ['lib/**'], rules: importRule('lib', NO_DEPENDENCIES) },
  ...[...LAYERS.map((layer) => `${layer}/**`), '{board,check}.ts'].slice(1).map((files, index) => ({
    files: [`lib/${files}`],
    rules: importRule('lib', NO_DEPENDENCIES, layersAbove(index + 1)),
  })),
  { files: ['boards/**'], rules: importRule('boards', NO_DEPENDENCIES) },
  { files: ['firmware/**'], rules: importRule('firmware', NO_DEPENDENCIES, NO_RUNTIME) },
  { files: ['simulator/**'], rules: importRule('simulator', NO_NODE) },
  { files: NODE_SIMULATOR, rules: importRule('simulator') },
  { files: ['simulator/virtual/**'], rules: importRule('simulator', NO_NODE, OWN_TABLES) },
  { files: ['toolkit/**'], rules: importRule('toolkit', NO_NODE) },
  {
    files: ['simulator/**', 'toolkit/**'],
    ignores: NODE_SIMULATOR,
    rules: { 'no-restricted-globals': ['error', ...NOT_SHARED] },
  },
  { files: ['cli/**'], rules: importRule('cli') },
  // From here, ../web/ is the server.
  { files: ['cli/commands/web.ts'], rules: importRule('web', { regex: '^\\.\\./\\.\\./web/' }) },
  {
    files: ['web/**/*.{ts,tsx}'],
    languageOptions: { globals: globals.browser },
    rules: importRule('web', NO_NODE, THIN_SHELL),
  },
);
