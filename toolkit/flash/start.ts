import { fromLatin1 } from '../../simulator/latin1.js';
import { Terminal } from '../../simulator/terminal.js';
import { LinkError, type Link } from './link.js';

/** How a runtime is told to run its saved program, and how it shows what came of that. */
export interface StartSigns {
  /** Ends after the echo of its command. */
  load(link: Link): Promise<void>;
  prompt: RegExp;
  /** The last that is heard from a runtime whose console goes to another port. */
  consoleMoved?: RegExp;
  /** The keys that enter `WATCH_CALL`. */
  watchKeys: string;
  /** Takes the prompts out of what was heard, and all that entering `WATCH_CALL` brought. */
  withoutDialogue(heard: string): string;
  /** `heard` has the terminal codes that `printed` lacks. */
  hasUncaughtError(heard: string, printed: string): boolean;
}

export interface Start {
  outcome: 'started' | 'failed' | 'busy' | 'consoleMoved' | 'disconnected';
  /** Whole lines, without terminal codes. */
  printed: string;
}

/** By the board's own clock, so that the program's first timers run before it however slow it is. */
const WATCH_MS = 500;
export const WATCH_CALL = `setTimeout(()=>console.log("<"+"watched>"),${WATCH_MS})`;
// eslint-disable-next-line no-control-regex
const WATCH_ENDED = /(\x1b\[2K\r\x1b\[0m)?<watched>\r?\n/;

/** A program may keep the board for ever, so it gets only a part of the time-out. */
const SHARE_OF_TIMEOUT = 1 / 3;
/** The radio gives the prompt back within a second on an RP2040. */
const LONGEST_TO_PROMPT_MS = 20_000;

function textOf(heard: string): string {
  const terminal = new Terminal();
  terminal.receive(fromLatin1(`${heard}\n`));
  return terminal.printed.replace(/(^|\n)\n+$/, '$1');
}

/** Runs the saved program, and watches it start. What it prints later is left unread on the link. */
export async function watchStart(link: Link, signs: StartSigns): Promise<Start> {
  let heard = '';
  async function hears(sign: RegExp, ms: number): Promise<boolean> {
    const ends = [sign, signs.consoleMoved].flatMap((end) => end?.source ?? []);
    const match = await link.listenFor(new RegExp(ends.join('|'), 'm'), ms);
    if (match) heard += match.input.slice(0, match.index + match[0].length);
    return !!match && sign.test(match[0]);
  }

  const patienceMs = link.timeoutMs * SHARE_OF_TIMEOUT;
  let outcome: Start['outcome'] = 'busy';
  await signs.load(link);
  try {
    if (await hears(signs.prompt, Math.min(patienceMs, LONGEST_TO_PROMPT_MS))) {
      link.send(signs.watchKeys);
      if (await hears(WATCH_ENDED, patienceMs)) outcome = 'started';
    }
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    outcome = 'disconnected';
  }
  if (outcome !== 'started') heard += link.takeUnread();
  if (outcome === 'busy' && signs.consoleMoved?.test(heard)) outcome = 'consoleMoved';
  const printed = textOf(signs.withoutDialogue(heard.replace(WATCH_ENDED, '')));
  return { outcome: signs.hasUncaughtError(heard, printed) ? 'failed' : outcome, printed };
}
