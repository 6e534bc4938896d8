import { wake } from './actions.js';
import type { TunedBand } from './config.js';
import type { RadioState, Task } from './state.js';
import { newTask } from './tasks.js';
import { switchBand } from './tuning.js';

/** A position counts once it is read twice running, this far apart. */
const POLL_MS = 30;

/** Follows a set's own band switch. With no pin low, the band is one that has no pin, if any has none. */
export function bandSwitchTask(state: RadioState): Task {
  const { board } = state.connection;
  const { bands } = state.config;
  const chosen = () =>
    bands.find((band) => band.switchPin !== undefined && !board.readPin(band.switchPin));
  bands.forEach((band) => band.switchPin !== undefined && board.input(band.switchPin, 1));
  let lastRead: TunedBand | undefined;
  /** Null until the switch has first been read, since that is no touch of it. */
  let position: TunedBand | undefined | null = null;

  return newTask('the band switch', (nowMs, task) => {
    task.dueMs = nowMs + POLL_MS;
    const before = lastRead;
    if ((lastRead = chosen()) !== before && position !== null) return;
    if (position !== null && position !== lastRead) wake(state);
    position = lastRead;
    const band =
      position ||
      (state.tunedBand.switchPin !== undefined &&
        bands.find((band) => band.switchPin === undefined));
    if (band && band !== state.tunedBand) switchBand(state, band);
  });
}
