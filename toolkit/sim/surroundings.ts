import { stepInBand } from '../../firmware/radio/bands.js';
import { turnKnob } from '../../simulator/virtual/knob.js';
import type { RadioProject } from '../config/radio.js';
import type { Rig } from './rig.js';
import { VIRTUAL_SETS } from './virtual-sets.js';

/** What a user can do to the radio from outside. Each returns how many ms it takes. */
export interface Hands {
  hasKnob: boolean;
  turn(clicks: number): number;
  push(ms: number): number;
}

const CLICKS_A_SECOND = 100;

/** Sets up what the radio's source listens to. With no knob, turning tunes the set that it reads. */
export function surround(rig: Rig, { source, sourceSettings, config }: RadioProject): Hands {
  const { board, gpios } = rig;
  const band = config.bands[0];
  const tuneSet = VIRTUAL_SETS[source]?.(rig, sourceSettings as never, band);
  let hz = band.from;
  tuneSet?.(hz);

  const hasKnob = 'knobA' in gpios;
  return {
    hasKnob,
    turn(clicks) {
      if (hasKnob)
        return turnKnob(board, gpios.knobA, gpios.knobB, {
          clicks,
          clicksASecond: CLICKS_A_SECOND,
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
