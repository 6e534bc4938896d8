import type { Runtime } from '../../boards/parts.js';
import { BOARDS, type BoardSpec } from '../config/boards.js';
import { mention } from '../settings/mention.js';
import { UserError } from '../user-error.js';
import { sleep, type Link } from './link.js';

/** What a board says of itself. */
export interface Identity {
  runtime: Runtime;
  version: string;
  /** The runtime's own name for the board. */
  name: string;
}

const RUNTIMES = {
  kaluma: { title: 'Kaluma', oldest: '1.0.0', tried: '1.2.1', site: 'kalumajs.org' },
  espruino: { title: 'Espruino', oldest: '2v00', tried: '2v21', site: 'espruino.com' },
};

const CTRL_C = '\x03';
const FIRST_WAIT_MS = 1000;

/**
 * A line that both runtimes understand, and whose echo is not its answer. Its letter "a" also
 * aborts a YMODEM transfer, in which a broken upload leaves Kaluma waiting for ever.
 */
const question = (mark: number) =>
  `\rconsole.log("<"+${mark},process.env?"espruino":"kaluma",process.version,` +
  '(process.env?process.env.BOARD:global.board&&board.name)+">")\r';

const answer = (mark: number) => new RegExp(`<${mark} (kaluma|espruino) (\\S+) (.*)>\\r?\\n`);

function noAnswer(link: Link): UserError {
  const heard = link.takeUnread();
  const hint = heard.includes('>>> ')
    ? 'It seems to run Python; install Kaluma or Espruino on it first.'
    : `Check ${mention('port')} and ${mention('board')}, and plug the board in again. ` +
      'If a program on Kaluma never lets go, hold GP22 low as you do.';
  return new UserError(`neither Kaluma nor Espruino answers on ${link.name}. ${hint}`);
}

/** Breaks into whatever the board is doing, and asks what it is. Nothing that is stored changes. */
export async function identify(link: Link): Promise<Identity> {
  const deadline = Date.now() + link.timeoutMs;
  for (let waitMs = FIRST_WAIT_MS; Date.now() < deadline; waitMs += FIRST_WAIT_MS) {
    // Ctrl-C goes first and alone: a busy Kaluma takes one USB packet, and drops what comes with it.
    link.send(CTRL_C);
    await sleep(waitMs / 10);
    const mark = Math.floor(Math.random() * 1e6);
    link.send(question(mark));
    const match = await link.listenFor(answer(mark), Math.min(waitMs, link.timeoutMs));
    if (match) return { runtime: match[1] as Runtime, version: match[2], name: match[3] };
  }
  throw noAnswer(link);
}

export const describeIdentity = ({ runtime, version, name }: Identity): string =>
  `${RUNTIMES[runtime].title} ${version} (${name})`;

const isOlder = (version: string, than: string) =>
  version.localeCompare(than, 'en', { numeric: true }) < 0;

/** Refuses a board that cannot run a program built for `board`, and returns lesser doubts. */
export function checkIdentity(identity: Identity, board: BoardSpec): string[] {
  const { runtime, version, name } = identity;
  const { title, oldest, tried, site } = RUNTIMES[runtime];
  const found = `the board runs ${describeIdentity(identity)}`;
  const fitting = BOARDS.find((spec) => spec.runtime === runtime && spec.runtimeName === name);
  if (runtime !== board.runtime) {
    const wanted = RUNTIMES[board.runtime].title;
    throw new UserError(
      `${found}, but ${mention('board', board.id)} is for ${wanted}, so nothing was written. ` +
        `Use ${fitting ? mention('board', fitting.id) : `another ${mention('board')}`}, or install ${wanted}.`,
    );
  }
  if (isOlder(version, oldest)) {
    throw new UserError(
      `${found}, which is too old, so nothing was written. Install ${tried} or later, from ${site}.`,
    );
  }
  const doubts: string[] = [];
  if (isOlder(version, tried))
    doubts.push(
      `${title} ${version} is older than any that was tried; ${site} has ${tried} or later`,
    );
  if (name !== board.runtimeName) {
    const advice = fitting ? `use ${mention('board', fitting.id)}` : 'check the pins';
    doubts.push(`this was built for ${board.id}, but the board calls itself ${name}; ${advice}`);
  }
  return doubts;
}
