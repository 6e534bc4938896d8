import { describe, expect, it } from 'vitest';
import { findRuntimeFaults } from '../../../toolkit/runtime-check/runtime-check.js';

const BREAKS_BOTH = [
  ['a?.b', 'no ?.'],
  ['a ??= 1', 'no ??='],
  ['class A { #x }', '#private'],
  ['class A { static {} }', 'static blocks'],
  ['import("a")', 'import()'],
  ['list.at(-1)', 'at()'],
  ['text.normalize()', 'normalize()'],
  ['Object.hasOwn(a, "b")', 'Object.hasOwn'],
  ['/(?<=a)b/', 'regular expressions'],
  ['with (a) b', 'with'],
  ['var = 1', 'cannot parse'],
];

const BREAKS_KALUMA = [
  ['var a = 010', 'cannot parse'],
  ['require("./mine.js")', 'built-in modules'],
];

const BREAKS_ESPRUINO = [
  ['function f(a = 1) {}', 'default values'],
  ['function f(...a) {}', 'rest parameters'],
  ['f(...a)', 'spread'],
  ['f([1, , 2])', 'gaps in arrays'],
  ['var { a } = b', 'destructuring'],
  ['var [a] = b', 'destructuring'],
  ['var a = { [b]: 1 }', 'computed keys'],
  ['a: for (;;) break a', 'labels'],
  ['2 ** 3', 'Math.pow'],
  ['async () => 1', 'async'],
  ['function* f() {}', 'generators'],
  ['f`a`', 'tagged templates'],
  ['function f() { return new.target }', 'new.target'],
  ['1n', 'BigInt'],
  ['switch (a) { default: case 1: }', 'default last'],
  ['function f(of) {}', '"of"'],
  ['"\\u{41}"', 'escapes'],
  ['"°"', 'non-ASCII'],
  ['/ab?/', '? quantifier'],
  ['new RegExp("a{2}")', '{n}'],
  ['/a(?=b)/', 'lookahead'],
  ['/(a|b)c/', '| inside a group'],
  ['/(ab)+/', 'repeated groups'],
  ['/\\ba/', 'word boundaries'],
  ['/(a)\\1/', 'backreferences'],
  ['/^a/gm', 'flags'],
  ...'Map Set Symbol RangeError globalThis Object.freeze Array.from Number.isInteger Math.trunc Math.imul Math.log10'
    .split(' ')
    .map((name) => [`f(${name})`, name]),
  ['text.codePointAt(0)', 'charCodeAt'],
  ['n.toFixed(1)', 'loses the carry'],
  ['Array.prototype.slice.call(a)', '[].slice'],
  ['list.length = 0', 'splice'],
  ['list.length--', 'splice'],
  ['text[-1]', 'negative index'],
  ['class A extends Error {}', 'subclass Error'],
  ['var A = (function (base) {})(TypeError)', 'subclass Error'],
  ['for (let i = 0; i < 2; i++) later(() => i)', 'loop variable i'],
  ['f(); function f() {}', 'f is used before'],
  ['var a = b, b = 1', 'b is used before'],
  ['a = 1; var a', 'a is used before'],
  ['(() => a)(); var a', 'a is used before'],
  ['(function () { a }).call(this); var a', 'a is used before'],
  ['var f = () => a; f(); var a', 'a is used before'],
  ['function g() { return a } function f() { g() } new f(); var a', 'a is used before'],
  ['(function (base) { __extends(B, base); function B() {} })(A)', 'B is used before'],
  ['if (c) { var a = 1 } f(a)', 'makes a only if'],
  ['while (c) var a = 1; later(() => a)', 'makes a only if'],
  ['switch (c) { case 1: var a; break; case 2: f(a) }', 'makes a only if'],
  ['var i; function f() { if (c) for (var i = 0; ; ); i = 0 }', 'makes i only if'],
];

const RUNS_ON_BOTH = [
  'var f = () => a; var a = 1; f()',
  'later(function () { return a }); var a',
  'function f(n) { return n ? f(n - 1) : g() } function g() {} f(1)',
  'function f() { if (c) return; a } f(); var a',
  'var f = () => c && a; f(); var a',
  'var f = () => a; f = g; f(); var a',
  'function f() { var a = 1; return a } f()',
  'function f(a) { a; var a } (function g() { g })',
  'var a = a || {}',
  'typeof a; var a',
  'if (c) var a = 1; else var a = 2; f(a)',
  'function f() { if (c) { var a = 1 } else return; return a }',
  'switch (c) { case 1: var a = 1; break; default: var a = 2 } f(a)',
  'if (c) { later(() => a); var a = 1; f(a) }',
  'for (var i = 0; i < 2; i++); for (var k in o); f(i, k)',
  'do { var a = f() } while (a); for (;;) { var b; break } f(a, b)',
  'try { var a = f() } catch (e) { f(e) } f(a)',
  'function f() { if (c) for (var i = 0; ; ); for (i = 0; ; ) g(i) }',
  'typeof Symbol == "function" && Symbol.iterator',
  'Math.trunc = Math.trunc || f; Math.trunc(1)',
  'global.Map = f; new Map()',
  'function Set() {} new Set()',
  'var point = { at: f, of: 1, length: 1 }; point.at(point.of); point.length = 2',
  'f(/[?{2}]\\?\\\\b(ab)c*|d/)',
  '"\\\\u{41}\\xb0"; a ?? b; `a${b}`; class A extends B {}',
  'Object.prototype.hasOwnProperty.call(a, b); require("rp2")',
];

describe('findRuntimeFaults', () => {
  const only = (text) => [expect.stringContaining(text)];

  it.each(BREAKS_BOTH)('refuses %s on both runtimes', (code, text) => {
    expect(findRuntimeFaults(code, 'kaluma')).toEqual(only(text));
    expect(findRuntimeFaults(code, 'espruino')).toEqual(only(text));
  });

  it.each(BREAKS_KALUMA)('refuses %s on Kaluma alone', (code, text) => {
    expect(findRuntimeFaults(code, 'kaluma')).toEqual(only(text));
    expect(findRuntimeFaults(code, 'espruino')).toEqual([]);
  });

  it.each(BREAKS_ESPRUINO)('refuses %s on Espruino alone', (code, text) => {
    expect(findRuntimeFaults(code, 'espruino')).toEqual(only(text));
    expect(findRuntimeFaults(code, 'kaluma')).toEqual([]);
  });

  it.each(RUNS_ON_BOTH)('accepts %s', (code) => {
    expect(findRuntimeFaults(code, 'espruino')).toEqual([]);
    expect(findRuntimeFaults(code, 'kaluma')).toEqual([]);
  });

  it('says what is wrong, where, and the fix, once for each fault', () => {
    expect(findRuntimeFaults('f(Math.trunc(a),\n  Math.trunc(b))', 'espruino')).toEqual([
      'Espruino has no working Math.trunc, near `f(Math.trunc(a), Math.trunc(b))`. Use n - n % 1.',
    ]);
  });
});
