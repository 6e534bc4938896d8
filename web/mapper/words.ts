import type { Label } from '../../toolkit/mapper/labels.js';

const PART_WORDS: Record<string, string> = {
  a: 'top',
  a1: 'top, left half',
  a2: 'top, right half',
  b: 'upper right',
  c: 'lower right',
  d: 'bottom',
  d1: 'bottom, left half',
  d2: 'bottom, right half',
  e: 'lower left',
  f: 'upper left',
  g: 'middle',
  g1: 'middle, left half',
  g2: 'middle, right half',
  ul: 'upper left diagonal',
  ur: 'upper right diagonal',
  ll: 'lower left diagonal',
  lr: 'lower right diagonal',
  vu: 'upper centre',
  vl: 'lower centre',
};

export const partInWords = (part: string): string => PART_WORDS[part] ?? part;

export function inWords(label: Label | null | undefined): string {
  if (!label) return label === null ? 'nothing' : 'not asked yet';
  const { kind, name, index, parts } = label;
  if (kind === 'icon') return `icon ${name}`;
  if (kind === 'bar') return `${name} step ${index}`;
  return `${name} cell ${index}: ${parts.map(partInWords).join(' and ')}`;
}
