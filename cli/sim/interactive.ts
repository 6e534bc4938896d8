import { once } from 'node:events';
import { clearLine, createInterface, cursorTo, type Key } from 'node:readline';
import { enterLine } from '../../toolkit/sim/controls.js';
import type { Session, SimScreen } from '../../toolkit/sim/session.js';
import { messageOf } from '../../toolkit/user-error.js';
import { pinnedScreen } from './screens.js';

const FRAME_MS = 40;
/** How long each key holds the button: a press, a hold, and a long hold. */
const PUSH_MS: Record<string, number> = { tab: 100, pagedown: 1000, pageup: 3200 };
const RADIO_KEYS = '←→ turn, Tab press, PgDn/PgUp hold 1/3 s; radio.help(); ';

/** A session, with what can be done to it from outside. */
export interface Simulation {
  session: Session;
  /** The demo. Each step returns how many ms to run after it. */
  steps: (() => number)[];
}

export interface Interaction {
  screen: SimScreen;
  /** Plays a simulation in real time, in place of the last. */
  play(simulation: Simulation): void;
  /** Settles when the user has left. */
  ended: Promise<void>;
  /** Gives the terminal back. */
  leave(): Promise<void>;
}

/** Takes over the terminal, for a picture, keys and REPL lines. */
export function interact({
  stdin: input,
  stdout: output,
}: Pick<NodeJS.Process, 'stdin' | 'stdout'> = process): Interaction {
  const repl = createInterface({ input, output, completer: () => [[], ''] });
  let isOpen = true;
  const aboveText = (print: () => void) => {
    cursorTo(output, 0);
    clearLine(output, 0);
    print();
    if (isOpen) repl.prompt(true);
  };
  let current: Simulation | undefined;
  const caption = () => `${current?.session.hands ? RADIO_KEYS : ''}.help; Ctrl-D quits`;
  const screen = pinnedScreen(output, caption, aboveText);
  /** What the hands or the demo have still to do, one thing after another. */
  let pending: Simulation['steps'] = [];
  let demoIsOn = true;
  let busyMs = 0;

  input.on('keypress', (_: string, { name = '' }: Key) => {
    if (demoIsOn) pending = [];
    demoIsOn = false;
    const hands = current?.session.hands;
    if (!hands || repl.line) return;
    if (name === 'left' || name === 'right')
      pending.push(() => hands.turn(name === 'left' ? -1 : 1));
    if (name in PUSH_MS) pending.push(() => hands.push(PUSH_MS[name]) + FRAME_MS);
  });
  repl.on('line', (line) => {
    try {
      if (current) enterLine(current.session, line);
    } catch (error) {
      screen.print(`error: ${messageOf(error)}`);
    }
    repl.prompt();
  });
  const timer = setInterval(() => {
    if (busyMs <= 0) busyMs = pending.shift()?.() ?? 0;
    busyMs -= FRAME_MS;
    current?.session.run(FRAME_MS);
  }, FRAME_MS);

  const ended = once(repl, 'close').then(() => {
    isOpen = false;
    clearInterval(timer);
    screen.close();
  });

  repl.prompt();
  return {
    screen,
    play(simulation) {
      current = simulation;
      pending = demoIsOn ? simulation.steps : [];
      simulation.session.screen = screen;
    },
    ended,
    leave() {
      if (isOpen) repl.close();
      return ended;
    },
  };
}
