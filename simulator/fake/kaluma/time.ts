import { dateClass } from '../date.js';
import type { Hardware } from '../hardware.js';
import { endingOnError, need } from './calls.js';

const MILLIS_WRAP = 2 ** 32;

/** Kaluma has no time zones. An RP2040's calendar counts whole seconds. */
export function kalumaCalendar({ micros, name }: Hardware) {
  const grainMs = name.startsWith('pico2') ? 1 : 1000;
  const whole = (ms: number) => Math.floor(ms / grainMs) * grainMs;
  let set = { toMs: 0, atMicros: 0 };
  const getTime = () => set.toMs + whole((micros() - set.atMicros) / 1000);
  const setTime = (ms: number) => void (set = { toMs: whole(ms), atMicros: micros() });

  class KalumaDate extends dateClass({ nowMs: getTime, zoneAt: () => 0 }) {
    override toDateString(): string {
      return this.toISOString().slice(0, 10);
    }
    override toTimeString(): string {
      return this.toISOString().slice(11, -1);
    }
  }
  const { prototype } = KalumaDate;
  prototype.toLocaleString = prototype.toString;
  prototype.toLocaleDateString = prototype.toDateString;
  prototype.toLocaleTimeString = prototype.toTimeString;
  return {
    rtc: { getTime, setTime },
    Date: new Proxy(KalumaDate, { apply: () => String(new KalumaDate()) }),
  };
}

/** `millis` wraps and a timer's deadline does not, so no timer that is pending then fires again. */
export function kalumaTimers({ loop, micros, clock }: Hardware) {
  const wraps = () => Math.floor(micros() / 1000 / MILLIS_WRAP);
  const untilWrap =
    (set: typeof loop.setInterval) =>
    (callback: () => void, ms: number): number => {
      need('number', 'delay', ms);
      const wrapsAtStart = wraps();
      const end = () => loop.clear(id);
      const id = set(() => (wraps() > wrapsAtStart ? end : endingOnError(callback, end))(), ms);
      return id;
    };
  const clear = (id: number) => loop.clear(need('number', 'id', id));
  return {
    micros,
    millis: () => Math.floor(micros() / 1000) % MILLIS_WRAP,
    setTimeout: untilWrap(loop.setTimeout),
    setInterval: untilWrap(loop.setInterval),
    ...{ clearTimeout: clear, clearInterval: clear },
    delay: (ms: number) => clock.tick(ms * 1e6),
    delayMicroseconds: (micros: number) => clock.tick(micros * 1e3),
  };
}
