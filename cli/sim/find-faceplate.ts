import type { AppSetup } from '../../lib/display/connect.js';
import { gpioOf } from '../../simulator/fake/espruino/pins.js';
import { ThreadedBoard } from '../../simulator/node/threaded-board.js';
import { dummyDevices } from '../../simulator/virtual/dummy-i2c.js';
import type { BoardSpec } from '../../toolkit/config/boards.js';
import type { Faceplate } from '../../toolkit/sim/rig.js';
import type { BuiltProgram } from '../build/program/build-program.js';
import { SPY, buildSpy } from '../build/spy.js';

const PATIENCE_MS = 10_000;

interface Attempt {
  setup: AppSetup;
  refusal?: string;
}

/** Only one chip can answer to an address on a bus, however often it is closed and connected. */
const placeOf = ({ chip, pins }: AppSetup) =>
  [chip.address, ...[pins.cl, pins.di, pins.ce].map(gpioOf)].join();

/**
 * Learns a user's chips, panels and pins by running their program until it calls `connect`, and
 * for `furtherMs` after that. Every I2C device answers, so that none keeps it from getting there.
 */
export async function findFaceplates(
  built: BuiltProgram,
  spec: BoardSpec,
  furtherMs: number,
): Promise<{ faceplates: Faceplate[]; refused: Attempt[] }> {
  const board = new ThreadedBoard({
    runtime: spec.runtime,
    name: spec.runtimeName,
    program: await buildSpy(built, spec),
    reporter: SPY,
  });
  board.i2c = dummyDevices(() => true);
  // A counter's gate is simulated quickly only on a pin that has a signal, if only one of 0 Hz.
  const counterPin = built.radio?.pins.counter;
  if (typeof counterPin === 'number') board.oscillate(counterPin, () => 0);
  board.powerOn();
  const attempts = board.reports as Attempt[];
  const opened = () => attempts.filter(({ refusal }) => refusal === undefined);
  if (built.radio || board.run(PATIENCE_MS, () => opened().length > 0)) board.run(furtherMs);
  board.powerOff();
  const setups = new Map(opened().map(({ setup }) => [placeOf(setup), setup]));
  const faceplates = [...setups.values()].map(({ chip, panel, pins, options }) => ({
    chip,
    panel,
    pins: { ...pins },
    variant: (options?.variant ?? panel.options.variant) as string | undefined,
  }));
  return { faceplates, refused: attempts.filter(({ refusal }) => refusal !== undefined) };
}
