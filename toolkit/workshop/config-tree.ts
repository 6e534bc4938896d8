// A config is changed by copying it, and its keys may be in any letter case.
import { isObject, type JsonObject } from '../text/json.js';

export const objectOf = (value: unknown): JsonObject => (isObject(value) ? value : {});

const spelledIn = (tree: JsonObject, key: string) =>
  Object.keys(tree).find((each) => each.toLowerCase() === key.toLowerCase());

export function valueAt(tree: unknown, ...path: string[]): unknown {
  if (!path.length) return tree;
  const key = spelledIn(objectOf(tree), path[0]);
  return key === undefined ? undefined : valueAt(objectOf(tree)[key], ...path.slice(1));
}

/** Undefined removes the key, and leaves no empty object behind. */
export function withValueAt(tree: unknown, [key, ...below]: string[], value: unknown): JsonObject {
  const inner = below.length ? withValueAt(valueAt(tree, key), below, value) : value;
  const isEmpty = inner === undefined || (isObject(inner) && !Object.keys(inner).length);
  const spelled = spelledIn(objectOf(tree), key) ?? key;
  const entries = Object.entries({ ...objectOf(tree), [spelled]: inner });
  return Object.fromEntries(entries.filter(([each]) => each !== spelled || !isEmpty));
}
