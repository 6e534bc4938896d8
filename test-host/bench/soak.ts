import { soak } from '../soak/soak.js';
import { WORLDS } from '../soak/worlds.js';
import { printTable } from './table.js';

/** The protocols are the same code on both. Kaluma's short tick makes its day slow to simulate. */
const MINUTES = { 'espruino-rp2040': 180, pico: 30 };

export async function benchSoak(): Promise<void> {
  const rows = [];
  let seed = 100;
  for (const [board, minutes] of Object.entries(MINUTES)) {
    for (const world of WORLDS) {
      const { numbers, catchUps, failure } = await soak(world, { board, minutes, seed: ++seed });
      if (failure) process.exitCode = 1;
      const counts = [minutes, seed, numbers, catchUps].map(String);
      rows.push([world.name, board, ...counts, failure ?? 'none']);
    }
  }
  const header = ['Source', 'Board', 'Minutes', 'Seed', 'Numbers shown', 'Caught up', 'Failure'];
  printTable('A harsh day, on the fake clock', header, rows);
}
