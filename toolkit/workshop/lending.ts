// What `ccb-lcd web` lends the page that it serves, and how the two talk.
import { parse, stringify } from 'devalue';
import type { Recipe } from '../config/project.js';
import type { PlayerEvents, Playing } from '../sim/player.js';
import { UserError } from '../user-error.js';
import type { Built, Host, SimOrder, Wishes } from './host.js';

/** The attribute by which a page knows that the command has served it. */
export const LENDER_MARK = 'data-lent';

export interface Greeting {
  wishes: Wishes;
  work?: string;
  /** Its flags ask for a simulator that only Node has. */
  simulates: boolean;
}

export interface Lender extends Pick<Host, 'keepWork' | 'save'>, Playing {
  greet(): Greeting;
  buildProgram(board: string): Promise<Built>;
  /** Gives whether some chip has its keys wired. */
  simulate(order: SimOrder): Promise<boolean>;
  listPorts(): Promise<string[]>;
  /** Gives the name of the one port that fits the board. */
  findPort(board: string): Promise<string>;
  openPort(name: string, board: string): Promise<void>;
  write(bytes: Uint8Array): void;
  closePort(): Promise<void>;
}

export interface Borrower extends PlayerEvents {
  receive(bytes: Uint8Array): void;
  portEnded(): void;
  /** Another tab has changed the work. */
  workChanged(text: string): void;
  /** With `--watch`, a file has been saved. */
  edited(beginning: Recipe): void;
}

export const BORROWER_EVENTS: (keyof Borrower)[] = [
  'print',
  'picture',
  'receive',
  'portEnded',
  'workChanged',
  'edited',
];

/** An error crosses as its message alone. */
export const ON_THE_WIRE = {
  serialize: (message: unknown): string =>
    stringify(message, { Error: (value) => value instanceof Error && [value.message] }),
  deserialize: (text: string): unknown => parse(text, { Error: ([says]) => new UserError(says) }),
  /** A build or an emulated board may take minutes. */
  timeout: -1,
};
