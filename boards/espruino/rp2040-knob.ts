import type { OpenKnob } from '../parts.js';
import { knobOn } from '../pio/knob.js';
import { pio } from './pio.js';

/** Where there is PIO: a fast, bouncing knob gives more edges than setWatch's listener can take. */
export const openKnob: OpenKnob = (a, b) => knobOn(pio, a, b);
