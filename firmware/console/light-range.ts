import type { Picture } from '../../lib/chips/picture.js';
import { placeOf } from '../../lib/chips/runs.js';

/** By whole bytes, since a segment at a time would take Espruino a second for a large chip. */
export function lightRange(picture: Picture, from: number, to: number): void {
  const { frame } = picture;
  for (let last; from <= to; from = last + 1) {
    const start = placeOf(frame, from);
    last = Math.min(to, frame.ends[start.block]);
    const end = placeOf(frame, last);
    const bytes = picture.blocks[start.block];
    const head = 255 & (255 << start.bit);
    const tail = 255 >> (7 - end.bit);
    bytes.fill(255, start.byte + 1, end.byte);
    bytes[start.byte] |= start.byte < end.byte ? head : head & tail;
    if (start.byte < end.byte) bytes[end.byte] |= tail;
    picture.touched |= 1 << start.block;
  }
}
