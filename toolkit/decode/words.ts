import type { Candidate } from './candidates.js';

const HEX_BYTES = Array.from({ length: 256 }, (_, byte) =>
  byte.toString(16).toUpperCase().padStart(2, '0'),
);

export const hexByte = (byte: number): string => HEX_BYTES[byte];
export const hexAddress = (address: number): string => `${hexByte(address)}H`;
export const seconds = (ns: number): string => `${(ns / 1e9).toFixed(6)} s`;
export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

/** With its duty and variant, where the chip has a choice of them. */
export function nameOf({ chip, duty, variant }: Candidate): string {
  const hasDuties = chip.layouts.some((layout) => layout.duty !== duty);
  return chip.name + (hasDuties ? ` 1/${duty} duty` : '') + (variant ? ` variant ${variant}` : '');
}

/** Ascending D-numbers, such as `D1 D2 D5-9`. */
export function segmentList(segments: number[]): string {
  const words: string[] = [];
  for (let i = 0; i < segments.length; i++) {
    let last = i;
    while (segments[last + 1] === segments[last] + 1) last++;
    const isRun = last - i >= 2;
    words.push(isRun ? `D${segments[i]}-${segments[last]}` : `D${segments[i]}`);
    if (isRun) i = last;
  }
  return words.join(' ');
}
