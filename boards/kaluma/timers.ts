// Kaluma's `millis` wraps after 49.7 days, and every timer that is pending then never fires again.
// Watches on a pin go on, so one of those sees the wrap and starts our timers anew.
import type { Board } from '../../lib/board.js';

declare function millis(): number;
declare function setWatch(callback: () => void, pin: number, events: number): unknown;
declare function clearWatch(watch: unknown): void;

interface Interval {
  callback: () => void;
  ms: number;
  timer: ReturnType<typeof setInterval>;
}

/** Ten minutes early, so that even a long script does not hold the watch back until too late. */
const WATCH_FROM_MS = 0x100000000 - 600000;
/** Timers count from the start of the event loop's pass, which can lie before the wrap. */
const CALLS_UNTIL_A_NEW_PASS = 4;
const LOW_LEVEL = 1;
const HIGH_LEVEL = 2;

let intervals: Interval[] | undefined;
let watches: unknown[] = [];
let callsSinceWrap = 0;

/** Not a closure: Kaluma may free a watch's callback as it is cleared, even while it runs. */
function lookAtClock(): void {
  // Whatever the level of the pin, one of the two is called on each pass.
  if (!watches.length)
    watches = [LOW_LEVEL, HIGH_LEVEL].map((level) => setWatch(lookAtClock, 0, level));
  callsSinceWrap = millis() < WATCH_FROM_MS ? callsSinceWrap + 1 : 0;
  if (callsSinceWrap < CALLS_UNTIL_A_NEW_PASS) return;
  callsSinceWrap = 0;
  watches.splice(0).forEach((watch) => clearWatch(watch));
  (intervals as Interval[]).forEach((interval) => {
    clearInterval(interval.timer);
    interval.timer = setInterval(interval.callback, interval.ms);
  });
  setTimeout(lookAtClock, Math.max(0, WATCH_FROM_MS - millis()));
}

export const startInterval: Board['setInterval'] = (callback, ms) => {
  // The wrap may have come while the program was being loaded.
  if (!intervals) lookAtClock();
  const interval: Interval = { callback, ms, timer: setInterval(callback, ms) };
  (intervals = intervals || []).push(interval);
  return interval;
};

export const stopInterval: Board['clearInterval'] = (interval) => {
  clearInterval((interval as Interval).timer);
  intervals = (intervals as Interval[]).filter((other) => other !== interval);
};
