import { checkInteger, checkKeys, fail, toBit } from '../check.js';
import type { Chip, Layout, Settings } from './chip.js';
import { encode, initialValue } from './options.js';

/** What a glass asks of its chip. */
export interface GlassNeeds {
  options: Settings;
  /** Its lowest and highest segment: options take pins only from the two ends of a chip. */
  extremes: { dNumber: number; place: string }[];
}

/** Which bits get sent, and where. */
export interface Frame {
  layout: Layout;
  /** The length of a block as it is sent, and the last D-number of each block that is sent. */
  blockBits: number;
  ends: number[];
  /** The lowest and highest D-number that get sent. */
  lowest: number;
  highest: number;
  /** The lowest D-number that is sent and is not on a port pin. */
  lowestOnGlass: number;
  /** How many display bits each block has. */
  displayBits: number[];
  /** A bit for each block that is sent, and for each that goes along with any other. */
  allBlocks: number;
  escorts: number;
}

/** What a chip's settings come to. Making one checks them, and touches nothing. */
export interface Plan {
  settings: Settings;
  /** The code of each of the chip's options. */
  codes: Record<string, number>;
  frame: Frame;
  /** The options that differ from the plan before. Absent in the first. */
  changed?: string[];
}

/** Refuses the value that an option has. */
type RuleOut = (option: string, reason: string) => never;

/** Refuses an option that takes segments from the glass. */
function keepClear(glass: GlassNeeds, from: number, to: number, option: string, ruleOut: RuleOut) {
  if (from > to) return;
  glass.extremes.forEach((end) => {
    if (end.dNumber >= from && end.dNumber <= to) {
      ruleOut(option, `while the panel uses D${end.dNumber} (${end.place})`);
    }
  });
}

function makeFrame(
  chip: Chip,
  glass: GlassNeeds,
  layout: Layout,
  settings: Settings,
  ruleOut: RuleOut,
): Frame {
  const total = layout.ends[layout.ends.length - 1];
  keepClear(glass, total + 1, Infinity, 'duty', ruleOut);

  const used =
    settings.segments === undefined ? total : checkInteger('segments', settings.segments, 1, total);
  // A shift register drops whole pins and whole bytes at once: 24 bits at a time.
  const dropped = chip.shiftRegister ? total - used - ((total - used) % 24) : 0;
  const ends = layout.ends.filter(
    (_, block) => block < layout.required || layout.ends[block - 1] < used,
  );
  const highest = ends[ends.length - 1];
  keepClear(glass, 1, dropped, 'segments', ruleOut);
  keepClear(glass, highest + 1, total, 'segments', ruleOut);

  return {
    layout,
    blockBits: layout.blockBits - dropped,
    ends,
    lowest: dropped + 1,
    highest,
    lowestOnGlass: dropped + 1,
    displayBits: ends.map((end, block) => end - (block ? ends[block - 1] : dropped)),
    allBlocks: (1 << ends.length) - 1,
    escorts: toBit(settings.sendRequired || 0, 'sendRequired') * ((1 << layout.required) - 1),
  };
}

/** Refuses a value that does not go with the glass, or with another option. */
function checkOption(chip: Chip, glass: GlassNeeds, plan: Plan, name: string, ruleOut: RuleOut) {
  const { settings, codes } = plan;
  const { takesPins, port, excludes } = chip.options[name];
  const code = codes[name];
  if (takesPins) {
    const { duty, ends } = plan.frame.layout;
    const total = ends[ends.length - 1];
    keepClear(glass, total - takesPins[code] * duty + 1, total, name, ruleOut);
  }
  if (code && (port as number) > (settings.ports as number)) {
    ruleOut(name, `with ports: ${settings.ports}; raise ports`);
  }
  if (excludes) {
    for (const other in excludes[code] || {}) {
      if (codes[other] === excludes[code][other]) {
        ruleOut(name, `with ${other}: ${settings[other]}; change one of them`);
      }
    }
  }
}

/** Checks the names in `changes`, and returns those that have a new value. */
function changedNames(chip: Chip, settings: Settings, changes: Partial<Settings>): string[] {
  const names = changes && typeof changes === 'object' && Object.keys(changes);
  // Listing all of a chip's options takes Espruino 5 ms, so it is done only for a name not yet set.
  // eslint-disable-next-line no-prototype-builtins -- settings are always a plain object
  if (!names || !names.every((name) => settings.hasOwnProperty(name))) {
    const known = Object.keys(chip.options).concat(['segments', 'sendRequired']);
    checkKeys(`${chip.name} option`, changes, known);
  }
  return (names as string[]).filter(
    (name) => changes[name] !== undefined && changes[name] !== settings[name],
  );
}

/** The first layout with room for every set bit, so short blocks serve until one needs the long. */
const layoutFor = (chip: Chip, settings: Settings, codes: Plan['codes']): Layout | undefined =>
  chip.layouts.find(
    (layout) =>
      layout.duty === settings.duty &&
      (!layout.variant || layout.variant === settings.variant) &&
      !(layout.lacks && layout.lacks.some((bits) => codes[bits.option] & bits.mask)),
  );

/** The plan that follows from changing some options. Only what those can affect is looked at. */
export function changePlan(
  chip: Chip,
  glass: GlassNeeds,
  before: Plan,
  changes: Partial<Settings>,
): Plan {
  const changed = changedNames(chip, before.settings, changes);
  if (!changed.length) return before;

  const settings: Settings = Object.assign({}, before.settings);
  const codes = Object.assign({}, before.codes);
  const ruleOut: RuleOut = (name, reason) =>
    fail(`${chip.name} cannot have ${name}: ${settings[name]} ${reason}`);
  let frame: Frame | undefined = before.frame;
  changed.forEach((name) => {
    const option = chip.options[name];
    settings[name] = changes[name] as string;
    if (option) codes[name] = encode(`${chip.name} ${name}`, option, settings[name]);
    else frame = undefined;
  });

  const duty = settings.duty as number;
  if (duty !== (glass.options.duty || duty)) ruleOut('duty', 'with this panel');
  const layout = layoutFor(chip, settings, codes) || ruleOut('variant', `with duty: ${duty}`);

  let doubtful = changed;
  const isReframed = !frame || layout !== frame.layout;
  if (isReframed || settings.ports !== before.settings.ports) {
    const portBits = ((settings.ports as number) || 0) * duty;
    keepClear(glass, 1, portBits, 'ports', ruleOut);
    frame = isReframed
      ? makeFrame(chip, glass, layout, settings, ruleOut)
      : Object.assign({}, frame);
    frame.lowestOnGlass = frame.lowest + portBits;
    // An option at code 0 needs no port, and takes other pins only in another duty.
    if (duty !== before.settings.duty) doubtful = Object.keys(codes);
    else doubtful = Object.keys(codes).filter((name) => codes[name] || name in changes);
  }
  const plan = { settings, codes, frame: frame as Frame, changed: before.frame && changed };
  doubtful.forEach((name) => name in codes && checkOption(chip, glass, plan, name, ruleOut));
  return plan;
}

/** The plan at the start: the chip's defaults, then `given`, then `overrides`. */
export function makePlan(
  chip: Chip,
  glass: GlassNeeds,
  given: Settings,
  overrides: Partial<Settings>,
): Plan {
  const settings: Partial<Settings> = {};
  for (const name in chip.options) settings[name] = initialValue(chip.options[name]);
  [given, overrides].forEach((layer) => {
    for (const name in layer) if (layer[name] !== undefined) settings[name] = layer[name];
  });
  return changePlan(chip, glass, { settings: {}, codes: {} } as Plan, settings);
}
