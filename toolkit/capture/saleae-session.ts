import { UserError } from '../user-error.js';
import { readEntryText, type Archive } from './archive.js';
import { checkChannelCount, printable, type Capture, type SampleListener } from './capture.js';
import { SALEAE_EXPORT, SaleaeChannel } from './saleae-channel.js';

/** The channels are held in memory, at a byte or two an edge. */
const MAX_BYTES = 256 << 20;
const RUNS_IN_A_PIECE = 20_000;

interface Row {
  name?: string;
  channel?: { type?: string; deviceChannel?: number };
}

/** Only the channels' names come from meta.json, so one of another shape does no harm. */
async function readRows(archive: Archive): Promise<Row[]> {
  try {
    const rows: Row[] = JSON.parse(await readEntryText(archive, 'meta.json')).data.rowsSettings;
    return rows.filter((row) => row.channel?.type === 'Digital');
  } catch {
    return [];
  }
}

/** A .sal file from Saleae's Logic 2. */
export async function openSaleaeSession(archive: Archive, givenHz?: number): Promise<Capture> {
  const numbers = [...archive.names]
    .flatMap((name) => /^digital-(\d+)\.bin$/.exec(name)?.[1] ?? [])
    .sort((a, b) => Number(a) - Number(b));
  if (!numbers.length) throw new UserError(`it has no digital channels to read; ${SALEAE_EXPORT}`);
  checkChannelCount(numbers.length);
  const parts = numbers.map((number) => `digital-${number}.bin`);
  if (parts.reduce((sum, part) => sum + archive.sizeOf(part), 0) > MAX_BYTES) {
    throw new UserError(`it unpacks to over ${MAX_BYTES >> 20} MB; ${SALEAE_EXPORT}`);
  }
  const contents = await Promise.all(parts.map((part) => archive.read(part, MAX_BYTES)));
  const sampleHz = givenHz ?? new SaleaeChannel(contents[0]).sampleHz;

  async function* play(listener: SampleListener) {
    const lines = contents.map((bytes) => new SaleaeChannel(bytes));
    const levels = Uint8Array.from(lines, (line) => line.level);
    // A channel's data may begin later than another's.
    let sample = Math.max(...lines.map((line) => line.start));
    for (let runs = 1; sample < Infinity; runs++) {
      let next = Infinity;
      for (let i = 0; i < lines.length; i++) {
        const line = lines[i];
        while (line.end <= sample) line.nextRun();
        if (line.start <= sample) levels[i] = line.level;
        next = Math.min(next, line.start > sample ? line.start : line.end);
      }
      listener((sample * 1e9) / sampleHz, levels);
      sample = next;
      if (runs % RUNS_IN_A_PIECE === 0) yield Math.min(...lines.map((line) => line.fractionDone));
    }
  }

  const rows = await readRows(archive);
  const channels = numbers.map((number) => {
    const row = rows.find(({ channel }) => channel?.deviceChannel === Number(number));
    return printable(String(row?.name ?? `Channel ${number}`));
  });
  return { format: 'Saleae session', channels, sampleHz, play };
}
