import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import fc from 'fast-check';
import { expect, it, onTestFinished } from 'vitest';
import { buildTarget } from '../../../cli/commands/target.js';
import { fromBoard, toBoard } from '../../../cli/web/labels.js';
import { viewOf } from '../../../cli/web/view.js';
import { Workshop } from '../../../cli/web/workshop.js';
import { formatLabel, parseLabel } from '../../../firmware/console/mapper/label.js';
import { findGlass, SHIPPED_PANELS } from '../../../toolkit/panel/panels.js';
import { SOURCES as sources } from '../../../toolkit/sources/index.js';
import { inFolderWith } from '../run-cli.js';

const TOYOTA = 'toyota-86120-08010';
const SIXTEEN = readFileSync('test-host/tests/cli/fixtures/sixteen-segment.panel.json');
const stroke = (index, ...parts) => ({ kind: 'cell', name: 'main', index, parts });
const icon = (name) => ({ kind: 'icon', name, index: 0, parts: [] });

async function at(step, flags = {}, program?) {
  const shop = new Workshop({ flags: { ms: 100, timeout: 1, ...flags }, program });
  onTestFinished(() => shop.close());
  const act = (name, ...args) => shop.act(name, args);
  await act('goTo', step);
  const view = () => viewOf(shop);
  const answer = (label) => act('answer', view().map.question.segment, label);
  const drop = (bytes) => shop.drop('dropped', Readable.from([bytes]));
  return { shop, act, view, answer, drop };
}

it("any name comes back whole through the mapper's grammar", () => {
  const pieces = fc.constantFrom('icon', ' ', '#', '2', '|', '_', '%u0041', '3a', '°', '😀', '\n');
  const names = fc.array(pieces, { minLength: 1 }).map((list) => list.join(''));
  const places = fc.constantFrom(icon(''), stroke(3, 'a'), { kind: 'bar', index: 2, parts: [] });
  fc.assert(
    fc.property(names, places, (name, place) => {
      const label = { ...place, name };
      expect(fromBoard(parseLabel(formatLabel(toBoard(label))))).toEqual(label);
    }),
    { numRuns: 1000 },
  );
});

it.each([...Object.keys(SHIPPED_PANELS), 'sixteen.panel.json'])(
  'after a correction of %s, the rest of it is as it was',
  async (panel) => {
    inFolderWith({ 'sixteen.panel.json': SIXTEEN });
    const { shop, act, view, answer } = await at('map', { panel });
    expect(view().map.question).toEqual({ kind: 'done' });
    const [free] = Object.entries(view().map.labels).find(([, label]) => !label) ?? [];
    const before = findGlass({ panel }).panel;
    await act('correct', free ? Number(free) : before.icons[0]);
    await answer(icon('new'));
    const after = shop.draft.glass.panel;
    expect([after.rowNames, after.rows, after.bars]).toEqual([
      before.rowNames,
      before.rows,
      before.bars,
    ]);
    expect(after.iconNames).toContain('new');
    expect(view().choice.panel).toBe('');
  },
);

it.each(['pico', 'espruino-pico'])(
  'on %s, the saved files build what the page did',
  async (board) => {
    inFolderWith();
    const { shop, act, answer } = await at('map', { panel: TOYOTA, board });
    await act('correct', 1);
    await answer(icon('MHz'));
    await act('setRadio', 'region', 'americas');
    const { code } = await shop.benches.buildProgram();
    await expect(act('save', 'config', 'ccb-lcd.json', false)).rejects.toThrow('panel file first');
    await act('save', 'panel', 'my.panel.json', false);
    await act('save', 'config', 'ccb-lcd.json', false);
    expect((await buildTarget(undefined, {})).code).toBe(code);
  },
);

it('refuses an answer to a question that has passed, and a name that is taken', async () => {
  const { act, view, answer } = await at('map', { chip: 'lc75823' });
  await answer(icon('ST'));
  await expect(act('answer', 1, null)).rejects.toThrow('no longer asks about D1');
  await expect(answer(icon('ST'))).rejects.toThrow('D1 has that name already');
  expect(view().map.labels).toEqual({ 1: icon('ST') });
});

it('keeps answers through an import, a fresh start, another duty and another board', async () => {
  const { act, view, answer, drop } = await at('map', { chip: 'lc75813' });
  await answer(stroke(1, 'a'));
  await answer(null);
  const mine = view().map.labels;
  const panel = Buffer.from('{ "version": 1, "options": { "duty": 4 }, "icons": { "FM": 9 } }');
  const detours = [
    [() => drop(panel).then(() => drop(panel)), () => act('bringBack')],
    [() => act('startOver'), () => act('bringBack')],
    [() => act('setOption', 'duty', 3), () => act('setOption', 'duty', 4)],
    [() => act('chooseChip', 'lc75823'), () => act('chooseChip', 'lc75813')],
  ];
  for (const [leave, comeBack] of detours) {
    await leave();
    expect(view()).toMatchObject({
      problem: '',
      map: { labels: expect.not.objectContaining(mine) },
    });
    await comeBack();
    expect([view().map.labels, view().map.question.segment]).toEqual([mine, 3]);
  }
  await act('chooseBoard', 'esp32');
  expect([view().map.labels, view().map.question.segment]).toEqual([mine, 3]);
});

it('follows answers that are typed at the REPL', async () => {
  const { act, view } = await at('map', { chip: 'lc75823' });
  await act('type', "is('2b+c')");
  expect(view().map).toMatchObject({
    labels: { 1: stroke(2, 'b', 'c') },
    question: { segment: 2 },
  });
});

it('finishes a map whose row has an empty cell, and tells of that', async () => {
  const { view, answer } = await at('map', { chip: 'lc75844' });
  for (const cell of [2, 4]) await answer(stroke(cell, 'a'));
  while (view().map.question.kind !== 'done') await answer(null);
  expect(view().panel.summary).toContain('Row main: 2 cells');
  expect(view().panel.gaps).toEqual(['main cell 3']);
});

it.each(Object.keys(sources))('the source %s runs, and follows a turn', async (source) => {
  const { shop, act, view } = await at('choose', { panel: TOYOTA });
  await act('setRadio', 'source', source);
  for (const { name, values } of view().radio.settings)
    if (name.startsWith(`${source}.`)) await act('setRadio', name, values.at(-1));
  await act('goTo', 'try');
  const { session, hands } = shop.simulated.run;
  session.run(hands.turn(4) + 400);
  expect(view()).toMatchObject({ problem: '', glass: { title: expect.stringContaining('87.9') } });
});

it("another source drops the last one's settings, and keys that it cannot serve", async () => {
  const { shop, act } = await at('choose', { panel: TOYOTA });
  await act('bindKey', 1, 'up');
  await act('bindKey', 2, 'sleep');
  await act('setRadio', 'source', 'serial');
  await act('setRadio', 'serial.protocol', 'icom');
  await act('setRadio', 'source', 'counter');
  expect(shop.draft.config.radio).toEqual({ source: 'counter', keys: { 2: 'sleep' } });
});

it("runs a user's own program in place of the radio", async () => {
  inFolderWith({ 'main.js': readFileSync('docs/examples/message.js') });
  const { view } = await at('try', { board: 'espruino-rp2040' }, 'main.js');
  expect(view()).toMatchObject({ problem: '', flash: { file: 'main.built.js' } });
  expect(view().glass.title).not.toContain('nothing');
});
