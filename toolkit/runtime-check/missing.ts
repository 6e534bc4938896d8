import type { Runtime } from '../../boards/parts.js';

// Measured on Kaluma 1.2.1 and on Espruino of August 2026. Each entry is some names and their fix.
type Missing = Record<string, string>;

const WRITE_IT = 'Write a small function in its place';

const NEITHER_HAS: Missing = {
  'Object.hasOwn': 'Use hasOwnProperty()',
  'Promise.allSettled Promise.any': 'Use Promise.all()',
  'WeakRef FinalizationRegistry AggregateError Intl structuredClone queueMicrotask': WRITE_IT,
  'Object.groupBy Map.groupBy Array.fromAsync Promise.withResolvers Promise.try Iterator': WRITE_IT,
  'Symbol.dispose Symbol.asyncDispose Error.captureStackTrace': 'Leave it out',
  'console.assert console.dir console.group console.table console.time': 'Use console.log()',
  'setImmediate process.nextTick': 'Use setTimeout()',
  'performance process.hrtime process.uptime': 'Use Date.now()',
  Buffer: 'Use a Uint8Array',
  [`__dirname __filename process.argv process.cwd process.exit
    process.stderr fetch URL URLSearchParams crypto AbortController EventTarget SharedArrayBuffer
    Atomics WebAssembly window document navigator localStorage`]:
    'It belongs to Node or to a browser',
};

const KALUMA_LACKS: Missing = {
  'console.debug console.info console.trace console.warn': 'Use console.log()',
  'process.env': 'Write the value out',
};

const ESPRUINO_LACKS: Missing = {
  'Map Set WeakMap WeakSet': 'Use a plain object or an array',
  Symbol: 'Use a string',
  'ArrayBuffer.isView Object.isExtensible Object.isSealed escape unescape': WRITE_IT,
  'process.stdin process.stdout': 'Use console.log(), or a Serial port',
  ['Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float32 Float64'.replace(
    /\w+/g,
    '$&Array.from $&Array.of $&Array.BYTES_PER_ELEMENT',
  )]: 'Use the constructor, or write the size out',
  'BigInt64Array BigUint64Array': 'Use a Float64Array',
  'RangeError EvalError URIError': 'Throw a plain Error',
  globalThis: 'Use global, which older releases have too',
  'Object.freeze Object.seal Object.preventExtensions': 'Leave the call out',
  'Array.from Array.of': 'Use slice(), split() or new Array(n).fill()',
  'Number.isInteger Number.isSafeInteger': 'Test n % 1 === 0',
  'Number.isFinite Number.isNaN Number.parseFloat Number.parseInt': 'Use the global function',
  'Number.MAX_SAFE_INTEGER Number.MIN_SAFE_INTEGER Number.EPSILON': 'Write the number out',
  'Math.trunc': 'Use n - n % 1',
  'Math.log10 Math.log2': 'Divide Math.log(n) by Math.LN10 or Math.LN2',
  'String.fromCodePoint': 'Use String.fromCharCode()',
  'encodeURI decodeURI': 'Use encodeURIComponent() or decodeURIComponent()',
  'Math.imul Math.clz32 Math.fround Math.hypot Math.cbrt Math.expm1 Math.log1p': WRITE_IT,
  'Math.sinh Math.cosh Math.tanh Math.asinh Math.acosh Math.atanh': WRITE_IT,
  'Object.is Object.isFrozen Object.getOwnPropertySymbols String.raw Date.UTC': WRITE_IT,
  'Promise.race Proxy Reflect BigInt TextEncoder TextDecoder': WRITE_IT,
};

const NEITHER_HAS_METHODS: Missing = {
  at: 'Use an index',
  'normalize findLast findLastIndex isWellFormed toWellFormed': WRITE_IT,
  'toReversed toSorted toSpliced': 'Change a copy made with slice()',
};

// Names that other objects have too, such as search and keys, cannot be told apart and are left out.
const ESPRUINO_LACKS_METHODS: Missing = {
  toFixed: 'It loses the carry, so 1.96 gives 1.9; use Math.round() or lcd.number()',
  'toPrecision toExponential': 'Use Math.round() or lcd.number()',
  codePointAt: 'Use charCodeAt()',
  'trimStart trimEnd trimLeft trimRight': 'Use trim() or replace()',
  'flat flatMap': 'Use reduce() and concat()',
  'copyWithin reduceRight localeCompare matchAll isPrototypeOf propertyIsEnumerable': WRITE_IT,
  'toLocaleLowerCase toLocaleUpperCase': 'Use toLowerCase() or toUpperCase()',
  'toLocaleString toLocaleDateString toLocaleTimeString toDateString toTimeString':
    'Put the text together from its parts',
  'setUTCDate setUTCFullYear setUTCHours setUTCMilliseconds setUTCMinutes setUTCMonth setUTCSeconds':
    'Use setTime()',
};

const byName = (...tables: Missing[]): Map<string, string> =>
  new Map(
    tables
      .flatMap((table) => Object.entries(table))
      .flatMap(([names, fix]) => names.split(/\s+/).map((name) => [name, fix] as const)),
  );

/** The fix for each global, or property of one, that a runtime lacks. */
export const MISSING_GLOBALS: Record<Runtime, Map<string, string>> = {
  kaluma: byName(NEITHER_HAS, KALUMA_LACKS),
  espruino: byName(NEITHER_HAS, ESPRUINO_LACKS),
};

/** The same for the methods of arrays, strings and numbers. */
export const MISSING_METHODS: Record<Runtime, Map<string, string>> = {
  kaluma: byName(NEITHER_HAS_METHODS),
  espruino: byName(NEITHER_HAS_METHODS, ESPRUINO_LACKS_METHODS),
};
