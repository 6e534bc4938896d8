import { buildApp } from '../../cli/build/build.js';
import type { Runtime } from '../../simulator/test-board.js';
import { dataDeclarations } from '../../toolkit/build/data.js';
import { resolveProject, type Project } from '../../toolkit/config/project.js';
import { checkGlass, findGlass, type Glass } from '../../toolkit/panel/panels.js';
import type { JsonObject } from '../../toolkit/text/json.js';
import { bundle } from '../bundle.js';

export const RUNTIMES = ['kaluma', 'espruino'] as const;
/** Half of the heap. */
export const KALUMA_HEAP_BUDGET = 90 * 1024;
export type BusExport = 'pioBus' | 'spiBus';

/** A figure is for this chip, in 1/4 duty, with the generic glass, unless it names another. */
export const GLASS = findGlass({ chip: 'lc75813' });

/** Eight digits with points, and the two units. */
export const eightDigits = (): Glass =>
  checkGlass('eight digits', {
    version: 1,
    chip: 'lc75813',
    rows: { main: { count: 8, first: 1, order: 'a b c d e f g point' } },
    icons: { kHz: 65, MHz: 66 },
  });

/** The least program that has the whole library: it connects, and puts `lcd` on the REPL. */
export function libraryProgram(
  runtime: Runtime,
  { bus, glass = GLASS }: { bus?: BusExport; glass?: Glass } = {},
): Promise<string> {
  const busOptions = bus === 'pioBus' ? 'bus: pioBus, clockHz: 3125000' : bus ? `bus: ${bus}` : '';
  return bundle(`
    import { connect, picoPins, ${bus ?? ''} } from 'ccb-lcd/${runtime}';
    ${dataDeclarations({ chip: glass.chip, panel: glass.panel })}
    global.lcd = connect({ chip: chip, panel: panel, pins: picoPins, ${busOptions} });`);
}

export function appProject(runtime: Runtime, app: string, more: JsonObject = {}): Project {
  const board = runtime === 'kaluma' ? 'pico' : 'espruino-rp2040';
  return resolveProject({ app, board, chip: 'lc75813', ...more });
}

export const appProgram = (runtime: Runtime, app: string): Promise<string> =>
  buildApp(appProject(runtime, app));

/** The obvious driver, with three digitalWrite calls a bit. Its `lcd.refresh` sends a blank picture. */
export const BASELINE = `
  function send(byte) {
    for (var bit = 0; bit < 8; bit++) {
      digitalWrite(3, (byte >> bit) & 1); digitalWrite(2, 1); digitalWrite(2, 0);
    }
  }
  function refresh() {
    for (var block = 0; block < 4; block++) {
      send(0x40); digitalWrite(5, 1);
      for (var i = 0; i < 12; i++) send(0);
      send([0x00, 0x80, 0x40, 0xc0][block]); digitalWrite(5, 0);
    }
  }
  [2, 3, 5, 6].forEach(function (pin) { pinMode(pin, global.OUTPUT || 'output'); });
  global.lcd = { refresh: refresh };
  refresh(); digitalWrite(6, 1);`;
