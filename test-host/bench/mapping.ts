import { buildApp } from '../../cli/build/build.js';
import type { Runtime } from '../../simulator/test-board.js';
import { findGlass } from '../../toolkit/panel/panels.js';
import { Log } from '../../toolkit/workshop/bench.js';
import { Draft } from '../../toolkit/workshop/draft.js';
import { Lights } from '../../toolkit/workshop/lights.js';
import { Probe } from './probe.js';
import { RUNTIMES } from './programs.js';
import { against, printTable } from './table.js';

const TARGET_MS = 150;
const SAMPLES = 12;
const BOARDS = { kaluma: 'pico', espruino: 'espruino-rp2040' };

/** From the first byte of the page's line until the board's prompt is back, the glass being lit. */
async function slowestAnswers(runtime: Runtime, chip: string): Promise<string[]> {
  const draft = new Draft();
  draft.chooseChip(chip);
  draft.set(['board'], BOARDS[runtime]);
  const program = await buildApp(draft.consoleProject);
  const probe = new Probe(runtime, program, { glass: findGlass({ chip }) });
  const { board } = probe;
  const ask = async (line: string) => board.type(line);
  const lights = new Lights({ ask, type: async () => {}, log: new Log(() => {}) });
  await lights.show(draft.sheet, {}, 'allOn()');

  const { segments } = draft.sheet;
  const last = segments[segments.length - 1];
  const firsts = segments.filter((_, i) => i % Math.ceil(segments.length / SAMPLES) === 0);
  const slowest = [0, 0];
  for (const first of firsts) {
    for (const [i, call] of [`only(${first})`, `only(${first},${last})`].entries()) {
      const start = board.nanos;
      await lights.show(draft.sheet, {}, call);
      slowest[i] = Math.max(slowest[i], (board.nanos - start) / 1e6);
      if (probe.chip.lit()[0] !== first) throw new Error(`${call} lit ${probe.chip.lit()}`);
    }
  }
  return slowest.map((ms) => against(ms, TARGET_MS));
}

export async function benchMapping(): Promise<void> {
  const rows: string[][] = [];
  for (const runtime of RUNTIMES) {
    for (const chip of ['LC75883', 'LC75813', 'LC75847'])
      rows.push([`${runtime}, ${chip}`, ...(await slowestAnswers(runtime, chip))]);
  }
  printTable(
    "An answer to the page's mapper: emulated ms until the next question is lit",
    ['', 'One segment', 'A stretch'],
    rows,
  );
}
