// Keys that each pull one wire down through another resistance. Levels are thousandths of the ADC's range.
import type { Board, Pin } from '../../lib/board.js';
import type { KeyListener } from '../../lib/display/keys.js';

/** A reading that strays further than this from where it began is still on its way. */
export const STILL = 12;
/** The time rules out a key on its way down, and the count a board that was busy meanwhile. */
const STEADY_MICROS = 60000;
const STEADY_READINGS = 4;
/** The level of rest follows the supply this slowly, so that a key on its way down hardly moves it. */
const DRIFT_A_READING = 0.25;

/** A ladder as the build has worked it out. */
export interface Ladder {
  pin: Pin;
  /** The level with no key down, as it was learnt, and the lowest that counts as that. */
  restLevel: number;
  restsFrom: number;
  /** Three numbers for each key: its own, and its lowest and highest level. */
  windows: number[];
}

function keyAt(windows: number[], level: number): number | undefined {
  for (let i = 0; i < windows.length; i += 3)
    if (level >= windows[i + 1] && level <= windows[i + 2]) return windows[i];
  return undefined;
}

/**
 * Returns the taker of a ladder's readings. A press counts only from rest, and lasts until rest, so a
 * second key or a slow release adds nothing. The taker returns true while a key may be on its way down.
 */
export function followLadder(
  ladder: Ladder,
  listener: KeyListener,
  clock: Board['micros'],
): (level: number) => boolean {
  /** A ladder on the faceplate's own supply moves with that, so keys are judged against this. */
  let resting = ladder.restLevel;
  /** 0 at rest. Undefined until rest has been seen. */
  let down: number | undefined;
  let seen: number | undefined;
  let firstLevel = 0;
  let firstMicros = 0;
  let readings = 0;

  function judge(level: number): void {
    const micros = clock();
    const key =
      level >= ladder.restsFrom ? 0 : keyAt(ladder.windows, (level * ladder.restLevel) / resting);
    if (key !== seen || (key && Math.abs(level - firstLevel) > STILL)) {
      seen = key;
      firstLevel = level;
      firstMicros = micros;
      readings = 0;
    }
    if (++readings < STEADY_READINGS || Math.abs(micros - firstMicros) < STEADY_MICROS) return;
    if (key === 0) {
      if (down) listener(down, false);
      else resting = level;
      down = 0;
    } else if (key && down === 0) {
      listener((down = key), true);
    }
  }

  // Tuned for Espruino, where judging every reading at rest would take most of the radio's time.
  return (level) => {
    if (down !== 0 || level < ladder.restsFrom) {
      /*#__NOINLINE__*/ judge(level);
      return down === 0;
    }
    seen = 0;
    resting += level > resting ? DRIFT_A_READING : -DRIFT_A_READING;
    return false;
  };
}
