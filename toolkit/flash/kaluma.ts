/* eslint-disable no-control-regex -- Kaluma tells prompts and errors by terminal codes */
import { asLatin1 } from '../../simulator/latin1.js';
import type { Dialogue } from './dialogue.js';
import type { Link } from './link.js';
import { WATCH_CALL } from './start.js';
import { sendByYmodem } from './ymodem.js';

const ABORT_TRANSFER = 'a';
const PIECE_BYTES = 1024;

const PROMPT = /\x1b7> .*?\x1b\[2C/;
const WATCH_KEYS = `void ${WATCH_CALL}\r`;
const WATCH_ECHO = `${WATCH_KEYS}\n\x1b[90mundefined\x1b[0m\r\n`;
/** Red up to the end of a line. `console.log`, which may print red too, first wipes its line. */
const UNCAUGHT = /\x1b\[31m(?<!\x1b\[2K[^\n]*)[^\x1b]*\r\n\x1b\[0m/;

/** Kaluma prints a rejection that has no handler yet, and prints it again when one comes. */
function hasUnhandledRejection(printed: string): boolean {
  const unhandled = new Set<string>();
  for (const line of printed.match(/Uncaught \(in promise\) .*/g) ?? [])
    if (!unhandled.delete(line)) unhandled.add(line);
  return unhandled.size > 0;
}

export async function eraseProgram(link: Link): Promise<void> {
  await link.ask('.flash -e\r', new RegExp(`\\.flash -e\\r\\n[^]*${PROMPT.source}`));
}

export const kaluma: Dialogue = {
  async stop(link) {
    await link.ask('.echo on\r.reset\r', /soft reset/);
  },

  async save(link, program, count) {
    // The prompt's escape codes hold a C, which must not be taken for YMODEM's.
    await link.ask('.flash -w\r', /YMODEM.*\r\n/);
    try {
      await sendByYmodem(link, program, count);
    } catch (error) {
      // Half a program has no end mark, and would be parsed at each boot.
      link.send(`${ABORT_TRANSFER}\r.flash -e\r`);
      throw error;
    }
    await link.expect(/Done/);
  },

  async holds(link, program, count) {
    const [, size] = await link.ask('.flash -s\r', /\.flash -s\r\n(\d+)\r\n/);
    if (Number(size) !== program.length) return false;
    await link.ask('.flash -r\r', /\.flash -r\r\n/);
    const listing = asLatin1(program).replaceAll('\n', '\r\n');
    let listed = '';
    while (listed.length < listing.length) {
      const wanted = Math.min(PIECE_BYTES, listing.length - listed.length);
      listed += (await link.expect(new RegExp(`^[^]{1,${wanted}}`)))[0];
      count((program.length * listed.length) / listing.length);
    }
    return listed === listing;
  },

  startSigns: {
    async load(link) {
      await link.ask('.load\r', /\.load\r\n/);
    },
    prompt: PROMPT,
    watchKeys: WATCH_KEYS,
    withoutDialogue: (heard) => heard.replace(WATCH_ECHO, '').split(PROMPT).join(''),
    hasUncaughtError: (heard, printed) => UNCAUGHT.test(heard) || hasUnhandledRejection(printed),
  },
};
