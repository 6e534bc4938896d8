// What `keys()` does, for a chip that scans keys and for a faceplate with ladders.
import type { ReadLevel } from '../../boards/parts.js';
import type { Pin } from '../../lib/board.js';
import { watchKeysOn } from '../../lib/display/keys.js';
import { learnLadder, type LearntLadder } from '../ladder/learn.js';
import type { Workbench } from './workbench.js';

const POLL_MS = 30;

export function printKeys(bench: Workbench): void {
  watchKeysOn(bench.open, bench.lcd(), (key, pressed) =>
    bench.shell.log(`key ${key} ${pressed ? 'down' : 'up'}`),
  );
}

export function learnKeys(bench: Workbench, pins: Pin[], readLevel: ReadLevel): void {
  const ladders = pins.map((): LearntLadder => ({ rest: 0, keys: {} }));
  const learners = ladders.map((ladder) => learnLadder(ladders, ladder));
  bench.shell.log('Hold each key until its number comes. allOff() ends this.');
  bench.animate(POLL_MS, () =>
    pins.forEach((pin, i) => {
      const key = learners[i](readLevel(pin));
      if (key)
        bench.shell.log(`key ${key}. For your config: "ladders": ${JSON.stringify(ladders)}`);
    }),
  );
}
