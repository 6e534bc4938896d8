// Each source of the radio, with a set that changes its frequency.
import type { EmulatedBoard } from '../../simulator/emulator/emulated-board.js';
import { plugIn } from '../../simulator/serial-cable.js';
import { turnKnob } from '../../simulator/virtual/knob.js';
import { VirtualPllSet } from '../../simulator/virtual/pll/pll-set.js';
import type { PllChip } from '../../simulator/virtual/pll/words.js';
import { VirtualSerialPort } from '../../simulator/virtual/serial-port.js';
import { VirtualTea5767 } from '../../simulator/virtual/tea5767.js';
import { VirtualFt817 } from '../../simulator/virtual/transceivers/ft817.js';
import { VirtualIcom } from '../../simulator/virtual/transceivers/icom.js';
import { VirtualKenwood } from '../../simulator/virtual/transceivers/kenwood.js';
import type { Send, VirtualTransceiver } from '../../simulator/virtual/transceivers/transceiver.js';
import { VirtualYaesu } from '../../simulator/virtual/transceivers/yaesu.js';
import { VirtualTuner } from '../../simulator/virtual/tuner.js';
import type { JsonObject } from '../../toolkit/text/json.js';

/** An FT-817's reply has no end, so the radio waits for 36 bits and 3 ms of silence. */
const FT817_QUIET_MS = 36 / 9.6 + 3;

/** Makes one change of frequency, to the nth of two, and says when its last edge or bit came. */
export type Change = (n: number) => { shows: string; cameNs(): number };

export interface Subject {
  name: string;
  radio: JsonObject;
  /** From the last bit until the reading can count. */
  waitMs?: number;
  /** Wires the set to a board that is still off. */
  wire(board: EmulatedBoard): Change;
  /** Its own pace leaves a pause before a change nothing to vary. */
  isPaced?: boolean;
  /** Entered once the radio is up. */
  setUp?: string;
}

const clockOf = (board: EmulatedBoard) => () => board.nanos / 1e6;

/** Back and forth between 99.9 and 100.0, which changes the most digits. */
function knob(board: EmulatedBoard): Change {
  return (n) => {
    const turnMs = turnKnob(board, 10, 11, { clicks: n ? -1 : 1, clicksASecond: 100 });
    // A click counts at the last edge of A: the third of four going forward, and the fourth going back.
    const ns = board.nanos + turnMs * 1e6 * (n ? 7 / 8 : 5 / 8);
    return { shows: n ? '99.9' : '100.0', cameNs: () => ns };
  };
}

const withKnob = (
  name: string,
  radio: JsonObject,
  prepare?: (board: EmulatedBoard) => void,
): Subject => ({
  name,
  radio,
  setUp: 'radio.tune(99.9e6)',
  wire: (board) => (prepare?.(board), knob(board)),
});

/** `referenceHz` is one that gives steps of 100 kHz, which show with one place. */
const pll = (chip: PllChip, referenceHz?: number): Subject => ({
  name: `PLL, ${chip.toUpperCase()}`,
  radio: { source: 'pll', pll: { chip } },
  wire(board) {
    const set = new VirtualPllSet(board, { chip, pins: { cl: 16, di: 17, ce: 18 } });
    return (n) => {
      set.tune(n ? 99.9e6 : 100.1e6, { referenceHz });
      const ns = set.latchNs;
      return { shows: n ? '99.9' : '100.1', cameNs: () => ns };
    };
  },
});

const transceiver = (
  protocol: string,
  make: (send: Send, board: EmulatedBoard) => VirtualTransceiver,
): Subject => ({
  name: `Serial, ${protocol}`,
  radio: { source: 'serial', serial: { protocol, baud: 9600, stopBits: 1 } },
  wire(board) {
    const port = new VirtualSerialPort(board);
    let lastBitNs = 0;
    /** Sets differ in how soon they answer, so the replies too fall all over the tick. */
    let delayMs = 0;
    const sendLate = (bytes: string) =>
      board.at(board.nanos + delayMs * 1e6, () => {
        lastBitNs = Math.max(lastBitNs, board.nanos) + port.send(bytes) * 1e6;
      });
    const set = plugIn(board, port, () => make(sendLate, board));
    return (n) => {
      delayMs = (delayMs + 1) % 17;
      set.tune(n ? 9_999_000 : 10_000_000);
      return { shows: n ? '9.999' : '10.000', cameNs: () => lastBitNs };
    };
  },
});

const COUNTER_PIN = 15;
/** A quarter of the usual gate, which is slow to emulate. Espruino is idle again before it ends. */
const GATE_MS = 50;
/** During a gate the pin is sampled far more often than this. */
const RESTING_NS = 1e4;

/** A reading is there when its gate ends, which shows as a rest in the sampling of the pin. */
function oscillator(board: EmulatedBoard): Change {
  let hz = 9_999_000;
  let sampledNs = 0;
  let gateEndNs = 0;
  board.sense(COUNTER_PIN, (ns) => {
    if (ns - sampledNs > RESTING_NS) gateEndNs = sampledNs;
    sampledNs = ns;
    return ((ns * hz) / 1e9) % 1 < 0.5 ? 1 : 0;
  });
  return (n) => {
    hz = n ? 9_999_000 : 10_000_000;
    return { shows: n ? '9.999' : '10.000', cameNs: () => gateEndNs };
  };
}

const REPORT_PIN = 8;

/** A program that reports another frequency at each edge of a pin, on either runtime. */
const REPORTING_PROGRAM: Subject = {
  name: 'A program',
  radio: { source: 'program' },
  setUp:
    `var n = 0; radio.report(9999e3); pinMode(${REPORT_PIN}, global.INPUT === 0 ? 0 : 'input'); ` +
    `setWatch(function () { radio.report(n++ % 2 ? 9999e3 : 1e7); }, ${REPORT_PIN}, ` +
    `global.CHANGE || { repeat: true, edge: 'both', debounce: 0 })`,
  wire(board) {
    board.drive(REPORT_PIN, 0);
    return (n) => {
      board.drive(REPORT_PIN, n ? 0 : 1);
      const ns = board.nanos;
      return { shows: n ? '9.999' : '10.000', cameNs: () => ns };
    };
  },
};

export const SUBJECTS: Subject[] = [
  withKnob('Knob, dial', {}),
  withKnob('Knob, RDA5807M', { source: 'rda5807m' }, (board) => {
    board.i2c = new VirtualTuner(clockOf(board), []);
  }),
  withKnob('Knob, TEA5767', { source: 'tea5767' }, (board) => {
    board.i2c = new VirtualTea5767(clockOf(board), []);
  }),
  pll('lc72131', 50e3),
  pll('lm7001', 100e3),
  pll('lc7218'),
  transceiver('kenwood', (send) => new VirtualKenwood(send)),
  transceiver('yaesu', (send) => new VirtualYaesu(send)),
  {
    ...transceiver('ft817', (send, board) => new VirtualFt817(send, { now: clockOf(board) })),
    waitMs: FT817_QUIET_MS,
  },
  transceiver('icom', (send) => new VirtualIcom(send, { transceive: false })),
  REPORTING_PROGRAM,
  {
    name: 'Counter',
    radio: {
      source: 'counter',
      bands: ['SW'],
      counter: { gateMs: GATE_MS, offsetHz: 0, resolutionHz: 1000 },
    },
    isPaced: true,
    wire: oscillator,
  },
];
