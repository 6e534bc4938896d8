import type { Band } from '../../firmware/radio/bands.js';
import type { GlassParts, TunedBand } from '../../firmware/radio/config.js';
import { formFor, kilohertzFormFor, mayHideMhz, type Form } from '../../firmware/radio/forms.js';
import { MODES } from '../../firmware/radio/source.js';
import type { Panel } from '../../lib/panel/panel.js';
import { MHZ } from '../../lib/text/frequency.js';
import { mention } from '../settings/mention.js';
import { UserError } from '../user-error.js';
import { gcd } from './bands.js';

const SHORTEST_NAME_ROW = 4;
const AM_BANDS = ['LW', 'MW', 'SW'];

/** Parts are found by their usual names, in any letter case. */
function indexOf(names: string[], wanted: string, from = 0): number | undefined {
  const index = names.findIndex((name, i) => i >= from && name.toUpperCase() === wanted);
  return index < 0 ? undefined : index;
}

const iconOf = (panel: Panel, name: string): number | undefined =>
  panel.icons[indexOf(panel.iconNames, name) ?? -1];

/** A dial can be tuned between its channels, which the form for hidden megahertz must still show. */
const USUAL_KILOHERTZ_GRID_HZ = 100;

export function kilohertzForm(panel: Panel, bands: Band[], resolutionHz?: number | number[]): Form {
  const onBands = bands.flatMap(({ from, step }) => (mayHideMhz(from) ? [from, step] : []));
  const grids = [resolutionHz ?? [USUAL_KILOHERTZ_GRID_HZ, ...onBands]].flat();
  const form = kilohertzFormFor(panel.rows[0], grids.reduce(gcd));
  if (form) return form;
  throw new UserError(`the kilohertz need three digits; turn ${mention('radio.hideMHz')} off`);
}

/** `resolutionHz` is the source's own, where it does not keep to the band's channels. */
export function bandOnGlass(
  band: Band,
  panel: Panel,
  resolutionHz?: number,
  withoutMhz?: Form,
): TunedBand {
  const standIn = AM_BANDS.includes(band.name) ? iconOf(panel, 'AM') : undefined;
  return {
    ...band,
    form:
      withoutMhz && mayHideMhz(band.from) && mayHideMhz(band.to)
        ? withoutMhz
        : formFor(panel.rows[0], band.to, resolutionHz ?? gcd(band.from, band.step)),
    bandIcon: iconOf(panel, band.name) ?? standIn,
  };
}

/** What the glass has, of the parts that this source can use. */
export function glassParts(panel: Panel, abilities: string[], hasModes: boolean): GlassParts {
  const nameRow = indexOf(panel.rowNames, 'NAME', 1);
  const modeIcons = MODES.map((mode) => iconOf(panel, mode) ?? 0);
  const stereoIcons = ['ST', 'STEREO'].flatMap((name) => iconOf(panel, name) ?? []);
  return {
    ...(abilities.includes('tune') && {
      presetRow: indexOf(panel.rowNames, 'PRESET', 1),
      presetIcon: iconOf(panel, 'CH'),
    }),
    ...(abilities.includes('setAudio') && {
      nameRow,
      nameTakesTurns: !nameRow && panel.rows[0].cells.length >= SHORTEST_NAME_ROW,
      signalBar: indexOf(panel.barNames, 'SIGNAL'),
      muteIcon: iconOf(panel, 'MUTE'),
      stereoIcons,
    }),
    ...(hasModes && { modeIcons }),
  };
}

/** What the glass cannot show of a band. */
export function bandWarning({ name, from, step, form }: TunedBand): string | undefined {
  const { digitHz, unitIcon, shownPlaces } = form;
  const unitHz = unitIcon === MHZ ? 1e6 : 1e3;
  if (!shownPlaces && digitHz < unitHz) {
    const digits = Math.round(from / digitHz);
    return `the glass has no point for ${name}, so ${(digits * digitHz) / unitHz} shows as ${digits}. If it has one, add it to the panel.`;
  }
  if (digitHz <= step) return undefined;
  return `the glass has room to show ${name} only to ${digitHz / 1000} kHz, so some steps will not show.`;
}
