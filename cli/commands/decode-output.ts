import { once } from 'node:events';
import type { Writable } from 'node:stream';
import type { Output } from '../../toolkit/decode/decode.js';
import { inFlags } from '../flags.js';

const TERMINAL_PERIOD_MS = 250;
const LOG_PERIOD_MS = 2000;
const ERASE_LINE = '\r\x1b[K';

/** Progress shows only in a long run: as one line that is rewritten, or line by line in a log. */
export function terminalOutput(
  stdout: Writable,
  stderr: Writable & { isTTY?: boolean },
): Output & { eraseProgress(): void } {
  let shownAt = Date.now();
  let showing = false;

  function eraseProgress(): void {
    if (showing) stderr.write(ERASE_LINE);
    showing = false;
  }

  return {
    eraseProgress,
    async write(text) {
      if ('isTTY' in stdout) eraseProgress();
      if (!stdout.write(inFlags(text))) await once(stdout, 'drain');
    },
    progress(step, fraction) {
      if (Date.now() - shownAt < (stderr.isTTY ? TERMINAL_PERIOD_MS : LOG_PERIOD_MS)) return;
      shownAt = Date.now();
      eraseProgress();
      showing = stderr.isTTY === true;
      stderr.write(`${step}: ${Math.floor(fraction * 100)}%${showing ? '' : '\n'}`);
    },
  };
}
