import type { Radio } from './api.js';
import { MAX_VOLUME, PRESET_COUNT } from './config.js';
import { presetsOf, storePreset } from './memory.js';
import { redraw, type RadioState } from './state.js';
import { nextStep } from './steps.js';
import { bandHolding, recall, stepDial, switchBand } from './tuning.js';

function notify(state: RadioState, word: string): void {
  state.notice = { word };
  redraw(state);
}

/** Recalls a preset if it is in one of this radio's bands, and returns whether it was. */
function tryPreset(state: RadioState, index: number): boolean {
  if (!bandHolding(state, presetsOf(state)[index])) return false;
  recall(state, (state.slot = index) + 1);
  return true;
}

function stepPreset(state: RadioState, direction: number): void {
  let index = state.slot < 0 && direction < 0 ? 0 : state.slot;
  for (let tries = PRESET_COUNT; tries--;) {
    index = (index + direction + PRESET_COUNT) % PRESET_COUNT;
    if (tryPreset(state, index)) return;
  }
}

/** With no index: where the station is already; else the first empty preset; else the next one. */
function store(state: RadioState, index: number): void {
  const presets = presetsOf(state);
  if (index < 0) index = presets.indexOf(state.station);
  if (index < 0) index = presets.indexOf(0);
  if (index < 0) index = (state.slot + 1) % PRESET_COUNT;
  storePreset(state, (state.slot = index));
  notify(state, `P${index + 1}`);
}

/** Wakes a sleeping radio, and returns whether it was asleep: that touch then does no more. */
export function wake(state: RadioState): boolean {
  if (!state.asleep) return false;
  state.api.sleep(false);
  return true;
}

/** Does what a button, key or knob is bound to. `held` makes a preset's key store, not recall. */
export function act(state: RadioState, action: string, held?: boolean): void {
  const radio: Radio = state.api;
  const { volume, muted, backlight } = state.remembered;
  const bands = state.config.bands;
  const direction = action === 'up' || action.endsWith('Up') || action === 'nextPreset' ? 1 : -1;

  // No table of functions: on Espruino each would take seven variables.
  if (state.config.canTune) {
    const index = Number(action.slice('preset'.length)) - 1;
    if (action === 'up' || action === 'down') stepDial(state, direction);
    if (action.startsWith('preset')) (held ? store : tryPreset)(state, index);
    if (action.endsWith('Preset')) stepPreset(state, direction);
    if (action === 'store') store(state, -1);
    if (state.tunedBand.stepList && action === 'step') nextStep(state);
  }
  if (action === 'band')
    switchBand(state, bands[(bands.indexOf(state.tunedBand) + 1) % bands.length]);
  if (action.startsWith('seek')) radio.seek(direction > 0);
  if (action.startsWith('volume')) {
    notify(state, `L ${radio.volume(Math.max(0, Math.min(MAX_VOLUME, volume + direction)))}`);
  }
  if (action === 'mute') radio.mute(!muted);
  if (action === 'sleep') radio.sleep(true);
  if (action === 'backlight')
    radio.backlight(backlight ? [0.5, 0.125].find((level) => level < backlight) || 0 : 1);
}
