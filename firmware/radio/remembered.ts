/** Something of one band, under its name. */
export type OfBand<Value> = [band: string, value: Value];

/**
 * What the radio keeps through a power cut. These names are the stored format.
 * @public
 */
export interface Remembered {
  band: string;
  /** The last station of each band, in hertz. */
  stations: OfBand<number>[];
  /** Hertz, or 0 for an empty preset. */
  presets: number[];
  /** For `"presets": "perBand"`. A band that is not here has its own among the shared ones. */
  bandPresets?: OfBand<number[]>[];
  /** The step in use, in each band that has a list of them. */
  steps?: OfBand<number>[];
  volume: number;
  muted: boolean;
  backlight: number;
  contrast?: number;
  ppm?: number;
  asleep?: true;
}
