import { Probe } from './probe.js';
import { appProgram, KALUMA_HEAP_BUDGET, libraryProgram } from './programs.js';
import { against, printTable } from './table.js';

const MDBT42Q_VARIABLES = 2950;

const SUBJECTS = [
  { runtime: 'kaluma', app: 'library', bytes: 18 * 1024 },
  { runtime: 'kaluma', app: 'radio', heap: KALUMA_HEAP_BUDGET, firstPictureMs: 1000 },
  { runtime: 'kaluma', app: 'console' },
  { runtime: 'espruino', app: 'library', bytes: 18 * 1024, heap: MDBT42Q_VARIABLES / 2 },
  { runtime: 'espruino', app: 'radio', bytes: 40 * 1024 },
  { runtime: 'espruino', app: 'console' },
] as const;

export async function benchFootprint(): Promise<void> {
  const rows = [];
  for (const { runtime, app, ...rest } of SUBJECTS) {
    const targets: { bytes?: number; heap?: number; firstPictureMs?: number } = rest;
    const program = await (app === 'library' ? libraryProgram(runtime) : appProgram(runtime, app));
    const probe = new Probe(runtime, program, { waitForText: app === 'radio' });
    rows.push([
      `${runtime === 'kaluma' ? 'Kaluma' : 'Espruino'}, ${app}`,
      against(program.length, targets.bytes),
      `${against(probe.heapInUse(), targets.heap)} ${runtime === 'kaluma' ? 'bytes' : 'variables'}`,
      against(probe.firstPictureMs, targets.firstPictureMs),
    ]);
  }
  printTable(
    'Footprint',
    ['Emulated RP2040', 'Bundle, bytes', 'Heap in use', 'First picture, ms'],
    rows,
  );
}
