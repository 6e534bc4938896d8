// The entry point ccb-lcd/kaluma.
import { watchKeysOn, type KeyListener } from '../../lib/display/keys.js';
import { connectOn, type ConnectOptions } from '../../lib/display/connect.js';
import type { Display } from '../../lib/display/api.js';
import { open } from '../open.js';
import { board } from './board.js';

export { picoPins } from '../presets.js';
export { pioBus } from './pio-bus.js';

/** Sends a blank picture, raises INH, and returns the display. */
export function connect<Options>(setup: ConnectOptions<Options>): Display<Options> {
  return connectOn(board, open, setup).display as Display<Options>;
}

/** Reports each press and release on a chip that scans keys, until the display is closed. */
export function watchKeys(lcd: Pick<Display, 'close'>, listener: KeyListener): void {
  watchKeysOn(open, lcd, listener);
}
