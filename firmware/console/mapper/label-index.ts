import type { Label } from './label.js';

/**
 * Says which segments may have a name, or a place. Reading every answer would take Espruino a quarter
 * of a second. So each segment has a character for its name and one for its place, in two strings,
 * which it searches natively.
 */
export interface LabelIndex {
  byName: string;
  byPlace: string;
}

const FIRST_KEY = 33;
const KEY_COUNT = 94;

const keyOf = (name: string, index: number): string =>
  String.fromCharCode(
    FIRST_KEY + ((31 * name.length + 7 * name.charCodeAt(0) + index) % KEY_COUNT),
  );

const withKey = (keys: string, segment: number, key: string): string =>
  keys.slice(0, segment).padEnd(segment) + key + keys.slice(segment + 1);

export function noteLabel(index: LabelIndex, segment: number, label: Label): void {
  index.byName = withKey(index.byName, segment, keyOf(label.name, 0));
  index.byPlace = withKey(index.byPlace, segment, keyOf(label.name, label.index));
}

/** The next segment after `last` that may have this name, or -1. */
export const nextWithName = (index: LabelIndex, { name }: Label, last: number): number =>
  index.byName.indexOf(keyOf(name, 0), last + 1);

/** The segments that may be in this place, in order. */
export function mayBeIn(index: LabelIndex, place: Label): number[] {
  const key = keyOf(place.name, place.index);
  const segments: number[] = [];
  for (let segment = 0; (segment = index.byPlace.indexOf(key, segment + 1)) > 0;)
    segments.push(segment);
  return segments;
}
