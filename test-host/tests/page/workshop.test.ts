import { readFileSync, writeFileSync } from 'node:fs';
import { beforeEach, describe, expect, it } from 'vitest';
import { buildTarget } from '../../../cli/commands/target.js';
import { RADIO_SETTINGS } from '../../../toolkit/config/radio-settings.js';
import { gapsIn } from '../../../toolkit/mapper/labels.js';
import { SHIPPED_PANELS } from '../../../toolkit/panel/panels.js';
import { SOURCES } from '../../../toolkit/sources/index.js';
import {
  addBand,
  bandFields,
  buttonFields,
  radioFields,
  sourceFields,
} from '../../../toolkit/workshop/fields.js';
import { inControls } from '../../../toolkit/workshop/wording.js';
import { warningsFor } from '../../../toolkit/config/warnings.js';
import { inFolderWith } from '../run-cli.js';
import { icon, openShop, stroke } from './open-shop.js';

const TOYOTA = 'toyota-86120-08010';
const WORK_FILE = 'ccb-lcd.work.json';
const SIXTEEN = readFileSync('test-host/tests/cli/fixtures/sixteen-segment.panel.json');
const [WORK, UNFINISHED] = ['version-1.work.json', 'unfinished.panel.json'].map((name) =>
  readFileSync(`test-host/tests/page/fixtures/${name}`, 'utf8'),
);
const MESSAGE = readFileSync('docs/examples/message.js');

beforeEach(() => inFolderWith());

describe('the map', () => {
  it.each([...Object.keys(SHIPPED_PANELS), 'sixteen.panel.json'])(
    'after a correction of %s, the rest of it is as it was',
    async (panel) => {
      writeFileSync('sixteen.panel.json', SIXTEEN);
      const { shop, draft, act, answer, labels } = await openShop('map', { panel });
      expect(shop.desk.question).toEqual({ kind: 'done' });
      const before = draft.sheet.glass.panel;
      const [free] = Object.entries(labels()).find(([, label]) => !label) ?? [before.icons[0]];
      await act(() => shop.desk.mapping.correct(Number(free)));
      await answer(icon('new'));
      const { rowNames, rows, bars, iconNames } = draft.sheet.glass.panel;
      expect(before).toMatchObject({ rowNames, rows, bars });
      expect(iconNames).toContain('new');
      expect(draft.config.panel).toBeUndefined();
    },
  );

  it('drops an answer whose question is not lit yet, and refuses a name that is taken', async () => {
    const { shop, act, answer, labels } = await openShop('map', { chip: 'lc75823' });
    await act(() => ['ST', 'FM'].map((name) => shop.desk.answer((map) => map.name(icon(name)))));
    await expect(answer(icon('ST'))).rejects.toThrow('D1 has that name already');
    expect(labels()).toEqual({ 1: icon('ST') });
  });

  it('outlasts an import, a fresh start, another duty, chip and board', async () => {
    const { shop, draft, act, answer, drop, labels } = await openShop('map', { chip: 'lc75813' });
    await answer(stroke(1, 'a'));
    await answer(null);
    const mine = labels();
    const panel = '{ "version": 1, "options": { "duty": 4 }, "icons": { "FM": 9 } }';
    const bringBack = () => draft.sheet.replace(draft.sheet.aside.at(-1));
    const detours = [
      [() => drop('a', panel).then(() => drop('a', panel)), bringBack],
      [() => draft.sheet.replace(), bringBack],
      [() => draft.setOption('duty', 3), () => draft.setOption('duty', 4)],
      [() => draft.chooseChip('lc75823'), () => draft.chooseChip('lc75813')],
    ];
    for (const [leave, comeBack] of detours) {
      await act(leave);
      expect([shop.problem, labels()]).toEqual(['', expect.not.objectContaining(mine)]);
      await act(comeBack);
      expect([labels(), shop.desk.question.segment]).toEqual([mine, 3]);
    }
    await act(() => draft.set(['board'], 'mdbt42q'));
    expect([shop.problem, labels(), shop.desk.question.segment]).toEqual(['', mine, 3]);
  });

  it('is finished though its row has an empty cell, which is told', async () => {
    const { shop, draft, act, answer } = await openShop('map', { chip: 'lc75844' });
    for (const label of [stroke(2, 'a'), stroke(4, 'a'), null, null]) await answer(label);
    while (shop.desk.question.kind !== 'done') await act(() => shop.desk.mapping.reply(false));
    expect(draft.sheet.glass.file.rows.main).toHaveLength(2);
    expect(gapsIn(draft.sheet.labels)).toEqual(['main cell 3']);
  });

  it.each(['pico', 'espruino-rp2040', 'mdbt42q'])(
    'that was made at the REPL of a %s opens',
    async (board) => {
      const { shop, draft, act, labels } = await openShop('map', { chip: 'lc75823', board });
      const { bench } = shop;
      // An MDBT42Q's console has no mapper, so it holds no map.
      const lines = board === 'mdbt42q' ? [] : ['map()', "is('2b+c')", 'skip()', "is('icon ST')"];
      for (const line of lines) await bench.ask(line);
      await act(() => shop.desk.meet(bench));
      expect(labels()).toEqual(
        lines.length ? { 1: stroke(2, 'b', 'c'), 2: null, 3: icon('ST') } : {},
      );
      expect(shop.desk.question.segment).toBe(draft.sheet.labels.size + 1);
    },
  );

  it('is lit again, with its options, after the board has restarted', async () => {
    const { shop, draft, act, answer } = await openShop('map', { chip: 'lc75813' });
    await act(() => draft.setOption('duty', 3));
    await shop.bench.type('.reset');
    await answer(null);
    expect(await shop.bench.ask('lcd.configure({}).duty')).toContain('3');
  });
});

