import type { ReadLevel } from '../../boards/parts.js';
import { watchKeysOn, type KeyListener } from '../../lib/display/keys.js';
import { act, wake } from './actions.js';
import { HOLD_MS, timeHold } from './hold.js';
import { watchLadders } from './ladders.js';
import type { Hold, RadioState, Task } from './state.js';
import { NEVER, newTask } from './tasks.js';

const REPEAT_MS = 100;

const repeats = (action: string) =>
  action === 'up' || action === 'down' || action.startsWith('volume');

/** Binds the faceplate's keys, and repeats a held one. */
export function faceplateTask(state: RadioState, readLevel?: ReadLevel): Task {
  /** Key numbers, negative for a release, in the order that they came. */
  const events: number[] = [];
  /** The last key pressed, while it is down and has more to do. */
  let held: (Hold & { key: number; action: string }) | undefined;

  function onKey(key: number, pressed: boolean): void {
    const action = state.config.keyActions[key] || 'none';
    // A preset's key recalls when it is let go, since holding it stores.
    const isPreset = action.startsWith('preset');
    if (!pressed) {
      if (state.overhearer && state.overhearer.hearKey(key, false)) held = undefined;
      if (!held || held.key !== key) return;
      held = undefined;
      if (isPreset) act(state, action);
    } else if (!wake(state) && !(state.overhearer && state.overhearer.hearKey(key, true))) {
      held = isPreset || repeats(action) ? { key, action, heldMs: 0 } : undefined;
      if (!isPreset) act(state, action);
    }
  }

  const keys = newTask('a key', (_, task) => {
    const event = events.shift();
    if (event) return onKey(Math.abs(event), event > 0);
    if (!held) task.dueMs = NEVER;
    if (!held || timeHold(state, held) < HOLD_MS) return;
    const action = held.action;
    held.heldMs = HOLD_MS - REPEAT_MS;
    if (!repeats(action)) held = undefined;
    act(state, action, true);
  });
  const listener: KeyListener = (key, pressed) => {
    events.push(pressed ? key : -key);
    keys.dueMs = 0;
  };
  // The build drops the code for whichever of these the config lacks.
  if (state.config.scansKeys) watchKeysOn([state.connection], state.connection.display, listener);
  if (state.config.keyLadders) watchLadders(state, listener, readLevel as ReadLevel);
  return keys;
}
