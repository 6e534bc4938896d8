import { joinBytes } from '../text/bytes.js';
import type { SampleListener } from './capture.js';

/** Raw samples at a steady rate, each a little-endian word with a bit for every channel. */
export interface Packing {
  sampleHz: number;
  bytes: number;
  /** The bit of each channel. */
  bits: number[];
}

/**
 * The first byte, from `start` on, that differs from the one a sample earlier; or the end.
 * Tuned: most samples repeat the last, so it compares four bytes at a time.
 */
function nextChange(view: DataView, start: number, sampleBytes: number): number {
  const end = view.byteLength;
  let i = start;
  while (i + 4 <= end && view.getInt32(i, true) === view.getInt32(i - sampleBytes, true)) i += 4;
  while (i < end && view.getUint8(i) === view.getUint8(i - sampleBytes)) i++;
  return i;
}

/** Returns a function to call with each chunk. A sample may straddle two chunks. */
export function unpackSamples({ sampleHz, bytes, bits }: Packing, listener: SampleListener) {
  const sampleNs = 1e9 / sampleHz;
  const levels = new Uint8Array(bits.length);
  /** The last whole sample and whatever followed it, and the number of that sample. */
  let carried: Uint8Array = new Uint8Array(0);
  let firstSample = 0;

  function deliver(data: Uint8Array, sample: number): void {
    for (let n = 0; n < bits.length; n++) {
      levels[n] = (data[sample * bytes + (bits[n] >> 3)] >> (bits[n] & 7)) & 1;
    }
    listener((firstSample + sample) * sampleNs, levels);
  }

  return (chunk: Uint8Array): void => {
    const data = joinBytes([carried, chunk]);
    const samples = Math.floor(data.length / bytes);
    const view = new DataView(data.buffer, data.byteOffset, samples * bytes);
    if (samples && carried.length < bytes) deliver(data, 0);
    for (let sample = 1; sample < samples; sample++) {
      sample = (nextChange(view, sample * bytes, bytes) / bytes) | 0;
      if (sample < samples) deliver(data, sample);
    }
    const last = Math.max(0, samples - 1);
    carried = data.subarray(last * bytes);
    firstSample += last;
  };
}
