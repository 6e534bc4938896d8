import { checkInteger, checkKeys, choose, fail, refuse, toBit } from '../check.js';
import { fillGlass, flush, light } from '../chips/picture.js';
import { changePlan, type Plan } from '../chips/plan.js';
import { codeOf, toFontCodes, withCharacter } from '../panel/characters.js';
import { defineGlyph } from '../panel/glyphs.js';
import type { Panel } from '../panel/panel.js';
import { parseStrokes } from '../panel/strokes.js';
import { placeWithColonsOff } from '../text/clock.js';
import { placeAsAsked, placeFrequency } from '../text/frequency.js';
import type { Line } from '../text/line.js';
import { placeNumber } from '../text/number.js';
import { placeText } from '../text/text.js';
import { blinkPart, showScrolling, showStill, stopAll, type Animation } from './animation.js';
import type { Display, FrequencyOptions, PrintOptions } from './api.js';
import { CLOSED, collect, createBatcher } from './batch.js';
import { drawBar, drawIcon, drawLine, forget } from './drawing.js';
import { portBit, portLevel, reconfigure, type Ports } from './ports.js';

const SCROLL_MS = 300;
const BLINK_MS = 500;
const LONGEST_MS = 60000;
const MOST_PLACES = 9;

/** Checks a number and its options, and returns its row. */
function numberRow(panel: Panel, value: unknown, options: FrequencyOptions, keys: string): number {
  if (typeof value !== 'number') refuse('the value', value, 'a number');
  checkKeys('option', options, keys.split(' '));
  if (options.places !== undefined) checkInteger('places', options.places, 0, MOST_PLACES);
  return options.row === undefined && panel.rows[0]
    ? 0
    : choose('row', options.row, panel.rowNames);
}

/** Checks the options of `print`, and returns their alignment, if any. */
function alignmentIn(options: PrintOptions): number | undefined {
  checkKeys('option', options, ['align', 'scrollMs']);
  if (options.scrollMs !== undefined) checkInteger('scrollMs', options.scrollMs, 0, LONGEST_MS);
  return options.align ? choose('align', options.align, ['left', 'center', 'right']) : undefined;
}

export function fillAll(glass: Animation, bit: number): void {
  if (glass.moving[0]) stopAll(glass);
  fillGlass(glass.picture, bit);
  forget(glass, !bit);
}