it('a second fresh start loses neither of the earlier maps', async () => {
  const { draft, act, answer, labels } = await openShop('map');
  for (const name of ['FIRST', 'SECOND']) {
    await answer(icon(name));
    await act(() => draft.sheet.replace());
  }
  await act(() => draft.sheet.replace(draft.sheet.aside[0]));
  expect([labels(), draft.sheet.aside.length]).toEqual([{ 1: icon('FIRST') }, 1]);
});

it("a band of the user's own is added whole, or not at all", async () => {
  const { draft, act } = await openShop('choose');
  const band = { name: '40m', from: 7_000_000, to: 7_200_000, step: 1000 };
  await expect(act(() => addBand(draft, { ...band, to: 7200 }))).rejects.toThrow('40M.to');
  await act(() => addBand(draft, band));
  await expect(act(() => addBand(draft, band))).rejects.toThrow('40M twice');
  expect(draft.project.radio.config.bands.slice(4)).toMatchObject([{ ...band, name: '40M' }]);
});

it('a radio that would start blank is warned of', async () => {
  const { draft, act } = await openShop('choose');
  await act(() => draft.setOption('blank', true));
  expect(warningsFor(draft.project).join()).toContain('the option blank is on');
});

describe('kept work', () => {
  const HALF = { 1: stroke(4, 'a'), 2: null, 3: stroke(8, 'b', 'c'), 4: stroke(2, 'colon') };

  it('of version 1 opens whole', async () => {
    writeFileSync(WORK_FILE, WORK);
    const { shop, draft, labels } = await openShop('map');
    expect([shop.keeper.trouble, shop.passed, labels()]).toEqual(['', ['choose'], HALF]);
    expect(draft.config).toMatchObject({ chip: 'lc75823', radio: { region: 'japan' } });
    expect(draft.sheets.map(({ chip, labels }) => [chip.name, labels.size])).toEqual([
      ['LC75813', 1],
      ['LC75823', 4],
    ]);
  });

  it('in an unfinished panel file opens whole, and builds as it is', async () => {
    const { shop, drop, labels } = await openShop('choose');
    await drop('half.panel.json', UNFINISHED);
    expect([labels(), shop.desk.question.segment]).toEqual([HALF, 5]);
    writeFileSync('half.panel.json', UNFINISHED);
    expect(
      (await buildTarget(undefined, { app: 'radio', panel: 'half.panel.json' })).code,
    ).toContain('radio');
  });

  it.each(['', '{', '[]', 'null', '{"version":1}', WORK.replace('1', '2')])(
    'that cannot be read is told of, and left as it is: %#',
    async (text) => {
      writeFileSync(WORK_FILE, text);
      const { shop, answer } = await openShop('map');
      await answer(icon('ST'));
      expect(shop.keeper.trouble).toContain('cannot be read');
      expect(readFileSync(WORK_FILE, 'utf8')).toBe(text);
    },
  );

  it('gives way to new flags, and loses no answer to them', async () => {
    writeFileSync(WORK_FILE, WORK);
    const { draft, act, labels } = await openShop('map', { chip: 'lc75844' });
    expect([draft.chip.name, labels()]).toEqual(['LC75844', {}]);
    await act(() => draft.chooseChip('lc75823'));
    expect(labels()).toEqual(HALF);
  });
});

