import { soak } from '../soak/soak.js';
import { WORLDS } from '../soak/worlds.js';
import { printTable } from './table.js';

const HOURS = 2;
const BOARDS = ['pico', 'espruino-rp2040'];

export async function benchSoak(): Promise<void> {
  const rows = [];
  for (const [index, world] of WORLDS.entries()) {
    for (const board of BOARDS) {
      const seed = 100 + BOARDS.length * index + BOARDS.indexOf(board);
      const { numbers, catchUps, failure } = await soak(world, {
        board,
        minutes: 60 * HOURS,
        seed,
      });
      if (failure) process.exitCode = 1;
      rows.push([world.name, board, `${seed}`, `${numbers}`, `${catchUps}`, failure ?? 'none']);
    }
  }
  const header = ['Source', 'Board', 'Seed', 'Numbers shown', 'Times caught up', 'Failure'];
  printTable(`${HOURS} harsh hours each, on the fake clock`, header, rows);
}
