import { stepInBand } from '../../firmware/radio/bands.js';
import type { SerialSettings } from '../../firmware/radio/sources/protocols/protocol.js';
import { turnKnob } from '../../simulator/virtual/knob.js';
import type { RadioProject } from '../config/radio.js';
import type { Rig } from './rig.js';
import { VIRTUAL_SETS, type TuneSet } from './virtual-sets.js';

/** What a user can do to the radio from outside. Each returns how many ms it takes. */
export interface Hands {
  hasKnob: boolean;
  turn(clicks: number, clicksASecond?: number): number;
  /** Tunes the set that the radio reads, if it reads one. */
  tuneSet?: TuneSet;
  push(ms: number): number;
}

const CLICKS_A_SECOND = 100;

/** Sets up what the radio's source listens to. With no knob, turning tunes the set that it reads. */
export function surround(rig: Rig, { source, sourceSettings, config }: RadioProject): Hands {
  const { board, gpios } = rig;
  // Behind a transverter, the set's own dial reads otherwise.
  const [{ from = 0, shift = 0 } = {}] =
    (sourceSettings as SerialSettings | null)?.transverters ?? [];
  const first = config.bands[0];
  const lower = from !== first.from && shift < first.from ? shift : 0;
  const band = { ...first, from: first.from - lower, to: first.to - lower };
  const tuneSet = VIRTUAL_SETS[source]?.(rig, sourceSettings as never, config.bands);
  let hz = band.from;
  tuneSet?.(hz);

  const hasKnob = 'knobA' in gpios;
  return {
    hasKnob,
    tuneSet,
    turn(clicks, clicksASecond = CLICKS_A_SECOND) {
      if (hasKnob)
        return turnKnob(board, gpios.knobA, gpios.knobB, {
          clicks,
          clicksASecond,
        });
      hz = stepInBand(band, hz, clicks);
      return tuneSet?.(hz) ?? 0;
    },
    push(ms) {
      if (!('push' in gpios)) return 0;
      board.drive(gpios.push, 0);
      board.at(board.nanos + ms * 1e6, () => board.drive(gpios.push, 1));
      return ms;
    },
  };
}
