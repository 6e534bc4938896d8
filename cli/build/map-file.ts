import { basename, dirname, relative, resolve, sep } from 'node:path';
import type { SourceMap } from '../../toolkit/build/places.js';
import { blaming, UserError } from '../../toolkit/user-error.js';
import { readBytes, writeWhole } from '../files/text-file.js';

/** A map holds the text of every file, and of every package that was used. */
const MAX_MAP_BYTES = 32 << 20;

function withSourcesFrom(map: SourceMap, oldFolder: string, newFolder: string): SourceMap {
  const move = (source: string) => relative(newFolder, resolve(oldFolder, source));
  const sources = map.sources.map((source) => source && move(source).replaceAll(sep, '/'));
  return { ...map, sources };
}

/** A standard source map, whose sources are named from its own folder. */
export function writeMapFile(path: string, map: SourceMap): void {
  const file = basename(path, '.map');
  writeWhole(path, JSON.stringify({ ...withSourcesFrom(map, '.', dirname(path)), file }));
}

export function readMapFile(path: string): SourceMap {
  const text = readBytes(path, MAX_MAP_BYTES).toString();
  const map = blaming(path, () => JSON.parse(text) as SourceMap | null);
  if (typeof map?.mappings !== 'string' || !Array.isArray(map.sources))
    throw new UserError(`${path} is not a source map; give the one that ccb-lcd build wrote`);
  return withSourcesFrom(map, dirname(path), '.');
}
