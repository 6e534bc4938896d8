import {
  FIFO_DEPTH,
  noRoomFor,
  PUSH,
  type Machine,
  type Pio,
  type PioProgram,
} from '../pio/machine.js';
import { board as pinsAndTime } from './board.js';

declare interface Rp2 {
  StateMachine: { ids: number[] };
}

type NativeCall = (pio: number, machineOrCode: unknown, a?: unknown, b?: unknown) => number;

declare function require(name: 'rp2'): Rp2;
declare const process: { binding: ((id: number) => Record<string, NativeCall>) & { rp2: number } };
declare const board: { name: string };

const PULL = 0x80a0;
const MOV_ISR_OSR = 0xa0c7;
const JOIN_TX = 1;
const JOIN_RX = 2;
const LEDGER_MACHINE = 3;
/** The first block first, and the machines that keep a ledger last. */
const PREFERRED = [0, 1, 2, 4, 5, 6, 3, 7];
/**
 * On a Pico W the Wi-Fi driver holds machine 4, though Kaluma lists it as free. Filling the rest of
 * that block first leaves the other whole, for a long program.
 */
const PREFERRED_WITH_WIFI = [5, 6, 0, 1, 2, 7, 3];

/** Kaluma does not tell its clock. An unknown board counts as the faster, which errs towards slow. */
const systemHz = (): number => (board.name === 'pico' || board.name === 'pico-w' ? 125e6 : 150e6);

/** Kaluma's own StateMachine cannot reuse a loaded program, and doubles the cost of a call. */
const nativeCall = (id: number, name: string): ((a?: unknown, b?: unknown) => number) =>
  process.binding(process.binding.rp2)[`pio_sm_${name}`].bind(undefined, id >> 2, id & 3);

function machineAt(id: number, origin: number): Machine {
  const setPins = nativeCall(id, 'set_pins');
  return {
    origin,
    putWord: nativeCall(id, 'put'),
    takeWord: nativeCall(id, 'get'),
    execute: nativeCall(id, 'exec'),
    forcePin: (pin, level) => setPins(level << pin, 1 << pin),
    waitingToSend: nativeCall(id, 'txfifo'),
    waitingToRead: nativeCall(id, 'rxfifo'),
    openFeed(words, count) {
      // `put` sends the whole buffer behind a typed array, so each packet has its own.
      const packets: Uint32Array[] = [];
      while (packets.length < count) packets.push(new Uint32Array(words));
      const nativePut = process.binding(process.binding.rp2).pio_sm_put;
      function feed(which: number): void {
        // With locals and an unbound call, a pass is about quick enough to keep a 3 MHz bus fed.
        const put = nativePut;
        const block = id >> 2;
        const machine = id & 3;
        const all = packets;
        for (let i = 0; which; i++, which >>= 1) if (which & 1) put(block, machine, all[i]);
      }
      return { packets, feed };
    },
    run: () => nativeCall(id, 'set_enabled')(true),
    free() {
      nativeCall(id, 'set_enabled')(false);
      require('rp2').StateMachine.ids.unshift(id);
    },
  };
}

/**
 * Loads a program into a PIO block once per power-up, and returns its offset, or -1 with no room.
 *
 * `.load` forgets all that scripts knew, but frees no instruction memory. So the block keeps its own
 * record, of hashes and offsets, in the receive FIFO of the machine that Kaluma hands out last.
 */
function load(block: number, program: PioProgram, free: number[]): number {
  const hash = program.code.reduce((sum, word) => (sum * 31 + word) % 0x1fffff, 1);
  const ledgerId = block * 4 + LEDGER_MACHINE;
  const ledger = free.includes(ledgerId) ? machineAt(ledgerId, 0) : undefined;
  const entries: number[] = [];
  while (ledger && ledger.waitingToRead() && entries.length < 2 * FIFO_DEPTH)
    entries.push(ledger.takeWord());

  const known = entries.find((entry) => entry >>> 5 === hash);
  const rp2 = process.binding(process.binding.rp2);
  const offset = known ? known & 31 : rp2.pio_add_program(block, new Uint16Array(program.code));
  if (!known && offset >= 0) entries.push((hash << 5) | offset);

  if (ledger) {
    nativeCall(ledgerId, 'clear_fifos')();
    entries.slice(-FIFO_DEPTH).forEach((entry) => {
      ledger.putWord(entry);
      [PULL, MOV_ISR_OSR, PUSH].forEach((instruction) => ledger.execute(instruction));
    });
  }
  return offset;
}

/** The options of Kaluma's StateMachine. One that is undefined keeps its default. */
declare interface MachineOptions {
  freq: number;
  offset: number;
  wrap: number;
  wrapTarget?: number;
  inBase?: number;
  jmpPin?: number;
  outBase?: number;
  setBase?: number;
  sidesetBase?: number;
  sideset: boolean;
  sidesetOpt: boolean;
  autopull: boolean;
  fifoJoin?: number;
}

function optionsFor(program: PioProgram, origin: number, divider: number): MachineOptions {
  const outputs = program.outputs;
  return {
    // Kaluma rounds the divider down, so ask for a rate that divides to this one.
    freq: Math.floor(systemHz() / divider),
    offset: origin,
    wrap: program.code.length - 1,
    wrapTarget: program.loopsTo,
    inBase: program.inPin,
    jmpPin: program.jumpPin,
    outBase: outputs && outputs.outPin,
    setBase: outputs && outputs.setPin,
    sidesetBase: outputs && outputs.sidePin,
    sideset: !!outputs,
    sidesetOpt: true,
    autopull: !!outputs,
    fifoJoin: program.needsTwin ? JOIN_RX : outputs && JOIN_TX,
  };
}

export const pio: Pio = {
  board: pinsAndTime,
  systemHz,
  gpioOf: (pin) => pin as number,
  claim(program, divider) {
    const free = require('rp2').StateMachine.ids;
    const order = board.name.endsWith('-w') ? PREFERRED_WITH_WIFI : PREFERRED;
    const candidates = order.filter((id) => free.includes(id));
    const freeIn = (block: number) => candidates.filter((id) => id >> 2 === block);
    const roomy = candidates.filter((id) => !program.needsTwin || freeIn(id >> 2).length > 1);
    let origin = -1;
    const first = roomy.find((id) => (origin = load(id >> 2, program, free)) >= 0);
    if (first === undefined) return noRoomFor(program, roomy.length > 0);
    const take = (id: number) => {
      free.splice(free.indexOf(id), 1);
      nativeCall(id, 'init')(optionsFor(program, origin, divider));
      return machineAt(id, origin);
    };
    const machine = take(first);
    if (program.needsTwin) {
      // Twins from before `.load` still run, and would take these two's turns.
      freeIn(first >> 2).forEach((id) => nativeCall(id, 'set_enabled')(false));
      machine.twin = take(freeIn(first >> 2)[1]);
    }
    return machine;
  },
};
