import type { Numbers } from '../board.js';
import type { Bus, Wire } from '../bus/bus.js';
import type { Chip } from './chip.js';
import { bitNames } from './options.js';
import type { Frame, Plan } from './plan.js';
import { BLOCK_SHIFT, MAX_BLOCK_BITS, type Position } from './position.js';
import { copyDisplayBits, locate, placeOf, type Group, type Run } from './runs.js';

/** The picture of one chip, kept as the bytes of its blocks. Only `flush` sends. */
export interface Picture extends Wire {
  chip: Chip;
  bus: Bus;
  frame: Frame;
  /** The codes that the control bits hold. */
  codes: Plan['codes'];
  /** A bit for each block that has been written since the last flush. */
  touched: number;
  /** A bit for each block to send even if the chip should have it. */
  forced: number;
  /** What the chip has of each block, as text, which both runtimes make and compare natively. */
  sent: string[];
  groups: Group[];
  /** These go out dark, whatever is drawn on them meanwhile. */
  hidden: Group[] | undefined;
}

/** A bit that the frame lacks, as a short one may, is left out. */
function putControl(picture: Picture, position: Position | undefined, bit: number): void {
  const block = (position as number) >> BLOCK_SHIFT;
  const bytes = position !== undefined && picture.blocks[block];
  if (!bytes) return;
  const offset = (position % MAX_BLOCK_BITS) + 1 - picture.frame.lowest;
  bytes[offset >> 3] ^= (bytes[offset >> 3] ^ -bit) & (1 << (offset & 7));
  picture.touched |= 1 << block;
}

/** Tuned for Espruino, where calling `placeOf` would double its time. */
export function light(picture: Picture, dNumber: number, bit: number): void {
  const counts = picture.frame.displayBits;
  let offset = dNumber - picture.frame.lowest;
  let block = 0;
  while (offset >= counts[block]) offset -= counts[block++];
  const bytes = picture.blocks[block];
  bytes[offset >> 3] ^= (bytes[offset >> 3] ^ -bit) & (1 << (offset & 7));
  picture.touched |= 1 << block;
}

export function isLit(picture: Picture, dNumber: number): number {
  const place = placeOf(picture.frame, dNumber);
  return (picture.blocks[place.block][place.byte] >> place.bit) & 1;
}

/** Sets every segment that is not on a port pin. Returns a bit for each block that it saw change. */
export function fillGlass(picture: Picture, bit: number): number {
  const { blocks, frame } = picture;
  const level = bit * 255;
  // Display bits lead each block. The ports' are the first, and all in the first block.
  const portBits = frame.lowestOnGlass - frame.lowest;
  let from = portBits >> 3;
  if (portBits & 7) {
    blocks[0][from] ^= (blocks[0][from] ^ level) & (255 << (portBits & 7));
    from++;
  }
  let changed = 0;
  for (let block = 0, count; (count = frame.displayBits[block]); block++, from = 0) {
    const bytes = blocks[block];
    if (bytes[from] !== bytes.fill(level, from, count >> 3)[from]) changed |= 1 << block;
    if (count & 7) bytes[count >> 3] ^= (bytes[count >> 3] ^ level) & ~(255 << (count & 7));
  }
  picture.touched = frame.allBlocks;
  return changed;
}

/** Sets the first `count` bits to 0. They must be in the first block. */
export function clearFirstBits(picture: Picture, count: number): void {
  picture.blocks[0].fill(0, 0, count >> 3)[count >> 3] &= 255 << (count & 7);
  picture.touched |= 1;
}

/** Makes a group that stays right when the frame changes. */
export function addGroup(picture: Picture, lists: Group['lists']): Group {
  const group = { lists } as Group;
  locate(group, picture.frame, picture.blocks);
  picture.groups.push(group);
  return group;
}

export function hide(picture: Picture, groups: Group[], hidden: boolean): void {
  const others = (picture.hidden || []).filter((group) => !groups.includes(group));
  const all = hidden ? others.concat(groups) : others;
  picture.hidden = all.length ? all : undefined;
  groups.forEach((group) => (picture.touched |= group.reach));
}

function eachRun(groups: Group[], visit: (run: Run) => void): void {
  groups.forEach((group) =>
    group.runs.forEach((run) => {
      for (; run; run = run.next) visit(run);
    }),
  );
}

/** Sends with the hidden groups taken out of the blocks, and then puts them back. */
function whileHidden(picture: Picture, hidden: Group[], send: (picture: Picture) => void): void {
  eachRun(hidden, (run) => (run.bytes[run.byte] ^= run.taken = run.bytes[run.byte] & run.mask));
  picture.hidden = undefined;
  send(picture);
  picture.hidden = hidden;
  eachRun(hidden, (run) => (run.bytes[run.byte] |= run.taken as number));
}

/** Sends the blocks that differ from what the chip has, but for any that have `goneAhead`. */
export function flush(picture: Picture, goneAhead?: number): void {
  // Espruino reads through a branch that it does not take, so that stays a short call.
  if (picture.hidden) return /*#__NOINLINE__*/ whileHidden(picture, picture.hidden, flush);
  let which = picture.forced;
  for (let block = 0, touched = picture.touched; touched; block++, touched >>= 1) {
    if (touched & 1 && picture.sent[block] !== (picture.sent[block] = '' + picture.blocks[block]))
      which |= 1 << block;
  }
  picture.touched = picture.forced = 0;
  if (goneAhead) which &= ~goneAhead;
  if (which) picture.transmit(which | picture.frame.escorts);
}

/** Starts new blocks for another frame, with the same display bits. */
function reframe(picture: Picture, before: Frame | undefined, frame: Frame): void {
  const source: Numbers[] = picture.blocks;
  const wire = picture.bus.openWire(picture.chip.address, frame.blockBits / 8, frame.ends.length);
  Object.assign(picture, wire);
  if (before) copyDisplayBits(before, source, frame, wire.blocks);
  picture.groups.forEach((group) => locate(group, frame, wire.blocks));
  frame.layout.ones.forEach((position) => putControl(picture, position, 1));
  picture.codes = {};
  picture.sent = [];
  picture.touched = picture.forced = frame.allBlocks;
}

/** Writes the control bits of the options that a plan changes. */
export function adopt(picture: Picture, { frame, codes, changed }: Plan): void {
  const before = picture.frame as Frame | undefined;
  picture.frame = frame;
  const keepsBlocks =
    before &&
    before.layout === frame.layout &&
    before.lowest === frame.lowest &&
    before.highest === frame.highest;
  if (!keepsBlocks) reframe(picture, before, frame);
  const held = picture.codes;
  const control = frame.layout.control;
  ((keepsBlocks && changed) || Object.keys(codes)).forEach((name) => {
    // An absent code counts as 0.
    if (!(codes[name] ^ held[name])) return;
    const bits = bitNames(picture.chip.options[name]);
    for (let i = bits.length, code = codes[name]; i--; code >>= 1)
      putControl(picture, control[bits[i]], code & 1);
  });
  picture.codes = codes;
}

export function createPicture(chip: Chip, bus: Bus, plan: Plan): Picture {
  // Every call reads `hidden`, and Espruino searches its built-ins for a field that is absent.
  const picture = { chip, bus, groups: [] as Group[], hidden: undefined } as Picture;
  adopt(picture, plan);
  return picture;
}
