import { buildApp } from '../../cli/build/build.js';
import { SimulatedBoard } from '../../simulator/fake/simulated-board.js';
import { vmRealm } from '../../simulator/node/vm-realm.js';
import { seededRandom } from '../../simulator/virtual/random.js';
import { projectOf, type Project } from '../../toolkit/config/project.js';
import { readGlass } from '../../toolkit/glass/read.js';
import { checkGlass } from '../../toolkit/panel/panels.js';
import { wireUp } from '../../toolkit/sim/rig.js';
import { History } from './history.js';
import type { Stage, World } from './world.js';

/** The radio gives a silent set 3 s, and a save or a slow gate may come on top. */
const RECENT_MS = 5000;
/** An Icom's address can take the longest to find. */
const CATCH_UP_MS = 12_000;
const LOOK_EVERY_MS = 100;
const MILLIS_WRAP = 2 ** 32;

const GLASS = checkGlass('eight digits', {
  version: 1,
  chip: 'lc75813',
  rows: { main: { count: 8, first: 1, order: 'a b c d e f g point' } },
  icons: { kHz: 65, MHz: 66 },
});

export interface SoakOptions {
  board: string;
  minutes: number;
  seed: number;
  build?(project: Project): Promise<string>;
}

export interface SoakResult {
  /** How many of the pictures were numbers, and how often the glass had to catch up. */
  numbers: number;
  catchUps: number;
  /** The first thing that went wrong, with the events that led to it. */
  failure?: string;
}

class Failure extends Error {}

/** A harsh day for one source, on the fake clock. */
export async function soak(world: World, options: SoakOptions): Promise<SoakResult> {
  const config = { app: 'radio', board: options.board, radio: world.radio };
  const project = projectOf({ config, panelFile: GLASS.file });
  const { runtime, runtimeName: name } = project.board;
  const program = await (options.build ?? buildApp)(project);
  const board = new SimulatedBoard({ openRealm: vmRealm, runtime, name, program });
  const { chip, panel, gpios } = wireUp(board, { ...GLASS, pins: project.pins });
  const random = seededRandom(options.seed);
  const nowMs = () => board.nanos / 1e6;
  const history = new History(nowMs);
  const result: SoakResult = { numbers: 0, catchUps: 0 };
  const diary: string[] = [];
  let shown: { hz: number; toleranceHz: number } | undefined;
  let text = '';
  let hasLatched = false;
  chip.keepTransfers = false;
  chip.onLatch = () => (hasLatched = true);

  function judge(): void {
    if (!shown || history.had(shown.hz, shown.toleranceHz, RECENT_MS)) return;
    throw new Failure(`the glass shows ${text}, which the set has not had`);
  }

  /** Called between scripts, so never in the middle of a picture. */
  function look(): false {
    if (!hasLatched) return false;
    hasLatched = false;
    const { rows, icons } = readGlass(panel, chip.lit());
    const [before, unitHz] = [text, icons.includes('MHz') ? 1e6 : 1e3];
    text = `${rows.main.trim()} ${icons.join()}`;
    const [, digits, places = ''] = /^(\d+(?:\.(\d+))?) .Hz$/.exec(text) ?? [];
    const toleranceHz = ((world.digitsOff ?? 0.5) * unitHz) / 10 ** places.length;
    shown = digits ? { hz: Math.round(Number(digits) * unitHz), toleranceHz } : undefined;
    if (shown && text !== before) result.numbers++;
    judge();
    return false;
  }

  const stage: Stage = {
    ...{ board, gpios, history },
    wait(ms) {
      for (const endMs = nowMs() + ms; nowMs() < endMs - 1e-3; judge())
        board.run(Math.min(LOOK_EVERY_MS, endMs - nowMs()), look);
    },
    between: (low, high) => low + random() * (high - low),
    pick: (items) => items[Math.floor(random() * items.length)],
    shownHz: () => shown?.hz,
  };
  const happenings = world.setUp(stage);

  function switchOn(): void {
    // Half of the time, Kaluma's clock is about to wrap.
    board.uptimeMs = stage.pick([0, MILLIS_WRAP - Math.round(stage.between(0, 30_000))]);
    board.storage.writeMs = stage.pick([45, 400]);
    board.powerOn();
  }

  function cutPower(): void {
    happenings.beforePowerCut?.();
    board.powerOff();
    chip.powerCycle();
    stage.wait(stage.between(1, 3000));
    switchOn();
    happenings.afterPowerCut?.();
  }

  const events: Record<string, () => void> = {
    ...happenings.events,
    'a power cut': cutPower,
    'a sleep'() {
      board.type('radio.sleep(true)');
      stage.wait(stage.between(100, 8000));
      board.type('radio.sleep(false)');
      // Until that is saved, a power cut would rightly leave it asleep.
      stage.wait(LOOK_EVERY_MS);
    },
    'a steady spell'() {
      const hz = happenings.calmDown();
      const hasCaughtUp = () => !!shown && Math.abs(shown.hz - hz) <= shown.toleranceHz;
      for (const endMs = nowMs() + CATCH_UP_MS; !hasCaughtUp(); stage.wait(LOOK_EVERY_MS)) {
        if (nowMs() > endMs) throw new Failure(`the glass stays at ${text}, not ${hz} Hz`);
      }
      result.catchUps++;
    },
  };

  try {
    switchOn();
    happenings.afterPowerCut?.();
    while (nowMs() < options.minutes * 60_000) {
      const event = stage.pick(Object.keys(events));
      diary.push(event);
      events[event]();
      stage.wait(stage.between(0, 1) ** 3 * 6000);
      const [trouble] = /.*(Uncaught|failed).*/.exec(board.printed) ?? [chip.faults[0]?.message];
      if (trouble) throw new Failure(trouble);
    }
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const seconds = (nowMs() / 1000).toFixed(1);
    result.failure = `at ${seconds} s, after ${diary.slice(-4).join(', ')}: ${error.message}`;
  }
  return result;
}
