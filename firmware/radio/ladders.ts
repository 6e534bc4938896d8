import type { ReadLevel } from '../../boards/parts.js';
import type { KeyListener } from '../../lib/display/keys.js';
import { followLadder, type Ladder } from '../ladder/ladder.js';
import type { RadioState } from './state.js';
import { newTask } from './tasks.js';

const POLL_MS = 30;
/** While a key may be on its way down. */
const QUICK_POLL_MS = 12;

export function watchLadders(state: RadioState, listener: KeyListener, readLevel: ReadLevel): void {
  (state.config.keyLadders as Ladder[]).forEach((ladder) => {
    const take = followLadder(ladder, listener, state.connection.board.micros);
    state.tasks.push(
      newTask('a ladder', (nowMs, task) => {
        task.dueMs = nowMs + (take(readLevel(ladder.pin)) ? QUICK_POLL_MS : POLL_MS);
      }),
    );
  });
}
