import { buildApp } from '../../cli/build/build.js';
import type { EmulatedBoard } from '../../simulator/emulator/emulated-board.js';
import { plugIn } from '../../simulator/serial-cable.js';
import type { Runtime } from '../../simulator/test-board.js';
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
import { Probe } from './probe.js';
import { appProject, KALUMA_HEAP_BUDGET, RUNTIMES } from './programs.js';
import { against, firstMedianWorst, printTable, USES, USES_HEADER } from './table.js';

const TARGET_MS = { kaluma: 20, espruino: 70 };
/** An FT-817's reply has no end, so the radio waits for 36 bits and 3 ms of silence. */
const FT817_QUIET_MS = 36 / 9.6 + 3;

/** Makes one change of frequency, to the nth of two, and says when its last edge or bit came. */
type Change = (n: number) => { shows: string; cameNs(): number };

interface Subject {
  name: string;
  radio: JsonObject;
  /** From the last bit until the reading can count. */
  waitMs?: number;
  /** Wires the set to a board that is still off. */
  wire(board: EmulatedBoard): Change;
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

const SUBJECTS: Subject[] = [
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
];

/** Changes that fall all over the radio's tick and its refresh. */
async function measure(runtime: Runtime, subject: Subject): Promise<string[]> {
  const program = await buildApp(appProject(runtime, 'radio', { radio: subject.radio }));
  let change: Change | undefined;
  const probe = new Probe(runtime, program, {
    waitForText: true,
    prepare: (board) => (change = subject.wire(board)),
  });
  if (subject.setUp) probe.enter(subject.setUp);
  probe.board.run(700);
  const times = Array.from({ length: USES }, (_, use) => {
    probe.board.run(60 + 7.3 * (use % 17));
    const { shows, cameNs } = (change as Change)(use % 2);
    return (probe.nanosWhenShowing(shows) - cameNs()) / 1e6 - (subject.waitMs ?? 0);
  });
  const heapBudget = runtime === 'kaluma' ? KALUMA_HEAP_BUDGET : undefined;
  return [...firstMedianWorst(times, TARGET_MS[runtime]), against(probe.heapInUse(), heapBudget)];
}

export async function benchRadio(): Promise<void> {
  for (const runtime of RUNTIMES) {
    const rows = [];
    for (const subject of SUBJECTS) rows.push([subject.name, ...(await measure(runtime, subject))]);
    printTable(
      `The radio on ${runtime}, in ms from the last edge of its input to the glass`,
      ['Source', ...USES_HEADER, runtime === 'kaluma' ? 'Heap, bytes' : 'Variables'],
      rows,
    );
  }
}
