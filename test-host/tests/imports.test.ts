import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';

function importsOf(file) {
  const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
  return importedFiles
    .filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => posix.join(posix.dirname(file), fileName.replace(/\.js(\?.*)?$/, '.ts')))
    .flatMap((path) => [path, `${path}x`].filter(existsSync));
}

function circlesAmong(files, importsOf) {
  const [circles, done] = [[], new Set()];
  function follow(file, path) {
    if (path.includes(file)) return circles.push([...path.slice(path.indexOf(file)), file]);
    if (done.has(file)) return;
    for (const next of importsOf(file)) follow(next, [...path, file]);
    done.add(file);
  }
  for (const file of files) follow(file, []);
  return circles.map((circle) => circle.join(' > '));
}

it('no files import each other in a circle, not even for types', () => {
  expect(circlesAmong(['a'], (file) => ({ a: ['b'], b: ['c'], c: ['b'] })[file])).toEqual([
    'b > c > b',
  ]);
  const folders = ['lib', 'boards', 'firmware', 'simulator', 'toolkit', 'cli', 'web'];
  const files = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .filter((name) => /\.tsx?$/.test(name))
      .map((name) => posix.join(folder, name.replaceAll('\\', '/'))),
  );
  expect(importsOf('web/main.tsx')).toContain('web/steps/map.tsx');
  expect(circlesAmong(files, importsOf)).toEqual([]);
});
