// Espruino empties the UART's 32 bytes only between scripts, which loses a long reply. So this
// works the UART's registers itself, and DMA moves each byte to a ring.
import { LOST, type OpenSerial } from '../parts.js';
import { board } from './board.js';
import {
  CLEAR_BITS,
  DMA_BASE,
  DMA_CHANNEL_STRIDE,
  GPIO0_CTRL,
  SERIAL_DMA_CHANNEL,
  SET_BITS,
  SYSTEM_HZ,
} from './rp2040.js';

/** A list goes to consecutive registers. */
declare function poke32(address: number, words: number | number[]): void;
declare function peek32(address: number): number;
declare const E: {
  memoryArea(address: number, length: number): string;
  on(event: 'kill', listener: () => void): void;
};

const RESETS = 0x4000c000;
const RESET_UART0 = 1 << 22;
const FUNCSEL_UART = 2;

const UART0_BASE = 0x40034000;
const UART_STRIDE = 0x4000;
/** FBRD, LCR_H and CR follow it. */
const UARTIBRD = 0x24;
const UARTRIS = 0x3c;
const UARTICR = 0x44;
const UARTDMACR = 0x48;
const EIGHT_BITS_AND_FIFOS = 0x70;
const STP2 = 0x08;
const SEND_AND_RECEIVE = 0x301;
const RXDMAE = 1;
/** Framing, parity, break and overrun. */
const ERRORS = 0x780;

/** The end of the USB controller's memory, which Espruino neither uses nor moves. */
const RING = 0x50100e00;
const RING_BITS = 9;
const RING_BYTES = 1 << RING_BITS;
/** The rest is for what comes while these are copied. */
const SAFE_BYTES = RING_BYTES - 64;

const DMA_READ_ADDR = DMA_BASE + SERIAL_DMA_CHANNEL * DMA_CHANNEL_STRIDE;
const DMA_TRANS_COUNT = DMA_READ_ADDR + 0x08;
const DMA_CHAN_ABORT = DMA_BASE + 0x444;
const DREQ_UART0_RX = 21;
/** Enabled, bytes, the target counting up within the ring, and chained to itself, which means to none. */
const DMA_TO_RING = 1 | (1 << 5) | (RING_BITS << 6) | (1 << 10) | (SERIAL_DMA_CHANNEL << 11);
/** Whole rings. A channel stops at the end of its count, which here takes a day or more. */
const BYTES_A_RUN = 1 << 30;

export const openSerial: OpenSerial = ({ tx, rx, baudRate, stopBitCount }) => {
  const index = (((tx as number) + 4) >> 3) & 1;
  const uart = UART0_BASE + index * UART_STRIDE;
  const divider = Math.round((4 * SYSTEM_HZ) / baudRate);
  const control = DMA_TO_RING | ((DREQ_UART0_RX + 2 * index) << 15);
  /** The channel's count when bytes were last taken. */
  let left = 0;
  function startRun(): void {
    poke32(DMA_READ_ADDR, [uart, RING, (left = BYTES_A_RUN), control]);
  }

  poke32(RESETS + SET_BITS, RESET_UART0 << index);
  poke32(RESETS + CLEAR_BITS, RESET_UART0 << index);
  board.input(rx, 1);
  [tx, rx].forEach((pin) => poke32(GPIO0_CTRL + 8 * (pin as number), FUNCSEL_UART));
  poke32(uart + UARTDMACR, RXDMAE);
  startRun();
  poke32(uart + UARTIBRD, [
    divider >> 6,
    divider & 63,
    EIGHT_BITS_AND_FIFOS | (stopBitCount > 1 ? STP2 : 0),
    SEND_AND_RECEIVE,
  ]);
  // The channel would outlive this program, and take the next one's bytes.
  E.on('kill', () => poke32(DMA_CHAN_ABORT, 1 << SERIAL_DMA_CHANNEL));

  function takeFromRing(count: number): string {
    const from = -left & (RING_BYTES - 1);
    const over = from + count - RING_BYTES;
    if (!(left -= count)) startRun();
    if (count > SAFE_BYTES || peek32(uart + UARTRIS) & ERRORS) {
      poke32(uart + UARTICR, ERRORS);
      return LOST;
    }
    return over > 0
      ? E.memoryArea(RING + from, count - over) + E.memoryArea(RING, over)
      : E.memoryArea(RING + from, count);
  }

  return {
    send(bytes) {
      for (let i = 0; i < bytes.length; i++) poke32(uart, bytes.charCodeAt(i));
    },
    take() {
      const count = left - peek32(DMA_TRANS_COUNT);
      return count ? /*#__NOINLINE__*/ takeFromRing(count) : '';
    },
  };
};
