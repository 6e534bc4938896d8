import type { OpenKnob, Shell } from '../../boards/parts.js';
import type { Board } from '../../lib/board.js';
import { flush } from '../../lib/chips/picture.js';
import { connectOn, type AppSetup, type Connection } from '../../lib/display/connect.js';
import { openRecord } from '../record.js';
import type { bandSwitchTask } from './band-switch.js';
import type { RadioConfig } from './config.js';
import type { faceplateTask } from './faceplate.js';
import { buttonTask, knobTask } from './knob.js';
import { restoreLighting } from './lighting.js';
import { restore, saveSome, stationIn } from './memory.js';
import { applyAudio, createRadio } from './radio.js';
import { drawInTheDark, drawScreen, type Drawn } from './screen.js';
import type { Reading, Source, SourceContext } from './source.js';
import { redraw, type RadioState } from './state.js';
import { NEVER, newTask, runTasks, type Task } from './tasks.js';
import { goTo, reachable } from './tuning.js';

/** The parts that the build links in only where the config uses them. */
export interface Linked {
  openSource(context: SourceContext): Source;
  openKnob?: OpenKnob;
  faceplateTask?: typeof faceplateTask;
  bandSwitchTask?: typeof bandSwitchTask;
}

function report(state: RadioState, reading: Reading): void {
  if (reading.fault && !state.reading.fault) state.shell.log(`radio: ${reading.fault}`);
  state.reading = reading;
  redraw(state);
}

/** A part that cannot even start shows as a fault, and the rest of the radio goes on. */
function startInputs(state: RadioState, linked: Linked): void {
  const { config, tasks } = state;
  let part = 'the knob';
  try {
    if (linked.openKnob)
      tasks.push(knobTask(state, linked.openKnob(config.pins.knobA, config.pins.knobB)));
    part = 'the source';
    const source = (state.source = linked.openSource({
      pins: config.pins,
      bandInUse: () => state.tunedBand,
      bandIndex: () => config.bands.indexOf(state.tunedBand),
      correction: () => state.remembered.ppm,
      report: (reading) => report(state, reading),
      isAsleep: () => !!state.asleep,
      micros: state.connection.board.micros,
      found: (hz) => goTo(state, hz),
      tell: (text) => state.shell.log(`radio: ${text}`),
    }));
    if (source.poll) tasks.push(newTask(part, source.poll));
    if (source.tune) source.tune((state.station = reachable(state, state.station)));
    applyAudio(state);
  } catch (error) {
    state.reading = { fault: `${part} did not start: ${(error as Error).message}` };
    state.shell.throwLater(new Error(`radio: ${state.reading.fault}`));
  }
}

/**
 * Mends a chip that browned out, or a faceplate that was plugged back in. It sends a block at a time,
 * so that no click waits for a whole picture.
 */
function refreshTask(state: RadioState, refreshMs: number): Task {
  const picture = state.connection.glass.picture;
  let block = 0;
  return newTask('the refresh', (nowMs, task) => {
    // Less a tick, since a task is due only on one.
    task.dueMs = nowMs + refreshMs / picture.blocks.length - state.config.tickMs + 1;
    if (state.isDark && state.config.staysDark) return;
    block = (block + 1) % picture.blocks.length;
    picture.forced = 1 << block;
    flush(picture);
  });
}

function createState(connection: Connection, shell: Shell, config: RadioConfig): RadioState {
  const record = openRecord(shell, 'radio');
  const remembered = restore(record.saved || {}, config.bands[0].name);
  record.saved = undefined;
  const tunedBand = config.bands.find((band) => band.name === remembered.band) || config.bands[0];
  const drawn: Drawn = { tunedAt: 0, presetNumber: 0, stereoUntilMs: 0, strength: 0 };
  const state = {
    reading: {},
    source: {},
    tunedBand,
    station: stationIn(remembered, tunedBand),
    nowMs: 0,
    asleep: remembered.asleep,
    drawing: newTask('drawing', (_, task) =>
      (state.isDark ? drawInTheDark : drawScreen)(state, drawn, task),
    ),
    saving: newTask('saving', (_, task) => saveSome(state, record, task)),
    config,
    connection,
    remembered,
    shell,
    slot: -1,
    tasks: [] as Task[],
  } as RadioState;
  state.saving.dueMs = NEVER;
  return state;
}

function keepTicking(state: RadioState, open: Connection[]): void {
  const { board } = state.connection;
  const { tickMs } = state.config;
  // Both runtimes make up for a late tick, so counting ticks keeps time.
  const timer = board.setInterval(() => {
    // The user may close the display, to use its pins for something else.
    if (open[0]) runTasks(state.tasks, (state.nowMs += tickMs), state.shell);
    else board.clearInterval(timer);
  }, tickMs);
}

export function startRadio(
  board: Board,
  shell: Shell,
  setup: AppSetup,
  config: RadioConfig,
  linked: Linked,
): void {
  const open: Connection[] = [];
  const state = createState(connectOn(board, open, setup), shell, config);
  shell.expose('lcd', state.connection.display);
  shell.expose('radio', (state.api = createRadio(state)));
  restoreLighting(state);
  if (linked.faceplateTask) state.tasks.push(linked.faceplateTask(state));
  if (config.pins.push !== undefined) state.tasks.push(buttonTask(state));
  if (linked.bandSwitchTask) state.tasks.push(linked.bandSwitchTask(state));
  startInputs(state, linked);
  // In this order, what the glass confirms has been saved.
  state.tasks.push(state.saving, state.drawing);
  if (config.refreshMs) state.tasks.push(refreshTask(state, config.refreshMs));
  keepTicking(state, open);
}
