import { mention } from '../settings/mention.js';
import { UserError } from '../user-error.js';
import { readIniSection, type Archive } from './archive.js';
import {
  checkChannelCount,
  parseSampleRate,
  printable,
  type Capture,
  type SampleListener,
} from './capture.js';

/** DSView writes 2 MB. */
const MAX_BLOCK_BYTES = 4 << 20;
const PIECE_BYTES = 1 << 13;

/** Returns a function to call with the next bytes of every channel: eight samples a byte. */
function unpackPlanes(channels: number, sampleNs: number, listener: SampleListener) {
  const levels = new Uint8Array(channels);
  let bytesBefore = 0;

  return (planes: Uint8Array[]): void => {
    for (let i = 0; i < planes[0].length; i++, bytesBefore++) {
      // A bit for each sample in which some channel differs from the sample before.
      let changes = bytesBefore ? 0 : 1;
      for (let n = 0; n < channels; n++)
        changes |= planes[n][i] ^ ((planes[n][i] << 1) | levels[n]);
      for (let bit = 0; (changes & 0xff) >> bit; bit++) {
        if (!((changes >> bit) & 1)) continue;
        for (let n = 0; n < channels; n++) levels[n] = (planes[n][i] >> bit) & 1;
        listener((bytesBefore * 8 + bit) * sampleNs, levels);
      }
    }
  };
}

/** A .dsl file from DSView: an INI file, and the samples of channel c in `L-c/0`, `L-c/1` and on. */
export async function openDsViewSession(archive: Archive, givenHz?: number): Promise<Capture> {
  const header = await readIniSection(archive, 'header', 'header');
  const probes = [...archive.names]
    .flatMap((name) => /^L-(\d+)\/0$/.exec(name)?.[1] ?? [])
    .sort((a, b) => Number(a) - Number(b));
  if (!probes.length) {
    throw new UserError('it has no logic channels that can be read; in DSView, export it as CSV');
  }
  checkChannelCount(probes.length);
  const sampleHz = givenHz ?? parseSampleRate(String(header.samplerate));
  if (!sampleHz) throw new UserError(`it has no sample rate; give ${mention('sampleRate')}`);
  const sampleNs = 1e9 / sampleHz;
  const blocks = Number(header['total blocks']) || 1;

  async function* play(listener: SampleListener) {
    const unpack = unpackPlanes(probes.length, sampleNs, listener);
    for (let block = 0; block < blocks; block++) {
      const planes: Uint8Array[] = [];
      for (const probe of probes) {
        planes.push(await archive.read(`L-${probe}/${block}`, MAX_BLOCK_BYTES));
      }
      const length = Math.min(...planes.map((plane) => plane.length));
      for (let start = 0; start < length; start += PIECE_BYTES) {
        const end = Math.min(length, start + PIECE_BYTES);
        unpack(planes.map((plane) => plane.subarray(start, end)));
        yield (block + end / length) / blocks;
      }
    }
  }
  const channels = probes.map((probe) => printable(String(header[`probe${probe}`] ?? probe)));
  return { format: 'DSView session', channels, sampleHz, play };
}
