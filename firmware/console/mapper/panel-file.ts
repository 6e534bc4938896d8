import { fail } from '../../../lib/check.js';
import type { Chip, Settings } from '../../../lib/chips/chip.js';
import { PANEL_VERSION } from '../../../lib/panel/load-panel.js';
import type { CellFile, PanelFile, SegmentRef } from '../../../lib/panel/panel.js';
import type { Answers } from './answers.js';

/** Options that change from moment to moment, and so do not belong to a glass. */
const PASSING = ['blank', 'sleep'];

/** The duty, and each option that is not at its default. */
export function optionsWorthKeeping(chip: Chip, settings: Settings): Settings {
  const options: Settings = {};
  Object.keys(settings).forEach((name) => {
    const option = chip.options[name];
    const usual = option && (option.values ? option.values[option.initial || 0] : settings[name]);
    if (name === 'duty' || (settings[name] !== usual && !PASSING.includes(name)))
      options[name] = settings[name];
  });
  return options;
}

function checkNoGaps(what: string, lists: Record<string, unknown[]>): void {
  Object.keys(lists).forEach((name) => {
    for (let i = 0; i < lists[name].length; i++) {
      if (!lists[name][i])
        fail(`${name} has no ${what} ${i + 1}; name it, or renumber with is(name, d)`);
    }
  });
}

/** A stroke that has a segment already gets a list. */
export function addToCell(cell: CellFile, parts: string[], segment: number): void {
  parts.forEach(
    (part) =>
      (cell[part] = cell[part] ? ([] as SegmentRef[]).concat(cell[part], segment) : segment),
  );
}

export function panelFileOf(
  answers: Pick<Answers, 'labelled'>,
  chip: Chip,
  settings: Settings,
): PanelFile {
  const rows: Record<string, CellFile[]> = {};
  const bars: Record<string, number[]> = {};
  const icons: Record<string, number> = {};
  const listIn = <Item>(lists: Record<string, Item[]>, name: string) =>
    Array.isArray(lists[name]) ? lists[name] : (lists[name] = []);

  answers.labelled().forEach(({ segment, label: { kind, name, index, parts } }) => {
    if (kind === 'icon') icons[name] = segment;
    if (kind === 'bar') listIn(bars, name)[index - 1] = segment;
    if (kind !== 'cell') return;
    const cells = listIn(rows, name);
    const cell = (cells[index - 1] = cells[index - 1] || {});
    addToCell(cell, parts, segment);
  });
  checkNoGaps('cell', rows);
  checkNoGaps('step', bars);
  const options = optionsWorthKeeping(chip, settings);
  return { version: PANEL_VERSION, chip: chip.name.toLowerCase(), options, rows, icons, bars };
}

/** JSON with a line for each section and each cell. */
export function formatPanelFile(file: PanelFile): string {
  const json = JSON.stringify;
  const rows = file.rows as Record<string, CellFile[]>;
  const rowTexts = Object.keys(rows).map(
    (name) =>
      `  ${json(name)}: [\n${rows[name].map((cell) => `   ${json(cell)}`).join(',\n')}\n  ]`,
  );
  return `{
 "version": ${file.version}, "chip": ${json(file.chip)}, "options": ${json(file.options)},
 "rows": {\n${rowTexts.join(',\n')}\n },
 "icons": ${json(file.icons)},
 "bars": ${json(file.bars)}
}`;
}
