import { describe, expect, it } from 'vitest';
import { drawFontSheet, drawLabelledSvg, drawLitSvg } from '../../../toolkit/glass/svg.js';
import { drawGlass } from '../../../toolkit/glass/terminal.js';
import { checkGlass, findGlass, SHIPPED_PANELS } from '../../../toolkit/panel/panels.js';

const panelOf = (parts) => checkGlass('f', { version: 1, chip: 'lc75813', ...parts }).panel;
const all = (svg, pattern) => Array.from(svg.matchAll(pattern), (match) => match[1]);
const shapesIn = (svg) => all(svg, /href="#(\w+)"/g);
const withoutFaint = (svg) =>
  svg.replace(/<g opacity.*?<\/g>|<(text|rect)[^>]*opacity[^>]*>([^<]*<\/text>)?/g, '');

describe('the labelled drawing', () => {
  it.each(Object.keys(SHIPPED_PANELS))('has every D-number of %s and no other', (name) => {
    const { rows, icons, bars = {} } = SHIPPED_PANELS[name];
    const cells = Object.values(rows).flat();
    const expected = [...cells, icons, ...Object.values(bars)].flatMap((part) =>
      Object.values(part),
    );
    const svg = drawLabelledSvg(findGlass({ panel: name }).panel, name, []);
    expect(new Set(all(svg, />D(\d+)</g).map(Number))).toEqual(new Set(expected));
    expect(all(svg, /id="(\w+)"/g)).toEqual(expect.arrayContaining(shapesIn(svg)));
  });

  it('draws only the strokes that a cell has, and labels each of those that are tied', () => {
    const panel = panelOf({
      rows: { main: [{ b: 1, c: 1, colon: 2 }, { g: 3 }, { g1: 4, g2: 5 }] },
    });
    const svg = drawLabelledSvg(panel, 't', []);
    expect(shapesIn(svg)).toEqual(['b', 'c', 'colon', 'g', 'g1', 'g2']);
    expect(all(svg, />D(\d+)</g).join()).toBe('1,1,2,3,4,5');
  });
});

it('draws the halves of split bars, in SVG and on a terminal', () => {
  const panel = panelOf({ rows: { main: [{ a1: 1, a2: 2, d1: 3, d2: 4 }, { a: 5 }] } });
  expect(shapesIn(drawLabelledSvg(panel, 't', []))).toEqual(['a1', 'a2', 'd1', 'd2', 'a']);
  expect(shapesIn(withoutFaint(drawLitSvg(panel, [2, 3, 4])))).toEqual(['a2', 'd1', 'd2']);
  const lines = drawGlass(panel, [2, 3, 4, 5]).split('\n');
  expect([lines[1], lines[5]].map((line) => line.slice(2, 14))).toEqual([
    '   ━    ━━━ ',
    ' ━━━        ',
  ]);
});

describe('the lit drawing', () => {
  const panel = panelOf({
    rows: { main: { count: 2, first: 1, order: 'a b c d e f g point' } },
    icons: { FM: 20, AM: 21, 'arrow up': 22, 'arrow down': 23 },
    bars: { signal: [30, 31, 32] },
  });
  const svg = drawLitSvg(panel, [2, 3, 8, 15, 20, 22, 30]);

  it('inks what is lit', () => {
    expect(shapesIn(withoutFaint(svg))).toEqual(['b', 'c', 'point', 'g']);
    expect(all(withoutFaint(svg), />([^<]+)<\/text>/g)).toEqual(['FM', 'arrow up']);
    expect(withoutFaint(svg).match(/<rect width="6"/g)).toHaveLength(1);
    expect(svg).toContain('<title>An LCD that shows: 1.-, FM, arrow up</title>');
  });

  it('shows the rest faintly, but for icons whose names only describe them', () => {
    expect(shapesIn(svg)).toHaveLength(16);
    expect(all(svg, />([^<]+)<\/text>/g)).toEqual(['FM', 'AM', 'arrow up']);
  });
});

it('keeps names as text', () => {
  const name = '</text><a b="&\0\ud800';
  const panel = panelOf({
    rows: { [`${name}r`]: [{ a: 1 }] },
    icons: { [name]: 2 },
    bars: { [`${name}b`]: [3] },
  });
  for (const svg of [drawLabelledSvg(panel, name, [name]), drawLitSvg(panel, [2])]) {
    expect(svg).toContain('&#60;/text&#62;&#60;a b=&#34;&#38;\ufffd\ufffd');
    expect(svg).not.toMatch(/<a |\0|\p{Cs}/u);
  }
});

it('gives an empty panel a size', () => {
  for (const svg of [drawLabelledSvg(panelOf({}), 't', []), drawLitSvg(panelOf({}), [])]) {
    expect(svg).toMatch(/viewBox="0 0 [1-9]\d* [1-9]\d*"/);
  }
});

it('draws 96 characters in each font of the font sheet', () => {
  const tiles = Array.from(drawFontSheet().matchAll(/href="#cell(\d+)"(.*?)>([^<>]+)<\/text>/g));
  const strokesOf = (wanted) =>
    tiles
      .filter((tile) => tile[3] === wanted)
      .map((tile) => `${tile[1]}: ${shapesIn(tile[2]).join(' ')}`);
  expect(tiles).toHaveLength(3 * 96);
  expect(strokesOf('°')).toEqual(['7: a b f g', '14: a b f g1 g2', '16: a1 a2 b f g1 g2']);
  expect(strokesOf('X')).toEqual(['7: b c e f g', '14: ul ur ll lr', '16: ul ur ll lr']);
});
