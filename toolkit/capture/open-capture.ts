import { asLatin1 } from '../../simulator/latin1.js';
import { UserError } from '../user-error.js';
import { openArchive } from './archive.js';
import type { Capture, CaptureOptions } from './capture.js';
import { openCsv } from './csv/open-csv.js';
import { openDsViewSession } from './dsview-session.js';
import { openBytes, type FileBytes } from './file-bytes.js';
import { SALEAE_EXPORT } from './saleae-channel.js';
import { openSaleaeSession } from './saleae-session.js';
import { openSigrokSession } from './sigrok-session.js';
import type { SourceFile } from './source-file.js';
import { feedLines, readHeader, textDecoderFor } from './text-capture.js';
import { VcdParser } from './vcd.js';

const VCD_KEYWORD = /^\s*\$(date|version|comment|timescale|scope|var)\b/im;

/** Each kind of zip, by an entry that only it has. */
const SESSIONS = {
  metadata: openSigrokSession,
  header: openDsViewSession,
  'meta.json': openSaleaeSession,
};

async function openZip(source: SourceFile, gzipped: boolean, sampleHz?: number): Promise<Capture> {
  if (gzipped)
    throw new UserError(`${source.name} is a zip that has been gzipped; run gunzip on it`);
  return openArchive(source, (archive) => {
    for (const [entry, open] of Object.entries(SESSIONS)) {
      if (archive.names.has(entry)) return open(archive, sampleHz);
    }
    throw new UserError(
      'this zip is not a .sr, .dsl or .sal session; unpack it, or save the capture as CSV or VCD',
    );
  });
}

async function openVcd(file: FileBytes, sampleHz?: number): Promise<Capture> {
  const header = await readHeader(file, new VcdParser(() => {}, sampleHz));
  return { ...header, play: (listener) => feedLines(file, new VcdParser(listener, sampleHz)) };
}

function refuseBinary(path: string, start: string): never {
  if (/^<SALEAE>|^.{0,8}Data save/s.test(start)) {
    throw new UserError(`${path} is one of Saleae's binary files; ${SALEAE_EXPORT}`);
  }
  throw new UserError(`${path} is binary, but no session file; export the capture as CSV or VCD`);
}

/** Tells the format by the contents, not the name. */
export async function openCapture(
  source: SourceFile,
  options: CaptureOptions = {},
): Promise<Capture> {
  const file = await openBytes(source);
  const signature = asLatin1(file.start.subarray(0, 32));
  if (signature.startsWith('PK\x03\x04')) return openZip(source, file.gzipped, options.sampleHz);

  const text = textDecoderFor(file)(file.start);
  if (text.includes('\0')) refuseBinary(source.name, signature);
  return VCD_KEYWORD.test(text) ? openVcd(file, options.sampleHz) : openCsv(file, options);
}
