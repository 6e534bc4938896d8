import { createScanner, parse, printParseErrorCode, visit } from 'jsonc-parser';
import { UserError } from '../user-error.js';
import { knownName } from './suggest.js';

export const MAX_DEPTH = 16;
/** Twice the bits of the largest chip, each of which could be an icon. */
const MAX_NAMES = 1000;

export type JsonObject = Record<string, unknown>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function hintAt(text: string, offset: number): string {
  if (/^\d,\d/.test(text.slice(offset - 2, offset + 1))) return '; write decimals with a point';
  if (/[\u2018-\u201f']/.test(text[offset] ?? '')) return '; use plain double quotes';
  if (/[^\S \t\n]|\p{Cf}/u.test(text[offset] ?? ''))
    return '; this is not a plain space, so retype it';
  if (!text.slice(0, offset).includes('{'))
    return '; the file must start with {, or with a // comment';
  return text[offset] === ';' ? '; use commas, not semicolons' : '';
}

/** One object of JSON, in which comments and trailing commas are allowed. */
export function parseJsonObject(text: string, source: string): JsonObject {
  const failAt = (line: number, reason: string): never => {
    throw new UserError(`${source}, line ${line + 1}: ${reason}`);
  };
  if (!text.trim()) throw new UserError(`${source} is empty`);
  const open: Set<string>[] = [];
  const begin = (_offset: number, _length: number, line: number) => {
    if (open.push(new Set()) > MAX_DEPTH) failAt(line, `nested more than ${MAX_DEPTH} deep`);
  };
  const end = () => void open.pop();
  const options = { allowTrailingComma: true };
  visit(
    text,
    {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(name, _offset, _length, line) {
        const seen = open[open.length - 1];
        if (name === '__proto__') failAt(line, '"__proto__" cannot be a name; choose another');
        if (seen.has(name)) failAt(line, `"${name}" appears twice; remove one`);
        if (seen.add(name).size > MAX_NAMES) failAt(line, `over ${MAX_NAMES} names in one object`);
      },
      onError(code, offset, length, line) {
        const token = text.slice(offset, offset + Math.min(length, 20));
        const words = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase();
        failAt(line, `not valid JSON (${words}${token && `: ${token}`})${hintAt(text, offset)}`);
      },
    },
    options,
  );
  const value: unknown = parse(text, [], options);
  return isObject(value) ? value : failAt(0, 'expected one object in { }');
}

/** Whether a text is meant as a JSON object: after any comments it has a brace, and later a key. */
export function looksLikeJson(text: string): boolean {
  const scanner = createScanner(text, true);
  scanner.scan();
  const rest = text.slice(scanner.getTokenOffset());
  return rest.startsWith('{') && /^\{\s*\}|(["'\u201d]|version)\s*:/i.test(rest);
}

/** A file's version, which is read before its other keys are checked. */
export const versionOf = (json: JsonObject): unknown =>
  Object.entries(json).find(([key]) => /^version$/i.test(key))?.[1];

/** A copy with its keys spelled as in `known`. An unknown or doubled key is refused. */
export function withKnownKeys(what: string, value: unknown, known: readonly string[]): JsonObject {
  if (!isObject(value))
    throw new UserError(`${what} must be an object, not ${JSON.stringify(value)}`);
  const result: JsonObject = {};
  for (const [key, entry] of Object.entries(value)) {
    const name = knownName(`key in ${what}:`, key, known);
    if (Object.hasOwn(result, name)) throw new UserError(`${what} has "${name}" twice; remove one`);
    result[name] = entry;
  }
  return result;
}
