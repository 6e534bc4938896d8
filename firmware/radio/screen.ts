import { flush } from '../../lib/chips/picture.js';
import { showStill, type Animation } from '../../lib/display/animation.js';
import { drawBar, drawIcon } from '../../lib/display/drawing.js';
import { placeFrequency } from '../../lib/text/frequency.js';
import { dashes } from '../../lib/text/number.js';
import { inBand } from './bands.js';
import { mayHideMhz, placeInForm, type Form } from './forms.js';
import { applySleep } from './lighting.js';
import { presetsOf } from './memory.js';
import { frequencyOf, type Drawn, type RadioState, type Task } from './state.js';
import { NEVER } from './tasks.js';

/** Where they share a row, the frequency and the station's name take turns this long. */
const TURN_MS = 4000;
const NOTICE_MS = 1000;
/** So that a signal on the edge does not flicker: the stereo icon lingers, and the bar has some slack. */
const STEREO_LINGERS_MS = 3000;
const STRENGTH_SLACK = 0.1;

export const nothingDrawn = (): Drawn => ({
  tunedAt: 0,
  presetNumber: 0,
  stereoUntilMs: 0,
  strength: 0,
});

function formOf(state: RadioState, hz: number): Form | undefined {
  if (state.config.kilohertzForm && mayHideMhz(hz)) return state.config.kilohertzForm;
  const forms = state.reading.forms;
  if (forms) return forms.find((form) => hz <= (form.upTo as number));
  const band = state.tunedBand;
  // A station between two channels needs more places than the band's own.
  const isOnGrid = state.source.tune ? (hz - band.from) % band.step === 0 : state.source.calibrate;
  return isOnGrid ? band.form : undefined;
}

/** A word in place of the frequency, if one is due. It also says when to look again. */
function wordFor(state: RadioState, drawn: Drawn, task: Task): string | undefined {
  const { nowMs, reading } = state;
  if (state.notice) {
    const ends = (state.notice.endsMs = state.notice.endsMs || nowMs + NOTICE_MS);
    if (nowMs < ends) {
      task.dueMs = ends;
      return state.notice.word;
    }
    state.notice = undefined;
  }
  if (reading.fault) return 'Err';
  if (!reading.stationName || !state.config.nameTakesTurns) return undefined;
  const turn = Math.floor((nowMs - drawn.tunedAt) / TURN_MS);
  task.dueMs = drawn.tunedAt + (turn + 1) * TURN_MS;
  return turn % 2 ? reading.stationName : undefined;
}

function drawWord(state: RadioState, glass: Animation, word: string): void {
  if (state.tunedBand.stepList && state.notice && state.notice.marked)
    return showStill(glass, 0, state.notice.marked);
  glass.panel.units.forEach((unit) => unit && drawIcon(glass, unit, 0));
  state.connection.display.print(word);
}

/** The icon of a transceiver's mode, or else of the band. */
function bandIconOf(state: RadioState, hz: number | undefined): number | undefined {
  const { config, source, reading } = state;
  if (source.tune || source.calibrate) return state.tunedBand.bandIcon;
  const modeIcon =
    config.modeIcons &&
    (reading.modeIndex as number) >= 0 &&
    config.modeIcons[reading.modeIndex as number];
  // A source with no band switch tells the band by its frequency.
  const band = config.bands.find((band) => inBand(band, hz as number));
  if (modeIcon || !band) return modeIcon || undefined;
  // AM may stand in for short wave, but not while the set says that it is in another mode.
  const isModeIcon = config.modeIcons && config.modeIcons.includes(band.bandIcon as number);
  return isModeIcon && reading.modeIndex !== undefined ? undefined : band.bandIcon;
}

function drawRest(state: RadioState, glass: Animation, drawn: Drawn, hz: number | undefined): void {
  const { config, reading, source } = state;
  const print = state.connection.display.print;
  const rowNames = glass.panel.rowNames;
  const icon = (dNumber: number | undefined, on: unknown) =>
    dNumber && drawIcon(glass, dNumber, on ? 1 : 0);

  const bandIcon = bandIconOf(state, hz);
  if (bandIcon !== drawn.bandIcon) {
    icon(drawn.bandIcon, false);
    icon((drawn.bandIcon = bandIcon), true);
  }
  const preset = config.canTune && hz ? presetsOf(state).indexOf(hz) + 1 : 0;
  if (preset !== drawn.presetNumber) {
    icon(config.presetIcon, (drawn.presetNumber = preset));
    if (config.presetRow) print(preset || '', rowNames[config.presetRow]);
  }
  if (!source.setAudio) return;

  const muted = state.remembered.muted;
  if (muted !== drawn.isMuted) icon(config.muteIcon, (drawn.isMuted = muted));
  // A tuner that is on its way to a station gives no strength.
  if (reading.strength === undefined) drawn.stereoUntilMs = drawn.strength = 0;
  else if (Math.abs(reading.strength - drawn.strength) > STRENGTH_SLACK)
    drawn.strength = reading.strength;
  if (reading.isStereo) drawn.stereoUntilMs = state.nowMs + STEREO_LINGERS_MS;
  if (config.stereoIcons && state.nowMs < drawn.stereoUntilMs !== !!drawn.isStereo) {
    drawn.isStereo = !drawn.isStereo;
    config.stereoIcons.forEach((dNumber) => icon(dNumber, drawn.isStereo));
  }
  if (config.signalBar !== undefined) {
    const steps = Math.round(drawn.strength * glass.panel.bars[config.signalBar].length);
    if (steps !== drawn.signalSteps) drawBar(glass, config.signalBar, (drawn.signalSteps = steps));
  }
  if (config.nameRow && reading.stationName !== drawn.stationName) {
    print((drawn.stationName = reading.stationName) || '', rowNames[config.nameRow]);
  }
}

/** Draws what has changed. The frequency goes out first, since that is what the user waits for. */
export function drawScreen(nowMs: number, task: Task, state: RadioState): void {
  task.dueMs = NEVER;
  if (state.asleep) return;
  const { drawn } = state;
  const glass = state.connection.glass;
  const hz = frequencyOf(state);
  if (hz !== drawn.hz) {
    drawn.hz = hz;
    drawn.tunedAt = nowMs;
    if (state.notice && state.notice.endsMs) state.notice = undefined;
  }
  const mayHaveWord = state.notice || state.reading.fault || state.reading.stationName;
  const content = (mayHaveWord && /*#__NOINLINE__*/ wordFor(state, drawn, task)) || hz || 0;
  const form = hz ? formOf(state, hz) : undefined;
  if (content !== drawn.content || form !== drawn.form) {
    if (typeof content === 'string') {
      /*#__NOINLINE__*/ drawWord(state, glass, content);
    } else {
      const row = glass.panel.rows[0];
      const line = form && placeInForm(row, content, form);
      showStill(glass, 0, line || (content ? placeFrequency(row, content) : dashes(row, 0)));
      flush(glass.picture);
    }
    drawn.content = content;
    drawn.form = form;
  }
  /*#__NOINLINE__*/ drawRest(state, glass, drawn, hz);
  flush(glass.picture);
  // On waking, the glass is lit only now that it is up to date.
  if (state.isDark) applySleep(state);
}
