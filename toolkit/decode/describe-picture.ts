import type { Chip } from '../../lib/chips/chip.js';
import type { Panel } from '../../lib/panel/panel.js';
import { printable } from '../capture/capture.js';
import { nearestText, readGlass } from '../glass/read.js';
import { drawGlass } from '../glass/terminal.js';
import type { Picture } from './picture.js';
import type { Setting } from './settings.js';
import { segmentList } from './words.js';

function describeSetting(chip: Chip, { name, value, bits }: Setting): string {
  if (value === undefined) return `${name} unknown (${bits})`;
  if (typeof value === 'boolean') return `${name} ${value ? 'on' : 'off'}`;
  if (chip.options[name].steps) return `${name} ${Math.round(Number(value) * 1000) / 10}%`;
  if (name === 'duty' || name === 'bias') return `${name} 1/${value}`;
  if (name === 'contrast') return `${name} ${value}%`;
  return name === 'clock' && typeof value === 'number'
    ? `${name} ${value / 1000} kHz`
    : `${name} ${value}`;
}

function describeText(panel: Panel, lit: number[]): string {
  const { rows, icons, bars } = readGlass(panel, lit);
  const describeRow = ([name, text]: [string, string]) => {
    const nearest = nearestText(panel.rows[panel.rowNames.indexOf(name)], new Set(lit)) ?? text;
    return `${printable(name)} "${nearest}"${nearest === text ? '' : ' (nearest reading)'}`;
  };
  return [
    ...Object.entries(rows).map(describeRow),
    ...Object.entries(bars).map(([name, steps]) => `${printable(name)} ${steps}`),
    ...icons.map(printable),
  ].join(', ');
}

/** With a panel, the glass is drawn and read too. */
export function describePicture(chip: Chip, picture: Picture, panel?: Panel): string[] {
  const { settings, ports, lit, unlit, unsent } = picture;
  const facts = {
    settings: settings.map((setting) => describeSetting(chip, setting)).join(', '),
    ports: ports.map(([port, high]) => `P${port} ${high ? 'high' : 'low'}`).join(', '),
    lit: segmentList(lit) || 'nothing',
    'set, unlit': segmentList(unlit),
    'not seen': segmentList(unsent),
    text: panel && describeText(panel, lit),
  };
  const lines = Object.entries(facts)
    .filter(([, fact]) => fact)
    .map(([label, fact]) => `  ${label}: ${fact}`);
  return panel ? [...lines, `  ${drawGlass(panel, lit).replaceAll('\n', '\n  ')}`] : lines;
}
