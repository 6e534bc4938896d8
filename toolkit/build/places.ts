import {
  LEAST_UPPER_BOUND,
  originalPositionFor,
  sourceContentFor,
  type EncodedSourceMap,
  type TraceMap,
} from '@jridgewell/trace-mapping';

export type SourceMap = EncodedSourceMap;

/** A line of a user's file. Lines count from 1. */
export interface Place {
  file: string;
  line: number;
  text: string;
}

/** Enough to know a line by. An installed package may be one minified line. */
const LONGEST_QUOTE = 100;

export function placeIn(file: string, source: string, line: number): Place {
  const text = source.split('\n')[line - 1]?.trim() ?? '';
  const isLong = text.length > LONGEST_QUOTE;
  return { file, line, text: isLong ? `${text.slice(0, LONGEST_QUOTE)}...` : text };
}

/** Undefined for code that the user did not write. Columns count from 0. */
export function placeOf(map: TraceMap, line: number, column: number): Place | undefined {
  let found = originalPositionFor(map, { line, column });
  if (found.source === null)
    found = originalPositionFor(map, { line, column, bias: LEAST_UPPER_BOUND });
  if (found.source === null) return undefined;
  return placeIn(found.source, sourceContentFor(map, found.source) ?? '', found.line);
}
