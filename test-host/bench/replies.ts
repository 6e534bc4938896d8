import { buildApp } from '../../cli/build/build.js';
import type { Runtime } from '../../simulator/test-board.js';
import { VirtualSerialPort } from '../../simulator/virtual/serial-port.js';
import { VirtualKenwood } from '../../simulator/virtual/transceivers/kenwood.js';
import { Probe } from './probe.js';
import { appProject, RUNTIMES } from './programs.js';
import { against, printTable } from './table.js';

const REPLIES = 5000;
const BAUD = 38400;
const PATIENCE_MS = 500;

/**
 * Sends Kenwood's longest reply, each time with another frequency, and the next only once that is on
 * the glass. So no later byte can free a board that hangs. Returns how many were shown.
 */
export async function repliesShown(runtime: Runtime, baud: number, count: number): Promise<number> {
  const radio = { source: 'serial', serial: { baud } };
  const program = await buildApp(appProject(runtime, 'radio', { radio }));
  const probe = new Probe(runtime, program, {
    waitForText: true,
    prepare: (board) => (board.isUnlucky = true),
  });
  const { board } = probe;
  const port = new VirtualSerialPort(board, { baud });
  const set = new VirtualKenwood((bytes) => void port.send(bytes));
  board.run(100);
  for (let shown = 0; shown < count; shown++) {
    // The replies fall all over the radio's tick.
    board.run((shown * 0.37) % 3);
    set.tune(14_001_000 + 1000 * (shown % 999));
    set.receive('IF;');
    if (!board.run(PATIENCE_MS, () => probe.text === (set.hz / 1e6).toFixed(3))) return shown;
  }
  return count;
}

export async function benchReplies(): Promise<void> {
  const rows = [];
  for (const runtime of RUNTIMES) {
    const shown = await repliesShown(runtime, BAUD, REPLIES);
    rows.push([runtime, `${shown}`, against(REPLIES - shown, 0)]);
  }
  const title = `Replies at ${BAUD} baud, with the unluckiest interrupts`;
  printTable(title, ['Emulated RP2040', 'Shown', 'Not shown'], rows);
}
