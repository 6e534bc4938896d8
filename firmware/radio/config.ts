import type { Pin } from '../../lib/board.js';
import type { Ladder } from '../ladder/ladder.js';
import type { Band } from './bands.js';
import type { Form } from './forms.js';

export const PRESET_COUNT = 6;
export const MAX_VOLUME = 15;
export const HIGHEST_HZ = 1e11;

/** A band as this radio has it. */
export interface TunedBand extends Band {
  form: Form;
  /** The D-number of the icon that stands for it, if the glass has one. */
  bandIcon?: number;
  /** Low while the set's own band switch is at this band. */
  switchPin?: Pin;
  /** Where it has several steps. `step` is then the grid that they all lie on. */
  stepList?: number[];
  stepInUse?: number;
}

/** The parts of the glass that the radio uses, where it has them. Icons are D-numbers. */
export interface GlassParts {
  presetRow?: number;
  nameRow?: number;
  /** With no row of its own, a station's name may take turns with its frequency. */
  nameTakesTurns?: boolean;
  signalBar?: number;
  presetIcon?: number;
  muteIcon?: number;
  stereoIcons?: number[];
  /** In the order of MODES. */
  modeIcons?: number[];
}

/** The radio's part of the config, checked and completed by the build. */
export interface RadioConfig extends GlassParts {
  bands: TunedBand[];
  pins: Record<string, Pin>;
  /** How often the knob and the source are looked at. */
  tickMs: number;
  /** How often the whole picture is sent again. Never, if absent. */
  refreshMs?: number;
  /** Whether the glass stays dark asleep even if the chip loses power, so that the bus can rest. */
  staysDark?: boolean;
  /** Absent for a source that only reads, so that the build leaves the code for tuning out. */
  canTune?: boolean;
  presetsPerBand?: boolean;
  accelerates?: boolean;
  /** Takes the place of every other form, where the megahertz may be hidden. */
  kilohertzForm?: Form;
  /** 2 for a knob that rests with both contacts open; 1 for one that also rests with both closed. */
  edgesPerClick: number;
  /** The actions of the knob's button. */
  button: { press: string; hold: string; longHold: string };
  /** The actions of turning back and forward with the button down. */
  pushTurn: [string, string];
  /** The action of each faceplate key, by its number. */
  keyActions: Record<number, string>;
  /** Where those keys are. */
  scansKeys?: boolean;
  keyLadders?: Ladder[];
  backlightPort?: number;
}
