import type { OpenSerial } from '../parts.js';
import { serialOn } from '../pio/serial.js';
import { pio } from './pio.js';

/**
 * On PIO, because Kaluma's UART can hang the board: its interrupt may take the last byte of a reply
 * just as the event loop starts a blocking read of it.
 */
export const openSerial: OpenSerial = (line) => serialOn(pio, line);
