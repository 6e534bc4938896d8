// Espruino has no PIO module, so this works the RP2040's registers, under their datasheet names.
import { fail } from '../../lib/check.js';
import { noRoomFor, type Machine, type Pio, type PioProgram } from '../pio/machine.js';
import { board } from './board.js';
import {
  BUS_DMA_CHANNEL,
  CLEAR_BITS,
  DMA_BASE,
  DMA_CHANNEL_STRIDE,
  GPIO0_CTRL,
  SET_BITS,
  SYSTEM_HZ,
} from './rp2040.js';

/** A list goes to consecutive registers. */
declare function poke32(address: number, words: number | number[]): void;
declare function peek32(address: number): number;
declare const E: { getAddressOf(buffer: ArrayBuffer, flat: true): number };
declare const process: { env: { BOARD: string } };

const PIO0_BASE = 0x50200000;
const BLOCK_STRIDE = 0x100000;
const FLEVEL = 0x0c;
const TXF0 = 0x10;
const RXF0 = 0x20;
const INSTR_MEM0 = 0x48;
const SM0_CLKDIV = 0xc8;
const MACHINE_STRIDE = 0x18;
/** From a machine's CLKDIV. */
const SHIFTCTRL = 0x08;
const INSTR = 0x10;
const PINCTRL = 0x14;
const SM_RESTART = 0x10;

const SIDE_EN = 1 << 30;
const FJOIN_TX = 1 << 30;
const SHIFT_RIGHT = 3 << 18;
const AUTOPULL = 1 << 17;
const ONE_SET_PIN = 1 << 26;
const ONE_OUT_PIN = 1 << 20;
/** The pin, and the bit that says whether an instruction sets it. */
const OPTIONAL_SIDE_PIN = 2 << 29;
const SET_PINS = 0xe000;
const SET_PINDIRS = 0xe080;

const FUNCSEL_PIO0 = 6;
const MEMORY_WORDS = 32;

const DMA_READ_ADDR = DMA_BASE + BUS_DMA_CHANNEL * DMA_CHANNEL_STRIDE;
const DMA_CTRL_TRIG = DMA_READ_ADDR + 0x0c;
/** Enabled, whole words, the source counting up, and chained to itself, which means to none. */
const DMA_TO_ONE_REGISTER = 1 | (2 << 2) | (1 << 4) | (BUS_DMA_CHANNEL << 11);
const DMA_BUSY = 1 << 24;
/** Espruino keeps a smaller buffer in scattered pieces. */
const FLAT_WORDS = 16;

/** For each PIO block: the words loaded, where each program starts, and a bit for each machine in use. */
const blocks: { used: number; origins: Record<string, number>; busy: number }[] = [];

/** The offset of a program in a block, or -1 if there is no room. */
function load(index: number, code: number[]): number {
  const base = PIO0_BASE + index * BLOCK_STRIDE;
  // Machines may still be running from before `load()`.
  if (!blocks[index]) poke32(base, 0);
  const block = (blocks[index] = blocks[index] || { used: 0, origins: {}, busy: 0 });
  const key = code.join();
  if (block.origins[key] === undefined) {
    const origin = block.used;
    if (origin + code.length > MEMORY_WORDS) return -1;
    const isJump = (word: number) => word >> 13 === 0;
    poke32(
      base + INSTR_MEM0 + 4 * origin,
      code.map((word) => (isJump(word) ? word + origin : word)),
    );
    block.origins[key] = origin;
    block.used += code.length;
  }
  return block.origins[key];
}

