import { openCapture } from '../capture/open-capture.js';
import type { SourceFile } from '../capture/source-file.js';
import { findChip } from '../config/chips.js';
import { findGlass, type PanelReader } from '../panel/panels.js';
import type { Line } from './channel-names.js';
import { decode, type DecodeOptions, type Output } from './decode.js';

/** What the user says of a capture. */
export interface DecodeFlags
  extends Partial<Record<Line, string>>, Pick<DecodeOptions, 'onPicture'> {
  chip?: string;
  duty?: number;
  variant?: string;
  panel?: string;
  sampleRate?: number;
  threshold?: number;
  transactions?: boolean;
}

export async function decodeFile(
  file: SourceFile,
  flags: DecodeFlags,
  output: Output,
  readPanel?: PanelReader,
): Promise<void> {
  const glass = flags.panel === undefined ? undefined : findGlass(flags, readPanel);
  const implied = (glass?.panel.options ?? {}) as { duty?: number; variant?: string };
  const wish = {
    chip: flags.chip === undefined ? glass?.chip : findChip(flags.chip),
    duty: flags.duty ?? implied.duty,
    variant: flags.variant?.toLowerCase() ?? implied.variant,
  };
  const capture = await openCapture(file, {
    sampleHz: flags.sampleRate,
    threshold: flags.threshold,
    progress: (fraction) => output.progress('Measuring the voltages', fraction),
  });
  const { transactions = true, onPicture } = flags;
  await decode(capture, { channels: flags, wish, glass, transactions, onPicture }, output);
}
