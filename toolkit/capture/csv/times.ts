import { toNumber } from './cells.js';

/** Gives nanoseconds, or NaN for a cell that is no time. It must see the rows in order. */
export type TimeReader = (cell: string) => number;

/** Nanoseconds in each unit. A µ that was saved in a legacy code page comes as U+FFFD. */
export const UNITS: [RegExp, number][] = [
  [/[[( _][uµμ\ufffd]s\b|micro/i, 1e3],
  [/(\b|_)s\b|\bsec/i, 1e9],
  [/(\b|_)ms\b|milli/i, 1e6],
  [/(\b|_)ns\b|nano/i, 1],
  [/(\b|_)ps\b|pico/i, 1e-3],
];

export const unitNsOf = (label: string): number | undefined =>
  UNITS.find(([pattern]) => pattern.test(` ${label}`))?.[1];

const DAY_NS = 86_400e9;
/** The time of day, after any form of date. */
const CLOCK = /(?:^|[T\s])(\d\d?):(\d\d):(\d\d(?:[.,]\d+)?)\s*(?:([ap])m)?/i;
/** Such as `4.647 800 ms`. */
const WITH_UNIT = /^\s*([-+]?\d[\d .,]*?)\s*([munpµμ\ufffd]?s)\s*$/i;
/** A count since 1970 has more digits than a double can hold. */
const HUGE = /^\s*(\d{10,})([.,]\d+)?\s*$/;

export const isTime = (cell: string): boolean =>
  Number.isFinite(toNumber(cell)) || CLOCK.test(cell) || WITH_UNIT.test(cell);

/** Counts from the first row. The order of day and month is ambiguous, so the date is not read. */
function clockReader(): TimeReader {
  let originNs: number | undefined;
  let lastNs = 0;
  return (cell) => {
    const [, hour, minute, second, half] = CLOCK.exec(cell) ?? [];
    const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
    const ns = (hours * 60 + Number(minute)) * 60e9 + Math.round(toNumber(second) * 1e9);
    originNs ??= ns;
    if (ns < lastNs - DAY_NS / 2) originNs -= DAY_NS;
    lastNs = ns;
    return ns - originNs;
  };
}

function readWithUnit(cell: string): number {
  const [, number = '', unit = ''] = WITH_UNIT.exec(cell) ?? [];
  return toNumber(number.replaceAll(' ', '')) * (unitNsOf(unit) ?? NaN);
}

function hugeReader(origin: bigint, unitNs: number): TimeReader {
  return (cell) => {
    const [, whole, fraction = '0'] = HUGE.exec(cell) ?? [];
    return whole ? (Number(BigInt(whole) - origin) + toNumber(fraction)) * unitNs : NaN;
  };
}

/** Chooses by the first row's cell. `unitNs` is asked only about plain numbers. */
export function timeReader(first: string, unitNs: () => number): TimeReader {
  if (CLOCK.test(first)) return clockReader();
  if (WITH_UNIT.test(first)) return readWithUnit;
  const ns = unitNs();
  const huge = HUGE.exec(first);
  return huge && ns >= 1 ? hugeReader(BigInt(huge[1]), ns) : (cell) => toNumber(cell) * ns;
}
