import { FINEST_HZ } from '../../firmware/radio/forms.js';
import type { REGIONS } from '../../firmware/radio/regions.js';
import { oneOf, oneOfNumbers, whole, written, zeroOr } from '../settings/kinds.js';
import type { Section } from '../settings/setting.js';
import { SOURCES } from '../sources/index.js';

const HIGHEST_HZ = 2e9;

/** The radio's section of the config, but for its bands, its controls and its source's own. */
export const RADIO_SETTINGS = {
  source: {
    title: 'Frequency from',
    help: 'What the display is wired to.',
    takes: oneOf(
      Object.fromEntries(Object.entries(SOURCES).map(([name, { title }]) => [name, title])),
    ),
    usual: 'dial',
  },
  region: {
    title: 'Region',
    help: "It sets the bands' edges and steps.",
    takes: oneOf<keyof typeof REGIONS>({
      europe: 'Europe, and most of the world',
      americas: 'The Americas',
      japan: 'Japan',
      oirt: "Eastern Europe's old FM band, 66 to 74 MHz",
    }),
    usual: 'europe',
  },
  presets: {
    title: 'Presets',
    help: 'Shared presets that were saved earlier turn up in their bands, and are still there if you change back.',
    takes: oneOf({ shared: 'Six in all', perBand: 'Six for each band' }),
    usual: 'shared',
  },
  edgesPerClick: {
    title: 'Kind of knob',
    help: 'Change it if a step takes two clicks.',
    takes: oneOfNumbers({ 1: 'Rests open and closed by turns', 2: 'Rests with its contacts open' }),
    usual: 2,
  },
  backlightPort: {
    title: 'Backlight port',
    help: "The chip's port that drives the light. It dims on LC75839 and LC75879.",
    takes: whole(1, 99),
    usualInWords: "The panel's port named backlight",
  },
  refreshMs: {
    title: 'Refresh every',
    help: 'How often the whole picture is sent again. With 0, the bus is silent until something changes.',
    takes: zeroOr(whole(200, 3_600_000, 'ms')),
    usual: 1000,
  },
} satisfies Section;

/** A band that the region has needs only its name. */
export const BAND_SETTINGS = {
  name: {
    title: 'Name',
    help: 'An icon of this name lights.',
    takes: written('up to 12 letters or digits', 'CB', (text) =>
      /^[\w -]{1,12}$/.test(text) ? text.toUpperCase() : undefined,
    ),
    usualInWords: 'None',
  },
  from: {
    title: 'From',
    help: 'Its lowest channel, in hertz.',
    takes: whole(1e4, HIGHEST_HZ, 'Hz'),
    usualInWords: "The region's",
  },
  to: {
    title: 'To',
    help: 'Its top, in hertz.',
    takes: whole(1e4, HIGHEST_HZ, 'Hz'),
    usualInWords: "The region's",
  },
  step: {
    title: 'Step',
    help: 'One click of the knob, in hertz.',
    takes: whole(FINEST_HZ, HIGHEST_HZ, 'Hz'),
    usualInWords: "The region's",
  },
  pin: {
    title: 'Band switch pin',
    help: "A spare contact of the set's own band switch grounds it on this band.",
    takes: written("One of the board's pins", 'GP19', (text) => text),
    usualInWords: 'None',
  },
} satisfies Section;
