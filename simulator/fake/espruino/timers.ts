import type { Hardware } from '../hardware.js';

/** Espruino keeps timers and watches in lists that a script can see. An id is a place in one. */
export function listed(list: object[], kind: string, stop: (inner: number) => void) {
  const innerOf = (id: number) => (list[id] as { inner: number } | undefined)?.inner;
  function remove(id: number): void {
    const inner = innerOf(id);
    if (inner === undefined) return;
    stop(inner);
    Reflect.deleteProperty(list, id);
  }
  function clear(...ids: number[]): void {
    if (!ids.length) return list.forEach((_, id) => remove(id));
    if (ids[0] !== undefined) return remove(ids[0]);
    throw new Error(`clear${kind}(undefined) not allowed. Use clear${kind}() instead`);
  }
  /** It takes the place after the last that is in use, and so may have the id of an earlier one. */
  function add(inner: number): number {
    const id = Number(Object.keys(list).at(-1) ?? 0) + 1;
    list[id] = { inner };
    return id;
  }
  return { add, innerOf, remove, clear };
}

type Callback = string | ((...values: unknown[]) => void);

/** Espruino passes on a timer's further arguments, and takes code as text too. */
export function timerCalls({ loop, evaluate }: Hardware, list: object[]) {
  const { add, innerOf, remove, clear } = listed(list, 'Interval', loop.clear);
  const clearTimeout = listed(list, 'Timeout', loop.clear).clear;
  const starting =
    (repeats: boolean) =>
    (callback: Callback, ms?: number, ...values: unknown[]): number => {
      function fire(): void {
        const entry = list[id];
        try {
          if (typeof callback === 'string') evaluate(callback);
          else callback(...values);
        } finally {
          // A timeout keeps its id until it has run.
          if (!repeats && list[id] === entry) remove(id);
        }
      }
      const id = add((repeats ? loop.setInterval : loop.setTimeout)(fire, ms ?? 0));
      return id;
    };
  return {
    ...{ setTimeout: starting(false), setInterval: starting(true) },
    ...{ clearTimeout, clearInterval: clear },
    changeInterval: (id: number, ms: number) => loop.changeInterval(innerOf(id), ms),
  };
}
