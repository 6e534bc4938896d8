import fc from 'fast-check';
import { expect, it } from 'vitest';
import { findChip } from '../../../toolkit/config/chips.js';
import { Mapping } from '../../../toolkit/mapper/mapping.js';
import { Sheet } from '../../../toolkit/mapper/sheet.js';
import { formatPanel } from '../../../toolkit/panel/format.js';
import { checkGlass, parsePanel } from '../../../toolkit/panel/panels.js';
import { icon, stroke } from './open-shop.js';

const newSheet = () => new Sheet(findChip('lc75813'), 4, { duty: 4 });
const SEGMENTS = newSheet().segments;

/** Answers truly for a glass with an icon on each of these segments. Gives the number of answers. */
function map(sheet, lit) {
  const mapping = new Mapping(sheet);
  let answers = 0;
  for (; mapping.question.kind !== 'done'; answers++) {
    const { kind, segment, last } = mapping.question;
    if (kind === 'stretch') mapping.reply(lit.some((each) => each >= segment && each <= last));
    else mapping.name(lit.includes(segment) ? icon(`I${segment}`) : null);
  }
  return answers;
}

it('misses no lit segment, wherever the unlit ones lie', () => {
  fc.assert(
    fc.property(fc.subarray(SEGMENTS, { maxLength: 30 }), (lit) => {
      const sheet = newSheet();
      map(sheet, lit);
      expect(SEGMENTS.filter((segment) => sheet.labels.get(segment))).toEqual(lit);
    }),
    { numRuns: 40 },
  );
});

it.each([
  [8, 7],
  [32, 11],
  [100, 14],
  [243, 16],
])('gets past %i unlit segments in at most %i answers', (run, most) => {
  const lit = SEGMENTS.slice(run);
  expect(map(newSheet(), lit) - lit.length).toBeLessThanOrEqual(most);
});

it('gets past an unlit end in four answers', () => {
  expect(map(newSheet(), SEGMENTS.slice(0, 101))).toBe(101 + 4);
});

it('can be saved after any answers, and the file brings them back', () => {
  const index = fc.integer({ min: 1, max: 9 });
  const label = fc.oneof(
    fc.constant(null),
    fc.constantFrom('ST', '°C', '3a', 'a b', '"').map(icon),
    index.map((step) => ({ kind: 'bar', name: 'level', index: step, parts: [] })),
    fc
      .tuple(index, fc.constantFrom(['a'], ['b', 'c'], ['colon'], ['point'], ['g']))
      .map(([cell, parts]) => stroke(cell, ...parts)),
  );
  fc.assert(
    fc.property(fc.uniqueArray(label, { selector: JSON.stringify }), (answers) => {
      const sheet = newSheet();
      sheet.change({ labels: new Map(answers.map((answer, i) => [i + 1, answer])) });
      const glass = checkGlass('saved', parsePanel(formatPanel(sheet.file), 'saved'));
      expect(newSheet().contentsOf(glass).labels).toEqual(sheet.labels);
    }),
  );
});

it.each([false, true])('keeps a stroke of two pieces in its file, finished: %s', (isFinished) => {
  const sheet = newSheet();
  const mapping = new Mapping(sheet);
  mapping.name(stroke(1, 'b'));
  expect(() => mapping.name(stroke(1, 'b'))).toThrow('D1 has that name already');
  mapping.name(stroke(1, 'b'), true);
  mapping.name(stroke(1, 'point'));
  expect(() => mapping.name(stroke(1, 'point'), true)).toThrow('D3 has that name already');
  if (isFinished) map(sheet, []);
  const glass = checkGlass('it', parsePanel(formatPanel(sheet.file), 'it'));
  expect(glass.file.rows).toEqual({ main: [{ b: [1, 2], point: 3 }] });
  expect(newSheet().contentsOf(glass).labels).toEqual(sheet.labels);
});
