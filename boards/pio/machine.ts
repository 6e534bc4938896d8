// The little that the PIO programs need from a runtime. They are assembled by hand, because
// Kaluma's assembler gets `mov x, null` wrong and Espruino has none.
import type { Board, Pin } from '../../lib/board.js';
import { fail } from '../../lib/check.js';

export interface PioProgram {
  /** Names it in errors. */
  purpose: string;
  code: number[];
  /** The machine runs at this rate, or the next one below. */
  hz: number;
  /** Where it goes on after its last instruction. The first if absent. */
  loopsTo?: number;
  /** The pins that `out`, `set` and side-set drive. With these it also pulls by itself, from a FIFO of eight. */
  outputs?: { outPin: number; setPin: number; sidePin: number };
  /** These stay inputs. */
  inPin?: number;
  jumpPin?: number;
  /** It runs on two machines of one block, each with a FIFO of eight to push to. On Kaluma only. */
  needsTwin?: boolean;
}

/** A state machine that has been set up, and not yet started. It shifts to the right. */
export interface Machine {
  /** Where its program is in instruction memory, to be added to the target of a jump. */
  origin: number;
  twin?: Machine;
  putWord(word: number): void;
  /** Only when there is one. */
  takeWord(): number;
  execute(instruction: number): void;
  /** Sets one of its output pins by hand. */
  forcePin(pin: number, level: number): void;
  waitingToSend(): number;
  waitingToRead(): number;
  /** Makes packets, and a routine that queues each one whose bit is set in its argument. */
  openFeed(words: number, count: number): { packets: Uint32Array[]; feed(which: number): void };
  run(): void;
  /** Stops it and gives it back. */
  free(): void;
}

export interface Pio {
  board: Board;
  systemHz(): number;
  gpioOf(pin: Pin): number;
  claim(program: PioProgram, divider: number): Machine;
}

export const PUSH = 0x8000;
export const FIFO_DEPTH = 4;
const MAX_DIVIDER = 0xffff;

export function claimMachine(pio: Pio, program: PioProgram): Machine {
  const divider = Math.ceil(pio.systemHz() / program.hz);
  if (divider > MAX_DIVIDER) {
    fail(`PIO cannot run ${program.purpose} that slowly on this board; raise clockHz`);
  }
  return pio.claim(program, divider);
}

export const noRoomFor = (program: PioProgram, machineIsFree: boolean): never =>
  fail(
    machineIsFree
      ? `no PIO instruction memory is free for ${program.purpose}; switch the board off and on`
      : `no PIO state machine is free for ${program.purpose}; close something that uses one`,
  );
