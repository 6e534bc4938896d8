import type { BoardSpec } from '../config/boards.js';

/** The names of a Pico's pins, from pin 1. A Pico W and a Pico 2 have the same. */
export const PICO_HEADER = (
  'GP0 GP1 GND GP2 GP3 GP4 GP5 GND GP6 GP7 GP8 GP9 GND GP10 GP11 GP12 GP13 GND GP14 GP15 ' +
  'GP16 GP17 GND GP18 GP19 GP20 GP21 GND GP22 RUN GP26 GP27 AGND GP28 VREF 3V3 3V3_EN GND VSYS VBUS'
).split(' ');

/** For a pin's or a rail's name. Undefined on another board, whose pins have their names beside them. */
export const headerNumber = (board: BoardSpec, name: string): number | undefined =>
  (board.chipFamily && PICO_HEADER.lastIndexOf(name === '5V' ? 'VBUS' : name) + 1) || undefined;
