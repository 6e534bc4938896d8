import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { readText, writeWhole } from '../../../cli/files/text-file.js';
import { parseConfig } from '../../../toolkit/config/config-file.js';
import { decodeText, MAX_TEXT_BYTES } from '../../../toolkit/text/decode-text.js';
import { MAX_DEPTH, parseJsonObject } from '../../../toolkit/text/json.js';
import { formatRanges } from '../../../toolkit/text/ranges.js';
import { UserError } from '../../../toolkit/user-error.js';
import { anyCase, anySaver, ENCODINGS, rootCause, SEEDED } from './fixtures/saved-forms.js';

const folder = mkdtempSync(join(tmpdir(), 'ccb-lcd-'));
afterAll(() => rmSync(folder, { recursive: true }));

describe('text files', () => {
  it.each(Object.entries(ENCODINGS))('reads %s', (_, encode) => {
    expect(decodeText(encode('a°\r\n\r\n日\r📻'), 'f')).toBe('a°\n\n日\n📻');
  });

  it.each([
    ['a code page', Buffer.from('a\n\xb0C', 'latin1'), 'f, line 2: this is not utf-8 text'],
    ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 65, 0, 0, 0]), 'save the file as UTF-8'],
    ['a workbook', Buffer.from('PK\x03\x04\0\0'), 'save it as CSV UTF-8'],
  ])('refuses %s, with the fix', (_, bytes, message) => {
    expect(() => decodeText(bytes, 'f')).toThrow(message);
  });

  it('reads a file at the size limit and refuses one past it', () => {
    const path = join(folder, 'large.json');
    writeFileSync(path, ' '.repeat(MAX_TEXT_BYTES));
    expect(readText(path)).toHaveLength(MAX_TEXT_BYTES);
    writeFileSync(path, ' ', { flag: 'a' });
    expect(() => readText(path)).toThrow('is over 1 MB');
  });

  it('names a missing file and a folder', () => {
    expect(() => readText(join(folder, 'none'))).toThrow('none: there is no such file');
    expect(() => readText(folder)).toThrow('this is a folder');
  });

  it('leaves nothing behind when it cannot write', () => {
    const inner = mkdtempSync(join(folder, 'out'));
    writeFileSync(join(inner, 'file'), '');
    expect(() => writeWhole(join(inner, 'file', 'x.svg'), '')).toThrow(UserError);
    expect(() => writeWhole(inner, '')).toThrow(UserError);
    expect(readdirSync(folder, { recursive: true }).join()).not.toContain('.tmp');
  });
});

describe('JSON', () => {
  it('allows comments and trailing commas', () => {
    expect(parseJsonObject('// title\n{ "a": [1,], /* b */ }', 'f')).toEqual({ a: [1] });
  });

  it.each([
    ['{\n"a": 0,5 }', /line 2: .*write decimals with a point/],
    ['{ "a": 1;\n"b": 2 }', /line 1: .*use commas/],
    ['{ “a”: 1 }', /plain double quotes/],
    ['{\n\xa0"a": 1 }', /line 2: .*not a plain space/],
    ['My radio\n{}', /line 1: .*My.*must start with \{/],
    ['{ "a": NaN }', /invalid symbol: NaN/],
    ['{ "a": 1,\n"a": 2 }', /line 2: "a" appears twice/],
    ['{ "__proto__": {} }', /cannot be a name/],
    ['[]', /expected one object/],
    [' \n', /f is empty/],
  ])('refuses %j with the cause', (text, message) => {
    expect(() => parseJsonObject(text, 'f')).toThrow(message);
  });

  it('stops at the limits of nesting and of names', () => {
    const nested = (depth) => `${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`;
    expect(parseJsonObject(nested(MAX_DEPTH), 'f')).toHaveProperty('a.a.a');
    expect(() => parseJsonObject(nested(MAX_DEPTH + 1), 'f')).toThrow('nested more than 16');
    expect(() => parseJsonObject('['.repeat(MAX_TEXT_BYTES), 'f')).toThrow('nested more than 16');
    const wide = JSON.stringify({ ...Array(1001).fill(0) });
    expect(() => parseJsonObject(wide, 'f')).toThrow('over 1000 names');
  });

  it('reads any object back as it was, however it was saved', () => {
    const names = fc.string({ unit: 'grapheme-composite' }).filter((name) => name !== '__proto__');
    const objects = fc.dictionary(names, fc.oneof(fc.integer(), names, fc.array(fc.boolean())));
    const property = fc.property(objects, anySaver, (object, save) => {
      const text = decodeText(save(JSON.stringify(object, null, 2)), 'f');
      expect(parseJsonObject(text, 'f')).toEqual(object);
    });
    fc.assert(property, SEEDED);
  });

  it('answers any damage with a result or a refusal that names the line', () => {
    const whole = '{\n"a": [1, 2.5, {"b": "c"}],\n"d": null\n}';
    const place = fc.nat(whole.length);
    const property = fc.property(place, fc.nat(5), fc.string(), (at, cut, noise) => {
      const text = whole.slice(0, at) + noise + whole.slice(at + cut);
      const cause = rootCause(() => parseJsonObject(text, 'f'));
      if (cause) expect(cause.message).toMatch(/^f, line \d+: /);
    });
    fc.assert(property, SEEDED);
  });
});

it('reads a config the same in any encoding, line end and letter case of its keys', () => {
  const config = { app: 'console', chip: 'lc75813', clockHz: 50000, pins: { cl: 7 } };
  const property = fc.property(anySaver, anyCase, (save, recase) => {
    const keys = Object.entries(config).map(([key, value]) => [recase(key), value]);
    const bytes = save(JSON.stringify(Object.fromEntries(keys), null, 2));
    expect(parseConfig(decodeText(bytes, 'f'), 'f')).toEqual(config);
  });
  fc.assert(property, SEEDED);
});

it('writes numbers as ranges', () => {
  expect(formatRanges([10, 2, 3, 1, 9, 7, 2], 'D')).toBe('D1-D3, D7, D9-D10');
});
