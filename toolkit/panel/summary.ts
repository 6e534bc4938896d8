import { makePlan } from '../../lib/chips/plan.js';
import type { Row } from '../../lib/panel/panel.js';
import { formatRanges } from '../text/ranges.js';
import type { Glass } from './panels.js';

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;

function describeRow({ cells, points, colons }: Row): string {
  const marks = Object.entries({ point: points, colon: colons })
    .map(([noun, segments]) => ({ noun, count: segments.filter(Boolean).length }))
    .filter(({ count }) => count)
    .map(({ noun, count }) => counted(count, noun));
  return [counted(cells.length, 'cell'), ...marks].join(', ');
}

/** The chip, and which of its display bits the panel uses. */
export function describeBits({ chip, panel }: Glass): string[] {
  const { layout, lowest, lowestOnGlass } = makePlan(chip, panel, {}, panel.options).frame;
  const rowParts = panel.rows.flatMap((row) => [...row.cells, row.points, row.colons]);
  const used = new Set([...rowParts, panel.icons, ...panel.bars].flatMap((part) => [...part]));
  used.delete(0);
  const all = Array.from({ length: Math.max(...layout.ends) }, (_, i) => i + 1);
  const onPorts = all.slice(0, lowestOnGlass - lowest);
  const unassigned = all.slice(onPorts.length).filter((segment) => !used.has(segment));
  return [
    `${chip.name} in 1/${layout.duty} duty: ${used.size} of ${all.length} bits are assigned.`,
    ...(onPorts.length ? [`On port pins: ${formatRanges(onPorts, 'D')}`] : []),
    `Unassigned: ${formatRanges(unassigned, 'D') || 'none'}`,
  ];
}

export function describeParts({ file, panel }: Glass): string[] {
  const lists = {
    Icons: panel.iconNames,
    Bars: panel.bars.map((bar, i) => `${panel.barNames[i]} (${counted(bar.length, 'step')})`),
    Ports: panel.portNames.map((name, i) => `${name} (P${panel.ports[i]})`),
    Glyphs: Object.keys(file.glyphs ?? {}),
  };
  return [
    ...panel.rows.map((row, i) => `Row ${panel.rowNames[i]}: ${describeRow(row)}`),
    ...Object.entries(lists)
      .filter(([, names]) => names.length)
      .map(([heading, names]) => `${heading}: ${names.join(', ')}`),
    ...(file.unfinished ? ['Its map is unfinished; drop it on the page to go on.'] : []),
  ];
}
