import { beginSave, continueSave } from '../record.js';
import { inBand, type Band } from './bands.js';
import { HIGHEST_HZ, MAX_VOLUME, PRESET_COUNT } from './config.js';
import type { OfBand, Remembered } from './remembered.js';
import { redraw, type RadioState, type Task } from './state.js';
import { NEVER } from './tasks.js';

/** Long enough that a turning knob saves nothing. The save then takes some ten ticks. */
const SAVE_AFTER_MS = 2750;
/** A setting is saved before its word has left the glass, but not at each click. */
export const SETTING_MS = 750;
/** After a save that failed, as on full storage. */
const RETRY_MS = 60000;
/** As much of a record's checksum as fits in a tick on Espruino. */
const CHARACTERS_A_TICK = 16;
const ALL_CHARACTERS = 1e6;

const within = (value: unknown, min: number, max: number) =>
  typeof value === 'number' && value >= min && value <= max ? value : undefined;

const listOf = <Item>(value: Item[] | undefined) => (Array.isArray(value) ? value : []);

function restorePresets(saved: number[] | undefined): number[] {
  const presets: number[] = [];
  while (presets.length < PRESET_COUNT)
    presets.push(within(listOf(saved)[presets.length], 0, HIGHEST_HZ) || 0);
  return presets;
}

/** Takes each saved field that is of the right kind. Another config's bands and presets are kept. */
export function restore(saved: Partial<Remembered>, firstBand: string): Remembered {
  const volume = within(saved.volume, 0, MAX_VOLUME);
  const backlight = within(saved.backlight, 0, 1);
  return {
    band: typeof saved.band === 'string' ? saved.band : firstBand,
    stations: listOf(saved.stations).filter(Array.isArray),
    presets: restorePresets(saved.presets),
    bandPresets:
      saved.bandPresets &&
      listOf(saved.bandPresets)
        .filter(Array.isArray)
        .map((entry): OfBand<number[]> => [entry[0], restorePresets(entry[1])]),
    steps: saved.steps && listOf(saved.steps).filter(Array.isArray),
    volume: volume === undefined ? 8 : Math.round(volume),
    muted: saved.muted === true,
    backlight: backlight === undefined ? 1 : backlight,
    contrast: within(saved.contrast, 0, 100),
    ppm: within(saved.ppm, -1e4, 1e4),
    asleep: saved.asleep === true || undefined,
  };
}

export function entryOf<Value>(entries: OfBand<Value>[], band: Band): OfBand<Value> | undefined {
  let index = 0;
  while (entries[index] && entries[index][0] !== band.name) index++;
  return entries[index];
}

export function setEntry<Value>(entries: OfBand<Value>[], band: Band, value: Value): void {
  const entry = entryOf(entries, band);
  if (entry) entry[1] = value;
  else entries.push([band.name, value]);
}

/** The last station of a band, or else its lowest channel. */
export function stationIn(remembered: Remembered, band: Band): number {
  const entry = entryOf(remembered.stations, band);
  return entry && typeof entry[1] === 'number' && inBand(band, entry[1]) ? entry[1] : band.from;
}

/** Brings the dial's place into what is remembered. A click of the knob does not wait for this. */
export function noteStation(state: RadioState): void {
  state.remembered.band = state.tunedBand.name;
  if (state.station !== stationIn(state.remembered, state.tunedBand)) {
    setEntry(state.remembered.stations, state.tunedBand, state.station);
  }
}

/** The presets that the buttons reach now. */
export function presetsOf(state: RadioState): number[] {
  const { remembered, tunedBand } = state;
  if (!state.config.presetsPerBand) return remembered.presets;
  const entry = entryOf(remembered.bandPresets || [], tunedBand);
  return entry ? entry[1] : remembered.presets.map((hz) => (inBand(tunedBand, hz) ? hz : 0));
}

/** Call after every move of the dial. */
export function dialMoved(state: RadioState): void {
  if (!state.mustSave) state.saving.dueMs = state.nowMs + SAVE_AFTER_MS;
  state.save = undefined;
  redraw(state);
}

/** Call after any other change to what is remembered. With 0 ms, it is saved before it is drawn. */
export function saveIn(state: RadioState, ms: number): void {
  dialMoved(state);
  state.mustSave = true;
  state.saving.dueMs = state.nowMs + ms;
}

export function storePreset(state: RadioState, index: number): void {
  const { remembered } = state;
  const presets = presetsOf(state);
  presets[index] = state.station;
  if (state.config.presetsPerBand) {
    setEntry((remembered.bandPresets = remembered.bandPresets || []), state.tunedBand, presets);
  }
  saveIn(state, 0);
}

/** Unless it must save at once, it does a little on each tick, so that the knob is answered meanwhile. */
export function saveSome(nowMs: number, task: Task, state: RadioState): void {
  const { record, save, mustSave, notice } = state;
  // What holds if the write throws.
  state.save = state.mustSave = undefined;
  state.notice = notice && { word: 'Err' };
  task.dueMs = nowMs + RETRY_MS;

  if (!save) noteStation(state);
  const next = save || beginSave(record, state.remembered);
  const characters = mustSave ? ALL_CHARACTERS : save ? CHARACTERS_A_TICK : 0;
  const isDone = !next || continueSave(record, next, characters);
  if (!isDone) state.save = next;
  state.notice = notice;
  task.dueMs = isDone ? NEVER : 0;
}
