import { parseSampleRate } from '../capture/capture.js';
import { written } from '../settings/kinds.js';
import type { Section } from '../settings/setting.js';

function voltsIn(text: string): number | undefined {
  const number = /^\s*(-?\d+(?:[.,]\d+)?)\s*v?\s*$/i.exec(text)?.[1];
  return number === undefined ? undefined : Number(number.replace(',', '.'));
}

const channelOf = (line: string) => ({
  title: `${line}'s channel`,
  help: `The name or number of the channel that recorded ${line}.`,
  takes: written('a channel', 'Found by itself', (text) => text),
});

/** What a capture may leave unsaid. */
export const CAPTURE_SETTINGS = {
  cl: channelOf('CL'),
  di: channelOf('DI'),
  ce: channelOf('CE'),
  do: channelOf('DO'),
  sampleRate: {
    title: 'Sample rate',
    help: 'Such as 24MHz, if the file does not say.',
    takes: written('a rate such as 24MHz or 1000000', 'As in the file', parseSampleRate),
  },
  threshold: {
    title: 'Threshold',
    help: 'The volts between low and high. Midway on each channel, unless you give it.',
    takes: written('volts, such as 2.5', 'Midway', voltsIn),
  },
} satisfies Section;
