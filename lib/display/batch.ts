import { fail, refuse } from '../check.js';
import { flush, type Picture } from '../chips/picture.js';

/** In place of a queue, once the display is closed. */
export const CLOSED = 1;

/** Decides when a call takes effect: at once, at the end of a batch, or never. */
export interface Batcher {
  /** Every call checks its arguments first, and then hands its effect to this. */
  change<A, B, C>(effect: (a: A, b: B, c: C) => void, a?: A, b?: B, c?: C): void;
  /** The effects of the batch that is being collected. While it is undefined, calls act at once. */
  queue: (() => void)[] | typeof CLOSED | undefined;
}

export function createBatcher(picture: Picture): Batcher {
  const batcher: Batcher = {
    queue: undefined,
    change(effect, a, b, c) {
      if (!batcher.queue) {
        effect(a as never, b as never, c as never);
        return flush(picture);
      }
      if (batcher.queue === CLOSED) fail('this display is closed; connect again');
      batcher.queue.push(effect.bind(undefined, a as never, b as never, c as never));
    },
  };
  return batcher;
}

/** Runs `calls`, and then all their effects. If it throws, none of them. */
export function collect(batcher: Batcher, calls: () => void): void {
  if (typeof calls !== 'function') refuse('a batch', calls, 'a function');
  const outer = batcher.queue;
  const effects: (() => void)[] = (batcher.queue = []);
  try {
    calls();
  } finally {
    batcher.queue = outer;
  }
  batcher.change(() => effects.forEach((effect) => effect()));
}
