import { expect } from 'vitest';
import { buildApp } from '../../cli/build/build.js';
import { panelsIn } from '../../cli/files/project-files.js';
import { openBoard } from '../../cli/sim/open-board.js';
import { turnKnob } from '../../simulator/virtual/knob.js';
import { VirtualSerialPort } from '../../simulator/virtual/serial-port.js';
import { appEntry } from '../../toolkit/build/app-entry.js';
import { resolveProject } from '../../toolkit/config/project.js';
import { readGlass } from '../../toolkit/glass/read.js';
import { findRuntimeFaults } from '../../toolkit/runtime-check/runtime-check.js';
import { wireUp } from '../../toolkit/sim/rig.js';
import { bundle } from '../bundle.js';

/** `npm run test:boards` sets this, to run the scenarios on the real runtimes. */
export const EMULATED = !!process.env.CCB_LCD_EMULATE;
export const BOTH_RUNTIMES = ['pico', 'espruino-rp2040'];

const bundles = new Map();

/** A test's config may hold a `glass` that is in no file. */
const projectOf = ({ glass, ...config }) =>
  resolveProject(
    glass ? { ...config, panel: 'given' } : config,
    glass ? () => glass.file : panelsIn(),
  );

async function checkedApp(project) {
  const code = await buildApp(project);
  expect(findRuntimeFaults(code, project.board.runtime)).toEqual([]);
  return code;
}

export function bundleOf(config) {
  const key = JSON.stringify(config);
  if (!bundles.has(key)) bundles.set(key, checkedApp(projectOf(config)));
  return bundles.get(key);
}

/** Builds an app and wires a virtual chip to its board, which is still switched off. */
export async function assemble(config, faceplate = {}, program = bundleOf(config)) {
  const project = projectOf(config);
  const board = await openBoard(project.board, await program, EMULATED);
  const { chip, panel, gpios, setKey } = wireUp(board, {
    ...project.glass,
    pins: project.pins,
    ladders: project.ladders,
    variant: project.options.variant,
    ...faceplate,
  });
  const { baudRate: baud, stopBitCount: stopBits } = project.radio?.sourceSettings ?? {};
  const { tx, rx } = gpios;
  const port = baud && new VirtualSerialPort(board, { tx, rx, baud, stopBits });
  const glass = () => readGlass(panel, chip.lit());
  const run = (ms) => void board.run(ms);
  return {
    ...{ board, chip, panel, gpios, setKey, port, glass, run },
    text: (row = panel.rowNames[0]) => glass().rows[row].trim(),
    type: (line) => board.type(line),
    /** Types a line that must not throw. */
    enter(line) {
      const reply = board.type(line);
      expect(reply).not.toMatch(/Error/);
      return reply;
    },
    powerOn() {
      chip.powerCycle();
      const sent = chip.transfers.length;
      board.powerOn();
      board.run(5000, () => chip.transfers.length > sent);
      run(EMULATED && board.runtime === 'espruino' ? 700 : 250);
    },
    turn(clicks, options = {}) {
      run(turnKnob(board, gpios.knobA, gpios.knobB, { clicks, ...options }) + 250);
    },
    push(ms) {
      board.drive(gpios.push, 0);
      run(ms);
      board.drive(gpios.push, 1);
      run(250);
    },
  };
}

export async function boot(config, faceplate = {}) {
  const rig = await assemble(config, faceplate);
  rig.powerOn();
  return rig;
}

/** For a config that one test needs: minifying is most of a build, and other tests cover that. */
export async function bootUnminified(config, faceplate = {}) {
  const program = bundle(appEntry(projectOf(config)), { minify: false });
  const rig = await assemble(config, faceplate, program);
  rig.powerOn();
  return rig;
}

/** Boots any program on the board, and with the faceplate, that a config names. */
export async function bootProgram(program, config) {
  const rig = await assemble({ app: 'console', ...config }, {}, program);
  rig.powerOn();
  return rig;
}

export const hex = (bytes) =>
  bytes
    .map((byte) => byte.toString(16).padStart(2, '0'))
    .join(' ')
    .toUpperCase();
export const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);

/** The times of CL's edges from now on. */
export function clockEdges({ board, gpios }) {
  const times = [];
  board.onEdge((ns, gpio) => gpio === gpios.cl && times.push(ns));
  return times;
}

export const shortestGap = (times) => Math.min(...times.slice(1).map((ns, i) => ns - times[i]));
