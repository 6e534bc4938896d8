import type { SimulatedBoard } from '../../simulator/fake/simulated-board.js';
import type { JsonObject } from '../../toolkit/text/json.js';
import type { History } from './history.js';

/** What a world is given to act with. */
export interface Stage {
  board: SimulatedBoard;
  gpios: Record<string, number>;
  history: History;
  /** Lets time pass, while the glass is watched. */
  wait(ms: number): void;
  /** From the seed. */
  between(low: number, high: number): number;
  pick<Item>(items: readonly Item[]): Item;
  /** Undefined if the glass shows no number. */
  shownHz(): number | undefined;
}

/** A set, and all that can happen to it in a day. */
export interface Happenings {
  events: Record<string, () => void>;
  /** Ends all trouble, and returns what the glass must soon show. */
  calmDown(): number;
  /** The board is about to lose power; has got it back. */
  beforePowerCut?(): void;
  afterPowerCut?(): void;
}

export interface World {
  name: string;
  /** The config's section. */
  radio: JsonObject;
  /** How many of its last digits the glass may be off by. */
  digitsOff?: number;
  /** Wires the set to a board that is still off. */
  setUp(stage: Stage): Happenings;
}
