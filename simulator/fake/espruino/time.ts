import { asLocal, dateClass, dateText, zoneText } from '../date.js';
import type { Hardware } from '../hardware.js';

const MINUTE_MS = 60_000;
const LAST_WEEK = 4;

/** The local time of a change, from five of `E.setDST`'s numbers. */
function changeIn(year: number, [week, weekday, month, days, minutes]: number[]): number {
  const firstOfWeek = week === LAST_WEEK ? [month + 1, -6] : [month, 1 + 7 * week];
  const ahead = (weekday - new Date(Date.UTC(year, ...firstOfWeek)).getUTCDay() + 7) % 7;
  return Date.UTC(year, firstOfWeek[0], firstOfWeek[1] + ahead + days, 0, minutes);
}

function summerMinutesAt(ms: number, [extra, zone, ...changes]: number[]): number {
  if (!extra) return 0;
  const year = new Date(ms).getUTCFullYear();
  const start = changeIn(year, changes.slice(0, 5)) - zone * MINUTE_MS;
  const end = changeIn(year, changes.slice(5)) - (zone + extra) * MINUTE_MS;
  return (start < end ? ms >= start && ms < end : ms >= start || ms < end) ? extra : 0;
}

export function espruinoCalendar({ micros }: Hardware) {
  let aheadSeconds = 0;
  /** As `E.setDST` takes them: the minutes of summer time and of the zone, and when it changes. */
  let rules = [0, 0];
  const getTime = () => micros() / 1e6 + aheadSeconds;
  const calendar = {
    nowMs: () => getTime() * 1000,
    zoneAt: (ms: number) => rules[1] + summerMinutesAt(ms, rules),
  };

  class EspruinoDate extends dateClass(calendar) {
    override toString(): string {
      return dateText(this, calendar).replace(/ 0(\d) /, ' $1 ');
    }
    override toUTCString(): string {
      return super.toUTCString().replace(', 0', ', ');
    }
    toLocalISOString(): string {
      return asLocal(this, calendar)
        .toISOString()
        .replace('Z', zoneText(-this.getTimezoneOffset()));
    }
    getIsDST(): number {
      return Number(!!summerMinutesAt(this.getTime(), rules));
    }
  }
  return {
    getTime,
    setTime: (seconds: number) => void (aheadSeconds = seconds - micros() / 1e6),
    // It makes a date even with no `new`.
    Date: new Proxy(EspruinoDate, { apply: (_, __, given) => new EspruinoDate(...given) }),
    setTimeZone: (hours: number) => void (rules = [0, Math.trunc(hours * 60)]),
    setDST: (...given: number[]) => void (rules = given.length > 1 ? given : [0, 0]),
  };
}
