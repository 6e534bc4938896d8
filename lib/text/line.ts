/** What a row shows: a code of the fonts for each cell from the left, and a bit for each cell's marks. */
export interface Line {
  letters: string;
  points: number;
  colons: number;
  /** A time whose colons are off for the moment. */
  isTime?: boolean;
  /** For a frequency: a bit for each of the panel's unit icons. */
  unitIcons?: number;
}
