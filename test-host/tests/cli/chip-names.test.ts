import { expect, it } from 'vitest';
import { panelsIn } from '../../../cli/files/project-files.js';
import { findGlass } from '../../../toolkit/panel/panels.js';
import { inFolderWith, runCli } from '../run-cli.js';

const panelFor = (chip) => inFolderWith({ 'p.json': JSON.stringify({ version: 1, chip }) });

it.each([
  ['PT6524', 'LC75824'],
  ['PT6524-LQ', 'LC75824'],
  ['lc75874', 'LC75874'],
  ['LC75874W', 'LC75874'],
  ['LC 75874', 'LC75874'],
  ['75854', 'LC75854'],
  ['75853N', 'LC75853'],
  ['6524', 'LC75824'],
  ['ct6523', 'LC75823'],
  ['CS1685GO', 'LC75823'],
])('a panel for %s is for %s', (given, name) => {
  panelFor(given);
  expect(findGlass({ panel: 'p.json' }, panelsIn()).chip.name).toBe(name);
});

it.each(['PT6526', 'lc75884', 'lc7582', 'ht1621'])(
  '%s gets no other chip suggested',
  async (chip) => {
    inFolderWith({ 'any.csv': '' });
    const { printed, status } = await runCli(`decode any.csv --chip ${chip}`);
    expect(printed).toMatch(/unknown chip.*No other chip will do.*adding-a-chip/);
    expect(printed).not.toMatch(/did you mean/i);
    expect(status).toBe(1);
  },
);

it.each(['panel --out p.svg', 'build --app console --out p.js', 'decode any.csv'])(
  '%s says on whose claim a clone is driven',
  async (command) => {
    inFolderWith({ 'any.csv': '' });
    const { printed } = await runCli(`${command} --chip SC6523`);
    expect(printed).toContain('SC6523 is driven as LC75823, on the claim of firatsoygul/LC75823');
  },
);
