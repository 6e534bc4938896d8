// What the page is handed to work with, by a browser alone or by the command as well.
import type { PanelFile } from '../../lib/panel/panel.js';
import type { SourceMap } from '../build/places.js';
import type { BoardSpec } from '../config/boards.js';
import type { Recipe } from '../config/project.js';
import type { Link } from '../flash/link.js';
import type { PlayerEvents, Playing } from '../sim/player.js';
import type { Hidden } from '../sim/run.js';

/** What to build. With no recipe, it is the user's own program. */
export interface Order {
  board: string;
  recipe?: Recipe;
}

export interface Built {
  code: string;
  map?: SourceMap;
}

export type SimOrder = Order & Hidden;

export interface SimEvents extends PlayerEvents {
  /** It hung, and has been stopped. */
  ended(): void;
}

/** The calls of an object that is on another thread, or in another process. */
export type Remote<Calls> = {
  [Name in keyof Calls]: Calls[Name] extends (...given: infer Given) => infer Result
    ? (...given: Given) => Promise<Awaited<Result>>
    : never;
};

export interface Simulation extends Remote<Playing> {
  /** Whether some chip has its keys wired. */
  hasKeys: boolean;
}

export interface Port {
  name: string;
  /** It is called again after the board has been unplugged, or has rebooted. */
  open(board: BoardSpec, timeoutMs: number): Promise<Link>;
}

export type FileKind = 'panel' | 'config';

export interface Saved {
  /** Nothing was written: the user must agree to replace the file. */
  needsConsent: boolean;
  message: string;
}

/** What the command's flags and its config file ask for. */
export interface Wishes {
  beginning: Recipe;
  /** The name of the config file. */
  configFile: string;
  program?: string;
  port?: string;
  timeoutMs: number;
  hidden?: PanelFile;
  hiddenVariant?: string;
}

export interface Host {
  /** Absent in the file that was opened from the disk. */
  wishes?: Wishes;
  /** What `keepWork` was last given, also in an earlier run. */
  work?: string;
  keepWork(text: string): Promise<void>;
  build(order: Order): Promise<Built>;
  /** Starts a board, in place of any earlier one. */
  simulate(order: SimOrder, events: SimEvents): Promise<Simulation>;
  save(kind: FileKind, name: string, text: string, mayReplace: boolean): Promise<Saved>;
}
