/* eslint-disable prefer-spread -- a spread would bring a helper with it */

export const info = (...values: unknown[]): void => console.log.apply(console, values);
export { info as debug, info as warn };

/** Espruino's own has a fraction. */
export const now = (): number => Math.floor(Date.now());

/** For `new Date(date)`, which Espruino refuses. */
export const asTime = (value: unknown): unknown =>
  value instanceof Date ? value.getTime() : value;

const root: unknown = global;
export { root as globalThis };

type Callback = (...args: unknown[]) => void;

/** Kaluma's own insist on a delay, and pass no arguments on. */
const starting =
  (start: (callback: () => void, ms: number) => unknown) =>
  (callback: Callback, ms?: number, ...args: unknown[]) =>
    start(() => callback.apply(undefined, args), ms || 0);
const startTimeout = /*#__PURE__*/ starting(setTimeout);
const startInterval = /*#__PURE__*/ starting(setInterval);

/**
 * Both runtimes throw at an undefined timer, and have one call for both kinds. It is looked up each
 * time, as the library puts its own in the place of Espruino's.
 */
function stop(...ids: (number | undefined)[]): void {
  if (!ids.length) (clearInterval as () => void)();
  else if (typeof ids[0] === 'number') clearInterval(ids[0]);
}

export { startInterval as setInterval, startTimeout as setTimeout };
export { stop as clearInterval, stop as clearTimeout };
