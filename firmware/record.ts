import type { Shell } from '../boards/parts.js';

/**
 * Data that survives a power cut at any moment. Saves alternate between two files, so the last good
 * one is never the one being written. Each holds a line: `ccb-lcd VERSION COUNT CHECKSUM JSON`.
 */
export interface StoredRecord {
  shell: Shell;
  fileStem: string;
  /** What was saved last, if any of it can be read. */
  saved?: unknown;
  /** The last good save: its JSON, and how many there have been. */
  json?: string;
  saves: number;
  /** A newer release wrote it, so it is left alone. */
  isNewer?: boolean;
  /** For `saveWhole`: what the first so many characters of `json` add up to, from 0. */
  summedStart?: { characters: number; sum: number };
}

/** A save whose checksum is still being added up, which takes Espruino 0.5 ms a character. */
export interface Save {
  json: string;
  /** What the checksum covers, how much of it is done, and the sum so far. */
  summed: string;
  position: number;
  sum: number;
}

const VERSION = 1;
const BASE = 251;
const MODULUS = 65521;
/** The quote and the brace that close a record, and move as it grows. */
const CLOSING_CHARACTERS = 2;
const MAGIC = 'ccb-lcd';
export const SLOTS = ['.a', '.b'];

const fileOf = (record: StoredRecord, slot: number) => record.fileStem + SLOTS[slot];

const saveOf = (count: number, json: string): Save => ({
  json,
  summed: `${count} ${json}`,
  position: 0,
  sum: 1,
});

/** Adds up to `characters` more to the checksum, and returns whether it is complete. */
function addUp(save: Save, characters: number): boolean {
  const text = save.summed.slice(save.position, (save.position += characters));
  let sum = save.sum;
  for (let i = 0; i < text.length; i++) sum = (sum * BASE + text.charCodeAt(i)) % MODULUS;
  save.sum = sum;
  return save.position >= save.summed.length;
}

const lineOf = (count: number, save: Save) =>
  `${MAGIC} ${VERSION} ${count} ${save.sum} ${save.json}`;

/** Takes a file's record if it is the latest so far. Returns false if it is damaged. */
function readSlot(record: StoredRecord, slot: number): boolean {
  const text = record.shell.readFile(fileOf(record, slot));
  if (text === undefined) return true;
  const fields = text.split(' ');
  if (fields[0] === MAGIC && Number(fields[1]) > VERSION) return (record.isNewer = true);
  const count = Number(fields[2]);
  const save = saveOf(count, fields.slice(4).join(' '));
  addUp(save, save.summed.length);
  if (text !== lineOf(count, save)) return false;
  if (count > record.saves) {
    record.saved = JSON.parse(save.json);
    record.json = save.json;
    record.saves = count;
  }
  return true;
}

export function openRecord(shell: Shell, name: string): StoredRecord {
  const record: StoredRecord = { shell, fileStem: name, saves: 0 };
  let damaged = false;
  for (let slot = 0; slot < SLOTS.length; slot++) {
    try {
      if (!readSlot(record, slot)) damaged = true;
    } catch {
      damaged = true;
    }
  }
  if (record.isNewer) {
    record.saved = undefined;
    shell.log(
      `${name}: saved by a newer ccb-lcd, so left alone; using defaults, and saving nothing`,
    );
  } else if (damaged) {
    shell.log(
      `${name}: a saved record is corrupt; using ${record.saves ? 'the other copy' : 'defaults'}`,
    );
  }
  return record;
}

/** Undefined if there is nothing to write. */
export function beginSave(record: StoredRecord, data: unknown): Save | undefined {
  const json = JSON.stringify(data);
  return record.isNewer || json === record.json ? undefined : saveOf(record.saves + 1, json);
}

/** Does so many characters' worth of a save, and returns whether that has ended it. */
export function continueSave(record: StoredRecord, save: Save, characters: number): boolean {
  if (!addUp(save, characters)) return false;
  record.shell.writeFile(
    fileOf(record, record.saves % SLOTS.length),
    lineOf(record.saves + 1, save),
  );
  record.json = save.json;
  record.saves++;
  return true;
}

/** What a sum becomes when so many characters of code 0 follow. */
function shifted(sum: number, characters: number): number {
  for (let power = BASE; characters; characters >>= 1, power = (power * power) % MODULUS)
    if (characters & 1) sum = (sum * power) % MODULUS;
  return sum;
}

/** For data that grows at its end: only what is new is added up. */
export function saveWhole(record: StoredRecord, data: unknown): void {
  const save = beginSave(record, data);
  if (!save) return;
  const { json } = save;
  let start = record.summedStart;
  if (!start || !json.startsWith((record.json as string).slice(0, start.characters)))
    start = { characters: 0, sum: 0 };
  const characters = Math.max(start.characters, json.length - CLOSING_CHARACTERS);
  const ofJson: Save = { json, summed: json, position: start.characters, sum: start.sum };
  addUp(ofJson, characters - start.characters);

  // The sum is linear, so that of the count, which comes first, can be moved past the JSON's.
  addUp(save, save.summed.length - json.length);
  save.sum = (shifted(save.sum, characters) + ofJson.sum) % MODULUS;
  save.position += characters;
  continueSave(record, save, json.length);
  record.summedStart = { characters, sum: ofJson.sum };
}
