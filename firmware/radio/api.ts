/**
 * The global `radio`. A call with a bad argument, or one that the source lacks, changes nothing.
 * @public
 */
export interface Radio {
  /** Goes to a frequency, in whichever band holds it. */
  tune(hz: number): void;
  /** Undefined with no signal. */
  frequency(): number | undefined;
  /** Only with the source `program`: gives the frequency, or with no argument says that there is none. */
  report?(hz?: number): void;
  /** Moves by channels, down if negative, wrapping at the band's edges. */
  step(clicks: number): void;
  /** Changes band if given a name, and returns the one in use. */
  band(name?: string): string;
  preset(number: number): void;
  store(number: number): void;
  seek(up?: boolean): void;
  volume(level?: number): number;
  mute(on?: boolean): void;
  backlight(level?: number): number;
  contrast(percent?: number): number;
  sleep(on?: boolean): void;
  /** Corrects the counter's crystal so that it now reads `hz`; 0 undoes that. Returns the ppm. */
  calibrate(hz: number): number | undefined;
  /** Calls `listener` with each new frequency, in place of the last listener. */
  onChange(listener?: (hz: number | undefined) => void): void;
  help(): void;
}

/** A function, so that on Espruino the text stays in flash. */
export const helpText = (): string => `radio.tune(hz)  .frequency()  .step(clicks)  .band(name)
radio.preset(1-6)  .store(1-6)
radio.seek(up)  .volume(0-15)  .mute(on)    with a tuner
radio.calibrate(trueHz)                     with the counter
radio.report(hz)                            with the source program
radio.backlight(0-1)  .contrast(percent)  .sleep(on)
radio.onChange(function (hz) {})
lcd is the display itself.`;
