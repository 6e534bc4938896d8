// What a display should show, worked out in the plainest way: no caches, and every row redrawn in
// full. It has the display's own method names, and throws where the display must refuse.
import { cells, SEVEN_STROKES } from './glass.js';
import { range } from './setup.js';

/** Clear of the port pins, and across a block boundary on most chips. */
export const GLASS = {
  rows: { main: cells(4, undefined, 33), small: cells(2, undefined, 65) },
  icons: { kHz: 81, MHz: 82, ST: 83 },
  bars: { level: [87, 85, 86, 84] },
};
/** All periods are whole ticks. */
export const TICK_MS = 100;

const segmentsOf = (name) =>
  GLASS.rows[name]?.flatMap(Object.values) ?? GLASS.bars[name] ?? [GLASS.icons[name]];
const toCells = (text) => text.match(/[^.]\.?/g) ?? [];

const isSlow = (clock) => clock < 100_000;

function check(allowed) {
  if (!allowed) throw new Error('refused');
}

export class PictureModel {
  state;

  /** `counts` gives the chip's display bits in each duty. */
  constructor(counts, options) {
    this.counts = counts;
    const settings = { ports: 0, ...options };
    this.state = { settings, bits: new Set(), glyphs: {}, scrolls: {}, blinks: {}, levels: {} };
  }

  /** The bits that should be 1 in the chip. */
  shown() {
    const { bits, blinks } = this.state;
    const hidden = Object.keys(blinks).filter((name) => this.steps(blinks[name]) % 2);
    const covered = hidden.flatMap(segmentsOf);
    return [...bits].filter((d) => !covered.includes(d)).sort((a, b) => a - b);
  }

  lit() {
    const { duty, ports, blank, sleep, clock } = this.state.settings;
    const last = this.counts[duty] - (typeof clock === 'number' ? duty : 0);
    return blank || sleep ? [] : this.shown().filter((d) => d > ports * duty && d <= last);
  }

  /** Each port's level, or its PWM duty, which sleep turns off. */
  ports() {
    const { settings, levels } = this.state;
    return range(1, settings.ports).map((port) =>
      settings.sleep && this.isDimmed(port) ? false : (levels[port] ?? false),
    );
  }

  isDimmed(port) {
    return typeof this.state.levels[port] === 'number';
  }

  steps({ ticks, ms }) {
    return Math.floor((ticks * TICK_MS) / ms);
  }

  draw(row, texts) {
    GLASS.rows[row].forEach((cell, i) => {
      const [character, point] = texts[i] ?? ' ';
      const strokes = this.state.glyphs[character] ?? SEVEN_STROKES[character];
      for (const stroke of 'abcdefg') this.segment(cell[stroke], strokes.includes(stroke));
      this.segment(cell.point, point);
    });
  }

  drawScroll(row, scroll) {
    this.draw(row, scroll.texts.slice(this.steps(scroll) % (1 - scroll.spare)));
  }

  print(text, row, { align, scrollMs }) {
    const texts = toCells(text);
    const spare = GLASS.rows[row].length - texts.length;
    const indent = Math.max(0, { left: 0, center: spare >> 1, right: spare }[align]);
    const scroll = this.state.scrolls[row];
    if (scroll?.text === text && scroll.ms === scrollMs) return this.drawScroll(row, scroll);
    this.draw(row, [...' '.repeat(indent), ...texts]);
    Reflect.deleteProperty(this.state.scrolls, row);
    if (spare < 0 && scrollMs)
      this.state.scrolls[row] = { text, texts, spare, ticks: 0, ms: scrollMs };
  }

  number(value, { row, places }) {
    const width = GLASS.rows[row].length;
    const text = value.toFixed(places);
    this.print(toCells(text).length > width ? '-'.repeat(width) : text, row, { align: 'right' });
  }

  frequency(hz) {
    const fm = hz > 30e6;
    this.number(hz / (fm ? 1e6 : 1e3), { row: 'main', places: Number(fm) });
    this.icon('MHz', fm);
    this.icon('kHz', !fm);
  }

  icon(name, on) {
    check(name in GLASS.icons);
    this.segment(GLASS.icons[name], on);
  }

  bar(name, steps) {
    GLASS.bars[name].forEach((d, i) => this.segment(d, i < steps));
  }

  segment(d, on) {
    const { duty, ports } = this.state.settings;
    check(d >= 1 && d <= this.counts[duty]);
    const port = (d - 1) / duty + 1;
    if (Number.isInteger(port) && port <= ports && !this.isDimmed(port))
      this.state.levels[port] = !!on;
    this.state.bits[on ? 'add' : 'delete'](d);
  }

  fill(on) {
    const { duty, ports } = this.state.settings;
    range(ports * duty + 1, this.counts[duty]).forEach((d) => this.segment(d, on));
    Object.assign(this.state, { scrolls: {}, blinks: {} });
  }

  blink(name, ms) {
    if (ms) this.state.blinks[name] = { ticks: 0, ms };
    else Reflect.deleteProperty(this.state.blinks, name);
  }

  glyph(character, strokes) {
    this.state.glyphs[character] = strokes;
  }

  port(port, level) {
    const { duty, ports, clock } = this.state.settings;
    const dims = typeof level === 'number';
    check(port <= ports && !(dims && isSlow(clock)));
    this.state.levels[port] = level;
    this.segment((port - 1) * duty + 1, level);
  }

  /** A port keeps its level for as long as it is one. Pins that change their use start low. */
  configure(options) {
    const before = this.state.settings;
    const settings = { ...before, ...options };
    const dimmed = range(1, before.ports).filter((port) => this.isDimmed(port));
    check(dimmed.every((port) => port <= settings.ports && !isSlow(settings.clock)));
    let bits = [...this.state.bits].filter((d) => d <= this.counts[settings.duty]);
    const kept = Object.entries(this.state.levels).filter(([port]) => port <= settings.ports);
    if (settings.ports !== before.ports || settings.duty !== before.duty) {
      const portBits = Math.max(before.ports * before.duty, settings.ports * settings.duty);
      const high = kept
        .filter(([, level]) => level)
        .map(([port]) => (port - 1) * settings.duty + 1);
      bits = [...high, ...bits.filter((d) => d > portBits)];
    }
    Object.assign(this.state, { settings, bits: new Set(bits), levels: Object.fromEntries(kept) });
  }

  batch(changes) {
    const before = structuredClone(this.state);
    try {
      changes();
    } catch (error) {
      this.state = before;
      throw error;
    }
  }

  refresh() {}

  tick() {
    for (const blink of Object.values(this.state.blinks)) blink.ticks++;
    for (const [row, scroll] of Object.entries(this.state.scrolls)) {
      if ((++scroll.ticks * TICK_MS) % scroll.ms) continue;
      this.drawScroll(row, scroll);
    }
  }
}
