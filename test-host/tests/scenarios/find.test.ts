import { describe, expect, it } from 'vitest';
import { buildApp } from '../../../cli/build/build.js';
import { openBoard } from '../../../cli/sim/open-board.js';
import { MODELS, VARIANTS } from '../../../simulator/virtual/models/index.js';
import { projectOf } from '../../../toolkit/config/project.js';
import { finderRecipe, settledBy } from '../../../toolkit/find/finding.js';
import { PROBES } from '../../../toolkit/find/probes.js';
import { progressAfter } from '../../../toolkit/find/search.js';
import { findRuntimeFaults } from '../../../toolkit/runtime-check/runtime-check.js';
import { BOTH_RUNTIMES, EMULATED } from '../bundle-rig.js';
import { blinks, plugFaceplate } from '../find-rig.js';
import { hex, Wire } from '../virtual/wire.js';

const PINS = [7, 8, 9];
const ORDERS = ['789', '798', '879', '897', '978', '987'].map((order) => [...order].map(Number));
const CHIPS = Object.keys(MODELS).flatMap((name) =>
  (VARIANTS[name] ? Object.keys(VARIANTS[name]) : [undefined]).map((variant) => ({
    name,
    variant,
  })),
);
const ALIKE = [
  ['lc75823', 'lc75850'],
  ['lc75834', 'lc75836'],
  ['lc75874', 'lc75879'],
];
const ADDRESSES = [0x40, 0x41, 0x42, 0x43, 0x44, 0x45, 0x46, 0x4b, 0x51, 0x85, 0xa2];

/**
 * Counts how often a chip in this order is addressed, if it is harsher than the virtual one: it keeps
 * its address for ever, and may shift it while CE is high too.
 */
function timesAddressed(board, [cl, di, ce]) {
  const levels = {};
  const seen = { count: 0 };
  let [whileLow, always] = [0, 0];
  board.onEdge((_, gpio, level) => {
    levels[gpio] = level;
    if (level && gpio === cl) always = (always >> 1) | (levels[di] << 7);
    if (level && gpio === cl && !levels[ce]) whileLow = (whileLow >> 1) | (levels[di] << 7);
    if (level && gpio === ce && [whileLow, always].some((one) => ADDRESSES.includes(one)))
      seen.count++;
  });
  return seen;
}

describe.each(BOTH_RUNTIMES)('the finder on %s', (id) => {
  const project = projectOf(finderRecipe({ board: id }, { cl: 7, di: 8, ce: 9 }));
  let code;
  const open = async () => openBoard(project.board, await (code ??= buildApp(project)), EMULATED);
  function start(board) {
    board.powerOn();
    board.run(EMULATED ? 1000 : 10);
  }

  async function find({ name, variant }, order) {
    const board = await open();
    const chip = plugFaceplate(board, name, order, variant);
    const driven = new Set();
    board.onEdge((_, gpio) => driven.add(gpio));
    // What a chip holds at power-up is random, so only a port that rises is the finder's doing.
    const highPorts = () => chip.ports().flatMap((port, i) => (port.high === false ? [] : i));
    let wereHigh = highPorts();
    const raised = [];
    chip.onLatch = () => {
      raised.push(...highPorts().filter((port) => !wereHigh.includes(port)));
      wereHigh = highPorts();
    };
    start(board);
    const answers = [];
    let progress;
    while ((progress = progressAfter(answers)).call) {
      expect(board.type(progress.call)).not.toMatch(/Error/);
      answers.push(blinks(board, chip));
    }
    expect([raised, chip.ports(), [...driven].sort()]).toEqual([[], [], PINS]);
    expect(chip.faults.filter(({ kind }) => kind === 'timing')).toEqual([]);
    expect(answers.length).toBeLessThanOrEqual(10);
    return progress.found;
  }

  // The board tests of the command and of the page do this on the real runtimes.
  it.skipIf(EMULATED).each(CHIPS)(
    'finds $name $variant, and the order of its lines',
    async (chip) => {
      for (const order of ORDERS) {
        const found = await find(chip, order);
        const { pins, options } = settledBy(found, project);
        const names = found.family.chips.map(({ name }) => name.toLowerCase());
        expect(names).toEqual(ALIKE.find((some) => some.includes(chip.name)) ?? [chip.name]);
        expect([pins.cl, pins.di, pins.ce]).toEqual(order);
        expect(options?.variant ?? (chip.variant && 'b')).toBe(chip.variant);
      }
    },
    120_000,
  );

  it('addresses no chip whose lines are in another order, then or later', async () => {
    const board = await open();
    const [right, ...wrong] = ORDERS.map((order) => timesAddressed(board, order));
    start(board);
    const all = 2 ** PROBES.length - 1;
    board.type(`blink(1,${all})`);
    board.run(1500);
    expect([right.count > 0, ...wrong.map(({ count }) => count)]).toEqual([true, 0, 0, 0, 0, 0]);
    board.type(`blink(62,${all})`);
    right.count = 0;
    board.run(EMULATED ? 600 : 6000);
    expect(right.count).toBe(0);
    expect(findRuntimeFaults(await code, project.board.runtime)).toEqual([]);
  });
});

// A real chip may take a block that is too long, where the virtual one ignores it.
it.each(CHIPS)(
  'no frame sets a port of $name $variant, whichever end of it counts',
  ({ name, variant }) => {
    const { address, formats } = VARIANTS[name]?.[variant] ?? MODELS[name];
    const blocks = PROBES.filter((probe) => probe.address === address).flatMap(
      ({ pictures }) => pictures,
    );
    for (const { bits: length } of formats) {
      const wire = new Wire(name, address, { variant, inhWired: false });
      wire.write(new Array(length).fill(0));
      for (const bytes of blocks) {
        const bits = hex([...bytes].map((byte) => byte.toString(16)).join(' '));
        if (bits.length !== length && formats.some((format) => format.bits === bits.length))
          continue;
        const padding = new Array(length).fill(0);
        wire.write([...bits, ...padding].slice(0, length));
        expect(wire.chip.ports()).toEqual([]);
        // Where a shorter block leaves off, the one before it is still there.
        wire.write([...padding.fill(1), ...bits].slice(-length));
        expect(wire.chip.ports()).toEqual([]);
      }
    }
  },
);

it('says what to check if nothing blinks, and names no chip after a wrong answer', () => {
  expect(progressAfter([false]).failure).toMatch(/supply.*INH/);
  expect(progressAfter([true, ...new Array(10).fill(false)]).failure).toMatch(/Start again/);
});
