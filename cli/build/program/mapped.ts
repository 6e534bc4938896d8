import remapping, { type SourceMapInput } from '@jridgewell/remapping';
import { decodedMappings, TraceMap } from '@jridgewell/trace-mapping';
import type MagicString from 'magic-string';
import { placeOf, type Place, type SourceMap } from '../../../toolkit/build/places.js';

/** A message about a line, with that line beneath it. */
export const about = (place: Place | undefined, message: string): string =>
  place ? `${place.file}, line ${place.line}: ${message}\n    ${place.text}` : message;

/** Code at some step of a build, and the way back from it to the user's files. */
export class Mapped {
  private readonly trace: TraceMap;
  private readonly lineStarts: number[];

  constructor(
    readonly code: string,
    readonly map: SourceMap,
  ) {
    this.trace = new TraceMap(map);
    this.lineStarts = [0, ...[...code.matchAll(/\n/g)].map(({ index }) => index + 1)];
  }

  /** The next step, given its map back to this one. */
  rewritten(code: string, step: SourceMapInput): Mapped {
    // A line that the build has added is marked so. Joined to the one before, it would pass for that.
    const known = decodedMappings(this.trace);
    const mappings = this.lineStarts.map((_, i) => (known[i]?.length ? known[i] : [[0]]));
    const before = { ...this.map, mappings } as SourceMapInput;
    return new Mapped(code, { ...remapping([step, before], () => null) } as SourceMap);
  }

  edited(edits: MagicString): Mapped {
    if (!edits.hasChanged()) return this;
    const step = edits.generateDecodedMap({ hires: 'boundary', source: 'step' });
    return this.rewritten(edits.toString(), step as SourceMapInput);
  }

  placeAt(offset: number): Place | undefined {
    const index = this.lineIndexAt(offset);
    return placeOf(this.trace, index + 1, offset - this.lineStarts[index]);
  }

  /** Where a statement came from, though it may start with something that the build put there. */
  firstPlaceIn(start: number, end: number): Place | undefined {
    const index = this.lineIndexAt(start);
    const lineStart = this.lineStarts[index];
    const first = decodedMappings(this.trace)[index]?.find(
      ([at, source]) => source !== undefined && lineStart + at >= start,
    );
    return first && lineStart + first[0] < end ? this.placeAt(lineStart + first[0]) : undefined;
  }

  private lineIndexAt(offset: number): number {
    return this.lineStarts.findLastIndex((start) => start <= offset);
  }
}
