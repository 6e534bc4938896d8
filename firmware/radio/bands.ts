/** In hertz. Channels lie at `from` and each `step` above it, up to `to`. */
export interface Band {
  name: string;
  from: number;
  to: number;
  step: number;
}

export const inBand = (band: Band, hz: number): boolean => hz >= band.from && hz <= band.to;

export const nearestChannel = (band: Band, hz: number): number =>
  band.from + Math.round((hz - band.from) / band.step) * band.step;

/** `clicks` channels on from `hz`, wrapping at the edges. From between two, either is one click. */
export function stepInBand(band: Omit<Band, 'name'>, hz: number, clicks: number): number {
  const next = hz + clicks * band.step;
  if (next >= band.from && next <= band.to && (hz - band.from) % band.step === 0) return next;
  const channels = Math.floor((band.to - band.from) / band.step) + 1;
  const position = (hz - band.from) / band.step;
  const channel = (clicks > 0 ? Math.floor(position) : Math.ceil(position)) + clicks;
  return band.from + (((channel % channels) + channels) % channels) * band.step;
}
