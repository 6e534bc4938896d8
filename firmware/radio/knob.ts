import type { ReadKnob } from '../../boards/parts.js';
import { accelerate } from './acceleration.js';
import { act, wake } from './actions.js';
import { HOLD_MS, timeHold } from './hold.js';
import type { RadioState, Task } from './state.js';
import { newTask } from './tasks.js';
import { stepDial } from './tuning.js';

const LONG_HOLD_MS = 3000;
/** Further apart than a button bounces, so that each push is seen once. */
const BUTTON_POLL_MS = 15;
/** A pull-up takes this long to charge a capacitor across a contact. */
const SETTLING_MS = 30;

/** A turn that wakes the radio, or one with the button down. */
function turnOtherwise(state: RadioState, clicks: number): void {
  if (wake(state) || !state.pushed) return;
  state.pushed.spent = true;
  if (state.overhearer && state.overhearer.hearTurn(clicks)) return;
  for (let i = Math.abs(clicks); i--;) act(state, state.config.pushTurn[+(clicks > 0)]);
}

/** Turns a position in edges into whole clicks. Bounces stay within a click, so they never count. */
export function knobTask(state: RadioState, position: ReadKnob): Task {
  const edgesPerClick = state.config.edgesPerClick;
  let counted = position();

  function count(): void {
    const clicks = ((((position() - counted) << 16) >> 16) / edgesPerClick) | 0;
    if (!clicks) return;
    counted = (counted + clicks * edgesPerClick) & 0xffff;
    if (state.asleep || state.pushed) /*#__NOINLINE__*/ turnOtherwise(state, clicks);
    else if (!(state.overhearer && state.overhearer.hearTurn(clicks)))
      stepDial(state, state.config.accelerates ? accelerate(state, clicks) : clicks);
  }

  /** The knob may start between two detents. Then the first that it reaches, either way, is a click. */
  function findDetent(nowMs: number, task: Task): void {
    if (nowMs < SETTLING_MS) return void (counted = position());
    if (counted % edgesPerClick) {
      const moved = ((position() - counted) << 16) >> 16;
      if (!moved) return;
      counted -= Math.sign(moved);
    }
    (task.perform = count)();
  }

  return newTask('the knob', findDetent);
}

/** Returns the action that has become due, if any. */
function followPush(state: RadioState, down: boolean): string | undefined {
  const push = (state.pushed = state.pushed || { heldMs: 0, spent: wake(state) });
  const heldMs = timeHold(state, push);
  if (!down) state.pushed = undefined;
  if (push.spent || (down && heldMs < LONG_HOLD_MS)) return undefined;
  push.spent = true;
  if (state.overhearer && state.overhearer.hearButton(down ? 2 : +(heldMs >= HOLD_MS)))
    return undefined;
  const button = state.config.button;
  return down ? button.longHold : heldMs < HOLD_MS ? button.press : button.hold;
}

export function buttonTask(state: RadioState): Task {
  const board = state.connection.board;
  const pin = state.config.pins.push;
  board.input(pin, 1);
  return newTask('the button', (nowMs, task) => {
    task.dueMs = nowMs + BUTTON_POLL_MS;
    const down = !board.readPin(pin);
    const action = (down || state.pushed) && /*#__NOINLINE__*/ followPush(state, down);
    if (action) /*#__NOINLINE__*/ act(state, action);
  });
}
