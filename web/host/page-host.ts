import type { BoardSpec } from '../../toolkit/config/boards.js';
import type { Recipe } from '../../toolkit/config/project.js';
import type { Host, Port } from '../../toolkit/workshop/host.js';

export type Ports =
  | {
      kind: 'typed';
      list(): Promise<string[]>;
      find(name: string, board: BoardSpec): Promise<Port>;
    }
  /** It must be asked during a click. */
  | { kind: 'picked'; pick(): Promise<Port> }
  | { kind: 'none'; why: string };

export interface PageHost extends Host {
  ports: Ports;
}

export interface HostEvents {
  workChanged(text: string): void;
  edited(beginning: Recipe): void;
  /** The command that served the page has ended. */
  stopped(): void;
}
