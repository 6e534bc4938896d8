import { checkInteger, choose, fail, refuse, toBit } from '../../lib/check.js';
import { helpText, type Radio } from './api.js';
import { MAX_VOLUME } from './config.js';
import { applyBacklight, applySleep } from './lighting.js';
import { saveIn, SETTING_MS, storePreset } from './memory.js';
import { frequencyOf, type RadioState, type Task } from './state.js';
import { newTask } from './tasks.js';
import { cannotTune, presetIndex, recall, stepDial, switchBand, tuneTo } from './tuning.js';

const MOST_CLICKS = 100000;
const WAKING_MS = 50;
const LISTENER = 'your onChange listener';

const lacking = (what: string): never => fail(`this radio's source has no ${what}`);

export function applyAudio(state: RadioState): void {
  const { source, remembered } = state;
  if (source.setAudio) source.setAudio(remembered.volume, remembered.muted || !!state.asleep);
}

function listenerTask(state: RadioState, listener: (hz: number | undefined) => void): Task {
  let announced = frequencyOf(state);
  return newTask(LISTENER, () => {
    if (announced !== frequencyOf(state)) listener((announced = frequencyOf(state)));
  });
}

/** Each call checks its arguments, and whether this radio can do it at all. */
export const createRadio = (state: RadioState): Radio => ({
  tune: (hz) => (state.config.canTune ? tuneTo(state, hz) : cannotTune()),
  frequency: () => frequencyOf(state),
  step(clicks) {
    if (!state.config.canTune) return cannotTune();
    if (checkInteger('clicks', clicks, -MOST_CLICKS, MOST_CLICKS)) stepDial(state, clicks);
  },
  band(name) {
    if (name !== undefined) {
      const bands = state.config.bands;
      const names = bands.map((band) => band.name);
      switchBand(state, bands[choose('band', String(name).toUpperCase(), names)]);
    }
    return state.tunedBand.name;
  },
  preset: (number) => (state.config.canTune ? recall(state, number) : cannotTune()),
  store: (number) =>
    state.config.canTune ? storePreset(state, presetIndex(number)) : cannotTune(),
  seek: (up) => (state.source.seek || lacking('seek'))(!!toBit(up)),
  volume(level) {
    if (!state.source.hasVolume) lacking('volume');
    if (level === undefined) return state.remembered.volume;
    state.remembered.volume = checkInteger('volume', level, 0, MAX_VOLUME);
    saveIn(state, SETTING_MS);
    applyAudio(state);
    return level;
  },
  mute(on) {
    if (!state.source.setAudio) lacking('mute');
    state.remembered.muted = !!toBit(on);
    saveIn(state, SETTING_MS);
    applyAudio(state);
  },
  backlight(level) {
    if (!state.config.backlightPort)
      fail('no port drives a backlight; set radio.backlightPort in the config');
    if (level === undefined) return state.remembered.backlight;
    if (typeof level !== 'number' || !(level >= 0 && level <= 1))
      refuse('the level', level, 'from 0 to 1');
    applyBacklight(state, level);
    saveIn(state, SETTING_MS);
    return (state.remembered.backlight = level);
  },
  contrast(percent) {
    const { chip, display } = state.connection;
    if (!chip.options.contrast) fail(`${chip.name} has no contrast control`);
    const now = display.configure({ contrast: percent }).contrast as number;
    if (percent === undefined) return now;
    saveIn(state, SETTING_MS);
    return (state.remembered.contrast = percent);
  },
  sleep(on) {
    state.asleep = !!toBit(on);
    state.remembered.asleep = state.asleep || undefined;
    // The glass wakes when it is next drawn, and that does not wait for the save.
    saveIn(state, state.asleep ? 0 : WAKING_MS);
    state.isDark = true;
    if (state.asleep) applySleep(state);
    applyAudio(state);
  },
  calibrate(trueHz) {
    const calibrate = state.source.calibrate || lacking('calibration');
    state.remembered.ppm = checkInteger('the frequency', trueHz, 0, 1e10)
      ? calibrate(trueHz)
      : undefined;
    saveIn(state, 0);
    return state.remembered.ppm;
  },
  onChange(listener) {
    if (listener !== undefined && typeof listener !== 'function')
      refuse('the listener', listener, 'a function');
    state.tasks = state.tasks.filter((task) => task.title !== LISTENER);
    if (listener) state.tasks.push(listenerTask(state, listener));
  },
  help: () => state.shell.log(helpText()),
});
