import { HIGHEST_HZ } from '../../firmware/radio/config.js';
import { FINEST_HZ } from '../../firmware/radio/forms.js';
import type { REGIONS } from '../../firmware/radio/regions.js';
import {
  oneOf,
  oneOfNumbers,
  oneOrSeveral,
  whole,
  written,
  yesOrNo,
  zeroOr,
} from '../settings/kinds.js';
import type { Section } from '../settings/setting.js';
import { SOURCES } from '../sources/index.js';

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
  acceleration: {
    title: 'A fast spin moves further',
    help: 'Below 20 clicks a second, each click is still one step.',
    takes: yesOrNo,
    usual: false,
  },
  hideMHz: {
    title: 'Hide the megahertz',
    help: 'For a small glass: 14 060 300 Hz shows as 060.3. Not below 1.8 MHz, nor from 76 to 108.',
    takes: yesOrNo,
    usual: false,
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
    takes: written('up to 12 letters, digits, points or dashes', 'CB', (text) =>
      /^[\p{L}\p{N}_ .,/+-]{1,12}$/u.test(text.normalize())
        ? text.normalize().toUpperCase()
        : undefined,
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
    help: 'One click of the knob, in hertz. Given several, the action `step` goes to the next.',
    takes: oneOrSeveral(whole(FINEST_HZ, HIGHEST_HZ, 'Hz'), '10, 100, 1000'),
    usualInWords: "The region's",
  },
  pin: {
    title: 'Band switch pin',
    help: "A spare contact of the set's own band switch grounds it on this band.",
    takes: written("One of the board's pins", 'GP19', (text) => text),
    usualInWords: 'None',
  },
} satisfies Section;
