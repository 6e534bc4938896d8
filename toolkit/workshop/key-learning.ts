import { learnLadder, type LearntLadder } from '../../firmware/ladder/learn.js';
import { LADDER_ROLES } from '../config/boards.js';
import { resolvePins } from '../config/pins.js';
import { sleep } from '../flash/link.js';
import { UserError } from '../user-error.js';
import type { Bench } from './bench.js';
import type { Draft } from './draft.js';

const POLL_MS = 20;

/** Learns the keys of a connected faceplate's ladders, as the user presses them. */
export class KeyLearning {
  /** The key that was last pressed. */
  lastKey?: number;
  private ladders?: LearntLadder[];

  constructor(
    private readonly draft: Draft,
    private readonly changed: () => void,
  ) {}

  get isLearning(): boolean {
    return !!this.ladders;
  }

  /** The keys that were learnt before are kept until the first is pressed. */
  async learn(bench: Bench, count: number): Promise<void> {
    const { draft } = this;
    const roles = LADDER_ROLES.slice(0, count);
    const pins = resolvePins(draft.board, roles, draft.rest.pins);
    const ladders = (this.ladders = roles.map(() => ({ rest: 0, keys: {} })));
    const learners = ladders.map((ladder) => learnLadder(ladders, ladder));
    this.lastKey = undefined;
    try {
      while (this.ladders === ladders) {
        for (const [i, role] of roles.entries()) {
          const key = learners[i](await readLevel(bench, JSON.stringify(pins[role])));
          if (!key || this.ladders !== ladders) continue;
          this.lastKey = key;
          draft.set(['ladders'], structuredClone(ladders));
          this.changed();
        }
        await sleep(POLL_MS);
      }
    } finally {
      if (this.ladders === ladders) this.stop();
    }
  }

  stop(): void {
    this.ladders = undefined;
  }
}

async function readLevel(bench: Bench, pin: string): Promise<number> {
  const reply = await bench.ask(`Math.round(1000*analogRead(${pin}))`);
  if (/^\d+$/.test(reply.trim())) return Number(reply);
  throw new UserError(`the board answered: ${reply}`);
}
