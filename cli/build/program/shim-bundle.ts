import { readFileSync } from 'node:fs';
import { rollup, type Plugin } from 'rollup';
import type { Runtime } from '../../../boards/parts.js';
import { entryModule, OUTPUT } from '../../../toolkit/build/bundle.js';
import { type SourceMap } from '../../../toolkit/build/places.js';
import { compiledFile } from '../../package-files.js';
import { Mapped } from './mapped.js';
import { shortened } from './shorten.js';
import { lowered, stripTypes } from './transpile.js';

const FILE = /\$(\w+)(?=\.)/g;

const shimFiles: Plugin = {
  name: 'shim-files',
  resolveId: (source) =>
    compiledFile(`cli/build/program/shims/${source.replace(/^\.\/|\.js$/g, '')}`),
  load: (id) => stripTypes(readFileSync(id, 'utf8'), id, {}).code,
};

async function makeBundle(list: string, runtime: Runtime): Promise<string> {
  const imports = [...new Set(list.match(FILE))].map(
    (name) => `import * as ${name} from "${name.slice(1).replace('_', '-')}";`,
  );
  const { input, plugin } = entryModule(`${imports.join('\n')}\nexport default ${list};`);
  const build = await rollup({ input, plugins: [plugin, shimFiles], onwarn() {} });
  const { output } = await build.generate({ ...OUTPUT, format: 'iife', sourcemap: true });
  await build.close();
  const script = lowered(new Mapped(output[0].code, output[0].map as SourceMap), runtime);
  return (await shortened(script)).code.replace(/;$/, '');
}

const bundles = new Map<string, Promise<string>>();

/** An expression for the list of these shims. It is seldom new after an edit, so it is kept. */
export function shimBundle(expressions: string[], runtime: Runtime): Promise<string> {
  const list = `[${expressions.join(', ')}]`;
  const key = runtime + list;
  if (!bundles.has(key)) bundles.set(key, makeBundle(list, runtime));
  return bundles.get(key) as Promise<string>;
}
