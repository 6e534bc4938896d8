// What a search starts from, and what is made of its result.
import type { Chip } from '../../lib/chips/chip.js';
import { displayCircuit } from '../circuit/display.js';
import type { Circuit } from '../circuit/circuit.js';
import { boardPinInWords } from '../circuit/words.js';
import type { PinMap, PinName } from '../config/boards.js';
import type { Project, Recipe } from '../config/project.js';
import { UNDRIVEN_CHIPS } from '../decode/undriven-chips.js';
import { hexAddress } from '../decode/words.js';
import type { JsonObject } from '../text/json.js';
import { ORDERS } from './probes.js';
import type { Finding } from './search.js';

/** `pins` has the three wires, under any of the names `cl`, `di` and `ce`. */
export function finderRecipe({ board, faceplateVolts }: JsonObject, pins: JsonObject): Recipe {
  const { cl, di, ce } = pins;
  const given = Object.entries({ cl, di, ce, inh: null }).filter(([, pin]) => pin !== undefined);
  // Any chip without keys will do, to have the pins checked.
  const config = { app: 'console', chip: 'lc75813', board, faceplateVolts };
  return { config: { ...config, pins: Object.fromEntries(given) }, isFinder: true };
}

export const pinsInOrder = ({ cl, di, ce }: PinMap, order: number[]): PinName[] =>
  order.map((i) => [cl, di, ce][i] as PinName);

export const allOrders = (pins: PinMap): PinName[][] =>
  ORDERS.map((order) => pinsInOrder(pins, order));

export function finderCircuit(project: Project): Circuit {
  const circuit = displayCircuit({ ...project, chip: undefined });
  const note = 'CL, DI and CE may be in any order. A chip with keys has RES, or nothing, for INH.';
  return { ...circuit, notes: [...circuit.notes, note] };
}

const isInferred = ({ layouts }: Chip) => layouts[0].evidence === 'inferred';

/** Of chips that fit alike, the one whose layout has been seen. */
const likeliest = ({ family: { chips } }: Finding) =>
  chips.find((chip) => !isInferred(chip)) ?? chips[0];

/** The keys of a config that a finding settles. INH was tied high, and DO was not wired. */
export function settledBy(finding: Finding, { pins }: Project) {
  const chip = likeliest(finding);
  const [cl, di, ce] = pinsInOrder(pins, finding.order);
  const { variant, duty } = finding.variant ?? {};
  const inUsualDuty = chip.layouts.some(
    (layout) => layout.variant === variant && layout.duty === chip.layouts[0].duty,
  );
  return {
    chip: chip.name.toLowerCase(),
    options: variant ? { variant, ...(!inUsualDuty && { duty }) } : undefined,
    pins: { cl, di, ce, [chip.keyAddress ? 'do' : 'inh']: null },
  };
}

export function describeFinding(finding: Finding, { board, pins }: Project): string[] {
  const { family, variant, order } = finding;
  const chip = likeliest(finding);
  const names = family.chips.flatMap(({ name, aliases = [] }) => [name, ...aliases]);
  const [cl, di, ce] = pinsInOrder(pins, order).map((pin) => boardPinInWords(board, pin));
  const lookalikes = UNDRIVEN_CHIPS.filter(
    ({ address, blocks }) =>
      address === family.address && blocks[0][0] === chip.layouts[0].blockBits,
  );
  return [
    names.length > 1
      ? `These fit, and the glass cannot tell them apart: ${names.join(', ')}. ${chip.name} is chosen.`
      : `${chip.name} fits.`,
    `CL is ${cl}, DI is ${di}, and CE is ${ce}.`,
    ...(variant ? [`It follows variant ${variant.variant}.`] : []),
    ...(!variant && chip.options.variant
      ? ['The glass showed no other variant, so the usual one is kept.']
      : []),
    ...family.chips
      .filter(isInferred)
      .map(
        ({ name }) =>
          `The layout of ${name} is inferred. If that is its marking, please send us the report.`,
      ),
    ...lookalikes.map(({ name }) => `${name} may answer in the same way, and cannot be driven.`),
  ];
}

/** For an owner to send in. It says what was seen, and leaves room for what only they know. */
export function reportOf(
  { family, variant }: Finding,
  { board }: Project,
  answers: boolean[],
): string {
  const { blockBits, ends } = family.chips[0].layouts[0];
  return [
    'ccb-lcd find report',
    'Marking on the chip: ',
    'Make and model of the set: ',
    `Board: ${board.id}`,
    `Lit by: address ${hexAddress(family.address)}, ${ends.length} x ${blockBits} bits`,
    `Fits: ${family.chips.map(({ name }) => name).join(', ')}`,
    `Variant: ${variant?.variant ?? 'none seen'}`,
    `Answers: ${answers.map((yes) => (yes ? 'y' : 'n')).join('')}`,
  ].join('\n');
}
