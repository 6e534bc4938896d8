// Only a reboot frees Kaluma's PIO instruction memory.
import { mention } from '../settings/mention.js';
import { UserError } from '../user-error.js';
import { sleep, type Link } from './link.js';

/** Opens the same port again. Whoever gave it keeps the new link, and closes that in the end. */
export type Reopen = () => Promise<Link>;

/** Time to close the port first: while that is open, Linux gives the board another name. */
const FUSE_MS = 400;
/** Until the port has gone, and the saved program has had time to start without a Ctrl-C. */
const AWAY_MS = 2000;
const RETRY_MS = 250;

/** `delay` keeps the board deaf, so whatever answers next has rebooted. Kaluma 1.0 has no `wdt`. */
const REBOOT =
  `try{new(require("wdt").WDT)(${FUSE_MS});console.log("<"+"going>");delay(${AWAY_MS})}` +
  'catch(e){console.log("<"+"staying>")}\r';

/** Kaluma's StateMachine needs an ASM, which the library does not use. With no room, nothing throws. */
export const hasOwnPioProgram = (code: string): boolean =>
  /\brp2\b/.test(code) && /\bASM\b/.test(code);

async function awaitReturn({ name, timeoutMs }: Link, reopen: Reopen): Promise<Link> {
  await sleep(AWAY_MS);
  const deadline = Date.now() + timeoutMs;
  for (;;) {
    try {
      return await reopen();
    } catch (cause) {
      if (!(cause instanceof UserError)) throw cause;
      if (Date.now() >= deadline) {
        throw new UserError(
          `the board was rebooted, and did not come back on ${name} within ${timeoutMs / 1000} s. ` +
            `Plug it in again, and check ${mention('port')}.`,
          { cause },
        );
      }
    }
    await sleep(RETRY_MS);
  }
}

/** Starts at the prompt. Returns the link to go on with, which is the same if Kaluma is too old. */
export async function reboot(link: Link, reopen: Reopen, onReboot?: () => void): Promise<Link> {
  const [, answer] = await link.ask(REBOOT, /<(going|staying)>\r\n/);
  if (answer === 'staying') return link;
  await link.close();
  onReboot?.();
  return awaitReturn(link, reopen);
}
