import type { Runtime } from '../../simulator/test-board.js';
import { findGlass } from '../../toolkit/panel/panels.js';
import { Probe } from './probe.js';
import { BASELINE, libraryProgram, type BusExport } from './programs.js';
import { against, printTable } from './table.js';

/** An LC75813's refresh is 448 clocks, of 320 ns at the least. */
const LIMIT_MS = 448 * 320e-6;
const PICTURE_LIMIT_MS = 30;

const SUBJECTS: { name: string; runtime: Runtime; bus?: BusExport; refreshMs?: number }[] = [
  { name: 'Kaluma, bit-banged', runtime: 'kaluma' },
  { name: 'Kaluma, PIO at 3.125 MHz', runtime: 'kaluma', bus: 'pioBus', refreshMs: 0.5 },
  { name: 'Espruino, bit-banged', runtime: 'espruino' },
  { name: 'Espruino, software SPI', runtime: 'espruino', bus: 'spiBus' },
  { name: 'Espruino, PIO at 3.125 MHz', runtime: 'espruino', bus: 'pioBus', refreshMs: 3 },
];

/** From the first edge to the last of the largest chip's picture, with every block changed. */
async function longestPictureMs(runtime: Runtime, bus?: BusExport): Promise<number> {
  const glass = findGlass({ chip: 'lc75847' });
  const probe = new Probe(runtime, await libraryProgram(runtime, { bus, glass }), { glass });
  return Math.max(probe.time('lcd.fill', 'true').wireMs, probe.time('lcd.refresh').wireMs);
}

export async function benchBuses(): Promise<void> {
  const rows = [];
  for (const { name, runtime, bus, refreshMs } of SUBJECTS) {
    const probe = new Probe(runtime, await libraryProgram(runtime, { bus }));
    probe.enter('lcd.frequency(99.9e6)');
    const step = probe.time('lcd.frequency', '100e6');
    const refresh = probe.time('lcd.refresh');
    rows.push([
      name,
      against(refresh.ms, refreshMs, 2),
      (refresh.wireMs / LIMIT_MS).toFixed(2),
      step.ms.toFixed(1),
      against(await longestPictureMs(runtime, bus), PICTURE_LIMIT_MS, 1),
    ]);
  }
  for (const [name, runtime] of [
    ['Kaluma', 'kaluma'],
    ['Espruino', 'espruino'],
  ] as const) {
    const { ms, wireMs } = new Probe(runtime, BASELINE).time('lcd.refresh');
    rows.push([`${name}, baseline`, ms.toFixed(2), (wireMs / LIMIT_MS).toFixed(2), '', '']);
  }
  const header = [
    'Emulated RP2040',
    '`refresh()`',
    'Wire / limit',
    '99.9 to 100.0',
    'LC75847, on the wire',
  ];
  printTable('Each bus, in ms, with targets in brackets', header, rows);
}
