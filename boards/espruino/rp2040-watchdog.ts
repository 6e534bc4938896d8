import { board } from './board.js';
import { CLEAR_BITS } from './rp2040.js';

declare function poke32(address: number, word: number): void;
declare const USB: { isConnected(): boolean };
declare const E: {
  enableWatchdog(seconds: number): void;
  on(event: 'kill', listener: () => void): void;
};

const WATCHDOG_CTRL = 0x40058000;
const ENABLE = 1 << 30;
/** Nearly the longest that the chip has. Espruino feeds it between scripts, and in storage work. */
const TIMEOUT_SECONDS = 8;
const LOOK_MS = 500;

/**
 * Restarts a board that hangs, but only while no computer has its port open, so that an upload, a
 * slow line at the REPL and the next program are safe. Only this chip's watchdog can be turned off.
 */
export function guardWhileAlone(): void {
  let isArmed = false;
  function arm(on: boolean): void {
    if (on === isArmed) return;
    if ((isArmed = on)) E.enableWatchdog(TIMEOUT_SECONDS);
    else poke32(WATCHDOG_CTRL + CLEAR_BITS, ENABLE);
  }
  board.setInterval(() => arm(!USB.isConnected()), LOOK_MS);
  E.on('kill', () => arm(false));
}
