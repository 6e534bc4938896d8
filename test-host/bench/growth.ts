import { picoPins } from '../../boards/presets.js';
import { FakeBoard } from '../../simulator/fake/fake-board.js';
import { SimulatedBoard } from '../../simulator/fake/simulated-board.js';
import { vmRealm } from '../../simulator/node/vm-realm.js';
import { turnKnob } from '../../simulator/virtual/knob.js';
import { liveBytes } from './live-bytes.js';
import { Probe } from './probe.js';
import { appProgram, GLASS, libraryProgram } from './programs.js';
import { against, printTable } from './table.js';

const HEADER = ['Run', 'After warming up', 'At the end', 'Growth'];
const HOUR_MS = 3_600_000;
const FM_CHANNELS = 206;

/** Node's own data moves a little. A leak of one word an update, or a minute, would be more. */
const HOST_NOISE_BYTES = 10_000;

function row(name: string, before: number, after: number, allowed = 0): string[] {
  return [name, String(before), String(after), against(after - before, allowed)];
}

async function updatesOnHost(count: number): Promise<string[]> {
  const lcd = new FakeBoard().connect({ chip: GLASS.chip, panel: GLASS.panel, pins: picoPins });
  const update = () => {
    for (let i = 0; i < count; i++) lcd.frequency(87_500_000 + (i % FM_CHANNELS) * 100_000);
  };
  update();
  const before = await liveBytes();
  update();
  return row(`${count} updates, bytes`, before, await liveBytes(), HOST_NOISE_BYTES);
}

/** Each minute the knob turns, so the radio also saves once a minute. */
async function radioForADay(): Promise<string[]> {
  const board = new SimulatedBoard({
    openRealm: vmRealm,
    runtime: 'kaluma',
    program: await appProgram('kaluma', 'radio'),
  });
  const use = (hours: number) => {
    for (let minute = 0; minute < hours * 60; minute++) {
      turnKnob(board, 10, 11, { clicks: 3 });
      board.run(HOUR_MS / 60);
    }
  };
  board.powerOn();
  use(2);
  const before = await liveBytes();
  use(24);
  const after = await liveBytes();
  // Checked after the reading, which also keeps the board from being collected before it.
  if (board.printed || board.storage.writeCount !== 26 * 60)
    throw new Error(`the radio faltered: ${board.printed}`);
  return row('The radio for a day, bytes', before, after, HOST_NOISE_BYTES);
}

export async function benchHostGrowth(): Promise<void> {
  // The first reading loads the modules that it needs.
  await liveBytes();
  printTable('Live data on Node, on the fake clock', HEADER, [
    await updatesOnHost(100_000),
    await radioForADay(),
  ]);
}

export async function benchRuntimeGrowth(): Promise<void> {
  const rows = [];
  for (const [runtime, name] of [
    ['kaluma', 'Kaluma, bytes'],
    ['espruino', 'Espruino, variables'],
  ] as const) {
    const probe = new Probe(runtime, await libraryProgram(runtime));
    // The same line each time, so that the REPL's history does not count as growth.
    const sweep = () =>
      probe.board.type('for (var i = 0; i < 200; i++) lcd.frequency(87500000 + i * 100000)');
    sweep();
    const before = probe.heapInUse();
    for (let i = 0; i < 10; i++) sweep();
    if (probe.text !== '107.4') throw new Error(`the glass shows ${probe.text}`);
    rows.push(row(`2000 updates on ${name}`, before, probe.heapInUse()));
  }
  printTable('Heap of the emulated runtimes', HEADER, rows);
}
