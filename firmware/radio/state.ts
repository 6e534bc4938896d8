import type { Shell } from '../../boards/parts.js';
import type { Connection } from '../../lib/display/connect.js';
import type { Line } from '../../lib/text/line.js';
import type { Save, StoredRecord } from '../record.js';
import type { Radio } from './api.js';
import type { RadioConfig, TunedBand } from './config.js';
import type { Form } from './forms.js';
import type { Remembered } from './remembered.js';
import type { Reading, Source } from './source.js';

/** Work that the radio does on each tick from `dueMs` on. It moves that time itself, to rest. */
export interface Task {
  /** Names it if it fails. */
  title: string;
  dueMs: number;
  perform(nowMs: number, task: Task, state: RadioState): void;
  failed?: boolean;
}

/** What the radio last drew, so that a tuning step redraws the digits alone. */
export interface Drawn {
  content?: string | number;
  form?: Form;
  hz?: number;
  tunedAt: number;
  bandIcon?: number;
  presetNumber?: number;
  isStereo?: boolean;
  stereoUntilMs: number;
  strength: number;
  isMuted?: boolean;
  signalSteps?: number;
  stationName?: string;
}

/** A button or a key that is down. */
export interface Hold {
  heldMs: number;
  seenMicros?: number;
}

/** Is told of each control first, and returns true if the radio is to do nothing about it. */
export interface Overhearer {
  hearTurn(clicks: number): boolean;
  /** 0 for a press, 1 for a hold, and 2 for a long hold. */
  hearButton(length: number): boolean;
  hearKey(key: number, pressed: boolean): boolean;
}

/** All that the radio knows. The other modules are functions of it, as closures cost Espruino more. */
export interface RadioState {
  api: Radio;
  shell: Shell;
  config: RadioConfig;
  connection: Connection;
  remembered: Remembered;
  record: StoredRecord;
  drawn: Drawn;
  /** The block that was last sent again. */
  refreshed: number;
  source: Source;
  reading: Reading;
  /** The band in use, and where the dial is in it. */
  tunedBand: TunedBand;
  station: number;
  /** The preset last used, counted from 0. */
  slot: number;
  asleep?: boolean;
  /** From falling asleep until, awake again, the glass has been brought up to date. */
  isDark?: boolean;
  /** While the button is down. A push that is spent has had its effect, so letting go does nothing. */
  pushed?: Hold & { spent: boolean };
  /** A save that is under way. */
  save?: Save;
  /** The next save is done in one go, and the dial cannot put it off. */
  mustSave?: boolean;
  /** A word that stands in for the frequency for a moment, or else the frequency with a mark in it. */
  notice?: { word: string; marked?: Line; endsMs?: number };
  /** When the knob last moved, and how far it has spun fast in that direction. */
  spin?: { atMicros: number; briskClicks: number };
  /** Only in a user's program. */
  overhearer?: Overhearer;
  /** Counted in ticks, because Espruino's clock jumps when someone sets it. */
  nowMs: number;
  tasks: Task[];
  drawing: Task;
  saving: Task;
  refreshing: Task;
}

/** Undefined with no signal. */
export function frequencyOf(state: RadioState): number | undefined {
  const reading = state.reading;
  return reading.hz === undefined && state.source.tune && !reading.fault
    ? state.station
    : reading.hz;
}

/** The glass follows on this tick or the next. */
export function redraw(state: RadioState): void {
  state.drawing.dueMs = 0;
}
