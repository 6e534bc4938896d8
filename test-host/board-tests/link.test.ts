import { describe, expect, it, vi } from 'vitest';
import { openEmulator } from '../../cli/sim/emulator.js';
import { findBoard } from '../../toolkit/config/boards.js';
import { BoardRepl } from '../../toolkit/flash/board-repl.js';
import { upload } from '../../toolkit/flash/upload.js';
import { cable, cutIn, noisy } from '../tests/cli/cable.js';

const TIMEOUT_MS = 120_000;
const OLD =
  'global.mark = "old"; global.ticks = 0; setInterval(() => console.log("tick", ++ticks), 20)';
const programOf = (mark, bytes = 400) =>
  `/* ${'a\n'.repeat(bytes / 2)} */ global.mark = "${mark}";`;

function boot(runtime, program = OLD) {
  const board = openEmulator({ runtime, program });
  board.powerOn();
  board.run(700);
  return board;
}

/** Plugs a running board in for the length of one job. */
async function plugged(board, job, tamper?) {
  const { link, far } = cable(TIMEOUT_MS, tamper);
  const running = board.bridge(far);
  try {
    return await job(link);
  } finally {
    await link.close();
    await running;
  }
}

const noReopening = () => expect.unreachable('the port was opened again');

function markAfterPowerOn(board) {
  board.powerOn();
  board.run(700);
  return board.type('console.log(mark)').split('\n')[0];
}

describe.each([
  { runtime: 'kaluma', id: 'pico', other: 'espruino-rp2040', bytes: 1100 },
  { runtime: 'espruino', id: 'espruino-rp2040', other: 'pico', bytes: 200 },
] as const)('the link to real $runtime', ({ runtime, id, other, bytes }) => {
  const flash = (board, mark, tamper?, boardId: string = id) =>
    plugged(
      board,
      async (link) => {
        await upload(link, noReopening, {
          board: findBoard(boardId),
          code: programOf(mark, bytes),
        });
      },
      tamper,
    );

  it('is cut in each write of an upload, and the next upload succeeds', async () => {
    const board = boot(runtime);
    let write = 0;
    for (; await flash(board, 'cut', cutIn(write)).catch((error) => error); write++) {
      await flash(board, `after ${write}`);
      expect(markAfterPowerOn(board)).toBe(`after ${write}`);
    }
    expect(write).toBeGreaterThanOrEqual(8);
  });

  it('loses its power in the middle, and the next upload succeeds', async () => {
    const board = boot(runtime);
    const pullPlug = (bytes, _, cut) => {
      if (bytes.length > 300 && board.flashOperations > 1 && pieces++)
        void (board.powerOff(), cut());
      return bytes;
    };
    let pieces = 0;
    const job = { board: findBoard(id), code: programOf('cut', 4000) };
    await expect(
      plugged(board, (link) => upload(link, noReopening, job), pullPlug),
    ).rejects.toThrow(/sending stopped at [1-9]\d?%: .* disconnected/);
    board.powerOn();
    await flash(board, 'new');
    expect(markAfterPowerOn(board)).toBe('new');
  });

  // Espruino's RP2040 port reads USB only between scripts, so Ctrl-C cannot reach one.
  it.runIf(runtime === 'kaluma')('breaks into a program that never lets go', async () => {
    const board = boot(runtime, 'setTimeout(() => { for (;;) global.mark = "old"; }, 300)');
    await flash(board, 'new');
    expect(markAfterPowerOn(board)).toBe('new');
  });

  it('never passes a damaged program', async () => {
    const board = boot(runtime);
    const flashed = flash(board, 'new', noisy(1));
    if (runtime === 'espruino') return expect(flashed).rejects.toThrow('arrived damaged');
    await flashed;
    expect(markAfterPowerOn(board)).toBe('new');
  });

  it('refuses a program for the other runtime, and erases nothing', async () => {
    const board = boot(runtime);
    const before = board.flashOperations;
    await expect(flash(board, 'new', undefined, other)).rejects.toThrow(
      new RegExp(`runs ${runtime} \\d.* nothing was written. Use ⟦board ${id}⟧`, 'i'),
    );
    expect(board.flashOperations).toBe(before);
  });

  it('gives a REPL beside a program that prints, and leaves that running', async () => {
    let printed = '';
    await plugged(boot(runtime), async (link) => {
      const repl = new BoardRepl(link, (text) => (printed += text));
      const replies = await Promise.all(['6 * 7', 'nothing'].map((line) => repl.type(line)));
      expect(replies).toEqual(['42', expect.stringContaining('ReferenceError')]);
      if (runtime === 'kaluma') {
        const endless = repl.type('console.log("looping"); for (;;) ticks = ticks;');
        await vi.waitUntil(() => printed.includes('looping\n'), TIMEOUT_MS);
        repl.interrupt();
        await endless;
      }
      printed = '';
      await vi.waitUntil(() => printed.split('\n').length > 3, TIMEOUT_MS);
    });
    expect(printed).toMatch(/^(tick \d+\n)+$/);
  });
});
