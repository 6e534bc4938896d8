import { HIGHEST_HZ } from '../../firmware/radio/config.js';
import { gpioOf } from '../../simulator/fake/espruino/pins.js';
import { blaming, UserError } from '../user-error.js';
import { sendToUarts } from './serial-input.js';
import type { Session } from './session.js';
import type { Hands } from './surroundings.js';

const PRESS_MS = 100;
const CLICK_MS = 100;
const MOST_CLICKS = 10_000;
const FASTEST_CLICKS = 500;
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

function handsOf({ hands }: Session): Hands {
  if (hands) return hands;
  throw new UserError('no radio is running; for a button of your own, use .press');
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
  '.turn': {
    takes: 'CLICKS [MS]',
    does: `turn the radio's knob, back if negative, in ${CLICK_MS} ms a click or MS in all`,
    act(session, [word, ms]) {
      const clicks = Math.round(numberIn(word.replace(/^-/, ''), MOST_CLICKS));
      const clicksASecond = 1000 / (ms ? numberIn(ms, DAY_MS) / clicks : CLICK_MS);
      if (clicksASecond > FASTEST_CLICKS)
        throw new UserError(`no hand gives over ${FASTEST_CLICKS} clicks a second`);
      return handsOf(session).turn(word.startsWith('-') ? -clicks : clicks, clicksASecond);
    },
  },
  '.push': {
    takes: '[MS]',
    does: "hold the knob's button",
    act: (session, [ms]) => handsOf(session).push(ms ? numberIn(ms, DAY_MS) : PRESS_MS),
  },
  '.tune': {
    takes: 'HZ',
    does: 'tune the set that the radio reads',
    act(session, [hz]) {
      const { tuneSet } = handsOf(session);
      if (!tuneSet) throw new UserError('this radio reads no set; use radio.tune() or .turn');
      return tuneSet(numberIn(hz, HIGHEST_HZ));
    },
  },
  '.serial': {
    takes: 'TEXT',
    does: 'send a line to the UART; with \\r, \\n or \\x41 in it, just those bytes',
    act: ({ board }, [text]) => sendToUarts(board, text),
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
  if (Object.hasOwn(CONTROLS, name)) {
    const isText = words.length > 0 && CONTROLS[name].takes === 'TEXT';
    return operate(session, name, isText ? [line.trim().slice(name.length + 1)] : words);
  }
  if (name) session.type(line);
  return 0;
}
