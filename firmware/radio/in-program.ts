// What the radio offers to a program that starts it. The app has none of this.
import { checkInteger, choose, fail, refuse } from '../../lib/check.js';
import type { Display } from '../../lib/display/api.js';
import { fillAll } from '../../lib/display/display.js';
import type { Radio } from './api.js';
import { applySleep } from './lighting.js';
import { drawScreen, nothingDrawn } from './screen.js';
import type { RadioState, Task } from './state.js';
import { stepOf, useStep } from './steps.js';
import { NEVER, newTask } from './tasks.js';

/**
 * Each listener takes the place of the last, and is called before the radio does its own part.
 * @public
 */
export interface RadioInProgram extends Radio {
  /** What you draw stays until the radio next changes that part of the glass. */
  readonly lcd: Display;
  /** With the source `program`: gives the frequency, or with no argument says that there is none. */
  report(hz?: number): void;
  /** Blanks the glass. Until it is given back, or `ms` are over, the radio ignores its controls. */
  takeGlass(ms?: number): void;
  giveGlass(): void;
  /** Changes to one of the band's steps if given one, and returns the one in use. */
  stepSize(hz?: number): number;
  /** `clicks` is negative for a turn back. */
  onTurn(listener?: (clicks: number, isPushed: boolean) => void): void;
  onButton(listener?: (gesture: 'press' | 'hold' | 'longHold') => void): void;
  onKey(listener?: (key: number, pressed: boolean) => void): void;
}

type Listener = (...values: never[]) => void;

const GESTURES = 'press hold longHold'.split(' ');
const DAY_MS = 864e5;

/** The first error is left for the runtime to report, as only that names the user's line. */
function guarded(state: RadioState, listener: Listener | undefined) {
  if (listener === undefined) return undefined;
  if (typeof listener !== 'function') refuse('the listener', listener, 'a function');
  let hasFailed = false;
  return (first: unknown, second?: unknown) => {
    try {
      if (second === undefined) listener(first as never);
      else listener(first as never, second as never);
    } catch (error) {
      if (!hasFailed) state.shell.throwLater(error as Error);
      hasFailed = true;
    }
  };
}

function onlyWake(_: number, task: Task, state: RadioState): void {
  task.dueMs = NEVER;
  if (state.isDark && !state.asleep) applySleep(state);
}

const isTaken = (state: RadioState) => state.drawing.perform === onlyWake;

function addGlassCalls(state: RadioState, radio: RadioInProgram): void {
  const loan = newTask('giveGlass', () => radio.giveGlass());
  loan.dueMs = NEVER;
  state.tasks.push(loan);
  radio.takeGlass = (ms) => {
    const dueMs = ms === undefined ? NEVER : state.nowMs + checkInteger('ms', ms, 1, DAY_MS);
    if (!isTaken(state)) radio.lcd.clear();
    state.drawing.perform = onlyWake;
    loan.dueMs = dueMs;
  };
  radio.giveGlass = () => {
    loan.dueMs = NEVER;
    if (!isTaken(state)) return;
    fillAll(state.connection.glass, 0);
    state.drawn = nothingDrawn();
    state.notice = undefined;
    (state.drawing.perform = drawScreen)(state.nowMs, state.drawing, state);
  };
}

function addListenerCalls(state: RadioState, radio: RadioInProgram): void {
  const { config } = state;
  const listeners: ReturnType<typeof guarded>[] = [];
  const setter = (index: number, isWired: unknown, lack: string) => (listener?: Listener) => {
    if (!isWired) fail(`this radio has no ${lack}`);
    listeners[index] = guarded(state, listener);
  };
  /** The touch that makes a listener take the glass, or give it back, does no more than that. */
  function tell(index: number, first: unknown, second?: unknown): boolean {
    const wasTaken = isTaken(state);
    const listener = listeners[index];
    if (listener) listener(first, second);
    return wasTaken || isTaken(state);
  }
  radio.onTurn = setter(0, config.pins.knobA !== undefined, 'knob; give pins.knobA and pins.knobB');
  radio.onButton = setter(1, config.pins.push !== undefined, 'button; give pins.push');
  radio.onKey = setter(2, config.scansKeys || config.keyLadders, 'keys; give pins.do or ladders');
  state.overhearer = {
    hearTurn: (clicks) => tell(0, clicks, !!state.pushed) || !(config.canTune || state.pushed),
    hearButton: (length) => tell(1, GESTURES[length]),
    hearKey: (key, pressed) => tell(2, key, pressed),
  };
  const onChange = radio.onChange;
  radio.onChange = (listener) => onChange(guarded(state, listener));
}

export function forProgram(state: RadioState): RadioInProgram {
  const radio = Object.assign(state.api, { lcd: state.connection.display }) as RadioInProgram;
  if (!state.api.report)
    radio.report = () => fail('report needs "source": "program" in the config');
  addGlassCalls(state, radio);
  addListenerCalls(state, radio);
  radio.stepSize = (hz) => {
    const { stepList, step } = state.tunedBand;
    if (hz !== undefined) choose('the step', hz, stepList || [step]);
    if (hz && hz !== stepOf(state)) useStep(state, hz);
    return stepOf(state);
  };
  return radio;
}
