import type { Shell } from '../../boards/parts.js';
import { mapRecordName, openAnswers } from '../../firmware/console/mapper/answers.js';
import { formatLabel } from '../../firmware/console/mapper/label.js';
import { segmentCount } from '../../lib/chips/pin-map.js';
import { labelsOf, type Label } from '../../toolkit/mapper/labels.js';
import { buildApp } from '../../cli/build/build.js';
import type { Runtime } from '../../simulator/test-board.js';
import { findGlass, type Glass } from '../../toolkit/panel/panels.js';
import { Log } from '../../toolkit/workshop/bench.js';
import { Draft } from '../../toolkit/workshop/draft.js';
import { Lights } from '../../toolkit/workshop/lights.js';
import { Probe } from './probe.js';
import { appProject, RUNTIMES } from './programs.js';
import { against, firstMedianWorst, median, printTable, USES, USES_HEADER } from './table.js';

const TARGET_MS = 150;
const AT_THE_REPL_MS = { kaluma: 50, espruino: 250 };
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

/** Stores the answers before the last ones on the board, as its mapper would have. */
function storeAnswers(probe: Probe, { chip }: Glass, answers: (Label | undefined)[]): void {
  const shell = {
    readFile: () => undefined,
    writeFile(name: string, text: string) {
      probe.enter('global.text = ""');
      for (const piece of text.match(/.{1,400}/g) ?? [])
        probe.enter(`text += ${JSON.stringify(piece)}; 0`);
      probe.enter(
        probe.board.runtime === 'kaluma'
          ? `require('fs').writeFile('/${name}', new TextEncoder().encode(text)); text = 0`
          : `require('Storage').write('${name}', text); text = 0`,
      );
    },
  } as unknown as Shell;
  const stored = openAnswers(shell, mapRecordName(chip.name, chip.layouts[0].duty));
  stored.set(answers.map((label, i) => ({ segment: i + 1, label: label ?? null })));
  stored.save();
}

/** The very last answer is left out: it prints the panel file, and lights no question. */
async function lastAnswersAtTheRepl(runtime: Runtime): Promise<string[]> {
  const glass = findGlass({ panel: 'honda-accord-cd' });
  const labels = labelsOf(glass.panel);
  const answers = Array.from({ length: segmentCount(glass.chip) - 1 }, (_, i) => labels.get(i + 1));
  const program = await buildApp(appProject(runtime, 'console', { chip: glass.chip.name }));
  const probe = new Probe(runtime, program, { glass });
  storeAnswers(probe, glass, answers.slice(0, -USES));
  probe.enter('map()');
  const timings = answers.slice(-USES).map((label, i) => {
    const timing = label
      ? probe.time('is', JSON.stringify(formatLabel(label)))
      : probe.time('skip');
    const asked = answers.length - USES + i + 2;
    if (`${probe.chip.lit()}` !== `${asked}`) throw new Error(`D${asked} is not lit alone`);
    return timing;
  });
  return [
    ...firstMedianWorst(
      timings.map(({ ms }) => ms),
      AT_THE_REPL_MS[runtime],
    ),
    median(timings.map(({ returnMs }) => returnMs)).toFixed(),
  ];
}

export async function benchMapping(): Promise<void> {
  const atTheRepl: string[][] = [];
  for (const runtime of RUNTIMES)
    atTheRepl.push([runtime, ...(await lastAnswersAtTheRepl(runtime))]);
  printTable(
    'The last answers to the mapper at the REPL, on the Honda glass: ms until the next question is lit',
    ['', ...USES_HEADER, 'Median until it is saved'],
    atTheRepl,
  );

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