/** Each call checks its arguments, and then hands the batcher an effect on the glass or the ports. */
export function createDisplay(glass: Animation, plan: Plan, disconnect: () => void): Display {
  const { picture, panel } = glass;
  const chip = picture.chip;
  const mainRow = panel.rows[0];
  const batcher = createBatcher(picture);
  const change = batcher.change;
  const ports: Ports = { picture };
  /** Like `plan`, this is as the calls so far have left it, which in a batch is ahead of the glass. */
  let extraCharacters = panel.extraCharacters;
  reconfigure(ports, plan, plan);

  // Short ways for the common calls. On Espruino each layer that they pass over costs a millisecond.
  function show(row: number, line: Line): void {
    if (batcher.queue || glass.scrolls[row]) return change(showStill, glass, row, line);
    drawLine(glass, row, line);
    flush(picture);
  }

  /** Blocks that were seen to change go out at once, and are compared and noted afterwards. */
  function fill(bit: number): void {
    const mustWait = batcher.queue || glass.moving[0] || picture.hidden;
    if (mustWait || picture.frame.escorts) return change(fillAll, glass, bit);
    const changed = fillGlass(picture, bit);
    if (changed) picture.transmit(changed);
    forget(glass, !bit);
    flush(picture, changed);
  }

  /** For text that has no `line`, being too long, or that follows a time. */
  function printOtherwise(
    row: number,
    letters: string,
    line?: Line,
    alignment?: number,
    ms = SCROLL_MS,
  ): void {
    const shown = line && glass.lines[row];
    const best = placeWithColonsOff(panel.rows[row], letters, alignment, shown) || line;
    if (best) return show(row, best);
    change(() => showScrolling(glass, row, letters, ms));
  }

  const lcd: Display = {
    frequency(hz, options) {
      if (!options && typeof hz === 'number' && hz >= 1000 && mainRow)
        return show(0, /*#__NOINLINE__*/ placeFrequency(mainRow, hz));
      const asked = options || {};
      const row = numberRow(panel, hz, asked, 'places row unit');
      if (hz < 0 || (hz && !options)) refuse('a frequency', hz, 'in hertz, such as 87900000');
      const unit = asked.unit ? 1 << choose('unit', asked.unit, ['kHz', 'MHz']) : 0;
      show(row, placeAsAsked(panel.rows[row], hz, unit, asked.places));
    },

    print(text, rowName, options) {
      if (typeof text !== 'string' && typeof text !== 'number') refuse('text', text, 'a string');
      const alignment = options === undefined ? options : /*#__NOINLINE__*/ alignmentIn(options);
      // As in `numberRow`. A function for both would cost Espruino a call on every print.
      const row = rowName === undefined && mainRow ? 0 : choose('row', rowName, panel.rowNames);
      const letters = toFontCodes('' + text, extraCharacters);
      const line = placeText(panel.rows[row], letters, alignment);
      const shown = glass.lines[row];
      if (line && !(shown && (shown.colons || shown.isTime))) show(row, line);
      else
        /*#__NOINLINE__*/ printOtherwise(
          row,
          letters,
          line,
          alignment,
          options && options.scrollMs,
        );
    },

    number(value, options) {
      const row = numberRow(panel, value, options || {}, 'places row');
      show(row, placeNumber(panel.rows[row], value, options && options.places));
    },

    icon(name, on) {
      const dNumber = panel.icons[choose('icon', name, panel.iconNames)];
      const bit = toBit(on);
      change(() => drawIcon(glass, dNumber, bit));
    },

    bar(name, steps) {
      const bar = choose('bar', name, panel.barNames);
      if (typeof steps !== 'number' || isNaN(steps)) refuse('steps', steps, 'a number');
      const nearest = Math.round(Math.max(0, Math.min(steps, panel.bars[bar].length)));
      change(() => drawBar(glass, bar, nearest));
    },

    segment(d, on) {
      checkInteger(`segment D${d} of ${chip.name}`, d, plan.frame.lowest, plan.frame.highest);
      change((bit) => {
        light(picture, d, bit);
        forget(glass);
      }, toBit(on));
    },

    fill: (on) => fill(on === true ? 1 : toBit(on)),

    clear: () => fill(0),

    blink(name, ms = BLINK_MS) {
      const colon = name === ':' && panel.rows.some((row) => row.colons.some((d) => d)) ? ':' : [];
      const names = panel.rowNames.concat(panel.barNames, panel.iconNames, colon);
      const part = choose('name', name, names);
      checkInteger('ms', ms, 0, LONGEST_MS);
      change(() => blinkPart(glass, part, ms));
    },

    glyph(character, strokes) {
      const extended = withCharacter(extraCharacters, character);
      change(
        (mask) => {
          defineGlyph(glass.rows, codeOf(character, extended), mask);
          forget(glass);
        },
        parseStrokes('stroke', strokes),
      );
      extraCharacters = extended;
    },

    port(port, level) {
      if (typeof port === 'string') port = panel.ports[choose('port', port, panel.portNames)];
      const { needs, bit } = portLevel(chip, plan, port, level);
      const next = chip.pwmChannels ? changePlan(chip, panel, plan, needs) : plan;
      const dNumber = portBit(next, port);
      change((before) => {
        if (next !== before) reconfigure(ports, before, next);
        light(picture, dNumber, bit);
      }, plan);
      plan = next;
    },

    configure(options) {
      const next = changePlan(chip, panel, plan, options);
      change(reconfigure, ports, plan, next);
      plan = next;
      return Object.assign({}, next.settings);
    },

    batch(changes) {
      const planBefore = plan;
      const charactersBefore = extraCharacters;
      try {
        collect(batcher, changes);
      } catch (error) {
        plan = planBefore;
        extraCharacters = charactersBefore;
        throw error;
      }
    },

    refresh() {
      // With nothing in the way, the blocks go straight out: on PIO the layers cost more than the bus.
      if (!(batcher.queue || picture.hidden)) return picture.transmit(picture.frame.allBlocks);
      change(() => (picture.forced = picture.frame.allBlocks));
    },

    close() {
      if (batcher.queue === CLOSED) return;
      if (batcher.queue) fail('a batch cannot close the display');
      batcher.queue = CLOSED;
      stopAll(glass);
      disconnect();
    },
  };
  return lcd;
}
