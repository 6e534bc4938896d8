// Espruino's calls that only compute.
import { asLatin1, fromLatin1 } from '../../latin1.js';

/** Numbers, text, lists, `{ data, count }` and `{ callback }`, as all of its calls for bytes take them. */
export function bytesIn(data: unknown): number[] {
  if (typeof data === 'string') return [...fromLatin1(data)];
  if (typeof data !== 'object' || !data) return [Number(data) & 255];
  if ('byteLength' in data && !('length' in data)) return [...new Uint8Array(data as ArrayBuffer)];
  if ('length' in data) return Array.from(data as ArrayLike<unknown>).flatMap(bytesIn);
  if ('callback' in data) return bytesIn((data.callback as () => unknown)());
  if ('count' in data && 'data' in data) return bytesIn(Array(data.count).fill(data.data));
  return [Number(data) & 255];
}

export const textIn = (...data: unknown[]): string => asLatin1(Uint8Array.from(bytesIn(data)));

/** A negative width takes the low bits first. */
function mapInPlace(
  from: ArrayLike<number>,
  to: number[],
  map?: ArrayLike<number> | ((value: number, index: number) => number),
  bits = 0,
): void {
  const width = Math.abs(bits);
  const bitAt = (at: number) => (from[at >> 3] >> (bits < 0 ? at & 7 : 7 - (at & 7))) & 1;
  const count = Math.min(to.length, width ? (8 * from.length) / width : from.length);
  for (let i = 0; i < count; i++) {
    let value = width ? 0 : from[i];
    for (let bit = 0; bit < width; bit++)
      value |= bitAt(i * width + bit) << (bits < 0 ? bit : width - 1 - bit);
    to[i] = typeof map === 'function' ? map(value, i) : map ? map[value] : value;
  }
}

function crc32(data: unknown): number {
  let crc = -1;
  for (const byte of bytesIn(data)) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

function hsbToRgb(hue: number, saturation: number, brightness: number, asArray?: boolean) {
  const [red, green, blue] = [5, 3, 1].map((shift) => {
    const sector = (shift + 6 * (hue - Math.floor(hue))) % 6;
    const depth = Math.max(0, Math.min(sector, 4 - sector, 1));
    return Math.floor(255 * brightness * (1 - saturation * depth));
  });
  return asArray ? [red, green, blue] : (blue << 16) | (green << 8) | red;
}

const sumOf = (values: ArrayLike<number>, term: (value: number, i: number) => number) =>
  Array.from(values).reduce((sum, value, i) => sum + term(value, i), 0);

export const DATA_CALLS = {
  ...{ mapInPlace, CRC32: crc32, HSBtoRGB: hsbToRgb, toString: textIn, toFlatString: textIn },
  toUint8Array: (...data: unknown[]) => Uint8Array.from(bytesIn(data)),
  toArrayBuffer: (text: string) => Uint8Array.from(bytesIn(text)).buffer,
  clip: (value: number, low: number, high: number) => Math.min(Math.max(value, low), high),
  sum: (values: ArrayLike<number>) => sumOf(values, (value) => value),
  variance: (values: ArrayLike<number>, mean: number) =>
    sumOf(values, (value) => (value - mean) ** 2),
  convolve: (values: ArrayLike<number>, others: ArrayLike<number>, offset: number) =>
    sumOf(values, (value, i) => value * others[(i + offset) % others.length]),
  reverseByte: (byte: number) =>
    parseInt([...(byte & 255).toString(2).padStart(8, '0')].reverse().join(''), 2),
  hwRand: () => (Math.random() * 2 ** 32) | 0,
};