describe('the radio', () => {
  it.each(['pico', 'espruino-pico'])(
    'on %s, the saved files build what the page did',
    async (board) => {
      const { shop, draft, act, answer } = await openShop('map', { panel: TOYOTA, board });
      const save = (kind, name) => act(() => shop.outputs.save(kind, name, false));
      await act(() => shop.desk.mapping.correct(1));
      await answer(icon('MHz'));
      await act(() => radioFields(draft).region.set('americas'));
      const { code } = await shop.host.build(shop.outputs.order);
      await expect(save('config', 'ccb-lcd.json')).rejects.toThrow('panel file first');
      await save('panel', 'my.panel.json');
      await save('config', 'ccb-lcd.json');
      expect((await buildTarget(undefined, {})).code).toBe(code);
    },
  );

  it("keeps a source's settings and keys while another is chosen, and saves only those in use", async () => {
    const radio = { source: 'counter', counter: { prescaler: 64 }, keys: { 2: 'sleep' } };
    writeFileSync('ccb-lcd.json', JSON.stringify({ panel: TOYOTA, radio }));
    const { draft, act } = await openShop('choose');
    await act(() => radioFields(draft).source.set('dial'));
    await act(() => draft.set(['radio', 'keys', '1'], 'up'));
    expect(draft.config.radio).toEqual({ source: 'dial', keys: { 1: 'up', 2: 'sleep' } });
    await act(() => radioFields(draft).source.set('counter'));
    expect(draft.config.radio).toEqual(radio);
  });

  it.each(Object.keys(SOURCES))('has a control for every setting of %s', async (source) => {
    const { draft } = await openShop('choose');
    draft.set(['radio', 'source'], source);
    const fields = [...Object.values(radioFields(draft)), ...sourceFields(draft)];
    if (source === 'serial') draft.set(['radio', 'serial', 'protocol'], 'icom');
    const titles = [...fields, ...sourceFields(draft)].map(({ title }) =>
      title.replace(/ on [A-Z]W$/, ''),
    );
    for (const { title } of Object.values({ ...RADIO_SETTINGS, ...SOURCES[source].settings }))
      expect(titles).toContain(title);
  });

  it('words a mistake by its control', async () => {
    const { shop, draft, act } = await openShop('flash', { panel: TOYOTA });
    await act(() => draft.set(['clockHz'], 5000));
    expect(inControls(shop.problem)).toMatch(/^[^-]*“Bus clock/);
  });

  it("gives its place to a user's own program", async () => {
    writeFileSync('main.js', MESSAGE);
    const { shop } = await openShop('try', { board: 'espruino-rp2040' }, 'main.js');
    expect([shop.problem, shop.outputs.buildName]).toEqual(['', 'main.built.js']);
    expect(shop.simulated.glass.title).toContain('cassette');
  });
});

it.each([
  ['{ "version": 9 }', /^my.txt: .*version 9/],
  [`{${' '.repeat(1 << 20)}}`, /my.txt is over 1 MB/],
  ['{ "board": "pico3" }', /^my.txt: unknown board/],
  ['{ "board": "pico", "panel": "a.panel.json" }', /drop that in first/],
  ['hello', /As a capture: .*As a pin table or a panel: no pin table/s],
])('names what is wrong with a dropped file, and changes nothing: %#', async (text, why) => {
  const { shop, draft, drop } = await openShop('choose', { panel: TOYOTA });
  const state = () => [draft.configText, draft.sheet.file];
  const before = state();
  const told = await drop('my.txt', text).then(() => shop.imports.last.warnings.join(), String);
  expect(told.replace('Error: ', '')).toMatch(why);
  expect(state()).toEqual(before);
});

it("keeps a clone's marking, and the warning about it, until another chip is chosen", async () => {
  const { draft, act, drop } = await openShop('choose', { chip: 'lc75813' });
  await drop('ccb-lcd.json', '{ "version": 1, "app": "radio", "chip": "SC6523" }');
  expect(draft.config.chip).toBe('SC6523');
  expect(warningsFor(draft.project).join()).toContain('SC6523 is driven as LC75823');
  await act(() => draft.chooseChip('lc75850'));
  expect(draft.config.chip).toBe('lc75850');
});

it("has controls for an operator's dial, which rest while the source cannot be tuned", async () => {
  const { shop, draft, act } = await openShop('choose', { chip: 'lc75813' });
  const titled = (fields, title) => fields.find((field) => field.title === title);
  const step = () => titled(bandFields(draft, 'SW'), 'Step');
  await act(() => {
    step().set('5 000, 1000');
    buttonFields(draft).press.set('step');
    radioFields(draft).acceleration.set(true);
    radioFields(draft).hideMHz.set(true);
  });
  const dial = draft.config.radio;
  expect([step().value, dial.bands.at(-1)]).toEqual([
    '5000, 1000',
    { name: 'SW', step: [5000, 1000] },
  ]);
  await expect(act(() => step().set('1000, lots'))).rejects.toThrow('not "lots"');

  await act(() => radioFields(draft).source.set('serial'));
  await act(() => titled(sourceFields(draft), 'Transverter offset on SW').set(116e6));
  expect([shop.problem, draft.project.radio.sourceSettings.transverters.length]).toEqual(['', 4]);
  await act(() => radioFields(draft).source.set('dial'));
  expect(draft.config.radio).toEqual({ ...dial, source: 'dial' });
});
