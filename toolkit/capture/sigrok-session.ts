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
import { unpackSamples, type Packing } from './packed-samples.js';

/** The samples are in one entry, or in several that are numbered from 1. */
function sampleEntries({ names }: Archive, stem: string): string[] {
  if (names.has(stem)) return [stem];
  const count = [...names].filter((name) => name.startsWith(`${stem}-`)).length;
  return Array.from({ length: Math.max(count, 1) }, (_, i) => `${stem}-${i + 1}`);
}

function packingOf(device: Record<string, unknown>, givenHz?: number): Packing {
  const sampleHz = givenHz ?? parseSampleRate(String(device.samplerate));
  if (!sampleHz) throw new UserError(`it has no sample rate; give ${mention('sampleRate')}`);
  const bits = Object.keys(device)
    .flatMap((key) => (/^probe[1-9]\d*$/.test(key) ? [Number(key.slice(5)) - 1] : []))
    .sort((a, b) => a - b);
  if (!bits.length) throw new UserError('it has no logic channels; export analog ones as CSV');
  const bytes = Number(device.unitsize);
  if (!Number.isInteger(bytes) || bits[0] >= bytes * 8) {
    throw new UserError('its metadata lists no logic channels that fit its unitsize');
  }
  checkChannelCount(bytes * 8);
  return { sampleHz, bytes, bits: bits.filter((bit) => bit < bytes * 8) };
}

/** A .sr file from PulseView or sigrok-cli: an INI file and raw samples. */
export async function openSigrokSession(archive: Archive, givenHz?: number): Promise<Capture> {
  const device = await readIniSection(archive, 'metadata', 'device 1');
  const packing = packingOf(device, givenHz);
  const parts = sampleEntries(archive, String(device.capturefile));
  const size = parts.reduce((sum, part) => sum + archive.sizeOf(part), 0);
  const channels = packing.bits.map((bit) => printable(String(device[`probe${bit + 1}`])));

  async function* play(listener: SampleListener) {
    const unpack = unpackSamples(packing, listener);
    let done = 0;
    for (const part of parts) {
      for await (const chunk of archive.stream(part)) {
        unpack(chunk);
        yield (done += chunk.length) / size;
      }
    }
  }
  return { format: 'sigrok session', channels, sampleHz: packing.sampleHz, play };
}
