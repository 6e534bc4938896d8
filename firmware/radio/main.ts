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
import { drawScreen, nothingDrawn } from './screen.js';
import type { Source, SourceContext } from './source.js';
import type { RadioState, Task } from './state.js';
import { NEVER, newTask, runTasks } from './tasks.js';
import { goTo, reachable } from './tuning.js';

/** The parts that the build links in only where the config uses them. */
export interface Linked {
  openSource(context: SourceContext): Source;
  openKnob?: OpenKnob;
  faceplateTask?: typeof faceplateTask;
  bandSwitchTask?: typeof bandSwitchTask;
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
      report(reading) {
        if (reading.fault && !state.reading.fault) state.shell.log(`radio: ${reading.fault}`);
        state.reading = reading;
        state.drawing.dueMs = 0;
      },
      isAsleep: () => !!state.asleep,
      micros: state.connection.board.micros,
      holdRefresh(untilMs) {
        if (state.refreshing.dueMs < untilMs) state.refreshing.dueMs = untilMs;
      },
      found: (hz) => goTo(state, hz),
      tell: (text) => state.shell.log(`radio: ${text}`),
    }));
    if (config.canTune && source.tune)
      source.tune((state.station = reachable(state, state.station)));
    if (source.takeReport) state.api.report = source.takeReport;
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
function refreshBlock(nowMs: number, task: Task, state: RadioState): void {
  const config = state.config;
  const picture = state.connection.glass.picture;
  const blocks = picture.blocks.length;
  // Less a tick, since a task is due only on one.
  task.dueMs = nowMs + (config.refreshMs as number) / blocks - config.tickMs + 1;
  if (state.isDark && config.staysDark) return;
  picture.forced = 1 << (state.refreshed = (state.refreshed + 1) % blocks);
  flush(picture);
}

function createState(connection: Connection, shell: Shell, config: RadioConfig): RadioState {
  const record = openRecord(shell, 'radio');
  const remembered = restore(record.saved || {}, config.bands[0].name);
  record.saved = undefined;
  const tunedBand = config.bands.find((band) => band.name === remembered.band) || config.bands[0];
  const state = {
    reading: {},
    source: {},
    tunedBand,
    station: stationIn(remembered, tunedBand),
    nowMs: 0,
    asleep: remembered.asleep,
    drawing: newTask('drawing', drawScreen),
    saving: newTask('saving', saveSome),
    refreshing: newTask('the refresh', refreshBlock),
    drawn: nothingDrawn(),
    record,
    config,
    connection,
    remembered,
    shell,
    slot: -1,
    refreshed: 0,
    tasks: [] as Task[],
  } as RadioState;
  state.saving.dueMs = NEVER;
  if (!config.refreshMs) state.refreshing.dueMs = NEVER;
  return state;
}

function keepTicking(state: RadioState): void {
  const { connection } = state;
  const { tickMs } = state.config;
  // Both runtimes make up for a late tick, so counting ticks keeps time.
  const timer = connection.board.setInterval(() => {
    // The user may close the display, to use its pins for something else.
    if (connection.isClosed) connection.board.clearInterval(timer);
    else runTasks(state, (state.nowMs += tickMs), state.tasks);
  }, tickMs);
}

export function runRadio(
  board: Board,
  shell: Shell,
  open: Connection[],
  setup: AppSetup,
  config: RadioConfig,
  linked: Linked,
): RadioState {
  const state = createState(connectOn(board, open, setup), shell, config);
  shell.expose('lcd', state.connection.display);
  shell.expose('radio', (state.api = /*#__NOINLINE__*/ createRadio(state)));
  restoreLighting(state);
  if (linked.faceplateTask) state.tasks.push(linked.faceplateTask(state));
  if (linked.bandSwitchTask) state.tasks.push(linked.bandSwitchTask(state));
  startInputs(state, linked);
  // What the glass confirms has been saved, and a click does not wait for a tuner to be read.
  const { poll, tune } = state.source;
  const output = [state.saving, state.drawing];
  const input = poll ? [newTask('the source', poll)] : [];
  state.tasks = state.tasks.concat(tune ? output.concat(input) : input.concat(output), [
    state.refreshing,
  ]);
  if (config.pins.push !== undefined) state.tasks.push(buttonTask(state));
  keepTicking(state);
  return state;
}
