import type { Numbers } from '../board.js';
import type { Frame } from './plan.js';

/** Lets a run's slide always be to the right. */
export const HEADROOM = 7;

/** Segments of a list that are neighbours in one byte of a block. */
export interface Run {
  bytes: Numbers;
  byte: number;
  mask: number;
  /** Lines up the list's bits with the byte, once they have been moved up by HEADROOM. */
  slide: number;
  /** Always present: Espruino takes six times as long to find that a property is absent. */
  next: Run | undefined;
  /** While a transfer goes without them: the bits that were lit. */
  taken?: number;
}

/** Lists of segments, such as a row's cells, found once so that writing one costs a step a byte. */
export interface Group {
  /** D-numbers. A 0 is skipped. */
  lists: ArrayLike<number>[];
  /** The first run of each list. */
  runs: (Run | undefined)[];
  /** A bit for each block that it reaches. */
  reach: number;
}

interface Place {
  block: number;
  byte: number;
  bit: number;
  /** How many D-numbers, from this one on, are in the same byte. */
  room: number;
}

export function placeOf(frame: Frame, dNumber: number): Place {
  const counts = frame.displayBits;
  let offset = dNumber - frame.lowest;
  let block = 0;
  while (offset >= counts[block]) offset -= counts[block++];
  const bit = offset & 7;
  const left = counts[block] - offset;
  return { block, byte: offset >> 3, bit, room: left < 8 - bit ? left : 8 - bit };
}

/** Finds a group's runs in the blocks of a frame. */
export function locate(group: Group, frame: Frame, blocks: Numbers[]): void {
  group.reach = 0;
  group.runs = group.lists.map((list) => {
    let first: Run | undefined;
    for (let i = 0, count; i < list.length; i += count) {
      count = 1;
      if (!list[i]) continue;
      const { block, byte, bit, room } = placeOf(frame, list[i]);
      while (count < room && list[i + count] === list[i] + count) count++;
      const mask = ((1 << count) - 1) << bit;
      first = { bytes: blocks[block], byte, mask, slide: HEADROOM + i - bit, next: first };
      group.reach |= 1 << block;
    }
    return first;
  });
}

/** Carries the display bits that two frames share from one to the other. */
export function copyDisplayBits(
  from: Frame,
  source: Numbers[],
  to: Frame,
  target: Numbers[],
): void {
  const last = Math.min(from.highest, to.highest);
  for (let dNumber = Math.max(from.lowest, to.lowest); dNumber <= last;) {
    const old = placeOf(from, dNumber);
    const bits = source[old.block][old.byte] >> old.bit;
    let count = old.room;
    if (bits) {
      const place = placeOf(to, dNumber);
      count = Math.min(count, place.room);
      target[place.block][place.byte] |= (bits & ((1 << count) - 1)) << place.bit;
    }
    dNumber += count;
  }
}
