const FIELDS = [
  'FullYear',
  'Month',
  'Date',
  'Hours',
  'Minutes',
  'Seconds',
  'Milliseconds',
] as const;
const MINUTE_MS = 60_000;

/** A board's idea of the time, which owes nothing to the computer's clock or time zone. */
export interface Calendar {
  nowMs(): number;
  /** The minutes by which local time is ahead at a moment. */
  zoneAt(ms: number): number;
}

export const asLocal = (date: Date, { zoneAt }: Calendar): Date =>
  new Date(date.getTime() + zoneAt(date.getTime()) * MINUTE_MS);

/** Such as `+0130`. */
export function zoneText(minutes: number): string {
  const size = Math.abs(minutes);
  return (
    (minutes < 0 ? '-' : '+') + `${100 * Math.floor(size / 60) + (size % 60)}`.padStart(4, '0')
  );
}

/** Such as `Thu Jan 01 1970 00:00:00 GMT+0000`. */
export function dateText(date: Date, calendar: Calendar): string {
  if (Number.isNaN(date.getTime())) return 'Invalid Date';
  const [weekday, day, month, year, time] = asLocal(date, calendar).toUTCString().split(/,? /);
  const zone = zoneText(calendar.zoneAt(date.getTime()));
  return `${weekday} ${month} ${day} ${year} ${time} GMT${zone}`;
}

export function dateClass(calendar: Calendar) {
  const { nowMs, zoneAt } = calendar;
  const fromLocal = (ms: number) => ms - zoneAt(ms - zoneAt(ms) * MINUTE_MS) * MINUTE_MS;

  function parse(text: string): number {
    if (/(Z|GMT|UTC|[+-]\d\d:?\d\d)$/.test(text)) return Date.parse(text);
    return fromLocal(Date.parse(/^\d{4}-[\d-]+(T|$)/.test(text) ? `${text}Z` : `${text} GMT`));
  }

  function timeOf(given: unknown[]): number {
    if (given.length > 1) return fromLocal(Date.UTC(...(given as [number, number])));
    if (!given.length) return nowMs();
    return typeof given[0] === 'string' ? parse(given[0]) : Number(given[0]);
  }

  class BoardDate extends Date {
    static override now = nowMs;
    static override parse = parse;
    constructor(...given: unknown[]) {
      super(timeOf(given));
    }
    override getDay(): number {
      return asLocal(this, calendar).getUTCDay();
    }
    override getTimezoneOffset(): number {
      return 0 - zoneAt(this.getTime());
    }
    override toString(): string {
      return dateText(this, calendar);
    }
  }
  for (const field of FIELDS) {
    BoardDate.prototype[`get${field}`] = function (this: Date) {
      return asLocal(this, calendar)[`getUTC${field}`]();
    };
    BoardDate.prototype[`set${field}`] = function (this: Date, ...values: [number]) {
      return this.setTime(fromLocal(asLocal(this, calendar)[`setUTC${field}`](...values)));
    };
  }
  return BoardDate;
}
