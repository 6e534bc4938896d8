import { gpioOf } from '../../simulator/fake/espruino-pins.js';
import { blaming, UserError } from '../user-error.js';
import type { Session } from './session.js';

const PRESS_MS = 100;
const DAY_MS = 24 * 3600e3;

interface Control {
  /** Its arguments. Those in brackets may be left out. */
  takes: string;
  does: string;
  /** Returns how many ms it needs. */
  act(session: Session, words: string[]): number;
}

function pinIn(word: string): number {
  const gpio = gpioOf(word.toUpperCase().replace(/^GP/, ''));
  if (gpio === undefined)
    throw new UserError(`${word} is no pin; write one as 14, GP14, D14 or B3`);
  return gpio;
}

function numberIn(word: string, most: number): number {
  if (/^\d*\.?\d+$/.test(word) && Number(word) <= most) return Number(word);
  throw new UserError(`give a number from 0 to ${most}, not ${word}`);
}

function hold({ board }: Session, press: () => void, release: () => void, msWord?: string): number {
  const ms = msWord ? numberIn(msWord, DAY_MS) : PRESS_MS;
  press();
  board.at(board.nanos + ms * 1e6, release);
  return ms;
}

const CONTROLS: Record<string, Control> = {
  '.press': {
    takes: 'PIN [MS]',
    does: `hold a button on a pin, for ${PRESS_MS} ms or MS`,
    act(session, [pin, ms]) {
      const [{ board }, gpio] = [session, pinIn(pin)];
      return hold(
        session,
        () => board.press(gpio),
        () => board.release(gpio),
        ms,
      );
    },
  },
  '.key': {
    takes: 'NUMBER [MS]',
    does: 'hold a key of the faceplate',
    act(session, [number, ms]) {
      const setKey = session.rigs.find((rig) => rig.setKey)?.setKey;
      if (!setKey) throw new UserError('no chip has its DO connected, and there is no ladder');
      const key = Number(number);
      return hold(
        session,
        () => setKey(key, true),
        () => setKey(key, false),
        ms,
      );
    },
  },
  '.pin': {
    takes: 'PIN 0|1',
    does: 'keep an input low or high',
    act({ board }, [pin, level]) {
      if (level !== '0' && level !== '1') throw new UserError(`give 0 or 1, not ${level}`);
      board.drive(pinIn(pin), level === '1' ? 1 : 0);
      return 0;
    },
  },
  '.analog': {
    takes: 'PIN 0..1',
    does: 'set what analogRead gives',
    act: ({ board }, [pin, fraction]) => (board.setAnalog(pinIn(pin), numberIn(fraction, 1)), 0),
  },
  '.wait': {
    takes: 'MS',
    does: 'let time pass before the next line of a pipe',
    act: (_, [ms]) => numberIn(ms, DAY_MS),
  },
  '.reset': {
    takes: '',
    does: 'switch the board off and on',
    act: (session) => (session.powerOn(), 0),
  },
  '.help': {
    takes: '',
    does: 'this list; any other line goes to the board',
    act({ screen }) {
      const lines = Object.entries(CONTROLS).map(
        ([name, { takes, does }]) => `${name} ${takes}`.padEnd(20) + does,
      );
      screen.print(lines.join('\n'));
      return 0;
    },
  },
};

function operate(session: Session, name: string, words: string[]): number {
  const { takes, act } = CONTROLS[name];
  const wanted = takes.split(' ').filter((word) => word);
  const required = wanted.filter((word) => !word.startsWith('['));
  if (words.length < required.length || words.length > wanted.length)
    throw new UserError(`write it as ${name} ${takes}`.trim());
  return blaming(name, () => act(session, words));
}

/** Takes a line of the simulator's REPL. Returns how many ms what it has begun will take. */
export function enterLine(session: Session, line: string): number {
  const [name, ...words] = line.trim().split(/\s+/);
  if (Object.hasOwn(CONTROLS, name)) return operate(session, name, words);
  if (name) session.type(line);
  return 0;
}
