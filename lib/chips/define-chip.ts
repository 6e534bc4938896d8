import { checkInteger, fail } from '../check.js';
import type { Chip, Evidence, Layout, Option, Settings } from './chip.js';
import { bitNames, encode } from './options.js';
import { MAX_BLOCK_BITS, positionOf } from './position.js';

interface LayoutSpec {
  duty: 3 | 4;
  variant?: string;
  evidence: Evidence;
  /** How many blocks a short transfer must keep. All of them if absent. */
  required?: number;
  /** In wire order: `D1-88` display bits, `0*5` fixed zeros, control bits, `X`, and `DD=01`. */
  blocks: readonly string[];
}

interface ChipSpec extends Omit<Chip, 'layouts' | 'accepts'> {
  layouts: readonly LayoutSpec[];
  /** Pairs of settings that the datasheet rules out together. */
  conflicts?: readonly Settings[];
}

type ValueOf<Spec> = Spec extends { values: readonly (infer Value)[] }
  ? Exclude<Value, null> | (Spec extends { span: object } ? number : never)
  : number;
type VariantOf<Spec> = Spec extends { variant: infer Name } ? Name : never;

type OptionsOf<Spec extends ChipSpec> = {
  -readonly [Name in keyof Spec['options']]?: ValueOf<Spec['options'][Name]>;
} & {
  duty?: Spec['layouts'][number]['duty'];
  variant?: VariantOf<Spec['layouts'][number]>;
  /** How many segments the glass uses, which allows a short transfer. */
  segments?: number;
  /** Sends the blocks that the datasheet requires with every change, not only those that changed. */
  sendRequired?: boolean;
};

/** Adds one block to `layout` and returns its length in bits. */
function addBlock(layout: Layout, text: string, place: string): number {
  const block = layout.ends.length;
  const firstSegment = block ? layout.ends[block - 1] + 1 : 1;
  const tokens = text.split(' ');
  const range = tokens[0].split('-').map((end) => Number(end.replace('D', '')));
  if (range[0] !== firstSegment || !(range[1] > range[0])) {
    fail(`${place} must start with display bits D${firstSegment}-n, not "${tokens[0]}"`);
  }
  layout.ends.push(range[1]);

  let bit = range[1] - range[0] + 1;
  tokens.slice(1).forEach((token) => {
    if (token.startsWith('0*')) {
      bit += Number(token.slice(2));
    } else if (token.startsWith('DD=')) {
      for (let i = 3; i < token.length; i++, bit++) {
        if (token[i] === '1') layout.ones.push(positionOf(block, bit));
      }
    } else {
      if (layout.control[token]) fail(`${place} names ${token} a second time`);
      if (token !== 'X') layout.control[token] = positionOf(block, bit);
      bit++;
    }
  });
  return bit;
}

function parseLayout(chipName: string, spec: LayoutSpec): Layout {
  const layout: Layout = {
    duty: spec.duty,
    evidence: spec.evidence,
    blockBits: 0,
    ends: [],
    required: spec.required || spec.blocks.length,
    control: {},
    ones: [],
  };
  if (spec.variant) layout.variant = spec.variant;
  spec.blocks.forEach((text, index) => {
    const place = `${chipName}, 1/${spec.duty} duty, block ${index + 1}`;
    const bits = addBlock(layout, text, place);
    if (bits % 8 !== 0 || bits > MAX_BLOCK_BITS || bits !== (layout.blockBits || bits)) {
      fail(`${place} has ${bits} bits: blocks must be equally long, in whole bytes, 32 at most`);
    }
    layout.blockBits = bits;
  });
  return layout;
}

function checkOption(place: string, option: Option, layouts: Layout[]): void {
  const bits = option.bits ? option.bits.split(' ') : [];
  bits.forEach((bit) => {
    if (!layouts.some((layout) => layout.control[bit]))
      fail(`${place} uses the bit ${bit}, which is in no block`);
  });
  const codes = option.values ? option.values.length : option.steps;
  checkInteger(`${place}: the number of values or steps`, codes, 1, 1 << bits.length);
}

function noteLackingBits(layout: Layout, options: Record<string, Option>): void {
  Object.keys(options).forEach((option) => {
    const mask = bitNames(options[option]).reduce(
      (higher, bit) => 2 * higher + (layout.control[bit] ? 0 : 1),
      0,
    );
    if (mask && !options[option].passive)
      layout.lacks = (layout.lacks || []).concat([{ option, mask }]);
  });
}

/** Writes a conflict into each of its two options, so that a change of either finds it at once. */
function noteConflict(conflict: Settings, options: Record<string, Option>): void {
  const names = Object.keys(conflict);
  const codes = names.map((name) => encode(`a conflict's ${name}`, options[name], conflict[name]));
  names.forEach((name, i) => {
    const excludes = Object.assign({}, options[name].excludes);
    excludes[codes[i]] = Object.assign({}, excludes[codes[i]]);
    excludes[codes[i]][names[1 - i]] = codes[1 - i];
    options[name] = Object.assign({}, options[name], { excludes });
  });
}

/** Turns a chip's tables, written as its datasheet has them, into the data that the driver reads. */
export function defineChip<const Spec extends ChipSpec>(spec: Spec): Chip<OptionsOf<Spec>> {
  checkInteger(`${spec.name}'s address`, spec.address, 0, 255);
  if (!spec.layouts.length) fail(`${spec.name} needs at least one layout`);
  const layouts = spec.layouts.map((layout) => parseLayout(spec.name, layout));
  const options: Record<string, Option> = Object.assign(
    { duty: { values: [layouts[0].duty] } },
    spec.options,
  );
  Object.keys(options).forEach((name) =>
    checkOption(`${spec.name}: option ${name}`, options[name], layouts),
  );

  layouts.forEach((layout) => noteLackingBits(layout, options));
  (spec.conflicts || []).forEach((conflict) => noteConflict(conflict, options));

  const variants = layouts
    .map((layout) => layout.variant)
    .filter((name, index, all): name is string => !!name && all.indexOf(name) === index);
  if (variants.length) options.variant = { values: variants };

  const chip = Object.assign({}, spec, { options, layouts });
  delete chip.conflicts;
  return chip;
}