/** DMA waits for room in the FIFO, at any clock, and runs no script between words. */
function feedOf(fifo: number, request: number, words: number, count: number) {
  const buffer = new ArrayBuffer(4 * Math.max(FLAT_WORDS, words * count));
  const addressNow = E.getAddressOf.bind(E, buffer, true);
  if (!addressNow()) fail('too little memory is left for the PIO bus');
  const packets: Uint32Array[] = [];
  while (packets.length < count)
    packets.push(new Uint32Array(buffer, 4 * words * packets.length, words));
  const control = DMA_TO_ONE_REGISTER | (request << 15);
  const all = (1 << count) - 1;

  function send(first: number, length: number): void {
    poke32(DMA_READ_ADDR, [addressNow() + 4 * first, fifo, length, control]);
    // The picture must not change, nor its buffer move, while DMA reads it.
    while (peek32(DMA_CTRL_TRIG) & DMA_BUSY);
  }
  function feed(which: number): void {
    if (which === all) return send(0, words * count);
    for (let first = 0; which; first += words, which >>= 1) if (which & 1) send(first, words);
  }
  return { packets, feed };
}

function setUp(
  index: number,
  number: number,
  origin: number,
  program: PioProgram,
  divider: number,
): Machine {
  const base = PIO0_BASE + index * BLOCK_STRIDE;
  const registers = base + SM0_CLKDIV + number * MACHINE_STRIDE;
  const outputs = program.outputs;
  const wrap =
    ((origin + program.code.length - 1) << 12) | ((origin + (program.loopsTo || 0)) << 7);
  const pinControl = outputs
    ? OPTIONAL_SIDE_PIN |
      ONE_SET_PIN |
      ONE_OUT_PIN |
      (outputs.sidePin << 10) |
      (outputs.setPin << 5) |
      outputs.outPin
    : (program.inPin || 0) << 15;
  const execute = poke32.bind(undefined, registers + INSTR);
  const setOn = (pin: number, instruction: number) => {
    poke32(registers + PINCTRL, ONE_SET_PIN | (pin << 5));
    execute(instruction);
    poke32(registers + PINCTRL, pinControl);
  };

  // A change of the FIFOs' joining empties them.
  poke32(registers + SHIFTCTRL, outputs ? 0 : FJOIN_TX);
  poke32(registers, [
    divider << 16,
    (outputs ? SIDE_EN : 0) | ((program.jumpPin || 0) << 24) | wrap,
    SHIFT_RIGHT | (outputs ? FJOIN_TX | AUTOPULL : 0),
  ]);
  poke32(registers + PINCTRL, pinControl);
  poke32(base + SET_BITS, SM_RESTART << number);
  execute(origin);
  (outputs ? [outputs.setPin, outputs.sidePin, outputs.outPin] : []).forEach((pin) => {
    setOn(pin, SET_PINS);
    setOn(pin, SET_PINDIRS | 1);
    poke32(GPIO0_CTRL + 8 * pin, FUNCSEL_PIO0 + index);
  });

  return {
    origin,
    execute,
    putWord: (word) => poke32(base + TXF0 + 4 * number, word),
    takeWord: peek32.bind(undefined, base + RXF0 + 4 * number),
    forcePin: (pin, level) => setOn(pin, SET_PINS | level),
    waitingToSend: () => (peek32(base + FLEVEL) >> (8 * number)) & 15,
    waitingToRead: () => (peek32(base + FLEVEL) >> (8 * number + 4)) & 15,
    openFeed: (words, count) => feedOf(base + TXF0 + 4 * number, 8 * index + number, words, count),
    run: () => poke32(base + SET_BITS, 1 << number),
    free() {
      poke32(base + CLEAR_BITS, 1 << number);
      blocks[index].busy &= ~(1 << number);
    },
  };
}

export const pio: Pio = {
  board,
  systemHz: () => SYSTEM_HZ,
  gpioOf: (pin) => Number(board.findPin(pin)),
  claim(program, divider) {
    if (process.env.BOARD !== 'ESPR_RP2040_PICO') {
      fail(`${program.purpose} needs the PIO of an RP2040, which ${process.env.BOARD} lacks`);
    }
    let machineIsFree = false;
    for (let id = 0; id < 8; id++) {
      const index = id >> 2;
      const number = id & 3;
      if (blocks[index] && (blocks[index].busy >> number) & 1) continue;
      machineIsFree = true;
      const origin = load(index, program.code);
      if (origin < 0) continue;
      blocks[index].busy |= 1 << number;
      return setUp(index, number, origin, program, divider);
    }
    return noRoomFor(program, machineIsFree);
  },
};
