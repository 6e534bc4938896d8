import { createBirpc } from 'birpc';
import type { Recipe } from '../../toolkit/config/project.js';
import { remembering } from '../../toolkit/memo.js';
import { UserError } from '../../toolkit/user-error.js';
import type { SimEvents, SimOrder, Simulation } from '../../toolkit/workshop/host.js';
import type { DroppedFile } from '../../toolkit/workshop/imports.js';
import type { WorkerCalls, WorkerEvents } from '../worker/main.js';
import PageWorker from '../worker/main.js?worker&inline';

const HUNG_AFTER_MS = 10_000;

/** A worker, whose calls all fail once it is stopped. With `onHang`, a call that takes long stops it. */
function startThread(events: Partial<WorkerEvents>, onHang?: () => void) {
  const worker = new PageWorker();
  function stop(reason: string): void {
    worker.terminate();
    calls.$close(new UserError(reason));
  }
  const calls = createBirpc<WorkerCalls, object>(events, {
    post: (message) => worker.postMessage(message),
    on: (listener) => worker.addEventListener('message', ({ data }) => listener(data)),
    timeout: onHang ? HUNG_AFTER_MS : -1,
    onTimeoutError() {
      onHang?.();
      stop(`the simulated board did not answer for ${HUNG_AFTER_MS / 1000} s, and starts again`);
      return true;
    },
  });
  return { calls, stop };
}

const builder = startThread({});
const builds = {
  console: remembering(builder.calls.build),
  radio: remembering(builder.calls.build),
};

export const buildApp = (recipe: Recipe): Promise<string> =>
  builds[recipe.config.app === 'console' ? 'console' : 'radio'](recipe);

const simulatorEvents: Partial<SimEvents> = {};
let simulator: ReturnType<typeof startThread> | undefined;

export async function simulate(order: SimOrder, events: SimEvents): Promise<Simulation> {
  const { calls } = (simulator ??= startThread(simulatorEvents, () => {
    simulator = undefined;
    simulatorEvents.ended?.();
  }));
  const recipe = order.recipe as Recipe;
  const code = await buildApp(recipe);
  Object.assign(simulatorEvents, events);
  const hasKeys = await calls.simulate(recipe, code, order);
  const { ask, type, turn, push, setPlaying } = calls;
  return { hasKeys, ask, type, turn, push, setPlaying };
}

export const droppedFile = (file: File): DroppedFile => ({
  name: file.name,
  read(facts, progress, signal) {
    const { calls, stop } = startThread({ progress });
    signal.addEventListener('abort', () => stop('stopped'));
    return calls.read(file, facts).finally(() => stop('done'));
  },
});
