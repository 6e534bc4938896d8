import { PANEL_KEYS } from '../../lib/panel/load-panel.js';
import type { PanelFile } from '../../lib/panel/panel.js';
import { isObject } from '../text/json.js';

const member = (name: string, text: string) => `${JSON.stringify(name)}: ${text}`;

function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (!isObject(value)) return JSON.stringify(value);
  const members = Object.entries(value).map(([name, part]) => member(name, inline(part)));
  return members.length ? `{ ${members.join(', ')} }` : '{}';
}

const block = (open: string, lines: string[], close: string) =>
  `${open}\n  ${lines.join(',\n').replaceAll('\n', '\n  ')}\n${close}`;

const formatRow = (row: unknown) =>
  Array.isArray(row) ? block('[', row.map(inline), ']') : inline(row);

function formatSection(key: string, value: unknown): string {
  if (!isObject(value) || key === 'options' || !Object.keys(value).length) return inline(value);
  const format = (name: string, part: unknown) =>
    key === 'unfinished'
      ? formatSection(name, part)
      : key === 'rows'
        ? formatRow(part)
        : inline(part);
  const members = Object.entries(value).map(([name, part]) => member(name, format(name, part)));
  return block('{', members, '}');
}

/** A panel as JSON for people: a cell, an icon or a bar on each line, and no empty sections. */
export function formatPanel(file: PanelFile): string {
  const sections = Object.entries(file)
    .filter(([, value]) => value !== undefined && JSON.stringify(value) !== '{}')
    .sort(([a], [b]) => PANEL_KEYS.indexOf(a) - PANEL_KEYS.indexOf(b))
    .map(([key, value]) => member(key, formatSection(key, value)));
  return `${block('{', sections, '}')}\n`;
}
