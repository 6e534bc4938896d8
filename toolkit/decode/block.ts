import type { Layout } from '../../lib/chips/chip.js';
import { bitOf, blockOf, positionOf } from '../../lib/chips/position.js';
import { layoutFor, type Candidate } from './candidates.js';
import type { Transaction } from './receiver.js';
import { readSettings, type ControlBits } from './settings.js';

/** A write, as one candidate's chip would take it. */
export interface Block {
  layout: Layout;
  /** From 0. */
  index: number;
  /** The D-numbers that it carries, and those of them that are 1. */
  first: number;
  last: number;
  ones: number[];
  /** The same object from one block to the next, until a control bit changes. */
  control: ControlBits;
  /** What in it speaks against this reading. */
  objections: string[];
}

/** The fields of one block of a layout, by bit from 0. */
interface Fields {
  first: number;
  last: number;
  control: [name: string, bit: number][];
  dd: [bit: number, level: number][];
  zeros: number[];
  /** Control bits seldom change, so their last reading is kept. */
  latest?: { control: ControlBits; objections: string[] };
}

const fieldsByLayout = new Map<Layout, Fields[]>();

function fieldsOf(layout: Layout): Fields[] {
  const known = fieldsByLayout.get(layout);
  if (known) return known;
  const ddBits = [...new Set(layout.ones.map((position) => bitOf(position)))];
  const blocks = layout.ends.map((last, index): Fields => {
    const first = (layout.ends[index - 1] ?? 0) + 1;
    const control: Fields['control'] = Object.entries(layout.control)
      .filter(([, position]) => blockOf(position) === index)
      .map(([name, position]) => [name, bitOf(position)]);
    const taken = [...ddBits, ...control.map(([, bit]) => bit)];
    return {
      first,
      last,
      control,
      dd: ddBits.map((bit) => [bit, Number(layout.ones.includes(positionOf(index, bit)))]),
      zeros: [...Array(layout.blockBits).keys()]
        .slice(last - first + 1)
        .filter((bit) => !taken.includes(bit)),
    };
  });
  fieldsByLayout.set(layout, blocks);
  return blocks;
}

/** A code with no meaning counts only against an inferred layout: other tables may just have gaps. */
function controlObjections({ chip, duty }: Candidate, layout: Layout, control: ControlBits) {
  return readSettings(chip, control).flatMap(({ name, value, bits }) => {
    if (name === 'duty' && value !== duty) return [`${bits} selects 1/${value} duty`];
    const meaningless = value === undefined && layout.evidence === 'inferred';
    return meaningless ? [`${bits} is not a code of the datasheet`] : [];
  });
}

function readControl(candidate: Candidate, layout: Layout, fields: Fields, bits: number[]) {
  // Counted from the end, as a short transfer leaves out the leading bits.
  const bitAt = (bit: number) => bits[bits.length - layout.blockBits + bit];
  const { latest } = fields;
  if (latest && fields.control.every(([name, bit]) => latest.control[name] === bitAt(bit))) {
    return latest;
  }
  const control = Object.fromEntries(fields.control.map(([name, bit]) => [name, bitAt(bit)]));
  return (fields.latest = { control, objections: controlObjections(candidate, layout, control) });
}

/** Returns the reason instead, if the chip would not take the transaction. */
export function readBlock(candidate: Candidate, { length, bits }: Transaction): Block | string {
  const { chip, layouts } = candidate;
  const layout = layoutFor(candidate, length);
  if (!layout) return `a block has ${layouts.map((each) => each.blockBits).join(' or ')} bits`;
  const blocks = fieldsOf(layout);
  const index = blocks.findIndex(({ dd }) => dd.every(([bit, level]) => bits[bit] === level));
  if (index < 0) return `its DD bits name none of the ${blocks.length} blocks`;

  const fields = blocks[index];
  // A short transfer to a shift register leaves out the leading bits.
  const dropped = layout.blockBits - length;
  const first = fields.first + dropped;
  const ones: number[] = [];
  for (let d = first; d <= fields.last; d++) if (bits[d - first]) ones.push(d);
  const { control, objections: ofControl } = readControl(candidate, layout, fields, bits);
  const objections = [...ofControl];
  // A shift register has a don't-care bit, but no fixed zeros.
  const set = chip.shiftRegister ? [] : fields.zeros.filter((bit) => bits[bit]);
  if (set.length) {
    objections.push(
      `block ${index + 1} has a 1 in fixed-zero bit ${set.map((bit) => bit + 1).join(', ')}`,
    );
  }
  return { layout, index, first, last: fields.last, ones, control, objections };
}
