import { UserError } from '../user-error.js';
import {
  checkChannelCount,
  FEWEST_CHANNELS,
  parseSampleRate,
  printable,
  type CaptureHeader,
  type LineParser,
  type SampleListener,
} from './capture.js';

const MAX_SECTION_WORDS = 10_000;
const WIDEST_VECTOR = 32;
const UNIT_NS: Record<string, number> = { s: 1e9, ms: 1e6, us: 1e3, ns: 1, ps: 1e-3, fs: 1e-6 };
/** These only wrap value changes, which are read like any others. */
const WRAPPERS = ['$dumpvars', '$dumpall', '$dumpon', '$dumpoff', '$end'];
const [SPACE, HASH, ZERO, ONE] = [...' #01'].map((character) => character.charCodeAt(0));

interface Signal {
  name: string;
  width: number;
  /** The channel of its lowest bit. Absent if it is passed over. */
  channel?: number;
}

function parseTimescale(text: string): number {
  const match = /^(\d+)([munpf]?s)$/.exec(text.toLowerCase());
  if (match && Number(match[1])) return Number(match[1]) * UNIT_NS[match[2]];
  throw new UserError(`"${printable(text)}" is not a timescale such as 1 us`);
}

function refuseTime(word: string, tick: number): never {
  throw new UserError(tick >= 0 ? `time runs backwards, to ${word}` : `"${word}" is not a time`);
}

/** Value Change Dump (IEEE 1364). Vectors are read only where single bits could not hold a bus. */
export class VcdParser implements LineParser {
  header?: CaptureHeader;
  private readonly signals = new Map<string, Signal>();
  /** The channel of each single bit whose identifier is one character, by its code; else -1. */
  private readonly channelByCode = new Int16Array(128).fill(-1);
  private levels = new Uint8Array(0);
  private tickNs = 0;
  private tick = 0;
  private changed = false;
  /** The keyword and words of a section whose $end is still to come. */
  private section?: string[];
  /** The value of a vector or a real whose identifier is still to come. */
  private wideValue?: string;

  constructor(
    private readonly listener: SampleListener,
    private sampleHz?: number,
  ) {}

  line(text: string, start: number, end: number): void {
    for (let from = start, to = start; from < end; from = ++to) {
      while (to < end && text.charCodeAt(to) > SPACE) to++;
      if (to > from && !this.takeInPlace(text, from, to)) this.word(text.slice(from, to));
    }
  }

  end(): void {
    if (this.section) throw new UserError(`${printable(this.section[0])} has no $end`);
    if (!this.header) throw new UserError('the file ends before $enddefinitions');
    this.flush();
  }

  /** Tuned: nearly every word is a time or a change such as `1!`, and needs no string of its own. */
  private takeInPlace(text: string, from: number, to: number): boolean {
    if (!this.header || this.section || this.wideValue) return false;
    const first = text.charCodeAt(from);
    if (first === HASH) {
      this.advance(text, from, to);
      return true;
    }
    if (to - from !== 2 || (first !== ZERO && first !== ONE)) return false;
    const channel = this.channelByCode[text.charCodeAt(from + 1)] ?? -1;
    if (channel < 0) return false;
    this.levels[channel] = first - ZERO;
    return (this.changed = true);
  }

  private word(word: string): void {
    if (this.section) {
      if (word.toLowerCase() === '$end') this.closeSection(this.section);
      else this.extend(this.section, word);
    } else if (this.wideValue) {
      if (this.signals.has(word)) this.set(word, this.wideValue.slice(1));
      this.wideValue = undefined;
    } else if (word[0] === '$') {
      if (!WRAPPERS.includes(word.toLowerCase())) this.section = [word.toLowerCase()];
    } else if (this.header) {
      if ('01xXzZ'.includes(word[0])) this.set(word.slice(1), word[0]);
      else if ('bBrR'.includes(word[0])) this.wideValue = word;
      else throw new UserError(`"${printable(word)}" is neither a time nor a change of value`);
    }
  }

  private extend(section: string[], word: string): void {
    if (section.push(word) <= 1 + MAX_SECTION_WORDS) return;
    throw new UserError(
      `${printable(section[0])} has over ${MAX_SECTION_WORDS} words; shorten it, or add its $end`,
    );
  }

  private closeSection([keyword, ...words]: string[]): void {
    this.section = undefined;
    if (this.header) return;
    if (keyword === '$timescale') this.tickNs = parseTimescale(words.join(''));
    else if (keyword === '$var') this.declare(words);
    else if (keyword === '$enddefinitions') this.begin();
    // sigrok writes "Acquisition with 4/8 channels at 24 MHz".
    else this.sampleHz ??= parseSampleRate(/channels at (.*)/i.exec(words.join(' '))?.[1] ?? '');
  }

  private declare([type, width, identifier, ...name]: string[]): void {
    if (!name.length) throw new UserError('$var needs a type, a width, an identifier and a name');
    if (/real/i.test(type) || this.signals.has(identifier)) return;
    this.signals.set(identifier, { name: printable(name.join(' ')), width: Number(width) });
  }

  private begin(): void {
    if (!this.tickNs) throw new UserError('there is no $timescale before $enddefinitions');
    const bits = [...this.signals.values()].filter(({ width }) => width === 1);
    const widest = bits.length < FEWEST_CHANNELS ? WIDEST_VECTOR : 1;
    const channels: string[] = [];
    for (const [identifier, signal] of this.signals) {
      const { name, width } = signal;
      if (!(width <= widest)) continue;
      signal.channel = channels.length;
      const stem = name.replace(/ ?\[.*/, '');
      for (let bit = 0; bit < width; bit++) channels.push(width === 1 ? name : stem + bit);
      checkChannelCount(channels.length);
      if (width === 1 && identifier.length === 1)
        this.channelByCode[identifier.charCodeAt(0)] = signal.channel;
    }
    this.levels = new Uint8Array(channels.length);
    this.header = { format: 'VCD', channels, sampleHz: this.sampleHz };
  }

  private advance(text: string, from: number, to: number): void {
    let tick = to - from > 1 ? 0 : NaN;
    for (let i = from + 1; i < to; i++) {
      const digit = text.charCodeAt(i) - ZERO;
      tick = digit >= 0 && digit <= 9 ? tick * 10 + digit : NaN;
    }
    if (tick > this.tick) this.flush();
    else if (tick !== this.tick) refuseTime(printable(text.slice(from, to)), tick);
    this.tick = tick;
  }

  /** A floating line is taken as pulled up, as DO is. An unknown one keeps its level. */
  private set(identifier: string, value: string): void {
    const signal = this.signals.get(identifier);
    if (!signal) throw new UserError(`no $var declares the signal "${printable(identifier)}"`);
    if (signal.channel === undefined) return;
    const digits = value.padStart(signal.width, value[0] === '1' ? '0' : value[0]);
    for (let bit = 0; bit < signal.width; bit++) {
      const digit = digits.at(-1 - bit)?.toLowerCase();
      if (digit !== 'x') this.levels[signal.channel + bit] = Number(digit !== '0');
    }
    this.changed = true;
  }

  private flush(): void {
    if (this.changed) this.listener(this.tick * this.tickNs, this.levels);
    this.changed = false;
  }
}
